using System.Buffers.Binary;
using System.Text;

namespace NanoLcd.Desktop;

/// <summary>A deployment image: <c>.pe</c> files end to end, each padded to four bytes.</summary>
internal sealed class Image
{
    public const string NetworkAssembly = "System.Net";

    // Places in a .pe file's header. Of its sixteen tables, the last begins where the file ends.
    private const int ChecksumAt = 0x14, NameAt = 0x24, TablesAt = 0x28, HeaderLength = 0x68;
    private const int StringTable = 11, LastTable = 15;

    public Image(string path)
    {
        InputBytes.RequireFile(path);
        Path = System.IO.Path.GetFullPath(path);
        ReadOnlySpan<byte> rest = File.ReadAllBytes(path);
        do
        {
            int length = rest.Length >= HeaderLength && rest.StartsWith("NFMRK1"u8) ? TableOf(rest, LastTable) : 0;
            if (length < HeaderLength || length > rest.Length)
            {
                throw new UsageException($"'{path}' is no whole image. Give the .bin that 'dotnet build boards/Esp32 -c Release -p:NanoImage=true' makes.");
            }

            Assemblies.Add((NameOf(rest[..length]), BinaryPrimitives.ReadUInt32LittleEndian(rest[ChecksumAt..])));
            rest = rest[Math.Min(rest.Length, (length + 3) & ~3)..];
        }
        while (!rest.IsEmpty);
    }

    public string Path { get; }

    /// <summary>A checksum is of the native methods that the firmware must supply, and 0 if there are none.</summary>
    public List<(string Name, uint Checksum)> Assemblies { get; } = [];

    public bool IsSmall => Assemblies.All(assembly => assembly.Name != NetworkAssembly);

    /// <summary>Where the tool's package has an image.</summary>
    public static string PackedPath(bool isSmall) => System.IO.Path.Combine(AppContext.BaseDirectory, "images", isSmall ? "small.bin" : "whole.bin");

    public static Image Packed(bool isSmall) => File.Exists(PackedPath(isSmall))
        ? new Image(PackedPath(isSmall))
        : throw new UsageException("This nanolcd was built without images. Pack it with 'dotnet pack -p:NanoImage=true', or give --image FILE.");

    private static int TableOf(ReadOnlySpan<byte> file, int table) => BinaryPrimitives.ReadInt32LittleEndian(file[(TablesAt + (4 * table))..]);

    // A common name is only a number in the interpreter's own table. The first assembly is always the core library.
    private string NameOf(ReadOnlySpan<byte> file)
    {
        int at = TableOf(file, StringTable) + BinaryPrimitives.ReadUInt16LittleEndian(file[NameAt..]);
        if (at > 0 && at < Math.Min(file.Length, TableOf(file, StringTable + 1)) && file[at..].IndexOf((byte)0) is > 0 and int length)
        {
            return Encoding.UTF8.GetString(file.Slice(at, length));
        }

        return Assemblies.Count == 0 ? "mscorlib" : $"assembly {Assemblies.Count + 1}";
    }
}
