using GearQuote.Formats.Sheets;

namespace GearQuote.Formats.Tables;

/// <summary>A header and the rows under it, up to the next header or the end of the sheet.</summary>
/// <param name="Source">The sheet that it stands on.</param>
/// <param name="Header">Null if no row of the sheet looks like one. A row of units below it is part of it.</param>
/// <param name="Above">The rows before the header, such as a title or a form's fields. Without a header, all.</param>
/// <param name="AllRows">The rows under the header, also those that <see cref="Rows"/> leaves out.</param>
internal sealed record Table(
    Sheet Source,
    SheetRow? Header,
    IReadOnlyList<SheetRow> Above,
    IReadOnlyList<SheetRow> AllRows
)
{
    private const int LongestHeading = 60;

    /// <summary>The sheet's name, where the workbook has several.</summary>
    public string? Sheet { get; init; }

    /// <summary>Whether it is the first table of its sheet, which answers for the sheet's text boxes.</summary>
    public bool OpensSheet { get; init; }

    /// <summary>What parts the columns, in a text file.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether commas part the columns and no number has one, so that <c>1.234</c> is no thousand.</summary>
    public bool PointIsDecimal { get; init; }

    /// <summary>The columns whose headings the caller knows.</summary>
    public IReadOnlyList<int> Known { get; init; } = [];

    /// <summary>
    /// The rows that hold: not those that are hidden or struck out, nor a last one of totals. One with only some of
    /// its known cells struck out has a fault.
    /// </summary>
    public IEnumerable<SheetRow> Rows => AllRows.Where(row => WhyLeftOut(row) is null).Select(WithStrikeAsFault);

    public string Place => Sheet is null ? "file" : $"sheet {Sheet}";

    public string HeaderPlace => Header is null ? Place : Locate(Header);

    /// <summary>Null for a row that holds.</summary>
    public string? WhyLeftOut(SheetRow row)
    {
        if (row.IsHidden)
        {
            return "is hidden";
        }

        if (Array.Exists(row.Cells, cell => cell.IsStruck))
        {
            var own = Known.Select(column => row[column]).Where(cell => !cell.IsEmpty && !cell.Repeats);
            return own.All(cell => cell.IsStruck) ? "is struck out" : null;
        }

        return ReferenceEquals(row, AllRows[^1]) && Totals.AddsUp(AllRows) ? "holds totals" : null;
    }

    /// <summary>A column whose heading is struck out is no more meant than a hidden one.</summary>
    public bool IsHidden(int column) => Source.HiddenColumns.Contains(column) || Header?[column].IsStruck == true;

    /// <summary>The cells of a column that are not empty.</summary>
    public IEnumerable<SheetCell> Column(int column) => AllRows.Select(row => row[column]).Where(cell => !cell.IsEmpty);

    public string Locate(SheetRow row) => Sheet is null ? $"row {row.Number}" : $"sheet {Sheet}, row {row.Number}";

    public string Locate(SheetRow row, int column)
    {
        var heading = Header?[column].Text ?? "";
        var name = heading.Length is 0 or > LongestHeading ? Letters(column) : heading.ReplaceLineEndings(" ");
        return $"{Locate(row)}, column {name}";
    }

    private static string Letters(int column)
    {
        var leading = column < 26 ? "" : Letters((column / 26) - 1);
        return leading + (char)('A' + (column % 26));
    }

    private SheetRow WithStrikeAsFault(SheetRow row)
    {
        var isPartlyStruck = Array.Exists(row.Cells, cell => cell.HasStrike) && Known.Any(at => row[at].HasStrike);
        return isPartlyStruck && row.Fault is null
            ? row with
            {
                Fault = "A part of the row is struck out. Delete what no longer holds.",
            }
            : row;
    }
}
