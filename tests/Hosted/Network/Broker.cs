using System.Buffers;
using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace NanoLcd.HostedTests;

/// <summary>A broker on loopback, in this process or Mosquitto, with a client that hears everything.</summary>
internal sealed class Broker : IDisposable
{
    private const string Mosquitto = "/usr/sbin/mosquitto";

    private readonly bool _isMosquitto;
    private readonly string? _password;
    private readonly string? _accessList;
    private readonly Folder _folder = new();
    private MqttServer? _server;
    private Process? _process;
    private IMqttClient? _client;

    /// <param name="kind">One of <see cref="Kinds"/>.</param>
    /// <param name="password">That of the users <c>hall</c> and <c>test</c>, if it is to ask for one.</param>
    /// <param name="accessList">Mosquitto's, for the user <c>hall</c>.</param>
    public Broker(string kind, string? password = null, string? accessList = null)
    {
        (_isMosquitto, _password, _accessList) = (kind == "mosquitto", password, accessList);
        if (_isMosquitto && !File.Exists(Mosquitto))
        {
            _folder.Dispose();
            Assert.Inconclusive("Mosquitto is not installed.");
        }

        Port = FreePort();
        Start();
    }

    public static IEnumerable<string> Kinds => ["mqttnet", "mosquitto"];

    public int Port { get; }

    public ConcurrentQueue<(string Topic, string Payload)> Heard { get; } = new();

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public string[] On(string topic) => [.. Heard.Where(message => message.Topic == topic).Select(message => message.Payload)];

    public string? Last(string topic) => On(topic).LastOrDefault();

    public void Publish(string topic, string payload, bool retain = false) => _client!.PublishStringAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce, retain).Wait();

    public void Start()
    {
        if (_isMosquitto)
        {
            StartMosquitto();
        }
        else
        {
            _server = new MqttServerFactory().CreateMqttServer(new MqttServerOptionsBuilder().WithDefaultEndpoint().WithDefaultEndpointPort(Port).WithDefaultEndpointReuseAddress()
                .WithDefaultEndpointBoundIPAddress(IPAddress.Loopback).WithDefaultEndpointBoundIPV6Address(IPAddress.None).Build());
            _server.ValidatingConnectionAsync += connection =>
            {
                connection.ReasonCode = _password == null || connection.Password == _password ? MqttConnectReasonCode.Success : MqttConnectReasonCode.BadUserNameOrPassword;
                return Task.CompletedTask;
            };
            _server.StartAsync().Wait();
        }

        Running.Until(TryListen);
    }

    public void Stop()
    {
        _client?.Dispose();
        _server?.StopAsync().Wait();
        _server?.Dispose();
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        (_client, _server, _process) = (null, null, null);
    }

    public void Dispose()
    {
        Stop();
        _folder.Dispose();
    }

    private void StartMosquitto()
    {
        string settings = $"listener {Port} 127.0.0.1\npersistence false\nlog_dest none\nuser {Environment.UserName}\nallow_anonymous {(_password == null ? "true" : "false")}\n";
        if (_password != null)
        {
            Process.Start("mosquitto_passwd", ["-U", _folder.Write("passwords", $"hall:{_password}\ntest:{_password}\n")]).WaitForExit();
            settings += $"password_file {_folder["passwords"]}\n";
        }

        settings += _accessList == null ? "" : $"acl_file {_folder.Write("acl", _accessList + "\nuser test\ntopic readwrite #\n")}\n";
        _process = Process.Start(new ProcessStartInfo(Mosquitto, ["-c", _folder.Write("mosquitto.conf", settings)]) { RedirectStandardError = true });
    }

    private bool TryListen()
    {
        _client?.Dispose();
        _client = new MqttClientFactory().CreateMqttClient();
        _client.ApplicationMessageReceivedAsync += received =>
        {
            Heard.Enqueue((received.ApplicationMessage.Topic, Encoding.UTF8.GetString(received.ApplicationMessage.Payload.ToArray())));
            return Task.CompletedTask;
        };
        try
        {
            MqttClientOptionsBuilder options = new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", Port).WithProtocolVersion(MqttProtocolVersion.V311);
            _client.ConnectAsync((_password == null ? options : options.WithCredentials("test", _password)).Build()).Wait();
            _client.SubscribeAsync("#").Wait();
            return true;
        }
        catch (AggregateException)
        {
            return false;
        }
    }
}
