using System;
using System.Net;
using System.Net.Sockets;
using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Asks a DNS server, or the multicast group of <c>.local</c> names, for an IPv4 address. It waits only its own thread.</summary>
    internal static class NameLookup
    {
        private const int WaitMicroseconds = 2_000_000;
        private const int HeaderSize = 12, LongestAnswer = 512;
        private const int AddressType = 1, InternetClass = 1, AddressSize = 4;

        public delegate IPAddress? Resolver(string host);

        /// <summary>Looks a name up, and one without a dot also as NAME.local, as a desktop does.</summary>
        public static IPAddress? Find(string host, Resolver resolve)
        {
            try
            {
                if (resolve(host) is IPAddress address)
                {
                    return address;
                }
            }
            catch (SocketException)
            {
                // The other spelling may still be known.
            }

            return host.IndexOf('.') < 0 ? resolve(host + ".local") : null;
        }

        public static bool IsAddress(string host)
        {
            bool isNumeric = host.Split('.').Length == AddressSize;
            foreach (char c in host.ToCharArray())
            {
                isNumeric &= c == '.' || Chars.IsDigit(c);
            }

            return isNumeric;
        }

        public static IPAddress? Ask(string host, IPEndPoint server)
        {
            byte[] query = Query(host);
            byte[] answer = new byte[LongestAnswer];
            var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
            try
            {
                socket.SendTo(query, server);
                int count = socket.Poll(WaitMicroseconds, SelectMode.SelectRead) ? socket.Receive(answer) : 0;
                return count >= HeaderSize && answer[0] == query[0] && answer[1] == query[1] ? FindAddress(answer, count) : null;
            }
            finally
            {
                socket.Close();
            }
        }

        /// <summary>Gives the first address among the answers, which may follow an alias.</summary>
        public static IPAddress? FindAddress(byte[] message, int count)
        {
            const int QuestionSize = 4, RecordSize = 10;
            int at = HeaderSize;
            for (int questions = WordAt(message, 4); questions > 0 && at < count; questions--)
            {
                at = SkipName(message, at, count) + QuestionSize;
            }

            for (int answers = WordAt(message, 6); answers > 0 && (at = SkipName(message, at, count)) + RecordSize + AddressSize <= count; answers--)
            {
                int size = WordAt(message, at + RecordSize - 2);
                if (WordAt(message, at) == AddressType && size == AddressSize)
                {
                    byte[] address = new byte[AddressSize];
                    Array.Copy(message, at + RecordSize, address, 0, AddressSize);
                    return new IPAddress(address);
                }

                at += RecordSize + size;
            }

            return null;
        }

        // A header, each label after its length, an empty one, and the type and class.
        private static byte[] Query(string host)
        {
            const byte WantsRecursion = 1;
            char[] name = host.TrimEnd('.').ToCharArray();
            byte[] query = new byte[HeaderSize + name.Length + 6];
            int id = new Random().Next();
            query[0] = (byte)id;
            query[1] = (byte)(id >> 8);
            query[2] = WantsRecursion;
            query[5] = 1;
            int lengthAt = HeaderSize;
            for (int i = 0; i < name.Length; i++)
            {
                if (name[i] == '.')
                {
                    lengthAt = HeaderSize + 1 + i;
                    continue;
                }

                query[HeaderSize + 1 + i] = (byte)name[i];
                query[lengthAt]++;
            }

            query[query.Length - 3] = AddressType;
            query[query.Length - 1] = InternetClass;
            return query;
        }

        private static int WordAt(byte[] message, int at) => (message[at] << 8) | message[at + 1];

        private static int SkipName(byte[] message, int at, int count)
        {
            const int Pointer = 0xC0;
            while (at < count && message[at] is > 0 and < Pointer)
            {
                at += 1 + message[at];
            }

            return at + (at < count && message[at] >= Pointer ? 2 : 1);
        }
    }
}
