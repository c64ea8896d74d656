using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Keeps the board's uptime and free memory on the panel, and logs each change in the display's health.</summary>
    internal sealed class SystemValues
    {
        // Measuring free memory runs the collector, so it is done less often than the uptime is set.
        private const int MemorySeconds = 10;
        private const long MostBytesShown = 9_999_999;

        private readonly IBoard _board;
        private readonly StatusPanel _panel;
        private long _second = -1;
        private long _memoryDue;
        private string _free = string.Empty;
        private string? _problem;

        public SystemValues(IBoard board, StatusPanel panel)
        {
            _board = board;
            _panel = panel;
        }

        public void Update(long second)
        {
            if (second == _second)
            {
                return;
            }

            _panel.SetSystemValue("Uptime", Uptime(second));
            if (second >= _memoryDue)
            {
                long bytes = _board.MeasureFreeBytes();
                _free = bytes <= MostBytesShown ? bytes + " B" : (bytes / 1_000_000) + " MB";
                _memoryDue = second + MemorySeconds;
            }

            // Set every second, so that a short stale time does not blank it.
            _panel.SetSystemValue("Free", _free);
            _second = second;
            string? problem = _panel.Screen.Problem;
            if (problem != _problem)
            {
                _problem = problem;
                _board.Log(problem ?? "The display is back.");
            }
        }

        private static string Uptime(long second)
        {
            long minutes = second / 60;
            long days = minutes / (24 * 60);
            string time = TwoDigits(minutes / 60 % 24) + ":" + TwoDigits(minutes % 60);
            return days == 0 ? time + ":" + TwoDigits(second % 60) : days + "d " + time;
        }

        private static string TwoDigits(long number) => number < 10 ? "0" + number : number.ToString();
    }
}
