using System;

namespace NanoLcd.Mqtt
{
    /// <summary>Keeps a connection to a broker: it greets, pings, notices silence and tries again. No call waits.</summary>
    internal sealed class MqttClient
    {
        public const int KeepAliveSeconds = 15;

        // A half-open connection and the pause after it together stay under 15 s.
        private const int PingMilliseconds = 3000;
        private const int SilenceMilliseconds = 9000;
        private const int FirstPauseMilliseconds = 1000, LongestPauseMilliseconds = 4000;
        private const int SteadyMilliseconds = 30_000;

        private readonly ILink _link;
        private readonly byte[] _greeting;
        private readonly PacketReader _reader;
        private readonly Random _random;
        private readonly byte[] _received = new byte[512];
        private int _index;
        private int _count;
        private byte[]? _sending;
        private int _sent;

        // What is still owed of a message that goes in pieces. Nothing else may come between them.
        private int _owed;
        private int _packetId;
        private int _shortLives;
        private State _state;
        private int _pause = FirstPauseMilliseconds;
        private long _triedAt;
        private long _heardAt;
        private long _pingedAt;
        private long _now;

        public MqttClient(ILink link, byte[] greeting, IMessageSink sink, int seed)
        {
            _link = link;
            _greeting = greeting;
            _reader = new PacketReader(sink);
            _random = new Random(seed);
        }

        private enum State
        {
            Pausing,
            Opening,
            Greeting,
            Online,
        }

        public bool IsOnline => _state == State.Online;

        /// <summary>Why it is not online, or null before the first failure.</summary>
        public string? Problem { get; private set; }

        public bool IsRefused { get; private set; }

        /// <summary>Whether the next packet, or the next piece of one, can be given.</summary>
        public bool IsFree => _state == State.Online && _sending == null;

        /// <summary>The pings of this connection. All that was sent before one has arrived once that is answered.</summary>
        public int Pings { get; private set; }

        public int PingAnswers => _reader.PingAnswers;

        public bool IsBetweenPackets => _reader.IsBetweenPackets;

        /// <summary>Moves the connection on. Call it once a tick, after taking what has come.</summary>
        public void Maintain(long now, bool hasNetwork)
        {
            _now = now;
            if (_state == State.Pausing)
            {
                if (hasNetwork && now >= _triedAt)
                {
                    Open();
                }
            }
            else if ((hasNetwork ? _link.Failure : "the network is down") is string failure)
            {
                // A broker lets in the newer of two clients with one id, and throws out the older.
                _shortLives = IsOnline && hasNetwork && now - _triedAt < SteadyMilliseconds ? _shortLives + 1 : 0;
                Drop(_shortLives > 1 ? failure + ": has another panel this id?" : failure);
            }
            else if (now - _heardAt >= SilenceMilliseconds)
            {
                Drop("the broker does not answer");
            }
            else if (_state == State.Opening && _link.IsOpen)
            {
                _state = State.Greeting;
                Send(_greeting);
            }
        }

        /// <summary>Passes on a little of what has come, and tells whether there was any.</summary>
        public bool Read(long now)
        {
            if (_state < State.Greeting)
            {
                return false;
            }

            if (_index == _count)
            {
                _index = 0;
                _count = _link.Receive(_received);
                if (_count == 0)
                {
                    return false;
                }
            }

            _now = now;
            _index = _reader.Take(_received, _index, _count);
            if (_reader.IsBroken)
            {
                Drop("what answers does not speak MQTT 3.1.1");
            }
            else if (_reader.ConnectCode > 0)
            {
                Drop(RefusalOf(_reader.ConnectCode));
                IsRefused = true;
            }
            else if (_reader.ConnectCode == 0)
            {
                // Not before: until it has let us in, a trickle of bytes is no sign of life.
                _heardAt = now;
                _state = State.Online;
                Problem = null;
                IsRefused = false;
            }

            return true;
        }

        /// <summary>Gives the link what it will take, a ping among it when one is due. Tells whether it took any.</summary>
        public bool Write(long now)
        {
            if (IsFree && _owed == 0 && now - _pingedAt >= PingMilliseconds)
            {
                _pingedAt = now;
                Pings++;
                Send(Packets.Ping());
            }

            if (_sending == null)
            {
                return false;
            }

            int count = _link.Send(_sending, _sent, _sending.Length - _sent);
            _sent += count;
            _sending = _sent < _sending.Length ? _sending : null;
            return count > 0;
        }

        public void Publish(string topic, string payload, bool retains) => Send(Packets.Publish(topic, payload, retains));

        /// <summary>Begins a retained message, whose payload follows through <see cref="Continue"/>.</summary>
        public void BeginPublishing(string topic, int length)
        {
            _owed = length;
            Send(Packets.PublishStart(topic, length, retains: true));
        }

        public void Continue(byte[] piece)
        {
            _owed -= piece.Length;
            Send(piece);
        }

        public void Subscribe(string filter) => Send(Packets.Subscribe(NextPacketId(), filter));

        public void Unsubscribe(string filter) => Send(Packets.Unsubscribe(NextPacketId(), filter));

        /// <summary>Closes without a goodbye, so that the broker publishes the last will. It tries again after a pause.</summary>
        public void Drop(string cause)
        {
            _link.Close();
            _pause = _now - _triedAt > SteadyMilliseconds ? FirstPauseMilliseconds : _pause;

            // With jitter, so that a building full of panels does not come back at one instant.
            _triedAt = _now + (_pause / 4) + _random.Next(_pause * 3 / 4);
            _pause = 2 * _pause < LongestPauseMilliseconds ? 2 * _pause : LongestPauseMilliseconds;
            _state = State.Pausing;
            _sending = null;
            Problem = cause;
            IsRefused = false;
        }

        private static string RefusalOf(int code) => code switch
        {
            1 => "the broker does not take MQTT 3.1.1",
            2 => "the broker refuses the panel's id",
            3 => "the broker is unavailable",
            4 => "wrong password or user",
            5 => "not authorised, or wrong password",
            _ => "the broker refuses with code " + code,
        };

        private void Open()
        {
            _state = State.Opening;
            _triedAt = _heardAt = _pingedAt = _now;
            _index = _count = _owed = Pings = 0;
            _reader.Reset();
            _link.Open();
        }

        private int NextPacketId() => _packetId = (_packetId % ushort.MaxValue) + 1;

        private void Send(byte[] bytes)
        {
            _sending = bytes;
            _sent = 0;
        }
    }
}
