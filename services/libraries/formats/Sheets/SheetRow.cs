namespace GearQuote.Formats.Sheets;

/// <param name="Number">The row as a spreadsheet shows it, counted from 1.</param>
/// <param name="Fault">Why the row's cells cannot be trusted, if they cannot.</param>
internal sealed record SheetRow(int Number, SheetCell[] Cells, string? Fault = null)
{
    /// <summary>How many cells a text file wrote for the row, with the empty ones at its end.</summary>
    public int Width { get; init; } = Cells.Length;

    /// <summary>Hidden by hand, by a filter, or with its sheet.</summary>
    public bool IsHidden { get; init; }

    /// <summary>The comments on its cells, a paragraph each.</summary>
    public string? Comment { get; init; }

    public IEnumerable<SheetCell> Filled => Cells.Where(cell => !cell.IsEmpty);

    /// <summary>The cell; an empty one for a column that the row lacks, or for -1.</summary>
    public SheetCell this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : SheetCell.Empty;

    /// <summary>The row's values in one text.</summary>
    public string Joined() => string.Join(' ', Filled.Select(cell => cell.Text));
}
