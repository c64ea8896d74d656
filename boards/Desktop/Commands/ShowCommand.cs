using System.CommandLine;

namespace NanoLcd.Desktop;

internal static class ShowCommand
{
    private const int MostBytes = 1 << 20;

    public static Command Create(BenchOptions options, Streams streams)
    {
        var words = new Argument<string[]>("TEXT") { Description = "The text; standard input if left out" };
        var wrap = new Choice<Wrap>("--wrap", "What happens at the end of a row", [("word", Wrap.Word), ("char", Wrap.Character), ("clip", Wrap.Clip)]);
        Command command = options.CreateCommand("show", "Put text on the display, from the top left");
        command.Add(words);
        command.Add(wrap);
        command.SetAction(parsed =>
        {
            string[] given = CommandLine.WordsOf(parsed, words);
            Wrap chosen = wrap.Of(parsed);
            using var session = new Session(options, parsed, streams);
            string text = given.Length > 0 ? string.Join(' ', given) : ReadInput(session, streams);
            Screen screen = session.Bench.Screen;
            screen.Wrap = chosen;
            bool fits = screen.Write(0, 0, text.Replace("\r\n", "\n").Replace('\r', '\n'));
            screen.Flush();
            session.RunOn(screen.Tick);
            int status = session.Finish(screen.Problem);
            if (!fits)
            {
                streams.Error.WriteLine($"note: the text does not fit a {session.Bench.Glass.Geometry}, and was cut.");
            }

            return status;
        });
        return command;
    }

    private static string ReadInput(Session session, Streams streams)
    {
        using var input = new InputQueue(streams.Input);
        return InputBytes.Decode(session.Await(input, () => { }).SelectMany(chunk => chunk).Take(MostBytes));
    }
}
