using System;

namespace NanoLcd.Panel
{
    /// <summary>Sends text back to the host, exactly as given: a line already has its line feed.</summary>
    public delegate void FeedReply(string text);

    /// <summary>Feeds a panel from a stream of bytes, in any split: lines of text, or the Matrix Orbital protocol.</summary>
    /// <remarks>
    /// Byte 0xFE hands the display to a Matrix Orbital host, and the next good line of text takes it back.
    /// Call it from one thread. It never throws because of what it receives.
    /// </remarks>
    public sealed class PanelFeed
    {
        // A host sends a command, or a run of characters, in one go. After this long, what follows has nothing to do with it.
        private const int PauseMilliseconds = 2000;

        private readonly StatusPanel _panel;
        private readonly FeedReply _reply;
        private readonly LineBuffer _line = new();
        private readonly LineProtocol _protocol;
        private MatrixOrbital? _matrix;
        private bool _inMatrix;
        private bool _afterReturn;
        private bool _lineBeganInCommand;
        private int _lineNumber = 1;

        /// <summary>Attaches to a panel, and sends <c>ready</c>.</summary>
        public PanelFeed(StatusPanel panel, FeedReply reply)
        {
            ArgumentNullException.ThrowIfNull(panel, nameof(panel));
            ArgumentNullException.ThrowIfNull(reply, nameof(reply));
            _panel = panel;
            _reply = reply;
            _protocol = new LineProtocol(panel);
            panel.FeedListener += SendKey;
            Reply("ready " + panel.Screen.Columns + "x" + panel.Screen.Rows + "\n");
        }

        /// <summary>Whether an error also gives the number of its line.</summary>
        public bool NumbersLines { get; set; }

        /// <summary>How many lines have been refused.</summary>
        public int Errors { get; private set; }

        /// <summary>Carries out one line of the text protocol, as from a built-in layout. Gives the cause if it is refused, and else null.</summary>
        public static string? Execute(StatusPanel panel, string line)
        {
            ArgumentNullException.ThrowIfNull(panel, nameof(panel));
            ArgumentNullException.ThrowIfNull(line, nameof(line));
            char[] text = line.ToCharArray();
            int start = 0;
            int end = text.Length;
            Chars.Trim(text, ref start, ref end);
            return LineProtocol.IsSkipped(text, start, end) ? null : new LineProtocol(panel).Execute(text, start, end, isPlain: false);
        }

        /// <summary>Takes some bytes, and answers each line that they complete.</summary>
        public void Receive(byte[] bytes, int offset, int count)
        {
            // Not ThrowIfNull, whose argument would be allocated at every call.
            if (bytes == null)
            {
                throw new ArgumentNullException(nameof(bytes));
            }

            if (offset < 0 || count < 0 || count > bytes.Length - offset)
            {
                throw new ArgumentOutOfRangeException(nameof(count), count + " bytes from offset " + offset + " do not fit an array of " + bytes.Length + ".");
            }

            int end = offset + count;
            int lastLineEnd = end - 1;
            while (lastLineEnd >= offset && bytes[lastLineEnd] is not ((byte)'\n' or (byte)'\r'))
            {
                lastLineEnd--;
            }

            for (int index = offset; index < end;)
            {
                bool isWhole = _line.Count == 0 && !_inMatrix && (uint)(lastLineEnd - index) <= PanelLimits.Line;
                int lineEnd = isWhole ? QuickUpdate.Try(_panel, bytes, index, _line.Text) : -1;
                if (lineEnd < 0)
                {
                    index = ReceiveSome(bytes, index, end);
                    continue;
                }

                _afterReturn = bytes[lineEnd] == '\r';
                _lineNumber++;
                index = lineEnd + 1;
                Reply("ok\n");
            }
        }

        /// <summary>Says that the stream has ended, which completes a last line that has no line end.</summary>
        public void Complete()
        {
            if (!_inMatrix && !_line.IsEmpty)
            {
                EndLine();
            }
        }

        private static bool IsLineEnd(int value) => value is '\n' or '\r';

        // Takes at least one byte, and gives where it stopped.
        private int ReceiveSome(byte[] bytes, int index, int end)
        {
            if (!_inMatrix)
            {
                index = _line.AddPlain(bytes, index, end);
            }

            if (index == end)
            {
                return end;
            }

            if (_inMatrix || bytes[index] == MatrixOrbital.Prefix)
            {
                return ReceiveMatrix(bytes, index, end);
            }

            ReceiveText(bytes[index]);
            return index + 1;
        }

        private void ReceiveText(int value)
        {
            if (!IsLineEnd(value))
            {
                _line.Add(value);
            }
            else if (value == '\r' || !_afterReturn || !_line.IsEmpty)
            {
                EndLine();
            }

            _afterReturn = value == '\r';
        }

        private void EndLine()
        {
            int start = 0;
            int end = _line.Decode();
            Chars.Trim(_line.Text, ref start, ref end);
            if (!LineProtocol.IsSkipped(_line.Text, start, end) || (start == end && _line.Overflowed))
            {
                Answer(_line.Overflowed ? "a line has at most " + PanelLimits.Line + " bytes" : _protocol.Execute(_line.Text, start, end, _line.IsPlain));
            }

            _lineNumber++;
            _line.Clear();
        }

        private void Answer(string? error)
        {
            if (error == null)
            {
                Reply("ok\n");
                return;
            }

            Errors++;
            Reply("error: " + error + (NumbersLines ? " (line " + _lineNumber + ")\n" : "\n"));
        }

        // Gives where it stopped: at the end, or after a good line of text.
        private int ReceiveMatrix(byte[] bytes, int index, int end)
        {
            MatrixOrbital matrix = _matrix ??= new MatrixOrbital(_panel.Screen);
            _panel.Host(matrix.Picture, (long now, out bool changed) =>
            {
                if (now - matrix.Picture.HeardAt > PauseMilliseconds)
                {
                    matrix.AbandonCommand();
                    _line.Clear();
                }

                matrix.Picture.HeardAt = now;
                _inMatrix = true;
                while (index < end && _inMatrix)
                {
                    _afterReturn = bytes[index] == '\r';
                    ReceiveMatrix(matrix, bytes[index++]);
                }

                changed = matrix.Changed;
                matrix.Changed = false;
                return _inMatrix;
            });

            if (!_inMatrix)
            {
                _lineNumber++;
                Reply("ok\n");
            }

            return index;
        }

        // The bytes since the last command, or since a line end that one swallowed, are also kept as a possible line of text.
        private void ReceiveMatrix(MatrixOrbital matrix, int value)
        {
            if (IsLineEnd(value) && (!matrix.IsInCommand || _lineBeganInCommand) && TryLine())
            {
                matrix.AbandonCommand();
                _inMatrix = false;
                _line.Clear();
                return;
            }

            bool inCommand = matrix.IsInCommand;
            matrix.Receive(value);
            if (IsLineEnd(value) || value == MatrixOrbital.Prefix || (inCommand && !_lineBeganInCommand))
            {
                _lineBeganInCommand = inCommand && IsLineEnd(value);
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
            Chars.Trim(_line.Text, ref start, ref end);
            return !_line.Overflowed && !LineProtocol.IsSkipped(_line.Text, start, end) && _protocol.Execute(_line.Text, start, end, _line.IsPlain) == null;
        }

        private void SendKey(Key key) => Reply(_inMatrix
            ? ((char)('A' + (int)key - (int)Key.Next)).ToString()
            : key switch { Key.Next => "key next\n", Key.Previous => "key previous\n", Key.Select => "key select\n", _ => "key back\n" });

        private void Reply(string text)
        {
            try
            {
                _reply(text);
            }
            catch (Exception exception)
            {
                _panel.LastError = exception;
            }
        }
    }
}
