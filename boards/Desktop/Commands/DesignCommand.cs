using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;

namespace NanoLcd.Desktop;

/// <summary><c>nanolcd design</c>: a panel's file beside its glass, in the browser.</summary>
internal static class DesignCommand
{
    public static Command Create(Streams streams)
    {
        var file = new Argument<string>("FILE") { Description = "The panel's file, which may be new", Arity = ArgumentArity.ZeroOrOne };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the address", Arity = ArgumentArity.Zero };
        var port = new Option<string>("--port") { HelpName = "PORT", Description = "For Flash: the board's own USB port" };
        var image = new Option<string>("--image") { HelpName = "FILE", Description = "For Flash: an image of your own" };
        var nanoff = new Option<string>("--nanoff") { HelpName = "PATH", Description = "For Flash: a nanoff of your own" };
        var command = new Command("design", "Design a panel in the browser, on the emulator") { file, noBrowser, port, image, nanoff };
        command.SetAction(parsed =>
        {
            var flash = new Flasher.Request(File: null, parsed.GetValue(port), parsed.GetValue(nanoff)) { Image = parsed.GetValue(image) };
            using var designer = new Designer(Open(parsed.GetValue(file)), flash);
            using var server = new DesignServer(designer);
            streams.CanStop = true;
            streams.Output.WriteLine($"The designer is at {server.Address}");
            streams.Output.WriteLine("Whoever has that address can read and change the file. Ctrl+C ends it.");
            streams.Output.Flush();
            if (!parsed.GetValue(noBrowser))
            {
                OpenBrowser(server.Address, streams.Error);
            }

            while (!streams.StopRequested)
            {
                Thread.Sleep(Supervisor.TickMilliseconds);
            }

            return 0;
        });
        return command;
    }

    private static Document? Open(string? path)
    {
        if (path == null)
        {
            return null;
        }

        if (path.StartsWith("--", StringComparison.Ordinal))
        {
            throw new UsageException($"'{path}' is no option of design. A file of that name is ./{path}.");
        }

        OutputFile.Check("design", path, others: []);
        var document = new Document(FileIdentity.IsDevice(path) ? throw new UsageException($"'{path}' is a device, and no file.") : path);
        document.Read();
        return document;
    }

    private static void OpenBrowser(string address, TextWriter error)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            error.WriteLine("No browser could be started, so open that address yourself.");
        }
    }
}
