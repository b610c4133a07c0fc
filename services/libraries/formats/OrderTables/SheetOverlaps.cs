using System.Text.RegularExpressions;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.OrderTables;

/// <summary>Keeps a copied, old or example sheet from adding to an order in silence.</summary>
/// <param name="note">Says once what was assumed.</param>
internal sealed partial class SheetOverlaps(Action<string> note)
{
    public const string SetAside = "The sheet's name says that it is a copy, an old version or an example.";

    private readonly Dictionary<ReadOrder, string> firstSheets = [];
    private readonly Dictionary<(ReadOrder Order, string? Product), string> sheetsOfProducts = [];

    public static bool IsSetAside(string sheet) => SetAsideName().IsMatch(sheet);

    public void Add(ReadOrder order, ReadLine line, string sheet)
    {
        var product = (order, line.TypeCode ?? line.Article ?? line.Gtin);
        firstSheets.TryAdd(order, sheet);
        sheetsOfProducts.TryAdd(product, sheet);
        if (firstSheets[order] == sheet)
        {
            return;
        }

        note("Lines on several sheets were taken for one order, since they have its reference.");
        if (sheetsOfProducts[product] != sheet)
        {
            var other = Quantities.Quote(sheetsOfProducts[product]);
            line.Hold($"The order has this product on the sheet {other} too, and one sheet may be a copy.");
        }
        else if (NumberedCopy().IsMatch(sheet) || NumberedCopy().IsMatch(firstSheets[order]))
        {
            var copy = NumberedCopy().IsMatch(sheet) ? sheet : firstSheets[order];
            order.Hold(SetAside, $"sheet {copy}");
        }
    }

    [GeneratedRegex(
        @"(?<!\p{L})(?:copy|kopie|copie|old|alte?[rs]?|ancien(?:ne)?|previous|vorher|vorjahr|backup|sicherung|"
            + @"archive?|examples?|beispiel\w*|exemples?|samples?|muster(?:bestellung)?|demo)(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SetAsideName();

    /// <summary>As Excel and LibreOffice name a copy. One with a reference of its own is a new order.</summary>
    [GeneratedRegex(@"(?: \([0-9]+\)|_[0-9])\z")]
    private static partial Regex NumberedCopy();
}
