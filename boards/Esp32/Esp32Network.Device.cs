#if !NO_NETWORK
using System;
using System.Net.NetworkInformation;

namespace NanoLcd.Esp32
{
    /// <summary>The firmware's own Wi-Fi. It joins the stored network at boot and after each loss, and sets the time by SNTP.</summary>
    internal sealed class Esp32Network : INetwork
    {
        private const Wireless80211Configuration.ConfigurationOptions AutoConnect = Wireless80211Configuration.ConfigurationOptions.AutoConnect;

        // Not IPGlobalProperties.GetIPAddress, which reads flash and also gives the address of an access point that is off.
        public string? Address => Station.IPv4Address is string address and not "0.0.0.0" ? address : null;

        /// <summary>The second half of the MAC address.</summary>
        public string Id
        {
            get
            {
                byte[] mac = Station.PhysicalAddress;
                return ((mac[3] << 16) | (mac[4] << 8) | mac[5]).ToString("X6").ToLower();
            }
        }

        public DateTime UtcNow => DateTime.UtcNow;

        private static NetworkInterface Station => NetworkInterface.GetAllNetworkInterfaces()[0];

        public bool Store(string ssid, string password)
        {
            if (IsStored(ssid, password))
            {
                return false;
            }

            Wireless80211Configuration stored = Wireless80211Configuration.GetAllWireless80211Configurations()[0];
            stored.Ssid = ssid;
            stored.Password = password;
            stored.Options = AutoConnect;
            stored.SaveConfiguration();

            // If it did not hold, a restart would only come here again.
            return IsStored(ssid, password) ? true : throw new InvalidOperationException("the board does not keep this Wi-Fi name and password");
        }

        private static bool IsStored(string ssid, string password)
        {
            Wireless80211Configuration stored = Wireless80211Configuration.GetAllWireless80211Configurations()[0];
            return stored.Ssid == ssid && stored.Password == password && (stored.Options & AutoConnect) == AutoConnect;
        }
    }
}
#endif
