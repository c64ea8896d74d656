using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace NanoLcd.HostedTests;

[TestClass]
public class ManualTests
{
    private static readonly string[] s_pages = [Repository.PathOf("README.md"), .. Repository.Files("docs", "*.md")];

    // The examples on the testing page are for the desktop, and .ci/packages runs them against the package.
    [TestMethod]
    public async Task EveryExampleCompilesForTheDevice()
    {
        string[] examples =
        [
            .. s_pages.Where(page => Path.GetFileName(page) != "testing.md")
                .SelectMany(page => Regex.Matches(File.ReadAllText(page), "```csharp(.*?)```", RegexOptions.Singleline))
                .Select(match => Regex.Replace(match.Groups[1].Value, @"^using [\w.]+;", "", RegexOptions.Multiline)),
        ];
        string program = $$"""
            using System; using System.Device.Gpio; using System.Threading; using nanoFramework.Hardware.Esp32;
            using NanoLcd; using NanoLcd.Diagnostics; using NanoLcd.Esp32; using NanoLcd.Gpio; using NanoLcd.I2c; using NanoLcd.Mqtt; using NanoLcd.Panel; using NanoLcd.Widgets;
            class Manual
            {
                GpioController gpio; LcdBus bus; Hd44780 lcd; Screen screen; StatusPanel panel;
                {{string.Concat(examples.Select((example, number) => $"void Example{number}() {{ {example} }}"))}}
            }
            """;
        IEnumerable<Diagnostic> found = await DeviceCompiler.Compile(Repository.DeviceSources.Select(File.ReadAllText).Append(program)).GetAllDiagnosticsAsync();

        Assert.IsNotEmpty(examples);
        Assert.AreEqual("", string.Join('\n', found.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)));
    }

    [TestMethod]
    public void EveryLinkLeadsToAFileAndItsHeading()
    {
        foreach ((string page, Match link) in s_pages.SelectMany(page => Regex.Matches(File.ReadAllText(page), @"\]\((?!http)([^)#]*)#?([^)]*)\)").Select(link => (page, link))))
        {
            string target = link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);
            Assert.IsTrue(Path.Exists(target), $"{page}: {link}");
            Assert.IsTrue(link.Groups[2].Length == 0 || Regex.IsMatch(File.ReadAllText(target).ToLowerInvariant(), $"(?m)^#+ {link.Groups[2].Value.Replace('-', '.')}\r?$"), $"{page}: {link}");
        }
    }
}
