using System.Text.RegularExpressions;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>
/// Settles the headings that mean one thing in one system and another in the next, by the other columns and by what
/// stands under them. SAP's "Item" numbers the lines, and Business Central's "Type" tells goods from comments.
/// </summary>
internal sealed partial class ColumnMeanings
{
    private const int LastRank = 2000;

    private static readonly string[] ItemOrLine = ["item", "itemno", "itemnumber", "no", "nr", "n"];
    private static readonly string[] OrderOrElse = ["id", "name"];
    private static readonly string[] CustomerNames = ["customername", "kundenname", "nomduclient"];

    private readonly Table table;
    private readonly string[] keys;
    private readonly ColumnMeaning?[] meanings;

    private ColumnMeanings(Table table, OrderColumns columns)
    {
        this.table = table;
        keys = Array.ConvertAll(table.Header!.Cells, heading => TableFile.NameKey(heading.Text));
        meanings = Array.ConvertAll(table.Header.Cells, heading => columns.Meaning(heading.Text));
    }

    /// <param name="hasReference">Whether a form's field gives the order's reference.</param>
    /// <param name="hasCustomer">Whether the customer is known without a column.</param>
    public static ColumnMeaning?[] OfOrders(Table table, OrderColumns columns, bool hasReference, bool hasCustomer)
    {
        var found = new ColumnMeanings(table, columns);
        found.SettleKindsOfLine();
        found.SettleLineNumbers(needsArticle: false);
        found.SettleReferences(hasReference);
        foreach (var place in hasCustomer ? found.PlacesOf(CustomerNames, Customer) : [])
        {
            found.Mean(place, Harmless);
        }

        return found.meanings;
    }

    public static ColumnMeaning?[] OfArticles(Table table, OrderColumns columns)
    {
        var found = new ColumnMeanings(table, columns);
        found.SettleKindsOfLine();
        found.SettleLineNumbers(needsArticle: true);
        return found.meanings;
    }

    private static bool IsWholeNumber(SheetCell cell) =>
        cell.Text.Length <= 6 && !cell.Text.AsSpan().ContainsAnyExceptInRange('0', '9');

    [GeneratedRegex(
        @"^(?:Item|Artikel|Article|Comment|Bemerkung|Commentaire|G/L Account|Sachkonto|Fibukonto|Compte général|"
            + @"Res+ource|Fixed Asset|WG/Anlage|Immobilisation|Charge \(Item\)|Zu-/Abschlag \(Artikel\)|Frais annexes)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex KindOfLine();

    private List<int> PlacesOf(string[] headings, string column) =>
        [.. PlacesOf(column).Where(place => headings.Contains(keys[place]))];

    private IEnumerable<int> PlacesOf(string column) =>
        Enumerable.Range(0, meanings.Length).Where(place => meanings[place]?.Column == column);

    private void Mean(int place, string column) => meanings[place] = new ColumnMeaning(column, LastRank, IsNew: true);

    /// <summary>What stands in a column, without the labels of totals and the sentences below a table.</summary>
    private IEnumerable<SheetCell> ValuesOf(int place) =>
        table.Column(place).Where(cell => IsWholeNumber(cell) || !(cell.Text.Contains(' ') || Totals.IsLabel(cell)));

    private bool HasOnlyNumbers(int place) => ValuesOf(place).Any() && ValuesOf(place).All(IsWholeNumber);

    private bool CountsFromOne(int place) =>
        HasOnlyNumbers(place) && ValuesOf(place).First().Text.TrimStart('0') is "1" or "10" or "10000";

    private void SettleKindsOfLine()
    {
        foreach (var place in PlacesOf(["type", "typ"], OrderColumns.TypeCode))
        {
            var values = table.Column(place);
            if (values.Any() && values.All(cell => KindOfLine().IsMatch(cell.Text)))
            {
                Mean(place, Harmless);
            }
        }
    }

    private void SettleLineNumbers(bool needsArticle)
    {
        var doubtful = PlacesOf(ItemOrLine, Article);
        foreach (var place in doubtful)
        {
            if (PlacesOf(LineId).Any())
            {
                return;
            }

            var hasArticles = PlacesOf(Article).Any(other => other != place && !doubtful.Contains(other));
            var mayLackArticle = !needsArticle || doubtful.Count > 1;
            var isNamedElse = PlacesOf(OrderColumns.TypeCode)
                .Concat(doubtful)
                .Any(other => other != place && Covers(other, place));
            if ((hasArticles && HasOnlyNumbers(place)) || (mayLackArticle && isNamedElse && CountsFromOne(place)))
            {
                Mean(place, LineId);
            }
        }
    }

    /// <summary>Whether one column is filled in the first row in which the other has a number.</summary>
    private bool Covers(int one, int other) =>
        table.AllRows.FirstOrDefault(row => !row[other].IsEmpty && IsWholeNumber(row[other]))?[one].IsEmpty == false;

    private void SettleReferences(bool hasReference)
    {
        foreach (var place in PlacesOf(OrderOrElse, Reference))
        {
            var isOnlyOne = !hasReference && PlacesOf(Reference).Count() == 1;
            var isOdooName = keys.Any(key => key.StartsWith("orderline", StringComparison.Ordinal));
            if (keys[place] == "name" && !(isOnlyOne && isOdooName))
            {
                Mean(place, Description);
            }
            else if (keys[place] == "id" && (hasReference || CountsFromOne(place)))
            {
                Mean(place, LineId);
            }
        }

        // A French form calls its articles "Référence".
        var namesItems = PlacesOf(OrderColumns.TypeCode).Any() || PlacesOf(Article).Any();
        var isReferencedElse = hasReference || PlacesOf(Reference).Count() > 1;
        foreach (var place in !namesItems && isReferencedElse ? PlacesOf(["reference", "ref"], Reference) : [])
        {
            Mean(place, Article);
        }
    }
}
