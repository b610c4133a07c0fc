using GearQuote.Editions.Values;
using nietras.SeparatedValues;

namespace GearQuote.Editions.Files;

/// <summary>Reads a CSV file of an edition.</summary>
internal static class TableReader
{
    public static DataTable Read(string path, string text)
    {
        var rows = ReadRows(text);
        if (rows.Count == 0)
        {
            throw new EditionException(path, "csv", "The file has no header.");
        }

        string[] header = [.. rows[0].Cells.Select(cell => cell.Text)];
        if (header.Contains("") || header.Distinct().Count() < header.Length)
        {
            throw new EditionException(path, "csv", "Every column needs a name of its own.", rows[0].Line);
        }

        foreach (var (line, cells) in rows)
        {
            if (cells.Length != header.Length)
            {
                var message = $"The row has {cells.Length} cells, and the header {header.Length}.";
                throw new EditionException(path, "csv", message, line);
            }
        }

        return new DataTable(path, header, rows.Skip(1));
    }

    /// <summary>The rows that are not empty. Equal texts share one cell.</summary>
    private static List<CsvRow> ReadRows(string text)
    {
        using var reader = Sep.New(SeparatorOf(text))
            .Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true })
            .FromText(text);
        var shared = new Dictionary<string, Cell> { [""] = Cell.None }.GetAlternateLookup<ReadOnlySpan<char>>();
        List<CsvRow> rows = [];
        foreach (var row in reader)
        {
            var cells = new Cell[row.ColCount];
            for (var column = 0; column < cells.Length; column++)
            {
                var value = row[column].Span.Trim();
                if (!shared.TryGetValue(value, out var cell))
                {
                    cell = new Cell(value.ToString());
                    shared[value] = cell;
                }

                cells[column] = cell;
            }

            if (Array.Exists(cells, cell => cell.IsGiven))
            {
                rows.Add(new CsvRow(row.LineNumberFrom, cells));
            }
        }

        return rows;
    }

    /// <summary>The first comma, semicolon or tab of the header.</summary>
    private static char SeparatorOf(string text)
    {
        var content = text.AsSpan().TrimStart();
        var at = content.IndexOfAny(",;\t\n");
        return at < 0 || content[at] == '\n' ? ',' : content[at];
    }
}
