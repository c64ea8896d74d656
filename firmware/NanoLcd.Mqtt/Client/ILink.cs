namespace NanoLcd.Mqtt
{
    /// <summary>A stream of bytes to a broker. No call waits.</summary>
    internal interface ILink
    {
        /// <summary>Whether the connection that <see cref="Open"/> began has been made.</summary>
        bool IsOpen { get; }

        /// <summary>Why it could not be made, or has ended; or null.</summary>
        string? Failure { get; }

        void Open();

        /// <summary>Gives the number of bytes that had come, which may be 0.</summary>
        int Receive(byte[] buffer);

        /// <summary>Gives the number of bytes that were taken, which may be 0.</summary>
        int Send(byte[] bytes, int offset, int count);

        void Close();
    }
}
