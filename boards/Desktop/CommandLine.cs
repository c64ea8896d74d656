using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

namespace NanoLcd.Desktop;

/// <summary>Parses the arguments, runs a command, and turns bad input into one line and status 2.</summary>
internal static class CommandLine
{
    private const string Examples = """
        Examples:
          nanolcd show "Außen 21.5°C" --png glass.png
          nanolcd show --size 20x4 --bus pcf8574 --fault stray-e@60 --seconds 2 < notes.txt
          printf 'temp=21.5\npump=on\n' | nanolcd panel --feed -
          nanolcd panel --size 20x4 --pty /tmp/lcd
          nanolcd panel --config panel.txt
          nanolcd check panel.txt
          nanolcd design panel.txt
          nanolcd flash panel.txt --port /dev/ttyUSB0
          nanolcd send --port /dev/ttyUSB0 temp=21.5
          nanolcd demo lcm1602b
          nanolcd doctor --bus gpio4-rw --fault bridge:D5-D6
          nanolcd replay capture.sr --list --map RS=D0,E=D1
          nanolcd replay backpack.sr --map SDA=D0,SCL=D1
          nanolcd bench --call-us 0.5

        Exit status: 0 fine; 1 timing violations, or a fault found; 2 bad usage or input.
        """;

    public static int Run(string[] args, Streams streams)
    {
        var options = new BenchOptions();
        var root = new RootCommand("HD44780 character displays on a pin-level emulator. With no command it runs panel.")
        {
            ShowCommand.Create(options, streams),
            PanelCommand.Create(options, streams),
            CheckCommand.Create(options, streams),
            DesignCommand.Create(streams),
            FlashCommand.Create(streams),
            SendCommand.Create(streams),
            DemoCommand.Create(options, streams),
            DoctorCommand.Create(options, streams),
            ReplayCommand.Create(options, streams),
            BenchCommand.Create(options, streams),
        };
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((SynchronousCommandLineAction)help.Action!);

        // Text to show may begin with @, so there are no response files.
        bool bare = args.Length == 0 || (args[0].StartsWith("--", StringComparison.Ordinal) && args[0] is not ("--help" or "--version") && !args.Intersect(root.Subcommands.Select(command => command.Name)).Any());
        ParseResult parsed = root.Parse(bare ? ["panel", .. args] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is ParseErrorAction)
            {
                throw new UsageException(parsed.UnmatchedTokens is [string token, ..]
                    ? $"'{token}' is no command, option or argument here; see nanolcd --help."
                    : parsed.Errors[0].Message);
            }

            RequireValues(parsed);
            return parsed.Invoke(new InvocationConfiguration { Output = streams.Output, Error = streams.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception exception) when (exception is UsageException or IOException or UnauthorizedAccessException)
        {
            streams.Error.WriteLine($"error: {TerminalText.Safe(exception.Message.ReplaceLineEndings(" "))}");
            return 2;
        }
        finally
        {
            streams.Output.Flush();
        }
    }

    /// <summary>Gives the words of an argument that takes any text, and so would take a mistyped option too.</summary>
    public static string[] WordsOf(ParseResult parsed, Argument<string[]> argument)
    {
        string[] words = parsed.GetValue(argument) ?? [];
        if (words.FirstOrDefault(LooksLikeOption) is string option && !parsed.Tokens.Any(token => token.Value == "--"))
        {
            throw new UsageException($"'{option}' is no option of {parsed.CommandResult.Command.Name}; to give it as text, put -- before it.");
        }

        return words;
    }

    // The parser takes whatever follows an option for its value.
    private static void RequireValues(ParseResult parsed)
    {
        foreach (OptionResult option in parsed.CommandResult.Children.OfType<OptionResult>())
        {
            if (option.Tokens.FirstOrDefault(token => LooksLikeOption(token.Value) || token.Value == "-h") is Token token)
            {
                throw new UsageException($"{option.Option.Name} needs a value, and '{token.Value}' is an option. A file of that name is ./{token.Value}.");
            }
        }
    }

    private static bool LooksLikeOption(string word) => word is ['-', '-', >= 'a' and <= 'z', ..];

    private sealed class HelpWithExamples(SynchronousCommandLineAction help) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            help.Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.WriteLine(Examples);
            return 0;
        }
    }
}
