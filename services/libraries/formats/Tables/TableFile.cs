using System.Globalization;
using System.Text;
using GearQuote.Editions.Values;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Sheets;

namespace GearQuote.Formats.Tables;

/// <summary>The tables in a text file or a workbook as people save them, told apart by their content.</summary>
/// <param name="Format"><c>csv</c>, <c>tsv</c>, or one of <see cref="Workbooks.FormatOf"/>.</param>
/// <param name="Tables">One for each header, and one for each sheet that is not empty and has none.</param>
/// <param name="Note">Set where the encoding had to be assumed.</param>
internal sealed record TableFile(string Format, IReadOnlyList<Table> Tables, string? Note = null)
{
    /// <param name="isColumn">Whether a text names a column that the caller knows. Headers are found by it.</param>
    /// <exception cref="UnreadableFileException">The file is damaged, or beyond a limit.</exception>
    public static TableFile Read(byte[] bytes, Func<string, bool> isColumn, Encoding? codePage = null)
    {
        if (Workbooks.FormatOf(bytes) is { } format)
        {
            var (sheets, note) = Workbooks.Read(bytes, format, codePage);
            var splitter = new TableSplitter(new HeaderRows(isColumn), namesSheets: sheets.Count > 1);
            return new TableFile(format, [.. sheets.SelectMany(sheet => splitter.Split(sheet))], note);
        }

        var text = TextDecoder.Detect(bytes, assumed: codePage);
        if (OtherFiles.Refusal(text.Opening()) is { } refusal)
        {
            throw new UnreadableFileException(refusal);
        }

        return Read(text.Decode(), isColumn) with
        {
            Note = text.Note,
        };
    }

    public static TableFile Read(string text, Func<string, bool> isColumn)
    {
        var headers = new HeaderRows(isColumn);
        var (declared, start) = DelimitedText.DeclaredSeparator(text);
        char[] separators = declared is null ? [',', ';', '\t', '|'] : [declared.Value];
        var best = separators.MaxBy(separator => headers.MostKnown(DelimitedText.Rows(text, start, separator)));
        var sheet = new Sheet("", [.. DelimitedText.Rows(text, start, best)]);
        var tables = new TableSplitter(headers, namesSheets: false).Split(sheet, best);
        return new TableFile(best == '\t' ? "tsv" : "csv", tables);
    }

    /// <summary>A column's name for comparing: letters and digits only, in lower case, without accents.</summary>
    public static string NameKey(string name)
    {
        if (name.Length > 200)
        {
            return "";
        }

        var words = Ascii.IsValid(name) ? name : CodeText.Words(name);
        Span<char> kept = stackalloc char[words.Length];
        var length = 0;
        foreach (var character in words)
        {
            if (char.IsLetterOrDigit(character) && character != 'º')
            {
                kept[length] = char.ToLower(character, CultureInfo.InvariantCulture);
                length++;
            }
        }

        return new string(kept[..length]);
    }

    /// <summary>All that a reader of each table's <see cref="Table.Rows"/> and known columns passes over.</summary>
    public List<string> Warnings()
    {
        var ofTables = Tables.SelectMany(table => Omissions.Around(table).Concat(Omissions.Within(table)));
        return [.. ofTables.Prepend(Note).OfType<string>().Take(Omissions.Most)];
    }
}
