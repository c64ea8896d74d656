using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using NanoLcd.Desktop;
using NanoLcd.Panel;

namespace NanoLcd.HostedTests;

/// <summary>The stock LCDd, with the shipped configuration, on the port that <c>nanolcd panel --pty</c> makes.</summary>
[TestClass]
public class LcdprocTests
{
    private const string Daemon = "/usr/sbin/LCDd";
    private const string Screen = "hello\nscreen_add s\nscreen_set s -heartbeat off -priority foreground\nwidget_add s t string\nwidget_set s t 1 1 {Hi from LCDd}\n";

    [TestInitialize]
    public void RequireLcdproc()
    {
        if (!File.Exists(Daemon))
        {
            Assert.Inconclusive("LCDd is not installed: install the lcdproc package.");
        }
    }

    [TestMethod]
    [DataRow("lcd")]
    [DataRow("lkd")]
    [DataRow("vfd")]
    [DataRow("vkd")]
    public void TextBarsBigNumbersTheBacklightAndKeysWork(string type)
    {
        using var folder = new Folder();
        using var bench = new Bench(Geometry.Lcd20x4);
        using var port = UnixTerminal.CreatePort(folder["lcd"]);
        var panel = new StatusPanel(bench.Screen);
        var feed = new PanelFeed(panel, text => port.Write(System.Text.Encoding.ASCII.GetBytes(text)));
        using var server = new Server(folder, type);
        byte[] buffer = new byte[4096];
        void Await(Func<bool> condition) => WaitUntil(bench.Shown, () =>
        {
            feed.Receive(buffer, 0, port.Read(buffer));
            bench.Run(20, panel.Tick);
            return condition();
        });

        server.Send(Screen + "widget_add s b hbar\nwidget_set s b 1 2 13\nclient_add_key -shared Enter\noutput 21\n");
        Await(() => bench.Shown() == "Hi from LCDd|██▋||");

        panel.Press(Key.Select);
        Await(() => server.Received().Contains("key Enter"));

        server.Send("widget_del s b\nwidget_del s t\nwidget_add s n num\nwidget_set s n 1 8\nbacklight off\n");
        Await(() => bench.Glass.Backlight == 0 && Regex.IsMatch(bench.Shown(), @"^([^|H]{3}\|){3}[^|]{2,3}$"));
        Assert.IsGreaterThan(60, Enumerable.Range(0, 12).SelectMany(cell => bench.Glass.Dots(cell % 3, cell / 3)).Sum(row => int.PopCount(row)));
    }

    [TestMethod]
    public void TheCommandServesLcdd()
    {
        using var folder = new Folder();
        var streams = new Streams(Stream.Null, new StringWriter(), new StringWriter());
        Task<int> command = Task.Factory.StartNew(() => CommandLine.Run(["panel", "--size", "20x4", "--pty", folder["lcd"], "--seconds", "60"], streams), TaskCreationOptions.LongRunning);
        WaitUntil(() => "no port", () => File.Exists(folder["lcd"]));
        using var server = new Server(folder);
        server.Send(Screen);
        WaitUntil(server.Received, () => server.Received().Contains("listen s"));
        Thread.Sleep(2000);
        streams.RequestStop();

        Assert.AreEqual(0, command.Result);
        Assert.Contains("|Hi from LCDd        |", streams.Output.ToString()!);
        Assert.IsFalse(File.Exists(folder["lcd"]));
    }

    private static void WaitUntil(Func<string> state, Func<bool> condition)
    {
        for (var watch = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
        {
            if (watch.Elapsed.TotalSeconds > 30)
            {
                Assert.Fail($"Waited in vain: {state()}");
            }
        }
    }

    private sealed class Server : IDisposable
    {
        private readonly Process _process;
        private readonly Socket _client;
        private string _received = "";

        public Server(Folder folder, string type = "lcd")
        {
            using var probe = new TcpListener(IPAddress.Loopback, 0);
            probe.Start();
            var address = (IPEndPoint)probe.LocalEndpoint;
            probe.Stop();
            string drivers = Directory.GetDirectories("/usr/lib").Append("/usr/lib").Select(lib => $"{lib}/lcdproc/").First(Directory.Exists);
            string shipped = Regex.Replace(File.ReadAllText(Repository.PathOf("docs/LCDd.conf")), "DriverPath=.*", $"DriverPath={drivers}");
            string configuration = folder.Write("LCDd.conf", shipped.Replace("/dev/ttyUSB0", folder["lcd"]).Replace("16x2", "20x4").Replace("Type=lcd", $"Type={type}"));
            string[] arguments = ["-f", "-r", "1", "-c", configuration, "-p", $"{address.Port}"];
            _process = Process.Start(new ProcessStartInfo(Daemon, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            Socket? client = null;
            WaitUntil(() => _process.HasExited ? _process.StandardError.ReadToEnd() : "LCDd does not listen", () => (client = Connect(address)) != null);
            _client = client!;
        }

        public void Send(string lines) => _client.Send(System.Text.Encoding.ASCII.GetBytes(lines));

        public string Received()
        {
            byte[] bytes = new byte[_client.Available];
            return _received += bytes.Length == 0 ? "" : System.Text.Encoding.ASCII.GetString(bytes, 0, _client.Receive(bytes));
        }

        public void Dispose()
        {
            _client.Dispose();
            _process.Kill();
            _process.Dispose();
        }

        private static Socket? Connect(IPEndPoint address)
        {
            var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            try
            {
                socket.Connect(address);
                return socket;
            }
            catch (SocketException)
            {
                socket.Dispose();
                return null;
            }
        }
    }
}
