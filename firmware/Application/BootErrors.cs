using System;

namespace NanoLcd
{
    internal delegate void BootStep();

    /// <summary>What has gone wrong during a boot. Each goes to the console, and the first to the glass.</summary>
    internal sealed class BootErrors
    {
        private readonly IBoard _board;
        private string? _first;
        private int _count;

        public BootErrors(IBoard board) => _board = board;

        public int Count => _count;

        /// <summary>The text of an alert, or null.</summary>
        public string? Summary => _count > 1 ? _first + " (and " + (_count - 1) + " more)" : _first;

        public void Add(string error)
        {
            const int Longest = 200;
            _board.Log("error: " + error);
            _first ??= error.Length > Longest ? error.Substring(0, Longest) : error;
            _count++;
        }

        public void Try(BootStep step)
        {
            try
            {
                step();
            }
            catch (Exception exception)
            {
                Add(exception.Message);
            }
        }
    }
}
