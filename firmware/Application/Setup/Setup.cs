using System.Threading;
using NanoLcd.Esp32;

namespace NanoLcd
{
    internal delegate Setup SetupSource();

    internal delegate void NetworkOverride(NetworkSetup network);

    /// <summary>What is fixed from boot: the hardware, and the built-in lines.</summary>
    internal sealed class Setup
    {
        private static readonly object s_gate = new();

        public Setup(Wiring wiring, Geometry geometry, CharacterRom rom, ModuleTiming timing)
        {
            Wiring = wiring;
            Geometry = geometry;
            Rom = rom;
            Timing = timing;
        }

        public Wiring Wiring { get; set; }

        public Geometry Geometry { get; set; }

        public CharacterRom Rom { get; set; }

        public ModuleTiming Timing { get; set; }

        public int Baud { get; set; } = 19200;

        public string Layout { get; set; } = string.Empty;

        public NetworkSetup Network { get; } = new();

        /// <summary>What has the last word on the network, after the setup lines.</summary>
        public NetworkOverride? Override { get; set; }

        /// <summary>Whether the feed's errors give the number of their line.</summary>
        public bool NumbersLines { get; set; }

        /// <summary>Reads the settings so that a refused pin is only noted. Unless it is the display's, it is no reason to leave the glass dark.</summary>
        public static Setup ReadLeniently(SetupSource source)
        {
            lock (s_gate)
            {
                Wiring.LenientThread = Thread.CurrentThread;
                try
                {
                    return source();
                }
                finally
                {
                    Wiring.LenientThread = null;
                }
            }
        }
    }
}
