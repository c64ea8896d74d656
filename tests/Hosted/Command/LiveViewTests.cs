namespace NanoLcd.HostedTests;

/// <summary>The live view, in tmux.</summary>
[TestClass]
public class LiveViewTests
{
    private const string Feed = "(printf 'temp=21.5\\npage\\n'; yes a=1 | head -300) | nanolcd panel --feed -";

    [TestMethod]
    public void TheGlassAndTheLastErrorStayInSightAtEverySize()
    {
        using var window = new Window($"echo before; {Feed}; echo status $?");
        window.Await("⠀", "error: page", "q quits");
        Assert.DoesNotMatchRegex("(?m)^(ok|before)$", window.Text);
        Assert.IsTrue(window.IsAlternate);

        window.Resize(30, 8);
        window.Await("│temp        21.5│", "error: page");
        Running.Until(() => !window.Text.Contains('⠀'));
        window.Resize(16, 3);
        window.Await("temp        21.5\na              1\nerror: page");
        window.Resize(80, 24);
        window.Await("⠀");

        window.Press("q");
        window.Await("before\nerror: page", "│temp        21.5│", "status 2");
        Assert.IsFalse(window.IsAlternate);
    }

    [TestMethod]
    [DataRow("", true)]
    [DataRow("export NO_COLOR=1;", false)]
    public void ColourCanBeTurnedOff(string setting, bool hasColour)
    {
        using var window = new Window(setting + Feed);
        window.Await("⠀", "q quits");
        Assert.AreEqual(hasColour, window.Tmux("capture-pane", "-p", "-e").Contains("48;5;"));
    }

    [TestMethod]
    [DataRow("export LC_ALL=C;", true)]
    [DataRow("export TERM=dumb LC_ALL=en_US.ISO-8859-1;", false)]
    public void APlainTerminalGetsAscii(string setting, bool isAlternate)
    {
        using var window = new Window(setting + "echo 'Łódź=4' | nanolcd panel --feed -");
        window.Await("|Lodz           4|");
        Assert.AreEqual((true, isAlternate), (window.Text.All(char.IsAscii), window.IsAlternate));
    }

    [TestMethod]
    [DataRow("nanolcd panel", "q quits")]
    [DataRow("nanolcd panel --feed -", "Type lines")]
    public void ControlZGivesTheShellBackUntilFg(string command, string hint)
    {
        using var window = new Window(command);
        window.Await(hint);
        window.Press("C-z");
        window.Await("Stopped");
        Assert.IsFalse(window.IsAlternate);
        window.Press("fg", "Enter");
        window.Await(hint, "└────────────────┘");
        window.Press("C-c");
        Running.Until(() => !window.IsAlternate);
    }

    [TestMethod]
    public void TypedLinesAndArrowsReachThePanel()
    {
        using var typing = new Window("nanolcd panel --feed -");
        typing.Await("Type lines");
        for (int i = 0; i <= 30; i++)
        {
            typing.Press($"n={i}", "Enter");
        }

        typing.Await("┌────────────────┐\n│n             30│");

        using var keys = new Window(@"printf 'rotate 0\npage a First\npage b Second\n' | nanolcd panel --feed -");
        keys.Await("│First");
        keys.Press("Down");
        keys.Await("│Second");
    }

    private sealed class Window : IDisposable
    {
        private readonly Folder _folder = new();

        public Window(string command)
        {
            Shell.Require("tmux");

            // The command hides behind an alias. Typed out, its echo would pass for the output that a test awaits.
            string start = _folder.Write("start", $"""
                alias nanolcd="{Shell.Command}"
                alias go="$(cat '{_folder.Write("command", command)}')"
                PS1='$ '; unset NO_COLOR COLORTERM LC_ALL; export LC_CTYPE=C.UTF-8 HISTFILE=
                """);
            Tmux("-u", "-f", "/dev/null", "new-session", "-d", "-x", "80", "-y", "24", $"bash --noprofile --rcfile '{start}'");
            Await("$");
            Press("clear; go", "Enter");
        }

        public string Text => Tmux("capture-pane", "-p");

        public bool IsAlternate => Tmux("display-message", "-p", "#{alternate_on}").Trim() == "1";

        public string Tmux(params string[] arguments) => Shell.Run("tmux", ["-S", _folder["socket"], .. arguments]).Output;

        public void Press(params string[] keys) => Tmux(["send-keys", .. keys]);

        public void Resize(int columns, int rows) => Tmux("resize-window", "-x", $"{columns}", "-y", $"{rows}");

        public void Await(params string[] parts)
        {
            for (long end = Environment.TickCount64 + 40_000; Text is var text && !parts.All(text.Contains); Thread.Sleep(100))
            {
                Assert.IsLessThan(end, Environment.TickCount64, $"{string.Join(" and ", parts)} in\n{text}");
            }
        }

        public void Dispose()
        {
            Tmux("kill-server");
            _folder.Dispose();
        }
    }
}
