using System;
using System.Text;

namespace NanoLcd.Mqtt
{
    /// <summary>The first byte of each MQTT 3.1.1 packet that is used here.</summary>
    internal enum PacketKind
    {
        Connect = 0x10,
        ConnectAnswer = 0x20,
        Publish = 0x30,
        Subscribe = 0x82,
        SubscribeAnswer = 0x90,
        Unsubscribe = 0xA2,
        UnsubscribeAnswer = 0xB0,
        Ping = 0xC0,
        PingAnswer = 0xD0,
    }

    /// <summary>Makes the packets that a client sends. All is at QoS 0.</summary>
    internal static class Packets
    {
        public const int RetainFlag = 1;

        public static byte[] Connect(string clientId, string? user, string? password, string willTopic, string will, int keepAliveSeconds)
        {
            const byte Level = 4, CleanSession = 0x02, RetainedWill = 0x24, HasPassword = 0x40, HasUser = 0x80;
            int flags = CleanSession | RetainedWill | (user == null ? 0 : HasUser) | (user == null || password == null ? 0 : HasPassword);
            byte[] body = Join(Text("MQTT"), new[] { Level, (byte)flags }, Word(keepAliveSeconds), Text(clientId), Text(willTopic), Text(will));
            body = (flags & HasUser) == 0 ? body : Join(body, Text(user!));
            body = (flags & HasPassword) == 0 ? body : Join(body, Text(password!));
            return Frame((int)PacketKind.Connect, body, 0);
        }

        public static byte[] Subscribe(int packetId, string filter) => Frame((int)PacketKind.Subscribe, Join(Word(packetId), Text(filter), new byte[1]), 0);

        public static byte[] Unsubscribe(int packetId, string filter) => Frame((int)PacketKind.Unsubscribe, Join(Word(packetId), Text(filter)), 0);

        public static byte[] Ping() => new byte[] { (byte)PacketKind.Ping, 0 };

        public static byte[] Publish(string topic, string payload, bool retains)
        {
            byte[] bytes = Bytes(payload);
            return Join(PublishStart(topic, bytes.Length, retains), bytes);
        }

        /// <summary>Makes all of a message but its payload.</summary>
        public static byte[] PublishStart(string topic, int payloadLength, bool retains) => Frame((int)PacketKind.Publish | (retains ? RetainFlag : 0), Text(topic), payloadLength);

        public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

        // The length goes in seven bits at a time, the lowest first.
        private static byte[] Frame(int first, byte[] body, int following)
        {
            int length = body.Length + following;
            byte[] header = new byte[length < 1 << 7 ? 2 : length < 1 << 14 ? 3 : 4];
            header[0] = (byte)first;
            for (int i = 1; i < header.Length; i++, length >>= 7)
            {
                header[i] = (byte)((length & 0x7F) | (i + 1 < header.Length ? 0x80 : 0));
            }

            return Join(header, body);
        }

        private static byte[] Word(int number) => new[] { (byte)(number >> 8), (byte)number };

        private static byte[] Text(string text)
        {
            byte[] bytes = Bytes(text);
            return Join(Word(bytes.Length), bytes);
        }

        private static byte[] Join(params byte[][] parts)
        {
            int length = 0;
            foreach (byte[] part in parts)
            {
                length += part.Length;
            }

            byte[] whole = new byte[length];
            length = 0;
            foreach (byte[] part in parts)
            {
                Array.Copy(part, 0, whole, length, part.Length);
                length += part.Length;
            }

            return whole;
        }
    }
}
