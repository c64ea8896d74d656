using System;

namespace NanoLcd.Panel
{
    /// <summary>Sets an analogue output. Called from <see cref="StatusPanel.Tick"/>, when the level changes.</summary>
    public delegate void LevelOutput(int level);

    /// <summary>An output, with the level that it should have and the one that it was last given.</summary>
    internal class LevelPort
    {
        private const int Unsent = int.MinValue;

        private LevelOutput? _output;
        private int _sent = Unsent;

        internal int Planned;

        public LevelOutput? Output
        {
            get => _output;
            set
            {
                _output = value;
                _sent = Unsent;
            }
        }

        /// <summary>Sends the planned level if it is new. Gives what the output threw, if anything; it is then tried again next time.</summary>
        public Exception? Send()
        {
            int level = Planned;
            if (level == _sent)
            {
                return null;
            }

            try
            {
                _output?.Invoke(level);
                _sent = level;
                return null;
            }
            catch (Exception exception)
            {
                return exception;
            }
        }
    }
}
