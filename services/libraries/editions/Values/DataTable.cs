namespace GearQuote.Editions.Values;

/// <summary>A CSV file of an edition.</summary>
internal sealed class DataTable
{
    private readonly Dictionary<string, int> columns = [];

    public DataTable(string file, IReadOnlyList<string> header, IEnumerable<CsvRow> rows)
    {
        File = file;
        Columns = header;
        foreach (var name in header)
        {
            columns.Add(name, columns.Count);
        }

        Rows = rows.Select((row, index) => new TableRow(this, index, row.Line, row.Cells)).ToArray();
    }

    public string File { get; }

    public IReadOnlyList<string> Columns { get; }

    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>The column's place, or -1.</summary>
    public int IndexOf(string column) => columns.TryGetValue(column, out var place) ? place : -1;
}

/// <summary>The cells of a line of a file, which is counted from 1.</summary>
internal sealed record CsvRow(int Line, Cell[] Cells);

/// <param name="index">The place among the table's rows.</param>
/// <param name="line">The line in the file, counted from 1.</param>
internal sealed class TableRow(DataTable table, int index, int line, Cell[] cells)
{
    public DataTable Table { get; } = table;

    public int Index { get; } = index;

    public int Line { get; } = line;

    public Cell[] Cells { get; } = cells;

    /// <summary>The catalogue and section that this row was taken from.</summary>
    public string? Source => Text("source");

    public string? Text(string column) => CellIn(column) is { IsGiven: true } cell ? cell.Text : null;

    public double? Number(string column) => CellIn(column).Number;

    private Cell CellIn(string column)
    {
        var at = Table.IndexOf(column);
        return at < 0 ? Cell.None : Cells[at];
    }
}
