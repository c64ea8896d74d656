namespace NanoLcd.Desktop;

/// <summary>The page and the examples, which are inside the tool.</summary>
internal static class Resources
{
    public static IEnumerable<string> NamesUnder(string prefix) => typeof(Resources).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(prefix, StringComparison.Ordinal)).Select(name => name[prefix.Length..]).Order();

    public static byte[]? Read(string name)
    {
        using Stream? stream = typeof(Resources).Assembly.GetManifestResourceStream(name);
        byte[]? bytes = stream == null ? null : new byte[stream.Length];
        stream?.ReadExactly(bytes);
        return bytes;
    }
}
