using NanoLcd.Panel;

namespace NanoLcd
{
    /// <summary>Passes a port's bytes to a feed for a bounded time each tick, and tells it where some were lost.</summary>
    internal sealed class SerialInput
    {
        private const int ChunkSize = 64;
        private const int BudgetMilliseconds = 30;
        private const int LongLine = 256;

        private readonly ISerialPort _port;
        private readonly PanelFeed _feed;
        private readonly SteadyTime _time;
        private readonly IBoard _board;
        private readonly byte[] _chunk = new byte[ChunkSize];
        private int _index;
        private int _count;
        private int _lineLength;

        // Bit n is set if bytes were lost after the chunk that is n reads ahead. Up to such a gap, every read is a whole chunk.
        private long _gaps;

        public SerialInput(ISerialPort port, PanelFeed feed, SteadyTime time, IBoard board)
        {
            _port = port;
            _feed = feed;
            _time = time;
            _board = board;
        }

        /// <summary>Passes on what has arrived. Returns true if it had to stop before the end of that.</summary>
        public bool Receive()
        {
            if (_feed.IsListing || (_index == _count && !ReadChunk()))
            {
                return false;
            }

            // The count is for an emulated clock, which stands still meanwhile.
            const int MostSlices = 256;
            int slices = 0;
            long deadline = _time.Read() + BudgetMilliseconds;
            do
            {
                try
                {
                    _feed.Receive(_chunk, _index, TakeLine());
                }
                catch
                {
                    _feed.ReportLoss();
                    throw;
                }

                if (_feed.IsListing || (_index == _count && !ReadChunk()))
                {
                    return false;
                }
            }
            while (_time.Read() < deadline && ++slices < MostSlices);

            return true;
        }

        // A line at a time, so that the clock is looked at between lines, and a list is over before the next line's answer.
        private int TakeLine()
        {
            int start = _index;
            while (_index < _count && _chunk[_index++] is not ((byte)'\n' or (byte)'\r'))
            {
            }

            _lineLength += _index - start;
            if (_chunk[_index - 1] is (byte)'\n' or (byte)'\r')
            {
                // A long line needs its room in one piece, and measuring a small heap compacts it.
                if (_lineLength > LongLine)
                {
                    _board.MeasureFreeBytes();
                }

                _lineLength = 0;
            }

            return _index - start;
        }

        private bool ReadChunk()
        {
            if ((_gaps & 1) != 0)
            {
                _feed.ReportLoss();
                _gaps ^= 1;
            }

            int available = _port.Available;
            if (available == 0)
            {
                return false;
            }

            _index = _count = 0;
            int count = available < ChunkSize ? available : ChunkSize;
            _port.Read(_chunk, count);
            _count = count;
            _gaps >>= 1;

            // The port does not tell of an overflow. But only a read makes room, so afterwards it shows whether the buffer had filled.
            if (_port.Available >= _port.Capacity - count)
            {
                _gaps |= 1L << ((_port.Capacity / ChunkSize) - 1);
            }

            return true;
        }
    }
}
