using System;
using System.Net;
using System.Net.Sockets;
using System.Threading;

namespace NanoLcd.Mqtt
{
    /// <summary>One try at a connection, on a thread of its own, and then the socket that it made.</summary>
#pragma warning disable CA1001 // Abandon closes the socket.
    internal sealed class Attempt
    {
        // Only a guard: the socket is polled before each call.
        private const int CallMilliseconds = 20;

        private readonly object _gate = new();
        private readonly string _host;
        private readonly int _port;
        private Thread? _thread;
        private bool _isAbandoned;

        public Attempt(string host, int port)
        {
            _host = host;
            _port = port;
            Thread thread = _thread = Platform.CreateThread(Connect);
            thread.Start();
        }

        public Socket? Socket { get; private set; }

        public bool IsConnected { get; private set; }

        public string? Failure { get; private set; }

        public void Abandon()
        {
            lock (_gate)
            {
                _isAbandoned = true;
                Socket?.Close();
                if (_thread != null)
                {
                    Platform.Stop(_thread);
                }
            }
        }

        // An exception that left this thread would end the whole program.
        private void Connect()
        {
            string failure = "the name " + _host + " is not known";
            try
            {
                IPAddress? address = NameLookup.IsAddress(_host) ? IPAddress.Parse(_host) : NameLookup.Find(_host, Platform.Resolve);
                if (address != null && OpenSocket())
                {
                    failure = "nothing takes the connection";
                    Socket!.Connect(new IPEndPoint(address, _port));
                    Socket.SendTimeout = Socket.ReceiveTimeout = CallMilliseconds;
                    IsConnected = true;
                }
            }
            catch (Exception)
            {
                // The device's exceptions have no text. The step that it had reached says more.
            }

            lock (_gate)
            {
                _thread = null;
                Failure = IsConnected ? null : failure;
            }
        }

        private bool OpenSocket()
        {
            lock (_gate)
            {
                Socket = _isAbandoned ? null : new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
                return !_isAbandoned;
            }
        }
    }
}
