using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace NanoLcd.Runner;

/// <summary>Judges a run by what it printed: a nanoCLR exits with 0 after a failed test, and even after a crash of the program.</summary>
internal static class Verdict
{
    public static int CountTests(string assembly)
    {
        using var file = new PEReader(File.OpenRead(assembly));
        MetadataReader metadata = file.GetMetadataReader();
        return metadata.CustomAttributes.Select(handle => metadata.GetCustomAttribute(handle).Constructor)
            .Where(constructor => constructor.Kind == HandleKind.MemberReference)
            .Select(constructor => metadata.GetMemberReference((MemberReferenceHandle)constructor).Parent)
            .Count(type => type.Kind == HandleKind.TypeReference && metadata.GetString(metadata.GetTypeReference((TypeReferenceHandle)type).Name) is "TestMethodAttribute");
    }

    public static int Judge(string printed, int status, int expected, TextWriter output)
    {
        string[] lines = printed.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string[] Results(string outcome) => [.. lines.Where(line => line.StartsWith($"Test {outcome},", StringComparison.Ordinal))];
        (int passed, int failed, int skipped) = (Results("passed").Length, Results("failed").Length, Results("skipped").Length);
        Array.ForEach([.. Results("skipped"), .. Results("failed")], output.WriteLine);

        int missing = Math.Max(0, expected - passed - failed - skipped);
        bool broken = status != 0 || missing > 0 || passed + failed == 0;
        if (broken)
        {
            output.WriteLine($"The run broke off or ran nothing: status {status}, and {missing} of {expected} tests never reported. Its last lines:");
            Array.ForEach(lines[Math.Max(0, lines.Length - 10)..], line => output.WriteLine($"  {line}"));
        }

        output.WriteLine($"{passed} passed, {failed + missing} failed{(skipped > 0 ? $", {skipped} skipped" : "")}");
        return broken || failed > 0 ? 1 : 0;
    }
}
