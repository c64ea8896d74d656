using System.CommandLine;

namespace NanoLcd.Desktop;

internal static class PanelCommand
{
    public static Command Create(BenchOptions options, Streams streams)
    {
        var feed = new Option<string>("--feed") { HelpName = "FILE", Description = "Lines for the panel; - is standard input. Replies go to standard error" };
        var pty = new Option<string>("--pty") { HelpName = "LINK", Description = "Make a pseudo-terminal at LINK that acts as the board's serial port" };
        var config = new Option<string>("--config") { HelpName = "FILE", Description = "Boot from FILE as a board does from panel.txt, with its folder as the drive" };
        var mqtt = new Option<string>("--mqtt") { HelpName = "HOST[:PORT]", Description = "Connect to this MQTT broker. For a user and a password, use setup mqtt in --config" };
        var id = new Option<string>("--id") { HelpName = "ID", Description = "The panel's name in topics [default: emulator]" };
        Command command = options.CreateCommand("panel", "Run the status panel; with no feed it shows this machine's uptime, load and memory");
        command.Add(feed);
        command.Add(pty);
        command.Add(config);
        command.Add(mqtt);
        command.Add(id);
        command.SetAction(parsed =>
        {
            using var run = new PanelRun(options, parsed, streams)
            {
                FeedPath = parsed.GetValue(feed),
                Link = parsed.GetValue(pty),
                Broker = parsed.GetValue(mqtt),
                Id = parsed.GetValue(id),
                Config = parsed.GetValue(config) is string path ? new ConfigFile(path) : null,
            };
            return run.Run();
        });
        return command;
    }
}
