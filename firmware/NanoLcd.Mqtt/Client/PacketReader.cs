using NanoLcd.Panel;

namespace NanoLcd.Mqtt
{
    /// <summary>Takes the messages that a broker delivers, a piece at a time.</summary>
    internal interface IMessageSink
    {
        /// <summary>The topic is UTF-8. It is left out, with a length of 0, if it is longer than any that can be asked for.</summary>
        void Begin(byte[] topic, int topicLength, int payloadLength, bool isRetained);

        /// <summary>Takes at least one byte of the payload, and gives where it stopped.</summary>
        int Take(byte[] bytes, int index, int end);

        void End();

        /// <summary>The broker has answered the oldest subscription, or end of one, that it had not.</summary>
        void Acknowledged(bool isRefused);
    }

    /// <summary>Reads a broker's packets from bytes in any split, in bounded memory, whatever length the broker states.</summary>
    internal sealed class PacketReader
    {
        public const int NoAnswer = -1;

        private const int UsualTopic = 48, LongestTopic = 3 * PanelLimits.Topic;
        private const int MostLengthBits = 28;

        private readonly IMessageSink _sink;
        private byte[] _topic = new byte[UsualTopic];
        private Part _part;
        private int _first;
        private int _left;
        private int _count;
        private int _topicLength;

        public PacketReader(IMessageSink sink) => _sink = sink;

        private enum Part
        {
            First,
            Length,
            Answer,
            TopicLength,
            Topic,
            Payload,
        }

        /// <summary>The return code of the answer to our connection, or <see cref="NoAnswer"/>.</summary>
        public int ConnectCode { get; private set; }

        /// <summary>Whether the bytes have broken the protocol, after which none can be trusted.</summary>
        public bool IsBroken { get; private set; }

        public int PingAnswers { get; private set; }

        public bool IsBetweenPackets => _part == Part.First;

        private bool IsMessage => (_first & ~Packets.RetainFlag) == (int)PacketKind.Publish;

        public void Reset()
        {
            _part = Part.First;
            ConnectCode = NoAnswer;
            IsBroken = false;
            PingAnswers = 0;
        }

        /// <summary>Takes bytes up to the end of a packet, or of a piece of a payload. Gives where it stopped.</summary>
        public int Take(byte[] bytes, int index, int end)
        {
            if (_part == Part.Payload)
            {
                int stop = _sink.Take(bytes, index, end - index < _left ? end : index + _left);
                _left -= stop - index;
                EndIfComplete();
                return stop;
            }

            do
            {
                Take(bytes[index++]);
            }
            while (index < end && _part is not (Part.First or Part.Payload) && !IsBroken);

            return index;
        }

        private void Take(byte value)
        {
            if (_part == Part.First)
            {
                _first = value;
                _left = _count = _topicLength = 0;
                _part = Part.Length;
            }
            else if (_part == Part.Length)
            {
                TakeLength(value);
            }
            else if (_part == Part.Answer)
            {
                TakeAnswer(value);
            }
            else
            {
                TakeTopic(value);
            }
        }

        private void TakeLength(byte value)
        {
            _left |= (value & 0x7F) << _count;
            _count += 7;
            if (value >= 0x80)
            {
                IsBroken = _count == MostLengthBits;
                return;
            }

            // A message at a QoS above that of our subscriptions is as wrong as any other packet.
            bool fits = (PacketKind)_first switch
            {
                PacketKind.ConnectAnswer or PacketKind.UnsubscribeAnswer => _left == 2,
                PacketKind.SubscribeAnswer => _left == 3,
                PacketKind.PingAnswer => _left == 0,
                _ => IsMessage && _left > 2,
            };
            IsBroken = !fits || (_first == (int)PacketKind.ConnectAnswer) != (ConnectCode == NoAnswer);
            PingAnswers += _first == (int)PacketKind.PingAnswer ? 1 : 0;
            _count = 0;
            _part = IsMessage ? Part.TopicLength : _left > 0 ? Part.Answer : Part.First;
        }

        // Only its last byte says anything.
        private void TakeAnswer(byte value)
        {
            const byte Refused = 0x80;
            if (--_left > 0)
            {
                return;
            }

            _part = Part.First;
            if (_first == (int)PacketKind.ConnectAnswer)
            {
                ConnectCode = value;
            }
            else
            {
                _sink.Acknowledged(_first == (int)PacketKind.SubscribeAnswer && value == Refused);
            }
        }

        private void TakeTopic(byte value)
        {
            _left--;
            if (_part == Part.TopicLength)
            {
                _topicLength = (_topicLength << 8) | value;
                if (++_count == 2)
                {
                    IsBroken = _topicLength == 0 || _topicLength > _left;
                    _count = 0;
                    _part = Part.Topic;
                    _topic = _topicLength > _topic.Length && _topicLength <= LongestTopic ? new byte[LongestTopic] : _topic;
                }

                return;
            }

            _topic[_count++ % _topic.Length] = value;
            if (_count == _topicLength)
            {
                _part = Part.Payload;
                _sink.Begin(_topic, _count <= LongestTopic ? _count : 0, _left, (_first & Packets.RetainFlag) != 0);
                EndIfComplete();
            }
        }

        private void EndIfComplete()
        {
            if (_left == 0)
            {
                _part = Part.First;
                _sink.End();
            }
        }
    }
}
