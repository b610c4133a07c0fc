using GearQuote.Formats.Sheets;

namespace GearQuote.Formats.Tables;

/// <summary>
/// Judges a number such as <c>1.180</c> by the others of its column: beside <c>640,50</c> it is a thousand, and beside
/// <c>640.50</c> a little over one. Where the column has both kinds or neither, it stays ambiguous.
/// </summary>
internal static class DecimalMarks
{
    [Flags]
    private enum Marks
    {
        None = 0,
        Point = 1,
        Comma = 2,
    }

    /// <summary>Gives each ambiguous number that can be settled its <see cref="SheetCell.Figure"/>.</summary>
    /// <returns>Whether a decimal comma casts doubt on one that could not.</returns>
    public static bool Settle(List<SheetRow> rows, List<int> columns, bool isCommaSeparated)
    {
        var doubtful = columns.FindAll(column => rows.Exists(row => IsAmbiguous(row[column])));
        if (doubtful.Count == 0)
        {
            return false;
        }

        // A code such as 4711.01 looks like a number, so another column's points count only beside a comma.
        var ofTable = columns.Aggregate(Marks.None, (marks, column) => marks | MarksOf(rows, column, isOwn: false));
        var lendsItsMark = !isCommaSeparated || ofTable == Marks.Point;
        foreach (var column in doubtful)
        {
            var own = MarksOf(rows, column, isOwn: true);
            var marks = own == Marks.None && lendsItsMark ? ofTable : own;
            if (marks is Marks.Point or Marks.Comma)
            {
                Settle(rows, column, marks == Marks.Point ? '.' : ',');
            }
        }

        return ofTable.HasFlag(Marks.Comma);
    }

    private static bool MayBeNumber(SheetCell cell) =>
        cell is { Kind: CellKind.Text, Text.Length: > 2 and <= 40 } && cell.Text.AsSpan().ContainsAny('.', ',');

    private static bool IsAmbiguous(SheetCell cell) =>
        MayBeNumber(cell) && TableNumbers.ReadsEitherWay(TableNumbers.Split(cell).Number.Text);

    private static Marks MarksOf(List<SheetRow> rows, int column, bool isOwn) =>
        rows.Aggregate(Marks.None, (marks, row) => marks | MarkOf(row[column], isOwn));

    private static Marks MarkOf(SheetCell cell, bool isOwn)
    {
        if (!MayBeNumber(cell))
        {
            return Marks.None;
        }

        var (number, unit) = TableNumbers.Split(cell);
        var isAmount = unit is null || Units.IsKnown(unit) || PriceUnit.Parse(unit) is not null || unit == "%";
        var last = number.Text.AsSpan().LastIndexOfAny('.', ',');
        if (!isAmount || last < 0 || TableNumbers.Read(number, pointIsDecimal: false).Value is null)
        {
            return Marks.None;
        }

        var mark = number.Text[last];
        var groups = number.Text.AsSpan().Count(mark) > 1;
        var isPoint = (mark == '.') != groups;
        if (isOwn)
        {
            return isPoint ? Marks.Point : Marks.Comma;
        }

        if (groups || !number.Text.Contains(','))
        {
            return Marks.None;
        }

        return isPoint ? Marks.Point : Marks.Comma;
    }

    private static void Settle(List<SheetRow> rows, int column, char mark)
    {
        foreach (var row in rows.Where(row => IsAmbiguous(row[column])))
        {
            var (number, unit) = TableNumbers.Split(row[column]);
            var digits = number.Text.Contains(mark)
                ? number.Text.Replace(',', '.')
                : string.Concat(number.Text.Split('.', ','));
            row.Cells[column] = row[column] with { Figure = $"{digits} {unit}".TrimEnd() };
        }
    }
}
