using System;

namespace NanoLcd
{
    /// <summary>What runs only on a network, and is not in every image.</summary>
    internal interface INetworkService : IDisposable
    {
        /// <summary>Returns true if the next tick should come at once.</summary>
        bool Tick(long now);

        /// <summary>Takes the hint of waiting off the glass for good, as when another feed has something to show.</summary>
        void Hush();
    }

    /// <summary>The board's way to a network.</summary>
    internal interface INetwork
    {
        /// <summary>The board's address, or null while it has none.</summary>
        string? Address { get; }

        /// <summary>An id that tells this board from others.</summary>
        string Id { get; }

        /// <summary>The time of day, which the board sets from the network.</summary>
        DateTime UtcNow { get; }

        /// <summary>Stores a Wi-Fi network. Returns true if it is new, and so is only joined after a restart.</summary>
        bool Store(string ssid, string password);
    }
}
