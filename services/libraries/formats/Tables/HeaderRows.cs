using GearQuote.Formats.Sheets;

namespace GearQuote.Formats.Tables;

/// <summary>Tells a header from other rows, by the names of the columns that a reader knows.</summary>
internal sealed class HeaderRows(Func<string, bool> isColumn)
{
    /// <summary>How many rows that are not empty are searched for a sheet's first header.</summary>
    private const int MostTitleRows = 60;

    /// <summary>A row with no known name among so many cells is no further header.</summary>
    private const int CellsLookedAt = 12;

    private const int MostRemembered = 10_000;

    private readonly Dictionary<string, bool> remembered = [];

    public bool IsName(SheetCell cell) => !cell.IsEmpty && !cell.IsFigure && IsName(cell.Text);

    public int MostKnown(IEnumerable<SheetRow> rows) => rows.Take(MostTitleRows).Select(Known).DefaultIfEmpty().Max();

    /// <summary>The place of a sheet's first header, or -1. One with fewer names may precede the fullest.</summary>
    public int First(List<SheetRow> rows)
    {
        var first = rows[..Math.Min(rows.Count, MostTitleRows)];
        var scores = first.ConvertAll(row => (2 * Known(row)) + (HasFigure(row) ? 0 : 1));
        var best = scores.DefaultIfEmpty().Max();
        if (best < 2)
        {
            return -1;
        }

        var fullest = scores.IndexOf(best);
        var earlier = first.FindIndex(0, fullest, row => IsFurther(row, first[fullest]));
        return earlier < 0 ? fullest : earlier;
    }

    /// <summary>Whether a row is a header too, on a sheet that has this one.</summary>
    public bool IsFurther(SheetRow row, SheetRow header)
    {
        if (AreAlike(row, header))
        {
            return true;
        }

        if (row.Fault is not null || HasFigure(row) || !row.Filled.Take(CellsLookedAt).Any(IsName))
        {
            return false;
        }

        var known = Known(row);
        var isMostlyNames = known >= 2 && 2 * known > row.Filled.Count();
        return isMostlyNames || (known >= 3 && 2 * known > Known(header));
    }

    /// <summary>Whether a row starts with a name, as a form's field does.</summary>
    public bool IsField(SheetRow row)
    {
        var first = row.Filled.FirstOrDefault(SheetCell.Empty).Text;
        var colon = first.IndexOf(':');
        return colon > 0 ? IsName(first[..colon]) : row.Filled.Count() is 2 or 4 or 6 && IsName(first);
    }

    public static bool AreAlike(SheetRow one, SheetRow other)
    {
        if (one.Cells.Length != other.Cells.Length)
        {
            return false;
        }

        for (var column = 0; column < one.Cells.Length; column++)
        {
            if (one.Cells[column].Text != other.Cells[column].Text)
            {
                return false;
            }
        }

        return true;
    }

    public static bool HasFigure(SheetRow row) => Array.Exists(row.Cells, cell => cell.IsFigure);

    private int Known(SheetRow row) => row.Cells.Count(IsName);

    private bool IsName(string text)
    {
        if (remembered.TryGetValue(text, out var isName))
        {
            return isName;
        }

        isName = isColumn(text);
        if (remembered.Count < MostRemembered)
        {
            remembered[text] = isName;
        }

        return isName;
    }
}
