using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;

namespace NanoLcd.Mqtt
{
    /// <summary>Threads, names and seeds on desktop .NET.</summary>
    internal static class Platform
    {
        public static Thread CreateThread(ThreadStart work) => new(work) { IsBackground = true };

        /// <summary>Closing its socket has ended it already.</summary>
        public static void Stop(Thread thread) => GC.KeepAlive(thread);

        public static IPAddress? Resolve(string host) => Dns.GetHostAddresses(host, AddressFamily.InterNetwork).FirstOrDefault();

        /// <summary>The same in every run, as on a board. A string's own hash is not.</summary>
        public static int SeedOf(string id) => BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes(id)));
    }
}
