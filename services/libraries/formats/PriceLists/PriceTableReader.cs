using System.Text.RegularExpressions;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.PriceLists;

/// <summary>
/// Reads a price list from CSV or a workbook. Problems name the row and column; nothing that changes a price is passed
/// over in silence.
/// </summary>
internal static partial class PriceTableReader
{
    /// <param name="given">The terms that came with the file, by their column.</param>
    /// <param name="today">The start of a list that states none.</param>
    public static PriceListReading Read(byte[] bytes, IReadOnlyDictionary<PriceColumn, string> given, DateOnly today)
    {
        var draft = new PriceListDraft();
        foreach (var (column, value) in given)
        {
            draft.Term(column, new SheetCell(value.Trim()), column.Field());
        }

        try
        {
            var file = TableFile.Read(bytes, name => PriceColumns.Find(name) is not null);
            if (file.Note is not null)
            {
                draft.Warn(file.Note);
            }

            foreach (var table in file.Tables)
            {
                ReadTable(table, draft);
            }
        }
        catch (UnreadableFileException unreadable)
        {
            draft.Complain("file", unreadable.Message);
        }

        return draft.Finish(today);
    }

    private static void ReadTable(Table table, PriceListDraft draft)
    {
        if (table.Source.IsHidden)
        {
            draft.Warn($"Left out, since it is hidden: {table.Place}.");
            return;
        }

        foreach (var margin in table.OpensSheet ? table.Source.Margins : [])
        {
            CheckTitle(margin, table.Place, draft);
        }

        var isLoose = table.Header is null || !IsHeader(table.Header);
        var loose = isLoose ? table.Above.Append(table.Header).Concat(table.AllRows).OfType<SheetRow>() : table.Above;
        ReadLooseRows(table, loose, draft);
        var reported = isLoose ? table with { Header = null, AllRows = [] } : table;
        foreach (var omission in Omissions.Within(reported).Take(Omissions.Most))
        {
            draft.Warn(omission);
        }

        if (isLoose)
        {
            return;
        }

        var header = new PriceHeader(table, draft);
        if (RefusesPriceHeading(table, header, draft))
        {
            return;
        }

        var limits = new PriceLimits(table, header, draft);
        var product = SheetCell.Empty;
        var productRow = 0;
        foreach (var row in table.Rows.TakeWhile(_ => !draft.IsFull))
        {
            var isRemark = row.Filled.Count() == 1 && OtherBase().IsMatch(row.Filled.First().Text);
            if (isRemark || (row.Filled.Count() == 2 && TermOf(row.Filled.First().Text) is not null))
            {
                ReadLooseRow(table, row, draft);
                continue;
            }

            var above = row.Number == productRow + 1 ? product : SheetCell.Empty;
            var entry = new PriceRow(table, row, header, draft, above);
            entry.AddToDraft(limits);
            product = entry.Product;
            productRow = row.Number;
        }
    }

    /// <summary>Whether the only prices stand under a heading such as "gross price" or "price in kEUR".</summary>
    private static bool RefusesPriceHeading(Table table, PriceHeader header, PriceListDraft draft)
    {
        if (!header.Has(PriceColumn.Product) || header.Has(PriceColumn.Price) || header.Has(PriceColumn.PricePerMetre))
        {
            return false;
        }

        var place = Array.FindIndex(table.Header!.Cells, heading =>
            PriceWord().IsMatch(heading.Text) && PriceColumns.Find(heading.Text) is null
        );
        if (place >= 0)
        {
            draft.Complain(
                table.Locate(table.Header, place),
                "The heading is not that of a net price in a plain currency. Give prices without tax and not in "
                    + "thousands, under a heading such as price."
            );
        }

        return place >= 0;
    }

    /// <summary>A row that names only terms, each beside its value, states them and heads no table.</summary>
    private static bool IsHeader(SheetRow row)
    {
        var named = row.Filled.Select(cell => PriceColumns.Find(cell.Text)?.Column).ToList();
        var hasValues = named.Count > 1 && named[1] is null;
        var known = named.OfType<PriceColumn>().ToList();
        return known.Exists(column => !column.IsTerm()) || (known.Count > 1 && !hasValues);
    }

    private static PriceColumn? TermOf(string name) =>
        PriceColumns.Find(name)?.Column is { } column && column.IsTerm() ? column : null;

    private static void ReadLooseRows(Table table, IEnumerable<SheetRow> rows, PriceListDraft draft)
    {
        foreach (var row in rows.TakeWhile(_ => !draft.IsFull))
        {
            if (row.IsHidden || row.Filled.Any(cell => cell.HasStrike))
            {
                draft.Warn($"Left out, since it is hidden or struck out: {table.Locate(row)}.");
            }
            else
            {
                ReadLooseRow(table, row, draft);
            }
        }
    }

    /// <summary>
    /// Outside a table, "currency | EUR" or "currency: EUR" states a term. A row of one cell is a title.
    /// </summary>
    private static void ReadLooseRow(Table table, SheetRow row, PriceListDraft draft)
    {
        var place = table.Locate(row);
        var cells = row.Filled.ToArray();
        if (cells is [var only] && only.Text.Split(':', 2) is [var name, var value] && TermOf(name) is { } named)
        {
            draft.Term(named, new SheetCell(value.Trim()), place);
            return;
        }

        var at = 0;
        for (; at + 1 < cells.Length && TermOf(cells[at].Text) is { } term; at += 2)
        {
            draft.Term(term, cells[at + 1], place);
        }

        var rest = string.Join(' ', cells.Skip(at).Select(cell => cell.Text));
        CheckTitle(rest, place, draft);
        if (cells.Length > Math.Max(at, 1))
        {
            draft.Warn($"Not used, since it stands under no header: {place}.");
        }
    }

    private static void CheckTitle(string title, string place, PriceListDraft draft)
    {
        if (OtherBase().IsMatch(title))
        {
            draft.Complain(
                place,
                "The text says that the prices are not net prices of one piece. Give net prices, with a column per "
                    + "for their number of pieces, and remove the text."
            );
        }

        var currency = InCurrency().Match(title).Groups["sign"].Value;
        draft.Sign(PriceUnit.Parse(currency) ?? PriceUnit.None, place);
    }

    [GeneratedRegex(
        @"\b(?:prices?|preise?|prix)\b.{0,30}?\b(?:(?:per|pro|je|par|pour) (?:10+|1[.,' ]000)\b|in thousands|in tausend"
            + @"|\b[Tk](?:EUR\b|€)"
            + @"|(?:incl\w*|inkl\w*)\.? (?:[0-9]+ ?% )?(?:VAT|tax|MwSt|USt)|TTC)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OtherBase();

    [GeneratedRegex("price|preis|prix|precio", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PriceWord();

    [GeneratedRegex(@"(?i:\b(?:prices?|preise?|prix)\b.{0,20}?\b(?:in|en) )(?<sign>[A-Z]{3}\b|[€£$])")]
    private static partial Regex InCurrency();
}
