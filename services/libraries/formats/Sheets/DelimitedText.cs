using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets;

/// <summary>
/// Splits CSV into rows. It is not a library's parser because of one guarantee: a stray quote never swallows the rows
/// after it unnoticed. Inside a value it is text (<c>5" flange</c>); at the start, if it is not closed, it faults its
/// own row only.
/// </summary>
internal static partial class DelimitedText
{
    private const int MostColumns = SheetLimits.MostColumns;

    /// <summary>The separator that a leading <c>sep=</c> line names, and where the table then starts.</summary>
    public static (char? Separator, int Start) DeclaredSeparator(string text)
    {
        var match = SeparatorLine().Match(text);
        return match.Success ? (match.Groups[1].Value[0], match.Length) : (null, 0);
    }

    public static IEnumerable<SheetRow> Rows(string text, int at, char separator)
    {
        var limits = new SheetLimits();
        var pool = new TextPool();
        List<SheetCell> cells = [];
        var firstNumber = at == 0 ? 1 : 2;
        for (var number = firstNumber; at < text.Length; number++)
        {
            number += SkipBlankRows(text, ref at, separator);
            var fault = ReadRow(text, ref at, separator, cells, pool);
            var filled = cells.FindLastIndex(cell => !cell.IsEmpty) + 1;
            if (fault is not null || filled > 0)
            {
                limits.CountRow(filled);
                var values = CollectionsMarshal.AsSpan(cells)[..filled].ToArray();
                yield return new SheetRow(number, values, fault) { Width = cells.Count };
            }
        }
    }

    /// <summary>
    /// Moves past rows of separators alone, of which a sheet's export can have a million. Returns their number.
    /// </summary>
    private static int SkipBlankRows(string text, ref int at, char separator)
    {
        var rest = text.AsSpan(at);
        var firstValue = rest.IndexOfAnyExcept(separator, '\r', '\n');
        var blank = firstValue < 0 ? rest : rest[..firstValue];
        var rows = blank[..(blank.LastIndexOfAny('\r', '\n') + 1)];
        at += rows.Length;
        return rows.Count('\r') + rows.Count('\n') - rows.Count("\r\n");
    }

    /// <summary>Fills the cells, and moves past the row's line break. Returns the row's fault, if it has one.</summary>
    private static string? ReadRow(string text, ref int at, char separator, List<SheetCell> cells, TextPool pool)
    {
        string? fault = null;
        cells.Clear();
        while (true)
        {
            if (fault is not null && cells.Count == MostColumns)
            {
                at = SkipPlainValues(text, at, separator);
            }

            at = ReadEmptyCells(text, at, separator, cells);

            var value = ReadValue(text, ref at, separator, ref fault).Trim();
            if (cells.Count < MostColumns)
            {
                cells.Add(new SheetCell(pool.Of(Unwrap(value))));
            }
            else if (value.Length > 0)
            {
                fault = $"The row has more than {MostColumns} columns.";
            }

            if (at == text.Length)
            {
                return fault;
            }

            var endsRow = text[at] != separator;
            at += text.AsSpan(at).StartsWith("\r\n") ? 2 : 1;
            if (endsRow)
            {
                return fault;
            }
        }
    }

    /// <summary>
    /// Exports write <c>="0017"</c> to keep a spreadsheet from dropping the zeros, and old ones end in Ctrl+Z.
    /// </summary>
    private static ReadOnlySpan<char> Unwrap(ReadOnlySpan<char> value)
    {
        if (value is ['=', '"', .. var inner, '"'] && !inner.Contains('"'))
        {
            return inner.Trim();
        }

        return value.TrimEnd('\u001A');
    }

    private static ReadOnlySpan<char> ReadValue(string text, ref int at, char separator, ref string? fault)
    {
        var start = Skip(text, at, ' ');
        if (start < text.Length && text[start] == '"')
        {
            var close = ClosingQuote(text, start + 1);
            if (close >= 0)
            {
                var end = Skip(text, close + 1, ' ');
                var endsValue = end == text.Length || text[end] == separator || text[end] is '\r' or '\n';
                if (endsValue)
                {
                    at = end;
                    return text[(start + 1)..close].Replace("\"\"", "\"", StringComparison.Ordinal);
                }
            }

            if (close < 0 || text.AsSpan(start, close - start).ContainsAny('\r', '\n', separator))
            {
                fault = "A quote is opened and not closed, so the columns of this row cannot be told apart.";
            }
        }

        var length = text.AsSpan(start).IndexOfAny(separator, '\r', '\n');
        at = length < 0 ? text.Length : start + length;
        var value = text.AsSpan(start..at).TrimEnd();
        return value.Length > LongText.MostCharacters ? LongText.Cut(value) : value;
    }

    /// <summary>Takes a run of separators in one step, and returns where the value after it starts.</summary>
    private static int ReadEmptyCells(string text, int at, char separator, List<SheetCell> cells)
    {
        if (separator == ' ' || at == text.Length || text[at] != separator)
        {
            return at;
        }

        var end = Skip(text, at, separator);
        var before = cells.Count;
        CollectionsMarshal.SetCount(cells, Math.Min(before + end - at, MostColumns));
        CollectionsMarshal.AsSpan(cells)[before..].Fill(SheetCell.Empty);
        return end;
    }

    /// <summary>The start of the row's last value, or of an earlier one whose quotes may hold a line break.</summary>
    private static int SkipPlainValues(string text, int at, char separator)
    {
        var rest = text.AsSpan(at);
        var stop = rest.IndexOfAny('"', '\r', '\n');
        var plain = stop < 0 ? rest : rest[..stop];
        return at + plain.LastIndexOf(separator) + 1;
    }

    private static int ClosingQuote(string text, int from)
    {
        var limit = Math.Min(text.Length, from + LongText.MostCharacters);
        var at = from;
        while (at < limit)
        {
            var quote = text.IndexOf('"', at, limit - at);
            if (quote < 0)
            {
                break;
            }

            var isDoubled = quote + 1 < text.Length && text[quote + 1] == '"';
            if (!isDoubled)
            {
                return quote;
            }

            at = quote + 2;
        }

        return -1;
    }

    private static int Skip(string text, int at, char repeated)
    {
        var count = text.AsSpan(at).IndexOfAnyExcept(repeated);
        return count < 0 ? text.Length : at + count;
    }

    [GeneratedRegex("""\A"?sep=([^\r\n"\w])"?[,;\t]*(?:\r\n|\r|\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();
}
