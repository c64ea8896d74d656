using System;
using System.Text;

namespace NanoLcd
{
    /// <summary>Sends replies no faster than the line takes them, so that no write ever waits. What does not fit is dropped whole, and counted.</summary>
    internal sealed class ReplyQueue
    {
        private const int Size = 256;
        private const int BitsOfAByte = 10;

        // The clock may have been about to step when it was read.
        private const int ClockStepMilliseconds = 10;

        private readonly ISerialPort _port;
        private readonly SteadyTime _time;
        private readonly int _baud;

        // Its last bytes are still to be sent. An empty queue takes no heap.
        private byte[]? _bytes;
        private int _count;
        private int _unreported;

        // When the port will have sent all that it has been given, in microseconds.
        private long _idleAt = long.MinValue / 2;

        public ReplyQueue(ISerialPort port, SteadyTime time, int baud)
        {
            _port = port;
            _time = time;
            _baud = baud;
        }

        public int Dropped { get; private set; }

        public bool IsEmpty => _count == 0;

        public void Add(string text)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            if (_count + bytes.Length > Size)
            {
                Send();
            }

            // Alone in the queue, a line of a list may be longer than that.
            if (_count > 0 && _count + bytes.Length > Size)
            {
                Dropped++;
                _unreported++;
                return;
            }

            if (_count > 0)
            {
                byte[] joined = new byte[_count + bytes.Length];
                Array.Copy(_bytes!, _bytes!.Length - _count, joined, 0, _count);
                Array.Copy(bytes, 0, joined, _count, bytes.Length);
                bytes = joined;
            }

            _bytes = bytes;
            _count = bytes.Length;
        }

        /// <summary>Gives the port what it has room for.</summary>
        public void Send()
        {
            if (_count == 0)
            {
                return;
            }

            long now = _time.Read() * 1000;
            long byteTime = ((1_000_000L * BitsOfAByte) + _baud - 1) / _baud;
            long waiting = _idleAt > now ? (_idleAt - now + byteTime - 1) / byteTime : 0;
            long room = _port.FifoSize - waiting;
            int count = room < _count ? (int)room : _count;
            if (count > 0)
            {
                _port.Write(_bytes!, _bytes!.Length - _count, count);
                long start = now + (ClockStepMilliseconds * 1000);
                _idleAt = (_idleAt > start ? _idleAt : start) + (count * byteTime);
                _count -= count;
                _bytes = _count == 0 ? null : _bytes;
            }
        }

        /// <summary>Tells the host of replies that were dropped, once there is room for that.</summary>
        public void ReportDrops()
        {
            if (_unreported > 0 && _count == 0)
            {
                Add("# " + _unreported + " replies dropped\n");
                _unreported = 0;
            }
        }
    }
}
