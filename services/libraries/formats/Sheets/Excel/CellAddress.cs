using System.Globalization;

namespace GearQuote.Formats.Sheets.Excel;

/// <summary>An address such as <c>B7</c>. Rows count from 1 and columns from 0.</summary>
internal readonly record struct CellAddress(int Row, int Column)
{
    public static CellAddress? Parse(ReadOnlySpan<char> text)
    {
        var letters = text.IndexOfAnyExceptInRange('A', 'Z');
        if (letters is < 1 or > 3)
        {
            return null;
        }

        var column = 0;
        foreach (var letter in text[..letters])
        {
            column = (column * 26) + (letter - 'A' + 1);
        }

        var isRow = int.TryParse(text[letters..], NumberStyles.None, CultureInfo.InvariantCulture, out var row);
        return isRow ? new CellAddress(row, column - 1) : null;
    }

    /// <summary>A range such as <c>G2:G3</c>.</summary>
    public static MergedRange? ParseRange(string? text)
    {
        var corners = (text ?? "").Split(':');
        if (Parse(corners[0]) is not { } first || Parse(corners[^1]) is not { } last)
        {
            return null;
        }

        return new MergedRange(first.Row, first.Column, last.Row - first.Row + 1, last.Column - first.Column + 1);
    }
}
