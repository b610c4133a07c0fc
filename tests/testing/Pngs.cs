using System.Buffers.Binary;
using System.IO.Compression;

namespace GearQuote.Testing;

internal static class Pngs
{
    /// <summary>A PNG of blue and transparent stripes.</summary>
    public static byte[] Striped(int width, int height)
    {
        using var packed = new MemoryStream();
        using (var rows = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            var pixels = Enumerable
                .Range(0, width)
                .SelectMany(x => new byte[] { 23, 73, 122, x / 20 % 2 == 0 ? byte.MaxValue : default });
            byte[] row = [0, .. pixels];
            for (var y = 0; y < height; y++)
            {
                rows.Write(row);
            }
        }

        return
        [
            0x89,
            .. "PNG\r\n\u001A\n"u8,
            .. Chunk([.. "IHDR"u8, .. BigEndian((uint)width), .. BigEndian((uint)height), 8, 6, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. packed.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData)
    {
        var crc = uint.MaxValue;
        foreach (var octet in typeAndData)
        {
            crc ^= octet;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ (0xEDB88320 * (crc & 1));
            }
        }

        return [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(~crc)];
    }

    private static byte[] BigEndian(uint number)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
