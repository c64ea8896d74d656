using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Carries out the lines of one message, and has each answered.</summary>
    internal sealed class LinePayload
    {
        private readonly LineBuffer _line;
        private readonly LineProtocol _protocol;
        private readonly Outbox _outbox;

        public LinePayload(StatusPanel panel, Outbox outbox, int length, bool isRetained)
        {
            _line = new LineBuffer(length < PanelLimits.Line ? length : PanelLimits.Line);
            _protocol = new LineProtocol(panel) { Origin = isRetained ? Origin.Retained : Origin.Network };
            _outbox = outbox;
        }

        /// <summary>Stops after a line, so that its answer can go before the next is read. Gives where.</summary>
        public int Take(byte[] bytes, int index, int end)
        {
            while (index < end)
            {
                byte value = bytes[index++];
                if (value is (byte)'\n' or (byte)'\r')
                {
                    EndLine();
                    break;
                }

                _line.Add(value);
            }

            return index;
        }

        public void EndLine()
        {
            int start = 0;
            int end = _line.Decode();
            if (LineGrammar.Prepare(_line.Text, ref start, ref end, _line.IsPlain))
            {
                string? error = _line.Refusal ?? _protocol.Execute(_line.Text, start, end, _line.IsPlain);
                _outbox.Answer(error, _protocol.Listing);
                _protocol.Listing = null;
            }

            _line.Clear();
        }
    }
}
