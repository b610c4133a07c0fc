using System.Globalization;

namespace GearQuote.Host.Commands.Loads;

/// <summary>Sets rows as a table for the terminal.</summary>
internal static class Columns
{
    /// <summary>A column that is empty in every row is left out.</summary>
    public static List<string> Align(string[] header, IEnumerable<string[]> body, Func<int, bool> isNumber)
    {
        List<string[]> rows = [header, .. body];
        var filled = Enumerable
            .Range(0, header.Length)
            .Where(column => rows.Skip(1).Any(row => row[column].Length > 0));
        var widths = filled.ToDictionary(column => column, column => rows.Max(row => row[column].Length));
        return rows.ConvertAll(row =>
            string.Join("  ", widths.Select(each => Pad(row, each.Key, each.Value))).TrimEnd()
        );

        string Pad(string[] row, int column, int width) =>
            isNumber(column) ? row[column].PadLeft(width) : row[column].PadRight(width);
    }

    /// <summary>To about four digits; empty for none.</summary>
    public static string Figure(double? number)
    {
        if (number is not { } figure)
        {
            return "";
        }

        var decimals = figure == 0 ? 0 : Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(figure))), 0, 10);
        return (Math.Round(figure, decimals) + 0.0).ToString("0.##########", CultureInfo.InvariantCulture);
    }
}
