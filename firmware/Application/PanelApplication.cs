using System;
using NanoLcd.Diagnostics;
using NanoLcd.Esp32;
using NanoLcd.Gpio;
using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>The status panel on a board: uptime and free memory, and then whatever the serial feed sends.</summary>
    internal sealed class PanelApplication
    {
        public const int TickMilliseconds = 50;

        // Measuring free memory runs the collector, so it is done less often than the uptime is set.
        private const int MemorySeconds = 10;
        private const int PatternMilliseconds = 5000;

        // With what the UART holds in one tick to spare, and a bound, so that a flood cannot starve the display.
        private const int ReadsPerTick = 8;

        private readonly IBoard _board;
        private readonly SteadyTime _time;
        private readonly PanelFeed? _feed;
        private readonly byte[] _received = new byte[128];
        private long _second = -1;
        private long _memoryDue;
        private string _free = string.Empty;
        private string? _problem;

        public PanelApplication(IBoard board, Wiring wiring, Geometry geometry, CharacterRom rom, ModuleTiming timing, string layout)
        {
            _board = board;
            _time = new SteadyTime(board.Clock);
            foreach (string warning in wiring.Warnings)
            {
                board.Log("warning: " + warning);
            }

            LcdBus bus = wiring.Data == null
                ? board.OpenBackpack(wiring)
                : new ParallelBus(board.Gpio, wiring.RegisterSelect, wiring.Enable, wiring.Data, wiring.ReadWrite, wiring.Enable2, clock: board.Clock);
            var lcd = new Hd44780(bus, geometry, timing);
            GpioButtons? buttons = wiring.Buttons is int[] pins ? new GpioButtons(board.Gpio, pins[0], pins[1], pins[2], pins[3], board.Clock) : null;
            LevelOutput? backlight = wiring.Backlight >= 0 ? board.OpenPwm(wiring.Backlight) : null;
            backlight?.Invoke(100);
            bool hasFeed = wiring.Rx >= 0;
            if (hasFeed)
            {
                board.OpenSerial(wiring.Tx, wiring.Rx, Settings.Baud);
            }

            string? verdict = buttons != null && buttons.IsAnyHeld ? RunDoctor(lcd, hasFeed) : null;
            Panel = new StatusPanel(new Screen(lcd, rom), buttons) { BacklightOutput = backlight };
            UpdateSystemValues();
            LoadLayout(layout);
            if (verdict != null)
            {
                Panel.Alert(verdict);
            }

            _feed = hasFeed ? new PanelFeed(Panel, board.WriteSerial) : null;
        }

        public StatusPanel Panel { get; }

        public void Tick()
        {
            int count = 1;
            for (int reads = 0; _feed != null && count > 0 && reads < ReadsPerTick; reads++)
            {
                count = _board.ReadSerial(_received);
                _feed.Receive(_received, 0, count);
            }

            UpdateSystemValues();
            Panel.Tick();
        }

        private static string TwoDigits(long number) => number < 10 ? "0" + number : number.ToString();

        private void UpdateSystemValues()
        {
            long second = _time.Read() / 1000;
            if (second == _second)
            {
                return;
            }

            _second = second;
            long minutes = second / 60;
            string time = TwoDigits(minutes / 60 % 24) + ":" + TwoDigits(minutes % 60);
            Panel.SetSystemValue("Uptime", minutes < 24 * 60 ? time + ":" + TwoDigits(second % 60) : (minutes / (24 * 60)) + "d " + time);
            if (second >= _memoryDue)
            {
                _memoryDue = second + MemorySeconds;
                _free = _board.MeasureFreeBytes() + " B";
            }

            // Set every second, so that a short stale time does not blank it.
            Panel.SetSystemValue("Free", _free);
            if (Panel.Screen.Problem != _problem)
            {
                _problem = Panel.Screen.Problem;
                _board.Log(_problem ?? "The display is back.");
            }
        }

        private void LoadLayout(string layout)
        {
            foreach (string line in layout.Split('\n'))
            {
                string? error = PanelFeed.Execute(Panel, line);
                if (error != null)
                {
                    _board.Log("error in the layout: " + error);
                    Panel.Alert("Layout: " + error);
                }
            }
        }

        private string RunDoctor(Hd44780 lcd, bool hasFeed)
        {
            Diagnosis diagnosis = Doctor.Examine(lcd);
            foreach (string note in diagnosis.GetNotes())
            {
                Report(note, hasFeed);
            }

            foreach (Finding finding in diagnosis.GetFindings())
            {
                Report("Fault: " + finding.Message, hasFeed);
            }

            if (!diagnosis.IsHealthy)
            {
                return diagnosis.GetFindings()[0].Message;
            }

            for (InspectionPattern pattern = InspectionPattern.Lines; pattern <= InspectionPattern.Rom; pattern++)
            {
                Report(Inspection.KeyOf(pattern), hasFeed);
                Inspection.Show(lcd, pattern);
                _board.Clock.Sleep(PatternMilliseconds);
            }

            return lcd.Bus.CanRead ? "Self-test passed" : "Patterns done";
        }

        // A faulty display cannot show its own diagnosis, so it goes to both ports.
        private void Report(string line, bool hasFeed)
        {
            _board.Log(line);
            if (hasFeed)
            {
                _board.WriteSerial("# " + line + "\n");
            }
        }
    }
}
