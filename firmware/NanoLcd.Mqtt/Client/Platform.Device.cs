using System.Net;
using System.Net.NetworkInformation;
using System.Threading;

namespace NanoLcd.Mqtt
{
    /// <summary>Threads, names and seeds on nanoFramework.</summary>
    internal static class Platform
    {
        public static Thread CreateThread(ThreadStart work) => new(work);

        /// <summary>Closing a socket does not wake a thread that waits for it to connect.</summary>
        public static void Stop(Thread thread) => thread.Abort();

        public static int SeedOf(string id) => id.GetHashCode();

        /// <summary>Not through <c>Dns</c>, which stops every thread until it has its answer.</summary>
        public static IPAddress? Resolve(string host)
        {
            const int DnsPort = 53, MulticastPort = 5353;
            if (host.ToLower().EndsWith(".local") && NameLookup.Ask(host, new IPEndPoint(IPAddress.Parse("224.0.0.251"), MulticastPort)) is IPAddress near)
            {
                return near;
            }

            foreach (NetworkInterface adapter in NetworkInterface.GetAllNetworkInterfaces())
            {
                foreach (string server in adapter.IPv4DnsAddresses)
                {
                    if (NameLookup.Ask(host, new IPEndPoint(IPAddress.Parse(server), DnsPort)) is IPAddress address)
                    {
                        return address;
                    }
                }
            }

            return null;
        }
    }
}
