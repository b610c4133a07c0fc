using System.Buffers.Binary;
using System.Text;

namespace GearQuote.Formats.Sheets.Excel;

/// <summary>Takes a stream out of the container that an XLS workbook is saved in, as [MS-CFB] describes it.</summary>
internal sealed class CompoundFile
{
    private const int HeaderBytes = 512;
    private const int EntryBytes = 128;
    private const int SmallSectorBytes = 64;
    private const int TablesInHeader = 109;

    private readonly ReadOnlyMemory<byte> sectors;
    private readonly int sectorBytes;
    private readonly byte[] table;

    private CompoundFile(byte[] file)
    {
        sectorBytes = file[30] == 12 ? 4096 : HeaderBytes;
        sectors = file.AsMemory(sectorBytes);
        table = ReadTable(file);
    }

    /// <summary>The first stream with one of the names, or null.</summary>
    /// <exception cref="ArgumentException">The container is damaged.</exception>
    public static byte[]? Stream(byte[] file, params string[] names)
    {
        var container = new CompoundFile(file);
        var entries = container.Chain(Number(file, 48)).Chunk(EntryBytes).ToList();
        var entry = names
            .Select(name => entries.Find(each => NameOf(each).Equals(name, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(found => found is not null);
        if (entry is null)
        {
            return null;
        }

        var start = Number(entry, 116);
        if (Number(entry, 120) >= Number(file, 56))
        {
            return container.Chain(start);
        }

        var smallSectors = container.Chain(Number(entries[0], 116));
        return Chain(smallSectors, SmallSectorBytes, container.Chain(Number(file, 60)), start);
    }

    private static int Number(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, 64).Split('\0')[0];

    private static ReadOnlySpan<byte> Sector(ReadOnlySpan<byte> sectors, int size, int number)
    {
        var rest = sectors[(int)Math.Min((long)number * size, int.MaxValue)..];
        return rest[..Math.Min(size, rest.Length)];
    }

    /// <summary>A chain that runs in a circle ends once it is as long as all sectors together.</summary>
    private static byte[] Chain(ReadOnlySpan<byte> sectors, int size, byte[] table, int start)
    {
        using var chain = new MemoryStream();
        var sector = start;
        for (var count = 0; sector >= 0 && count <= sectors.Length / size; count++)
        {
            chain.Write(Sector(sectors, size, sector));
            sector = Number(Sector(table, sizeof(int), sector), 0);
        }

        return chain.ToArray();
    }

    private byte[] Chain(int start) => Chain(sectors.Span, sectorBytes, table, start);

    /// <summary>The table that names each sector's successor. The header lists its first sectors.</summary>
    private byte[] ReadTable(byte[] file)
    {
        using var whole = new MemoryStream();
        var count = Math.Min(Number(file, 44), (sectors.Length / sectorBytes) + 1);
        ReadOnlySpan<byte> list = file.AsSpan(76, TablesInHeader * sizeof(int));
        var nextList = Number(file, 68);
        for (var read = 0; read < count; read++)
        {
            if (list.IsEmpty)
            {
                var further = Sector(sectors.Span, sectorBytes, nextList);
                list = further[..^sizeof(int)];
                nextList = Number(further, list.Length);
            }

            whole.Write(Sector(sectors.Span, sectorBytes, Number(list, 0)));
            list = list[sizeof(int)..];
        }

        return whole.ToArray();
    }
}
