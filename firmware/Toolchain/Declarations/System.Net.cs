namespace System.Net
{
    public abstract class EndPoint { }

    public class IPAddress
    {
        public IPAddress(byte[] address) => throw null;
        public static IPAddress Parse(string ipString) => throw null;
    }

    public class IPEndPoint : EndPoint
    {
        public IPEndPoint(IPAddress address, int port) => throw null;
    }
}

namespace System.Net.Sockets
{
    public enum AddressFamily { InterNetwork = 2 }

    public enum SocketType { Stream = 1, Dgram = 2 }

    public enum ProtocolType { Tcp = 6, Udp = 17 }

    public enum SelectMode { SelectRead = 0, SelectWrite = 1 }

    public enum SocketFlags { None = 0 }

    public class SocketException : Exception
    {
    }

    public class Socket
    {
        public Socket(AddressFamily addressFamily, SocketType socketType, ProtocolType protocolType) => throw null;
        public int SendTimeout { set => throw null; }
        public int ReceiveTimeout { set => throw null; }
        public void Connect(EndPoint remoteEP) => throw null;
        public bool Poll(int microSeconds, SelectMode mode) => throw null;
        public int Send(byte[] buffer, int offset, int size, SocketFlags socketFlags) => throw null;
        public int SendTo(byte[] buffer, EndPoint remoteEP) => throw null;
        public int Receive(byte[] buffer) => throw null;
        public void Close() => throw null;
    }
}

namespace System.Net.NetworkInformation
{
    public class NetworkInterface
    {
        private NetworkInterface() => throw null;
        public string IPv4Address => throw null;
        public byte[] PhysicalAddress => throw null;
        public string[] IPv4DnsAddresses => throw null;
        public static NetworkInterface[] GetAllNetworkInterfaces() => throw null;
    }

    public class Wireless80211Configuration
    {
        private Wireless80211Configuration() => throw null;
        public enum ConfigurationOptions : byte { AutoConnect = 6 }
        public string Ssid { get => throw null; set => throw null; }
        public string Password { get => throw null; set => throw null; }
        public ConfigurationOptions Options { get => throw null; set => throw null; }
        public static Wireless80211Configuration[] GetAllWireless80211Configurations() => throw null;
        public void SaveConfiguration() => throw null;
    }
}
