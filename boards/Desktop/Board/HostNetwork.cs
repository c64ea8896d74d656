using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace NanoLcd.Desktop;

/// <summary>This machine's network, which it joins by itself.</summary>
internal sealed class HostNetwork : INetwork
{
    public string? Address => field ??= NetworkInterface.GetAllNetworkInterfaces()
        .Where(adapter => adapter.OperationalStatus == OperationalStatus.Up && adapter.NetworkInterfaceType != NetworkInterfaceType.Loopback)
        .SelectMany(adapter => adapter.GetIPProperties().UnicastAddresses)
        .FirstOrDefault(unicast => unicast.Address.AddressFamily == AddressFamily.InterNetwork)?.Address.ToString() ?? "127.0.0.1";

    public string Id => "emulator";

    public DateTime UtcNow => DateTime.UtcNow;

    public bool Store(string ssid, string password) => false;
}
