using System.Runtime.InteropServices;

namespace GearQuote.Formats.Sheets;

/// <summary>Merged cells. Rows count from 1 and columns from 0.</summary>
internal readonly record struct MergedRange(int Row, int Column, int Rows, int Columns);

/// <summary>Takes a sheet's cells row by row, in any format, and gives the sheet as it is shown.</summary>
internal sealed class SheetBuilder
{
    private const int MostComments = 10_000;
    private const int MostMargins = 100;

    private static readonly Comparer<SheetRow> ByNumber = Comparer<SheetRow>.Create(
        (one, other) => one.Number.CompareTo(other.Number)
    );

    private readonly string name;
    private readonly SheetLimits limits;
    private readonly List<SheetRow> rows = [];
    private readonly List<SheetCell> cells = [];
    private readonly List<MergedRange> merged = [];
    private readonly List<(int Row, string Text)> comments = [];
    private readonly List<string> margins = [];
    private readonly HashSet<int> hiddenColumns = [];

    public SheetBuilder(string name, SheetLimits limits)
    {
        var shortName = name.Length > 100 ? name[..100] : name;
        this.name = SheetCell.OfText(shortName).Text;
        this.limits = limits;
        limits.CountSheet();
    }

    public bool IsHidden { get; set; }

    public string? Doubt { get; set; }

    /// <summary>Whether the row that is being read has a value yet.</summary>
    public bool HasOpenRow => cells.Count > 0;

    public void Put(int column, SheetCell cell)
    {
        if (cell.IsEmpty)
        {
            return;
        }

        if (column is < 0 or >= SheetLimits.MostColumns)
        {
            throw SheetLimits.TooWide();
        }

        while (cells.Count <= column)
        {
            cells.Add(SheetCell.Empty);
        }

        cells[column] = cell;
    }

    /// <param name="times">How often the row stands there, one below the other.</param>
    public void EndRow(int number, bool isHidden, int times = 1)
    {
        if (cells.Count == 0)
        {
            return;
        }

        SheetCell[] row = [.. cells];
        cells.Clear();
        for (var repeat = 0; repeat < times; repeat++)
        {
            limits.CountRow(row.Length);
            rows.Add(new SheetRow(number + repeat, row) { IsHidden = isHidden });
        }
    }

    public void HideColumns(int first, int count)
    {
        var end = Math.Min((long)first + count, SheetLimits.MostColumns);
        for (var column = Math.Max(first, 0); column < end; column++)
        {
            hiddenColumns.Add(column);
        }
    }

    public void Merge(MergedRange range)
    {
        var isSeveral = range.Rows > 1 || range.Columns > 1;
        if (isSeveral && range.Column is >= 0 and < SheetLimits.MostColumns)
        {
            limits.CountCells(1);
            merged.Add(range);
        }
    }

    /// <param name="row">0 for a text that belongs to no row.</param>
    public void Comment(int row, string text)
    {
        if (comments.Count == MostComments)
        {
            Doubt = "The sheet has more comments than are read.";
        }
        else if (!string.IsNullOrWhiteSpace(text))
        {
            comments.Add((row, SheetCell.OfText(text).Text));
        }
    }

    public void AddMargins(IEnumerable<string> texts)
    {
        var shown = texts.Select(text => SheetCell.OfText(text).Text).Where(text => text.Length > 0);
        margins.AddRange(shown.Take(MostMargins - margins.Count));
    }

    public Sheet Build()
    {
        if (rows.Zip(rows.Skip(1)).Any(pair => pair.First.Number > pair.Second.Number))
        {
            rows.Sort(ByNumber);
        }

        merged.ForEach(Spread);
        var floating = AttachComments();
        rows.RemoveAll(row => Array.TrueForAll(row.Cells, cell => cell.IsEmpty));
        if (IsHidden)
        {
            foreach (ref var row in CollectionsMarshal.AsSpan(rows))
            {
                row = row with { IsHidden = true };
            }
        }

        return new Sheet(name, rows)
        {
            IsHidden = IsHidden,
            HiddenColumns = hiddenColumns,
            FloatingTexts = floating,
            Margins = margins,
            Doubt = Doubt,
        };
    }

    private int Find(int number) => rows.BinarySearch(new SheetRow(number, []), ByNumber);

    /// <summary>
    /// A merged cell holds for each row that has values of its own beside it. What it covers is not seen.
    /// </summary>
    private void Spread(MergedRange range)
    {
        var top = Find(range.Row);
        var value = top < 0 ? SheetCell.Empty : rows[top][range.Column];
        var end = (long)range.Row + range.Rows;
        for (var at = top < 0 ? ~top : top; at < rows.Count && rows[at].Number < end; at++)
        {
            var row = rows[at];
            var shown = new SheetCell[Math.Max(row.Cells.Length, range.Column + 1)];
            limits.CountCells(1 + (shown.Length / 10));
            Array.Fill(shown, SheetCell.Empty);
            row.Cells.CopyTo(shown, 0);
            var covered = Math.Clamp(range.Columns, 1, shown.Length - range.Column);
            shown.AsSpan(range.Column, covered).Fill(SheetCell.Empty);
            shown[range.Column] = at == top ? value : value.Marked(CellMarks.Repeats);
            rows[at] = row with { Cells = shown, Width = shown.Length };
        }
    }

    /// <summary>Returns the comments that stand on no row with values.</summary>
    private List<string> AttachComments()
    {
        List<string> floating = [];
        foreach (var onRow in comments.GroupBy(comment => comment.Row, comment => comment.Text))
        {
            var at = Find(onRow.Key);
            if (at < 0)
            {
                floating.AddRange(onRow);
            }
            else
            {
                rows[at] = rows[at] with { Comment = string.Join('\n', onRow) };
            }
        }

        return floating;
    }
}
