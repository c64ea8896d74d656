using System.Reflection;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>The panel's lists of commands and formats.</summary>
internal static class Vocabulary
{
    public static IEnumerable<LineCommand> AllCommands => Enumerable.Range(0, Commands.Count).Select(index => Commands.At(index)!);

    public static IEnumerable<string> CommandWords => AllCommands.Select(command => command.Word);

    public static IEnumerable<string> FormatWords => Formats.All().Select(format => format.Word).Concat(["bar", "spark", "big", "fill"]);

    public static LineCommand? CommandOf(string? word) =>
        AllCommands.FirstOrDefault(command => command.Word.Equals(word, StringComparison.OrdinalIgnoreCase));

    extension(LineCommand command)
    {
        public string Example => ManualOf(command).Example;
    }

    extension(Format format)
    {
        public string Example => ManualOf(format).Example;
    }

    public static ManualAttribute ManualOf(object entry) => entry.GetType().GetCustomAttribute<ManualAttribute>()!;
}
