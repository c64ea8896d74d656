using System;
using System.Net.Sockets;

namespace NanoLcd.Mqtt
{
    /// <summary>A TCP connection. Only making it can wait, so that has a thread for as long as it takes.</summary>
    internal sealed class TcpLink : ILink
    {
        // A socket that polls as writable has room for this much.
        private const int LongestSend = 512;
        private const string Lost = "the connection was lost";

        private readonly string _host;
        private readonly int _port;
        private Attempt? _attempt;
        private string? _failure;

        public TcpLink(string host, int port)
        {
            _host = host;
            _port = port;
        }

        public bool IsOpen => _attempt != null && _attempt.IsConnected;

        public string? Failure => _failure ?? _attempt?.Failure;

        public void Open()
        {
            Close();
            _attempt = new Attempt(_host, _port);
        }

        public int Receive(byte[] buffer)
        {
            try
            {
                Socket socket = _attempt!.Socket!;
                if (!socket.Poll(0, SelectMode.SelectRead))
                {
                    return 0;
                }

                int count = socket.Receive(buffer);
                _failure = count > 0 ? _failure : "the broker closed the connection";
                return count;
            }
            catch (OutOfMemoryException)
            {
                throw;
            }
            catch (Exception)
            {
                _failure = Lost;
                return 0;
            }
        }

        public int Send(byte[] bytes, int offset, int count)
        {
            try
            {
                Socket socket = _attempt!.Socket!;
                return socket.Poll(0, SelectMode.SelectWrite) ? socket.Send(bytes, offset, count < LongestSend ? count : LongestSend, SocketFlags.None) : 0;
            }
            catch (OutOfMemoryException)
            {
                throw;
            }
            catch (Exception)
            {
                _failure = Lost;
                return 0;
            }
        }

        public void Close()
        {
            _attempt?.Abandon();
            _attempt = null;
            _failure = null;
        }
    }
}
