using System;
using NanoLcd.Panel;

namespace NanoLcd
{
    internal delegate void BootStep();

    /// <summary>What has gone wrong during a boot. Each goes to the console, and the first to the glass.</summary>
    internal sealed class BootErrors
    {
        private readonly LineListener? _log;
        private string? _first;

        public BootErrors(LineListener? log) => _log = log;

        /// <summary>The board, if its heap is small. Measuring that closes its gaps, in which a line's calls would not fit.</summary>
        internal IBoard? SmallBoard;

        public int Count { get; private set; }

        /// <summary>The text of an alert, or null.</summary>
        public string? Summary => Count > 1 ? _first + " (and " + (Count - 1) + " more)" : _first;

        public void Add(string error)
        {
            const int Longest = 200;
            _log?.Invoke("error: " + error);
            _first ??= error.Length > Longest ? error.Substring(0, Longest) : error;
            Count++;
        }

        /// <summary>Carries out a line, and reports it if it is refused. A line that a save has overridden cannot be wrong.</summary>
        public void Run(LineProtocol protocol, string line, string place)
        {
            if (SmallBoard != null)
            {
                SmallBoard.MeasureFreeBytes();
            }

            if (protocol.Execute(line) is string error && protocol.Origin != Origin.OverriddenFile)
            {
                Add(place + error);
            }
        }

        public void Try(BootStep step, string place = "")
        {
            try
            {
                step();
            }
            catch (Exception exception)
            {
                Add(place + exception.Message);
            }
        }
    }
}
