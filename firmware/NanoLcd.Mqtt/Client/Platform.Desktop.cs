using System.Net;
using System.Net.Sockets;

namespace NanoLcd.Mqtt
{
    /// <summary>Threads and names on desktop .NET.</summary>
    internal static class Platform
    {
        public static Thread CreateThread(ThreadStart work) => new(work) { IsBackground = true };

        /// <summary>Closing its socket has ended it already.</summary>
        public static void Stop(Thread thread) => GC.KeepAlive(thread);

        public static IPAddress? Resolve(string host) => Dns.GetHostAddresses(host, AddressFamily.InterNetwork).FirstOrDefault();
    }
}
