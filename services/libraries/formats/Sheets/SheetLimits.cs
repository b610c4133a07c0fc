using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets;

/// <summary>Counts what the sheets of one file hold, and refuses the file once that is too much.</summary>
internal sealed class SheetLimits
{
    public const int MostColumns = 500;

    /// <summary>As many as a spreadsheet has.</summary>
    public const int MostRows = 1 << 20;

    private const int MostCells = 10_000_000;
    private const int MostSheets = 2000;

    private readonly HeapGuard guard = new();
    private long cells;
    private int rows;
    private int sheets;

    public static UnreadableFileException TooWide() =>
        new($"A sheet has more than {MostColumns} columns. Delete the unused ones.");

    public void CountSheet()
    {
        sheets++;
        if (sheets > MostSheets)
        {
            throw new UnreadableFileException($"The workbook has more than {MostSheets} sheets.");
        }
    }

    public void CountRow(int width)
    {
        rows++;
        if (rows > MostRows)
        {
            throw new UnreadableFileException($"The file has more than {MostRows} rows. Split it.");
        }

        CountCells(width);
    }

    public void CountCells(int count)
    {
        guard.Check();
        cells += count;
        if (cells > MostCells)
        {
            throw new UnreadableFileException(
                $"The file has more than {MostCells / 1_000_000} million cells. Split it, or delete unused columns."
            );
        }
    }
}
