namespace NanoLcd.Panel
{
    /// <summary>The time during which a Matrix Orbital host has the display. It watches for the good line of text that ends it.</summary>
    internal sealed class HostSession
    {
        // A host sends a command, or a run of characters, in one go. After this long, what follows has nothing to do with it.
        private const int PauseMilliseconds = 2000;

        private readonly StatusPanel _panel;
        private readonly LineBuffer _line;
        private readonly LineProtocol _protocol;
        private readonly MatrixOrbital _matrix;
        private bool _begins;
        private bool _followsPause;
        private bool _lineBeganInCommand;

        public HostSession(StatusPanel panel, LineBuffer line, LineProtocol protocol)
        {
            _panel = panel;
            _line = line;
            _protocol = protocol;
            _matrix = new MatrixOrbital(panel.Screen);
        }

        public bool IsOn { get; private set; }

        /// <summary>Begins, as if the prefix had just been received.</summary>
        public void Begin() => IsOn = _begins = true;

        public void AbandonCommand() => _matrix.AbandonCommand();

        /// <summary>Takes bytes, and gives where it stopped: at the end, or after a good line of text.</summary>
        public int Receive(byte[] bytes, int index, int end)
        {
            Hear(bytes[index], _panel.Now);
            while (index < end && IsOn)
            {
                Take(bytes[index++]);
            }

            _panel.Host(IsOn ? _matrix.Picture : null, _matrix.Changed);
            _matrix.Changed = false;
            return index;
        }

        private void Hear(int first, long now)
        {
            if (_begins || now - _matrix.Picture.HeardAt > PauseMilliseconds)
            {
                _matrix.AbandonCommand();
                _line.Clear();
                _followsPause = !_begins;
            }

            _matrix.Picture.HeardAt = now;
            if (_begins)
            {
                // The prefix may have been noise, and this the first letter of a line. Hosts that mix the two protocols begin with a clear.
                _begins = false;
                _matrix.Receive(HostCommands.Prefix);
                _lineBeganInCommand = first != HostCommands.ClearScreen;
            }
        }

        // The bytes since the last command, or since a line end that one swallowed, are also kept as a possible line of text.
        private void Take(int value)
        {
            bool isLineEnd = value is '\n' or '\r';
            bool inCommand = _matrix.IsInCommand;
            if (isLineEnd && (!inCommand || _lineBeganInCommand) && TryLine())
            {
                _matrix.AbandonCommand();
                IsOn = false;
                _line.Clear();
                return;
            }

            _matrix.Receive(value);
            if (isLineEnd || value == HostCommands.Prefix || (inCommand && !_lineBeganInCommand))
            {
                _lineBeganInCommand = inCommand && isLineEnd;
                _followsPause &= isLineEnd;
                _line.Clear();
            }
            else
            {
                _line.Add(value);
            }
        }

        private bool TryLine()
        {
            int start = 0;
            int end = _line.Decode();
            if (_line.Refusal != null || !LineGrammar.Prepare(_line.Text, ref start, ref end, _line.IsPlain))
            {
                return false;
            }

            // What a host prints, such as "Temp: 21" or "clear", is its text. After a pause it may be anyone's line.
            return _protocol.Execute(_line.Text, start, end, _line.IsPlain, takesProse: _followsPause) == null;
        }
    }
}
