namespace NanoLcd.Panel
{
    /// <summary>Parses the Matrix Orbital protocol, as LCDproc and LCD4Linux send it, onto the host's picture.</summary>
    /// <remarks>Identity queries go unanswered: LCDd would read a late reply as a key.</remarks>
    internal sealed class MatrixOrbital
    {
        public const int Prefix = 0xFE;

        private const int FormFeed = 0x0C;
        private const int Idle = -1, AwaitsCommand = -2;

        private readonly byte[] _rows = new byte[8];
        private int _command = Idle;
        private int _first;
        private int _count;

        public MatrixOrbital(Screen screen) => Picture = new HostView(screen);

        public HostView Picture { get; }

        public bool IsInCommand => _command != Idle;

        /// <summary>Set when the picture or the backlight may have changed; cleared by whoever redraws.</summary>
        public bool Changed { get; set; }

        public void AbandonCommand() => _command = Idle;

        public void Receive(int value)
        {
            if (_command == Idle)
            {
                Show(value);
                return;
            }

            if (_command == AwaitsCommand)
            {
                _command = value == Prefix ? AwaitsCommand : value;
                _count = 0;
            }
            else if (_count++ == 0)
            {
                _first = value;
            }
            else
            {
                _rows[_count - 2] = (byte)value;
            }

            if (_command >= 0 && _count == ArgumentsOf(_command))
            {
                int command = _command;
                _command = Idle;
                Execute(command);
            }
        }

        // Commands that do nothing here are listed too, so that their arguments are not shown as text.
        private static int ArgumentsOf(int command) => command switch
        {
            0x33 or 0x39 or 0x42 or 0x50 or 0x55 or 0x59 or 0x7E or 0x91 or 0x98 or 0x99 or 0xA0 => 1,
            0x23 or 0x34 or 0x3D or 0x47 => 2,
            0x6F => 3,
            0x7C => 4,
            0x4E => 9,
            _ => 0,
        };

        private void Show(int value)
        {
            if (value == Prefix)
            {
                _command = AwaitsCommand;
                return;
            }

            Changed = true;
            if (value == FormFeed)
            {
                Picture.Clear();
            }
            else
            {
                Picture.Write(value);
            }
        }

        private void Execute(int command)
        {
            // LCDd repeats its brightness and cursor commands eight times a second, which must not cost a redraw.
            HostView picture = Picture;
            CursorStyle cursor = picture.Cursor;
            int brightness = picture.Brightness;
            long litUntil = picture.LitUntil;
            switch (command)
            {
                case 0x58:
                    picture.Clear();
                    Changed = true;
                    break;
                case 0x47 or 0x48:
                    picture.MoveTo(command == 0x47 ? _first - 1 : 0, command == 0x47 ? _rows[0] - 1 : 0);
                    Changed |= cursor != CursorStyle.None;
                    break;
                case 0x4C or 0x4D:
                    picture.Step(command == 0x4C ? -1 : 1);
                    Changed |= cursor != CursorStyle.None;
                    break;
                case 0x4E:
                    picture.DefineGlyph(_first, _rows);
                    Changed = true;
                    break;
                case 0x43 or 0x44:
                    picture.Wraps = command == 0x43;
                    break;
                case 0x51 or 0x52:
                    picture.Scrolls = command == 0x51;
                    break;
                case 0x53 or 0x54:
                    picture.Cursor = command == 0x53 ? cursor | CursorStyle.Blink : cursor & ~CursorStyle.Blink;
                    break;
                case 0x4A or 0x4B:
                    picture.Cursor = command == 0x4A ? cursor | CursorStyle.Underline : cursor & ~CursorStyle.Underline;
                    break;
                case 0x98 or 0x99:
                    picture.Brightness = _first == 1 ? 1 : ((_first * 100) + 127) / 255;
                    break;
                case 0x42 or 0x46:
                    picture.LitUntil = command == 0x46 ? 0 : _first == 0 ? long.MaxValue : picture.HeardAt + (_first * 60_000L);
                    break;
            }

            Changed |= cursor != picture.Cursor || brightness != picture.Brightness || litUntil != picture.LitUntil;
        }
    }
}
