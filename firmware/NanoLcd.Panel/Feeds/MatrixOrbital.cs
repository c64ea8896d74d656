namespace NanoLcd.Panel
{
    /// <summary>Parses the Matrix Orbital protocol, as LCDproc and LCD4Linux send it, onto the host's picture.</summary>
    /// <remarks>Identity queries go unanswered: LCDd would read a late reply as a key.</remarks>
    internal sealed class MatrixOrbital
    {
        private const int FormFeed = 0x0C;
        private const int Idle = -1, AwaitsCommand = -2, Nothing = -1;
        private const int MostOutputs = 8;

        private readonly byte[] _rows = new byte[8];
        private readonly int _cells;
        private int _command = Idle;
        private int _first;
        private int _count;
        private int _needed;

        // Bytes that belong to the last command on some models, and one of them that may yet prove to be text.
        private int _lastCommand;
        private int _further;
        private int _doubtful = Nothing;
        private bool _afterReturn;

        public MatrixOrbital(Screen screen)
        {
            Picture = new HostView(screen);
            _cells = screen.Columns * screen.Rows;
        }

        public HostView Picture { get; }

        public bool IsInCommand => _command != Idle || _further > 0;

        /// <summary>Set when the picture or the backlight may have changed; cleared by whoever redraws.</summary>
        public bool Changed { get; set; }

        public void AbandonCommand()
        {
            _command = Idle;
            _further = 0;
            _doubtful = Nothing;
        }

        public void Receive(int value)
        {
            if (_command == Idle)
            {
                ReceiveBetweenCommands(value);
                return;
            }

            if (_command == AwaitsCommand)
            {
                BeginCommand(value);
            }
            else
            {
                TakeArgument(value);
            }

            if (_command >= 0 && _count == _needed)
            {
                _lastCommand = _command;
                _command = Idle;
                _further = HostCommands.FurtherArgumentsOf(_lastCommand);
                Execute(_lastCommand);
            }
        }

        private void BeginCommand(int value)
        {
            _command = value == HostCommands.Prefix ? AwaitsCommand : value;
            _needed = value == HostCommands.SetStartScreen ? _cells : HostCommands.ArgumentsOf(value);
            _count = 0;
        }

        private void TakeArgument(int value)
        {
            if (_count == 0)
            {
                _first = value;
            }
            else if (_count <= _rows.Length)
            {
                _rows[_count - 1] = (byte)value;
            }

            _count++;

            // A 1-Wire transaction has flags, the bits to send, the bits to receive, and then the data.
            if (_command == HostCommands.OneWire && _first == 1)
            {
                _needed = _count < 3 ? 4 : 4 + ((_rows[1] + 7) / 8);
            }
        }

        private void ReceiveBetweenCommands(int value)
        {
            if (value == HostCommands.Prefix)
            {
                AbandonCommand();
                _command = AwaitsCommand;
                return;
            }

            if (_further > 0 && TakesAsFurtherArgument(value))
            {
                return;
            }

            if (_doubtful != Nothing)
            {
                Show(_doubtful);
                _doubtful = Nothing;
            }

            Show(value);
        }

        private bool TakesAsFurtherArgument(int value)
        {
            _further--;

            // A duty cycle is followed by the next command, and the text after a bank of glyphs by more text.
            if (_lastCommand == HostCommands.LoadBankOrSetPwm)
            {
                _doubtful = value;
            }

            return _lastCommand is not (HostCommands.OutputOff or HostCommands.OutputOn) || value is >= 1 and <= MostOutputs;
        }

        private void Show(int value)
        {
            Changed = true;
            switch (value)
            {
                case FormFeed:
                    Picture.Clear();
                    break;
                case '\n' when _afterReturn:
                    break;
                case '\r' or '\n':
                    Picture.NextRow();
                    break;
                case '\b':
                    Picture.Step(-1);
                    Picture.Write(' ');
                    Picture.Step(-1);
                    break;
                default:
                    Picture.Write(value);
                    break;
            }

            _afterReturn = value == '\r';
        }

        // LCDd repeats its brightness and cursor commands eight times a second, which must not cost a redraw.
        private void Execute(int command)
        {
            HostView picture = Picture;
            CursorStyle cursor = picture.Cursor;
            int brightness = picture.Brightness;
            long litUntil = picture.LitUntil;
            bool draws = command is HostCommands.ClearScreen or HostCommands.DefineGlyph;
            bool moves = command is HostCommands.MoveTo or HostCommands.Home or HostCommands.Left or HostCommands.Right;
            Apply(command, picture);
            Changed |= draws || (moves && cursor != CursorStyle.None);
            Changed |= cursor != picture.Cursor || brightness != picture.Brightness || litUntil != picture.LitUntil;
        }

        private void Apply(int command, HostView picture)
        {
            switch (command)
            {
                case HostCommands.MoveTo:
                    picture.MoveTo(_first - 1, _rows[0] - 1);
                    break;
                case HostCommands.Home:
                    picture.MoveTo(0, 0);
                    break;
                case HostCommands.Left or HostCommands.Right:
                    picture.Step(command == HostCommands.Left ? -1 : 1);
                    break;
                case HostCommands.ClearScreen:
                    picture.Clear();
                    break;
                case HostCommands.DefineGlyph:
                    picture.DefineGlyph(_first, _rows);
                    break;
                case HostCommands.WrapOn or HostCommands.WrapOff:
                    picture.Wraps = command == HostCommands.WrapOn;
                    break;
                case HostCommands.ScrollOn or HostCommands.ScrollOff:
                    picture.Scrolls = command == HostCommands.ScrollOn;
                    break;
                case HostCommands.BlinkOn or HostCommands.UnderlineOn:
                    picture.Cursor |= command == HostCommands.BlinkOn ? CursorStyle.Blink : CursorStyle.Underline;
                    break;
                case HostCommands.BlinkOff or HostCommands.UnderlineOff:
                    picture.Cursor &= command == HostCommands.BlinkOff ? ~CursorStyle.Blink : ~CursorStyle.Underline;
                    break;
                case HostCommands.SaveBrightness or HostCommands.SetBrightness:
                    picture.Brightness = _first == 1 ? 1 : ((_first * 100) + 127) / 255;
                    break;
                case HostCommands.SetVfdBrightness:
                    // LCDd sends 0 for off and 3 for full.
                    picture.Brightness = (_first & 3) * 100 / 3;
                    break;
                case HostCommands.BacklightOn:
                    picture.LitUntil = _first == 0 ? long.MaxValue : picture.HeardAt + (_first * 60_000L);
                    break;
                case HostCommands.BacklightOff:
                    picture.LitUntil = 0;
                    break;
            }
        }
    }
}
