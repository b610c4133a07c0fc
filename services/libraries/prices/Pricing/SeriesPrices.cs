using GearQuote.Contracts;
using GearQuote.Editions.Matching;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Prices.Customers;

namespace GearQuote.Prices.Pricing;

/// <summary>What a price list says about one series, worked out once so that most look-ups spell no code.</summary>
internal sealed class SeriesPrices
{
    /// <summary>The segment by which a cut shaft is priced.</summary>
    public const string LengthField = "lengthMm";

    private readonly Dictionary<string, ProductPrices> byProduct;
    private readonly bool listsWholeCodes;

    /// <summary>The type's price by rating row; null where the type depends on more than the row.</summary>
    private readonly ProductPrices?[]? byRow;

    /// <param name="byProduct">The list's prices by their <see cref="CodeText"/> form.</param>
    public SeriesPrices(Series series, Dictionary<string, ProductPrices> byProduct, IEnumerable<Surcharge> surcharges)
    {
        this.byProduct = byProduct;
        listsWholeCodes = byProduct.Keys.Any(product => Readings(series, product).Count > 0);
        byRow = series.Type.Parts.All(part => part.Segment is null or { IsKey: true })
            ? [.. series.Rows.Select(row => OfType(Product.Of(series, row)))]
            : null;
        Surcharges =
        [
            .. surcharges
                .OrderBy(surcharge => string.IsNullOrWhiteSpace(surcharge.Series))
                .Select(surcharge => Bind(series, surcharge))
                .OfType<BoundSurcharge>()
                .DistinctBy(bound => (bound.Choice, CodeText.Normalize(bound.Value.Text)))
                .OrderBy(bound => bound.Choice.Slot),
        ];
    }

    /// <summary>At most one for each value, in the order of the code.</summary>
    public BoundSurcharge[] Surcharges { get; }

    /// <summary>The products of the series whose canonical code is this normalized text.</summary>
    public static List<Product> Readings(Series series, string product)
    {
        List<Product> readings = [];
        CodeMatcher.Match(series, product, unlistedToo: true, readings);
        readings.RemoveAll(reading => CodeText.Normalize(reading.Code) != product);
        return readings;
    }

    /// <summary>Null if the surcharge is for another series, or this one has no such option or value.</summary>
    public static BoundSurcharge? Bind(Series series, Surcharge surcharge)
    {
        var named = surcharge.Series?.Trim() ?? "";
        if (named.Length > 0 && !series.Id.Equals(named, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var option = surcharge.Option.Trim();
        var choice = Array.Find(series.Choices, each => each.Name.Equals(option, StringComparison.OrdinalIgnoreCase));
        return choice?.Read(surcharge.Value.Text) is { IsGiven: true } value
            ? new BoundSurcharge(choice, value, surcharge)
            : null;
    }

    public static bool AreSame(Choice choice, Cell chosen, Cell value) =>
        choice.Range is not null
            ? chosen.Number == value.Number
            : chosen.Text.Equals(value.Text, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A customer's own entry goes before a general one, and that of the whole code before the type's.
    /// </summary>
    public ListedPrice? Find(Product product, int quantity, CustomerNames customer)
    {
        var ofCode = OfCode(product);
        var ofType = OfRowOrType(product);
        return ofCode?.Net(quantity, customer)
            ?? ofType?.Net(quantity, customer)
            ?? ofCode?.General(quantity)
            ?? ofType?.General(quantity);
    }

    /// <summary>The lead time for an entry that states none.</summary>
    public int? UsualLeadDays(Product product, int quantity) =>
        OfCode(product)?.LeadDays(quantity) ?? OfRowOrType(product)?.LeadDays(quantity);

    private ProductPrices? OfCode(Product product) =>
        listsWholeCodes ? byProduct.GetValueOrDefault(CodeText.Normalize(product.Code)) : null;

    private ProductPrices? OfRowOrType(Product product) =>
        byRow is not null && product.Row is { } row ? byRow[row.Index] : OfType(product);

    private ProductPrices? OfType(Product product) => byProduct.GetValueOrDefault(CodeText.Normalize(product.Type));
}

internal sealed record BoundSurcharge(Choice Choice, Cell Value, Surcharge Surcharge);
