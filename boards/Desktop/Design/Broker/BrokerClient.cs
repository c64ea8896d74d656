using System.Security.Cryptography;
using MQTTnet;
using MQTTnet.Exceptions;
using MQTTnet.Formatter;

namespace NanoLcd.Desktop;

/// <summary>Connects to the file's broker under a name that no panel can have, and with no last will.</summary>
internal static class BrokerClient
{
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(5);

    public static async Task<IMqttClient> SubscribeAsync(NetworkSetup network, string filter, Action<MqttApplicationMessage> hear)
    {
        string host = network.Host ?? throw new UsageException("The file names no broker: add a line such as setup mqtt homeassistant.");
        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder().WithTcpServer(host, network.Port)
            .WithProtocolVersion(MqttProtocolVersion.V311).WithClientId("designer" + RandomNumberGenerator.GetHexString(12));
        options = network.User == null ? options : options.WithCredentials(network.User, network.Password);
        IMqttClient client = new MqttClientFactory().CreateMqttClient();
        client.ApplicationMessageReceivedAsync += received =>
        {
            hear(received.ApplicationMessage);
            return Task.CompletedTask;
        };
        if (await FailureOfAsync(client, options.Build(), filter) is string failure)
        {
            client.Dispose();
            throw new UsageException($"The broker {host}:{network.Port} {failure}.");
        }

        return client;
    }

    private static async Task<string?> FailureOfAsync(IMqttClient client, MqttClientOptions options, string filter)
    {
        using var patience = new CancellationTokenSource(s_patience);
        try
        {
            MqttClientConnectResultCode code = (await client.ConnectAsync(options, patience.Token)).ResultCode;
            if (code != MqttClientConnectResultCode.Success)
            {
                bool isLogin = code is MqttClientConnectResultCode.BadUserNameOrPassword or MqttClientConnectResultCode.NotAuthorized;
                return isLogin ? "refuses the user and password of the setup mqtt line" : $"refuses the connection ({code})";
            }

            MqttClientSubscribeResult result = await client.SubscribeAsync(filter, cancellationToken: patience.Token);
            return result.Items.Single().ResultCode > MqttClientSubscribeResultCode.GrantedQoS2 ? $"does not let this user read {filter}" : null;
        }
        catch (OperationCanceledException)
        {
            return "does not answer";
        }
        catch (MqttCommunicationException exception)
        {
            return $"cannot be reached: {exception.GetBaseException().Message.TrimEnd('.')}";
        }
    }
}
