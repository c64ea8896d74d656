using System.Text;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>What the page offers to someone who has not read the manual: the commands, the formats and the examples.</summary>
internal static class Reference
{
    private const string ExamplePrefix = "examples/";

    // These are a layout's own, and no formats.
    private static readonly Entry[] s_fields =
    [
        new("{temp:5.1}", "A value, five cells wide and with one decimal"),
        new("{:fill}", "The row's spare cells"),
        new("{level:bar}", "A bar for 0 to 100"),
        new("{temp:spark}", "The value's recent updates"),
        new("{temp:big}", "Digits two rows tall"),
    ];

    public static IEnumerable<Entry> Lines => Vocabulary.AllCommands.Select(EntryOf);

    public static IEnumerable<Entry> Fields => s_fields.Concat(Formats.All().Select(EntryOf));

    /// <summary>Each is written as a feed for a 20x4, so as a file it has to name that size.</summary>
    public static IEnumerable<Example> Examples => Resources.NamesUnder(ExamplePrefix).Select(name =>
    {
        string[] parts = Encoding.UTF8.GetString(Resources.Read(ExamplePrefix + name)!).ReplaceLineEndings("\n").Split('\n', 2);
        return new Example(Path.GetFileNameWithoutExtension(name), $"{parts[0]}\nsetup display 20x4\n{parts[1]}");
    });

    private static Entry EntryOf(object row) => new(Vocabulary.ManualOf(row).Example, Vocabulary.ManualOf(row).Meaning);

    internal sealed record Entry(string Example, string Meaning);

    internal sealed record Example(string Name, string Text);
}
