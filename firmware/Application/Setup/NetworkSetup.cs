using System;
using System.Text;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>The Wi-Fi network and the broker. No error quotes a word of their lines, which may be a password.</summary>
    internal sealed class NetworkSetup
    {
        private const int UsualPort = 1883, HighestPort = 65535;

        internal string? Ssid;
        internal string WifiPassword = string.Empty;
        internal string? Host;
        internal int Port = UsualPort;
        internal string? User;
        internal string? Password;

        /// <summary>The panel's name in topics, or null for one that the board makes up.</summary>
        internal string? Id;

        public bool IsWanted => Ssid != null || Host != null;

        public void ReadWifi(Words words)
        {
            // The firmware keeps each with a zero at its end, in 32 and 64 bytes.
            const int LongestSsid = 31, LongestPassword = 63;
            if (IsOff(words))
            {
                Ssid = null;
                return;
            }

            string ssid = words.TakeQuoted();
            bool hasPassword = !words.IsEmpty;
            string password = words.TakeQuoted();
            if (!hasPassword || !words.IsEmpty || ssid.Length == 0)
            {
                throw new ArgumentException("wifi takes a network's name and its password, or \"\" for none; put quotes round one that has a space");
            }

            if (Encoding.UTF8.GetBytes(ssid).Length > LongestSsid || Encoding.UTF8.GetBytes(password).Length > LongestPassword)
            {
                throw new ArgumentException("a network's name has at most " + LongestSsid + " bytes, and its password " + LongestPassword);
            }

            Ssid = ssid;
            WifiPassword = password;
        }

        public void ReadBroker(Words words)
        {
            if (IsOff(words))
            {
                Host = null;
                return;
            }

            string[] address = words.TakeQuoted().Split(':');
            string? user = words.IsEmpty ? null : words.TakeQuoted();
            string? password = words.IsEmpty ? null : words.TakeQuoted();
            int port = UsualPort;
            bool hasAddress = Chars.IsMadeOf(address[0], "-_.") && (address.Length == 1 || (address.Length == 2 && SetupArguments.TryNumber(address[1], out port)));
            if (!hasAddress || port is < 1 or > HighestPort || (user == null) != (password == null) || !words.IsEmpty)
            {
                throw new ArgumentException("mqtt takes HOST or HOST:PORT, and perhaps a user and a password; put quotes round one that has a space");
            }

            Host = address[0];
            Port = port;
            User = user;
            Password = password;
        }

        public void ReadId(Words words)
        {
            string id = words.TakeQuoted() + (words.IsEmpty ? string.Empty : " ");
            TopicFilter.CheckId(id);
            Id = id;
        }

        private static bool IsOff(Words words) => words.Rest.ToLower() is "none" or "off";
    }
}
