using System.Buffers.Binary;
using System.Drawing;
using System.IO.Compression;
using System.IO.Hashing;

namespace NanoLcd.Emulator;

/// <summary>A picture made of rectangles, saved as a PNG. An imaging library would bring native code or a licence into every user's tests.</summary>
internal sealed class Bitmap(int width, int height)
{
    // Each row is a filter type of 0, and then red, green and blue for each pixel.
    private readonly byte[] _rows = new byte[height * (1 + (3 * width))];

    public void Fill(int left, int top, int across, int down, Color colour)
    {
        for (int y = top; y < top + down; y++)
        {
            for (int x = left, at = (y * (1 + (3 * width))) + 1 + (3 * left); x < left + across; x++, at += 3)
            {
                (_rows[at], _rows[at + 1], _rows[at + 2]) = (colour.R, colour.G, colour.B);
            }
        }
    }

    public byte[] ToPng()
    {
        const byte Depth = 8, TrueColour = 2;
        var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            packer.Write(_rows);
        }

        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8,
            .. Chunk([.. "IHDR"u8, .. Number((uint)width), .. Number((uint)height), Depth, TrueColour, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. packed.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData) => [.. Number((uint)typeAndData.Length - 4), .. typeAndData, .. Number(Crc32.HashToUInt32(typeAndData))];

    private static byte[] Number(uint value)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
