using System.Text.RegularExpressions;

namespace NanoLcd.Desktop;

/// <summary>What a running nanoFramework says of itself through <c>nanoff</c>.</summary>
internal sealed partial record FirmwareReport(string Target, string Version, string[] Deployed, (string Name, uint Checksum)[] Natives)
{
    public bool RunsPanel => Deployed.Contains("NanoLcd.Esp32");

    /// <summary>Gives null if the output is no such report.</summary>
    public static FirmwareReport? From(string output)
    {
        (string, uint)[] natives =
        [
            .. NativeLine().Matches(output).Select(line => (line.Groups[1].Value, Convert.ToUInt32(line.Groups[2].Value, 16))),
        ];
        string[] deployed = [.. DeployedLine().Matches(output).Select(line => line.Groups[1].Value)];
        return Heading().Match(output) is { Success: true } heading && natives.Length > 0
            ? new FirmwareReport(heading.Groups[1].Value, heading.Groups[2].Value, deployed, natives)
            : null;
    }

    /// <summary>Names the first assembly of an image that this firmware would skip, or gives null.</summary>
    public string? MismatchWith(Image image)
    {
        foreach ((string name, uint checksum) in image.Assemblies.Where(assembly => assembly.Checksum != 0))
        {
            if (Natives.All(native => native.Checksum != checksum))
            {
                uint own = Array.Find(Natives, native => native.Name == name).Checksum;
                return own == 0 ? $"it lacks {name}" : $"its {name} has checksum 0x{own:X8}, and the image's has 0x{checksum:X8}";
            }
        }

        return null;
    }

    [GeneratedRegex(@"^ +Target: +(\w+).*?^ +CLR Version: +(\S*)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^  (\S+), \d+\.\d+", RegexOptions.Multiline)]
    private static partial Regex DeployedLine();

    [GeneratedRegex(@"^  (\S+) v[\d.]+, checksum 0x([0-9A-F]{8})", RegexOptions.Multiline)]
    private static partial Regex NativeLine();
}
