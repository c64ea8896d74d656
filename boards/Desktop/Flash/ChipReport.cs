using System.Text.RegularExpressions;
using NanoLcd.Esp32;

namespace NanoLcd.Desktop;

/// <summary>What Espressif's boot loader says of its chip through <c>nanoff</c>.</summary>
/// <param name="Family">Such as <c>ESP32</c> or <c>ESP32-S3</c>.</param>
/// <param name="Name">The part and its revision.</param>
/// <param name="PsramMegabytes">0 if it has none, and null if that was not found out.</param>
/// <param name="HasSlowCrystal">Whether that runs at 26 MHz.</param>
internal sealed partial record ChipReport(string Family, string Name, int? PsramMegabytes, bool HasSlowCrystal)
{
    /// <summary>Whether only a probe of the PSRAM can tell its target.</summary>
    public bool NeedsProbe => Target == "ESP32_REV0" && PsramMegabytes == null;

    /// <summary>The firmware for it, or null if NanoLcd knows none. Those for revision 0 run on the later ones too.</summary>
    public string? Target => Family switch
    {
        "ESP32" when Name.Contains("PICO") => "ESP32_PICO",
        "ESP32" when HasSlowCrystal => "ESP32_PSRAM_XTAL26_REV0",
        "ESP32" => PsramMegabytes > 0 ? "ESP32_PSRAM_REV0" : "ESP32_REV0",
        "ESP32-S2" => "ESP32_S2",
        "ESP32-S3" => PsramMegabytes == 2 ? "ESP32_S3_QUAD" : "ESP32_S3_OCTAL",
        "ESP32-C3" => Name.Contains("revision v0.2") ? "ESP32_C3_BETA" : "ESP32_C3",
        "ESP32-C6" => "ESP32_C6_THREAD",
        _ => null,
    };

    /// <summary>Gives null if the output is no such report.</summary>
    public static ChipReport? From(string output)
    {
        if (Details().Match(output) is not { Success: true } details)
        {
            return null;
        }

        string psram = details.Groups["psram"].Value;
        int? megabytes = psram switch
        {
            "not available" => 0,
            [.. string size, 'M', 'B'] when int.TryParse(size, out int number) => Math.Max(1, number),
            _ => null,
        };
        string family = details.Groups["family"].Value;
        return new ChipReport(family, details.Groups["name"] is { Success: true } name ? name.Value : family, megabytes, output.Contains("Crystal 26"));
    }

    /// <summary>The pin rules that a board with some firmware will keep.</summary>
    public static Chip ChipOf(string target) => PinRules.Identify(target, target.Contains("PSRAM") || target.Contains("WROVER") ? long.MaxValue : 0);

    /// <summary>Whether a firmware could be for this chip. Of one that is not known, the user's word is taken.</summary>
    public bool MayRun(string target) => (ChipOf(target), Target == null ? Chip.Other : ChipOf(Target)) switch
    {
        (Chip.Other, _) => true,
        (Chip.Wroom or Chip.Wrover or Chip.Pico, Chip.Wroom or Chip.Wrover or Chip.Pico) => true,
        var (wanted, own) => wanted == own,
    };

    public override string ToString() => PsramMegabytes switch
    {
        null => Name,
        0 => $"{Name} without PSRAM",
        _ => $"{Name} with {PsramMegabytes} MB of PSRAM",
    };

    [GeneratedRegex(@"^Connected to:\n(?<family>ESP32\S*)(?: \((?<name>.*)\))?\n(?:.*\n)*?PSRAM: (?<psram>.*)", RegexOptions.Multiline)]
    private static partial Regex Details();
}
