using System.Text;
using NanoLcd.Panel;

namespace NanoLcd.Desktop;

/// <summary>The text in the editor, and what <c>nanolcd check</c> finds in it.</summary>
internal sealed class Draft
{
    public Draft(string text)
    {
        Lines = text.Split('\n');
        Script = new Script(Encoding.UTF8.GetBytes(text), isFeed: false);
        if (Script.Bytes.Length > Document.MostBytes)
        {
            throw new UsageException($"The text has more than {Document.MostBytes >> 10} KB, which is more than any panel holds.");
        }

        Checkup = new Checkup(Script);
        Mentions = new Mentions(Script);
    }

    public string[] Lines { get; }

    public Script Script { get; }

    public Checkup Checkup { get; }

    public Mentions Mentions { get; }

    public NetworkSetup Network => Checkup.Setup.Network;

    public string? PageAt(int line) => (Script.Lines.Find(read => read.Number == line).Line?.Command as PageCommand)?.Subject;

    public object Describe()
    {
        IEnumerable<string> SubjectsOf<T>() where T : LineCommand => Script.All<T>().Select(command => command.Subject);
        string[] values = [.. Mentions.Used.Union(SubjectsOf<BindCommand>(), StringComparer.OrdinalIgnoreCase)
            .Except([.. Mentions.BuiltIn, .. SubjectsOf<CalcCommand>()], StringComparer.OrdinalIgnoreCase).Take(PanelLimits.Values)];
        return new
        {
            Remarks = Checkup.Remarks.Concat(Checkup.PinWarnings).Select(remark => new { remark.Line, remark.Severity, remark.Message }),
            Values = values,
            Unbound = values.Except(SubjectsOf<BindCommand>(), StringComparer.OrdinalIgnoreCase),
            Limits = Checkup.Limits.Where(limit => limit.Used > 0).Select(limit => $"{limit.Used}/{limit.Most} {limit.Name}"),
            Broker = Network.Host == null ? null : $"{Network.Host}:{Network.Port}",
            Network.Id,
        };
    }
}
