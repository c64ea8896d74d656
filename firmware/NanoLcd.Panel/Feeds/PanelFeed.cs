using System;

namespace NanoLcd.Panel
{
    /// <summary>Sends text back to the host, exactly as given: a line already has its line feed.</summary>
    public delegate void FeedReply(string text);

    /// <summary>Feeds a panel from a stream of bytes, in any split: lines of text, or the Matrix Orbital protocol.</summary>
    /// <remarks>
    /// A Matrix Orbital command hands the display to that host, and the next good line of text takes it back.
    /// Call it from one thread. It never throws because of what it receives.
    /// </remarks>
    public sealed class PanelFeed
    {
        private readonly StatusPanel _panel;
        private readonly FeedReply _reply;
        private readonly LineBuffer _line = new();
        private readonly LineProtocol _protocol;
        private readonly GlitchFilter _glitches;
        private HostSession? _host;
        private bool _afterReturn;

        // A line is carried out from the outermost call, because each call below it holds about 200 bytes of the device's heap.
        private bool _hasEnded;
        private int _lineNumber = 1;

        /// <summary>Attaches to a panel, and sends <c>ready</c>.</summary>
        public PanelFeed(StatusPanel panel, FeedReply reply)
        {
            ArgumentNullException.ThrowIfNull(panel, nameof(panel));
            ArgumentNullException.ThrowIfNull(reply, nameof(reply));
            _panel = panel;
            _reply = reply;
            _protocol = new LineProtocol(panel);
            _glitches = new GlitchFilter(panel.Screen.Clock);
            panel.FeedListener += Send;
            Reply("ready " + panel.Screen.Columns + "x" + panel.Screen.Rows + "\n");
        }

        /// <summary>Whether an error also gives the number of its line.</summary>
        public bool NumbersLines { get; set; }

        /// <summary>How many lines have been refused.</summary>
        public int Errors { get; private set; }

        /// <summary>Whether the lines of a <c>list</c> wait for <see cref="ContinueListing"/>. Meanwhile the caller holds input back.</summary>
        internal bool PacesListing { get; set; }

        internal bool IsListing => _protocol.Listing != null;

        internal bool HasTakenALine => _lineNumber - 1 > Errors;

        private bool HostIsOn => _host != null && _host.IsOn;

        /// <summary>Carries out one line of the text protocol, as from a built-in layout. Gives the cause if it is refused, and else null.</summary>
        public static string? Execute(StatusPanel panel, string line)
        {
            ArgumentNullException.ThrowIfNull(panel, nameof(panel));
            ArgumentNullException.ThrowIfNull(line, nameof(line));
            return new LineProtocol(panel).Execute(line);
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
            while (offset < end)
            {
                offset = ReceiveSome(bytes, offset, end);
                if (_hasEnded)
                {
                    EndLine();
                }

                if (_line.Text.Length > LineBuffer.UsualSize && _line.IsEmpty && _panel.IsMemoryTight)
                {
                    _line.Shrink();
                }
            }
        }

        /// <summary>Says that bytes were lost just here, as when a port's buffer overflows. The line that they belong to is refused.</summary>
        public void ReportLoss()
        {
            _host?.AbandonCommand();
            _line.IsDamaged = true;
        }

        /// <summary>Says that the stream has ended, which completes a last line that has no line end.</summary>
        public void Complete()
        {
            if (!HostIsOn && !_line.IsEmpty)
            {
                ReleaseGlitch('\n');
                EndLine();
            }
        }

        /// <summary>Sends the next line of a <c>list</c>, or its <c>ok</c>.</summary>
        internal void ContinueListing()
        {
            string? line = _protocol.Listing!.Next();
            if (line == null)
            {
                _protocol.Listing = null;
            }

            Reply((line ?? "ok") + "\n");
        }

        // Gives where it stopped.
        private int ReceiveSome(byte[] bytes, int index, int end)
        {
            if (HostIsOn)
            {
                return ReceiveFromHost(bytes, index, end);
            }

            if (_glitches.Count == 0 && (index = _line.AddPlain(bytes, index, end)) == end)
            {
                return end;
            }

            // The usual end of the usual line.
            int value = bytes[index];
            if (value == '\n' && _glitches.Count == 0 && _line.Bytes > 0)
            {
                _hasEnded = true;
                _afterReturn = false;
                return index + 1;
            }

            if (_glitches.Count > 0 && _glitches.Last == HostCommands.Prefix && HostCommands.CanBegin(value) && _glitches.IsRecent)
            {
                _glitches.Count = 0;
                _host ??= new HostSession(_panel, _line, _protocol);
                _host.Begin();
                return index;
            }

            ReceiveText(value);
            return index + 1;
        }

        private int ReceiveFromHost(byte[] bytes, int index, int end)
        {
            index = _host!.Receive(bytes, index, end);
            if (!_host.IsOn)
            {
                _afterReturn = bytes[index - 1] == '\r';
                _lineNumber++;
                Answer(null);
            }

            return index;
        }

        private void ReceiveText(int value)
        {
            if (_line.IsEmpty && GlitchFilter.IsGlitch(value))
            {
                _glitches.Hold(value);
                return;
            }

            ReleaseGlitch(value);
            if (value == HostCommands.Prefix)
            {
                _glitches.Hold(value);
            }
            else if (value is not ('\n' or '\r'))
            {
                _line.Add(value);
            }
            else if (value == '\r' || !_afterReturn || !_line.IsEmpty)
            {
                _hasEnded = true;
            }

            _afterReturn = value == '\r';
        }

        // Within a line, only a prefix is ever held, and it has turned out to be the letter þ.
        private void ReleaseGlitch(int next)
        {
            if (_glitches.Count > 0 && (!_line.IsEmpty || _glitches.BeginsLine(next)))
            {
                _line.Add(_glitches.Last);
            }

            _glitches.Count = 0;
        }

        private void EndLine()
        {
            _hasEnded = false;
            int start = 0;
            int end = _line.Decode();
            bool counts = LineGrammar.Prepare(_line.Text, ref start, ref end, _line.IsPlain);
            try
            {
                if (_line.IsDamaged || counts || (start == end && _line.Overflowed))
                {
                    Answer(_line.Refusal ?? _protocol.Execute(_line.Text, start, end, _line.IsPlain));
                }
            }
            finally
            {
                _lineNumber++;
                _line.Clear();
            }
        }

        private void Answer(string? error)
        {
            if (IsListing)
            {
                while (IsListing && !PacesListing)
                {
                    ContinueListing();
                }

                return;
            }

            if (error == null)
            {
                Reply("ok\n");
                return;
            }

            Errors++;
            Reply("error: " + error + (NumbersLines ? " (line " + _lineNumber + ")\n" : "\n"));
        }

        private void Send(Key key, string? line)
        {
            if (line != null)
            {
                Reply(line + "\n");
            }
            else
            {
                Reply(HostIsOn ? ((char)('A' + (int)key - (int)Key.Next)).ToString() : "key " + KeyNames.Of(key) + "\n");
            }
        }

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
