using System;
using NanoLcd.Esp32;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>The status panel on a board: uptime and free memory, and then whatever the serial feed sends.</summary>
    internal sealed class PanelApplication
    {
        private readonly IBoard _board;
        private readonly SteadyTime _time;
        private SystemValues _systemValues = null!;
        private SerialInput? _input;

        public PanelApplication(IBoard board)
        {
            _board = board;
            _time = new SteadyTime(board.Clock);
        }

        /// <summary>The screen, from the moment that <see cref="Start"/> has got so far.</summary>
        public Screen? Screen { get; private set; }

        public StatusPanel Panel { get; private set; } = null!;

        public PanelFeed? Feed { get; private set; }

        public ReplyQueue? Replies { get; private set; }

        public void Start(Setup setup)
        {
            var errors = new BootErrors(_board);
            Hd44780 lcd = OpenDisplay(setup, errors);
            var peripherals = new Peripherals(_board, setup, errors);
            string? verdict = peripherals.IsAnyButtonHeld ? SelfTest.Run(_board, lcd, peripherals.Port) : null;
            Screen = new Screen(lcd, setup.Rom);
            Panel = new StatusPanel(Screen, peripherals.Keypad) { BacklightOutput = peripherals.Backlight };
            Panel.ReserveMemory();
            _systemValues = new SystemValues(_board, Panel);
            _systemValues.Update(0);
            LoadLayout(setup.Layout, errors);
            if ((verdict ?? errors.Summary) is string alert)
            {
                Panel.Alert(alert);
            }

            if (peripherals.Port is ISerialPort port)
            {
                Replies = new ReplyQueue(port, _time, setup.Baud);
                Feed = new PanelFeed(Panel, Replies.Add) { NumbersLines = setup.NumbersLines, PacesListing = true };
                _input = new SerialInput(port, Feed, _time);
            }
        }

        /// <summary>Takes input, redraws and repairs. Returns true if input is waiting, so that the next tick should come at once.</summary>
        public bool Tick()
        {
            bool isBehind = _input != null && _input.Receive();
            _systemValues.Update(_time.Read() / 1000);
            Panel.Tick();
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

            return isBehind;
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

        private void LoadLayout(string layout, BootErrors errors)
        {
            foreach (string line in layout.Split('\n'))
            {
                if (PanelFeed.Execute(Panel, line) is string error)
                {
                    errors.Add("Layout: " + error);
                }
            }
        }
    }
}
