using System.IO.Compression;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets;

/// <summary>The ZIP file of a workbook. One that would unpack to more than any order needs is refused.</summary>
internal sealed class ZipPackage : IDisposable
{
    private const long MostUnpackedBytes = 200L << 20;
    private const int MostParts = 2000;

    /// <summary>
    /// Spreadsheets pack to about a tenth; a part above a megabyte that packs this well is made to exhaust memory.
    /// </summary>
    private const int HighestPackingRatio = 200;

    private readonly ZipArchive archive;
    private readonly Dictionary<string, ZipArchiveEntry> parts = new(StringComparer.OrdinalIgnoreCase);
    private long unpacked;

    public ZipPackage(byte[] bytes)
    {
        archive = new ZipArchive(new GuardedStream(bytes));
        if (archive.Entries.Count > MostParts || archive.Entries.Any(PacksTooWell))
        {
            throw TooLarge();
        }

        foreach (var part in archive.Entries)
        {
            parts[part.FullName.Replace('\\', '/').TrimStart('/')] = part;
        }
    }

    public bool Has(string path) => parts.ContainsKey(path);

    /// <exception cref="InvalidDataException">There is no such part.</exception>
    public XmlCursor Open(string path)
    {
        var part = parts.GetValueOrDefault(path) ?? throw new InvalidDataException("A part is missing.");

        // Reading a part stops at its declared length, so a part cannot unpack to more than is counted here.
        if (part.Length < 0 || part.Length > MostUnpackedBytes - unpacked)
        {
            throw TooLarge();
        }

        unpacked += part.Length;
        return new XmlCursor(new StreamReader(part.Open(), bufferSize: 16 << 10));
    }

    public void Dispose() => archive.Dispose();

    private static bool PacksTooWell(ZipArchiveEntry part) =>
        part.Length > Math.Max(1 << 20, part.CompressedLength * HighestPackingRatio);

    private static UnreadableFileException TooLarge() =>
        new(
            $"The workbook unpacks to far more than its size, or to more than {MostUnpackedBytes >> 20} "
                + "MB. Split it, or send CSV."
        );
}
