using System;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>The status panel on a board: uptime and free memory, and then whatever the serial feed sends.</summary>
    internal sealed class PanelApplication
    {
        /// <summary>With less free heap than this, it matters how that is broken up.</summary>
        public const int SmallHeapBytes = 24_000;

        /// <summary>How the console's line <c>up:</c> ends after a good boot. <c>nanolcd flash</c> waits for it.</summary>
        public const string NoBootErrors = "no errors";

        // Once more after this, because a chip's own USB port loses what is said as it comes back from a reset.
        private const int AnnounceAgainMilliseconds = 4000;

        // For the serial feed, all that is not text at its limit, the calls' frames and a line's garbage. A save goes deepest.
        private const int WorkingBytes = 7200, SavingBytes = 2000;

        private readonly IBoard _board;
        private readonly SteadyTime _time;
        private SystemValues _systemValues = null!;
        private SerialInput? _input;
        private long _announceAt;

        public PanelApplication(IBoard board, SteadyTime time)
        {
            _board = board;
            _time = time;
        }

        /// <summary>The screen, from the moment that <see cref="Start"/> has got so far.</summary>
        public Screen? Screen { get; private set; }

        public StatusPanel Panel { get; private set; } = null!;

        public PanelFeed? Feed { get; private set; }

        public ReplyQueue? Replies { get; private set; }

        public Keeper Keeper { get; private set; } = null!;

        public INetworkService? Network { get; private set; }

        public int BootErrorCount { get; private set; }

        public void Start(SetupSource settings)
        {
            var errors = new BootErrors(_board.Log);
            Keeper = new Keeper(_board, settings);
            Setup setup = Keeper.ReadSetup(errors);
            Hd44780 lcd = OpenDisplay(setup, errors);
            var peripherals = new Peripherals(_board, setup, errors);
            string? verdict = peripherals.IsAnyButtonHeld ? SelfTest.Run(_board, lcd, peripherals.Port) : null;
            Screen = new Screen(lcd, setup.Rom);
            Panel = new StatusPanel(Screen, peripherals.Keypad) { BacklightOutput = peripherals.Backlight };
            _systemValues = new SystemValues(_board, Panel);
            _systemValues.Update(0);
            if (setup.Network.IsWanted)
            {
                errors.Try(() => Network = StartNetwork(setup.Network), "the network: ");
            }

            ReserveOnASmallHeap(errors);
            Keeper.Load(Panel, setup.Layout, errors);
            BootErrorCount = errors.Count;
            if ((verdict ?? errors.Summary) is string alert)
            {
                Panel.Alert(alert);
            }

            if (peripherals.Port is ISerialPort port)
            {
                Replies = new ReplyQueue(port, _time, setup.Baud);
                Feed = new PanelFeed(Panel, Replies.Add) { NumbersLines = setup.NumbersLines, PacesListing = true };
                _input = new SerialInput(port, Feed, _time, _board);
            }
        }

        /// <summary>Takes input, redraws and repairs. Returns true if input is waiting, so that the next tick should come at once.</summary>
        public bool Tick()
        {
            bool isBehind = _input != null && _input.Receive();
            long now = _time.Read();
            _systemValues.Update(now / 1000);
            bool isNetworkBehind = Network != null && Network.Tick(now);
            if (Network != null && Feed is { HasTakenALine: true })
            {
                Network.Hush();
            }

            Panel.Tick();
            if (now >= _announceAt)
            {
                Announce(now);
            }

            if (Keeper.Tick(now) is string error)
            {
                _board.Log("error: " + error);
            }

            if (!isBehind)
            {
                Replies?.ReportDrops();
            }

            Replies?.Send();
            while (Feed is { IsListing: true } && Replies!.IsEmpty)
            {
                Feed.ContinueListing();
                Replies.Send();
            }

            return isBehind || isNetworkBehind;
        }

        /// <summary>Empties a panel that the drive has filled, and says so. Returns false if the drive cannot be the cause of a failure.</summary>
        public bool TryAbandonFile()
        {
            if (Panel == null || !Keeper.HasLoaded)
            {
                return false;
            }

            Keeper.Abandon();
            Network?.Dispose();
            Network = null;
            Panel.Clear();
            string error = "the panel kept failing, so " + _board.Drive.FileName + " and what was saved are left out";
            Panel.Alert(error);
            return true;
        }

#if NO_NETWORK
        private static INetworkService StartNetwork(NetworkSetup setup) => throw new NotSupportedException("this image is built without it");
#else
        private NetworkService StartNetwork(NetworkSetup setup)
        {
            INetwork network = _board.OpenNetwork();
            if (setup.Ssid != null && network.Store(setup.Ssid, setup.WifiPassword))
            {
                _board.Log("network: restarting to join " + setup.Ssid);
                _board.Restart();
            }

            return new NetworkService(_board, network, setup, Panel);
        }
#endif

        private void Announce(long now)
        {
            _announceAt = _announceAt == 0 ? now + AnnounceAgainMilliseconds : Times.Never;
            string health = Screen!.Problem ?? (BootErrorCount == 0 ? NoBootErrors : BootErrorCount + " of its lines or pins refused");
            _board.Log("up: " + Screen.Columns + "x" + Screen.Rows + ", " + health);
        }

        // A refusal that names a limit is better than running out of memory at some later line.
        private void ReserveOnASmallHeap(BootErrors errors)
        {
            long free = _board.MeasureFreeBytes();
            if (free < WorkingBytes)
            {
                errors.Add("this image leaves too little memory here: build it with -p:Network=false");
            }

            if (free < SmallHeapBytes)
            {
                errors.SmallBoard = _board;
                Panel.ReserveMemory(free - WorkingBytes - (_board.Drive is NoDrive ? 0 : SavingBytes));
            }
        }

        private Hd44780 OpenDisplay(Setup setup, BootErrors errors)
        {
            Wiring wiring = setup.Wiring;
            foreach (string warning in wiring.Warnings)
            {
                _board.Log("warning: " + warning);
            }

            foreach (string refusal in wiring.Refusals)
            {
                errors.Add(refusal);
            }

            if (wiring.BusRefusal is string busRefusal)
            {
                throw new InvalidOperationException(busRefusal);
            }

            return new Hd44780(_board.OpenBus(wiring), setup.Geometry, setup.Timing);
        }
    }
}
