namespace GearQuote.Api.Admission;

/// <summary>
/// Shares out the heap among requests whose bodies have arrived. Each size has a lane of its own, so that a checkout
/// never waits for an import. A weight is an estimate of the memory that the work on a body takes at its peak.
/// </summary>
internal sealed class Lanes(long heapBytes)
{
    public const long MostBytesOfLongOrder = Mib;

    private const long Kib = 1 << 10;
    private const long Mib = 1 << 20;

    /// <summary>A workbook is packed to about a tenth.</summary>
    private const int WorkbookPacking = 10;

    private readonly Lane checkouts = new(heapBytes / 8, mostWaiting: 4096);
    private readonly Lane longOrders = new(heapBytes / 8, mostWaiting: 1024);
    private readonly Lane shortFiles = new(heapBytes / 16, mostWaiting: 1024);
    private readonly Lane large = new(heapBytes / 2, mostWaiting: 256);

    /// <summary>More memory than 4 GB lets no more in: the processors would be the limit by then.</summary>
    public static Lanes ForThisProcess() => new(Math.Min(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, 4096 * Mib));

    /// <summary>
    /// Results are many times the size of their lines, up to what the most lines of an order can yield.
    /// </summary>
    public (Lane Lane, long Weight) ForJson(long length)
    {
        if (length <= Spool.MostInMemory)
        {
            return (checkouts, Math.Max(16 * Kib, 50 * length));
        }

        var results = Math.Min(150 * length, 10 * Mib);
        return (length <= MostBytesOfLongOrder ? longOrders : large, results + (6 * length));
    }

    /// <summary>Records are many times the size of their rows, up to what the most rows of a file can yield.</summary>
    public (Lane Lane, long Weight) ForFile(long length, bool isWorkbook)
    {
        var content = isWorkbook ? length * WorkbookPacking : length;
        var records = Math.Min(40 * content, 150 * Mib);
        return (content <= 256 * Kib ? shortFiles : large, Mib + records + (4 * content));
    }
}
