using System.Text.RegularExpressions;
using GearQuote.Editions.Model;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.OrderModel;

/// <summary>What a heading means.</summary>
/// <param name="Rank">Of several headings for one column, the one with the lowest rank holds it.</param>
/// <param name="Unit">What the heading says after its name.</param>
/// <param name="IsNew">Whether release 0.1 passed a column with this heading over.</param>
internal sealed record ColumnMeaning(string Column, int Rank, string? Unit = null, bool IsNew = false)
{
    /// <summary>Whether the heading calls the reference the number of an enquiry.</summary>
    public bool IsOfEnquiry { get; init; }

    /// <summary>Whether a discount is one in percent only where its cell has the sign.</summary>
    public bool NeedsSign { get; init; }
}

/// <summary>What a heading means: a plain column, a figure of a steady load, or an option of some series.</summary>
internal sealed partial class OrderColumns
{
    public const string Customer = "customer";
    public const string Reference = "reference";
    public const string Currency = "currency";
    public const string TypeCode = "typeCode";
    public const string Article = "article";
    public const string Quantity = "quantity";
    public const string Unit = "unit";
    public const string LineId = "lineId";
    public const string Gtin = "gtin";
    public const string Note = "note";
    public const string Description = "description";
    public const string DeliveryDate = "deliveryDate";
    public const string Price = "expectedUnitPrice";
    public const string PriceBase = "priceBase";
    public const string Discount = "discountPercent";
    public const string Optional = "optional";
    public const string Drives = "drives";
    public const string OrderNote = "orderNote";
    public const string Language = "language";
    public const string Quote = "quoteNumber";
    public const string Contact = "contact";
    public const string ShipTo = "shipTo";
    public const string BillTo = "billTo";
    public const string Status = "status";

    /// <summary>ERPNext's status in figures: 0 is a draft, 1 is submitted and 2 is cancelled.</summary>
    public const string DocStatus = "docstatus";

    /// <summary>A tick that withdraws its row, or makes a return or a test of it.</summary>
    public const string Withdrawn = "cancelled";

    /// <summary>Known not to bear on the product, the quantity, the price or the intent.</summary>
    public const string Harmless = "ignored";

    private const int PlainRank = 0;
    private const int UsualRank = 1;
    private const int LaterRank = 2;
    private const int LastRank = 1000;

    private readonly Dictionary<string, ColumnMeaning> byKey = [];

    /// <summary>Names of figures that count only with a unit after them, such as "length".</summary>
    private readonly Dictionary<string, ColumnMeaning> byBareKey = [];

    private readonly Dictionary<string, bool> optionIsNumber;
    private readonly ILookup<string, Choice> options;

    /// <param name="mapping">Further headings by column, from the settings. They override the usual ones.</param>
    public OrderColumns(Edition? edition, IReadOnlyDictionary<string, string> mapping)
    {
        Series = edition?.Series ?? [];
        options = Series.SelectMany(series => series.Options).ToLookup(option => option.Name);
        optionIsNumber = options.ToDictionary(named => named.Key, named => named.Any(each => each.Range is not null));
        optionIsNumber.TryAdd("mountingPosition", false);
        optionIsNumber.TryAdd("motorShaftDiameterMm", true);
        foreach (var (column, headings) in UsualHeadings.ByColumn)
        {
            Name(new ColumnMeaning(column, UsualRank), headings.Split('|'));
        }

        foreach (var option in optionIsNumber.Keys)
        {
            Name(new ColumnMeaning(option, UsualRank), [$"option {option}", $"options {option}"]);
        }

        foreach (var column in optionIsNumber.Keys.Concat(UsualHeadings.ByColumn.Keys).Concat(LineValues.LoadColumns))
        {
            var meaning = new ColumnMeaning(column, PlainRank, IsNew: LineValues.LaterColumns.Contains(column));
            Name(meaning, [column]);
            byBareKey[TableFile.NameKey(Units.BareName(column))] = meaning;
        }

        // All are looked up before any is named, since one's headings may take over another's name.
        var mapped = mapping.Select(entry => (Column: Find(entry.Key), Headings: entry.Value)).ToList();
        foreach (var (column, headings) in mapped)
        {
            if (column is not null)
            {
                Name(new ColumnMeaning(column, UsualRank), headings.Split('|'));
            }
        }
    }

    public IReadOnlyList<Series> Series { get; }

    /// <summary>The plain name of the column with exactly this heading, or null.</summary>
    public string? Find(string heading) => Named(heading)?.Column;

    public bool Knows(string heading) => Meaning(heading) is not null;

    /// <summary>Also of a heading with a unit, or with the marks that an export puts on the fields of a line.</summary>
    public ColumnMeaning? Meaning(string heading)
    {
        var named = Named(heading);
        var hasSign = heading.Any(char.IsSymbol);
        if (named is not null && !(hasSign && named.Column == Price))
        {
            return named;
        }

        var ofLine = heading.Length > 200 ? Match.Empty : FieldOfLine().Match(heading);
        if (ofLine.Success)
        {
            return OfLine(ofLine.Groups["field"].Value);
        }

        return Headings.Splits(heading).Select(WithUnit).FirstOrDefault(meaning => meaning is not null) ?? named;
    }

    public bool IsOption(string column) => optionIsNumber.ContainsKey(column);

    public bool IsNumberOption(string column) => optionIsNumber.GetValueOrDefault(column);

    /// <summary>What a tick such as "x" or "WAHR" means, for an option of yes or no that does not list it.</summary>
    public bool? TickOf(string option, string text)
    {
        var tick = CellText.Truth(text);
        var choices = tick is null ? [] : options[option];
        return choices.Any() && choices.All(choice => choice.IsYesNo && choice.Read(text) is null) ? tick : null;
    }

    [GeneratedRegex(
        @"^(?:order[ _]?lines?|(?:auftrags|bestell)(?:positionen|zeilen)|lignes de (?:la )?commande)\s*/(?<field>.+)"
            + @"|^(?<field>.+)\((?:items|artikel|articles|positionen)\)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FieldOfLine();

    private ColumnMeaning? Named(string heading)
    {
        var key = TableFile.NameKey(heading);
        if (heading == "#" || (key.Length > 0 && heading.Contains('%')))
        {
            // Without its sign, a discount may as well be an amount.
            var signed = ExportHeadings.Find(heading == "#" ? "pos" : $"{key}percent");
            return signed ?? byKey.GetValueOrDefault(key) ?? ExportHeadings.Find(key);
        }

        return byKey.GetValueOrDefault(key) ?? ExportHeadings.Find(key);
    }

    /// <summary>
    /// Odoo and ERPNext name a line's own id and name as they do the order's, and its product by a name.
    /// </summary>
    private ColumnMeaning? OfLine(string field) =>
        TableFile.NameKey(field) switch
        {
            "id" or "externalid" or "externeid" or "idexterne" => new ColumnMeaning(Harmless, LaterRank),
            "name" or "productname" or "produktname" or "produitnom" => new ColumnMeaning(Description, LaterRank),
            "product" or "products" or "produkt" or "produit" or "article" or "productid" => new ColumnMeaning(
                Article,
                LastRank,
                IsNew: true
            ),
            _ => Later(Named(field) ?? Named(field[(field.LastIndexOf('/') + 1)..])),
        };

    private static ColumnMeaning? Later(ColumnMeaning? meaning, string? unit = null) =>
        meaning is null ? null : meaning with { Rank = meaning.Rank + LaterRank, Unit = unit, IsNew = true };

    private ColumnMeaning? WithUnit(HeadingParts parts)
    {
        var (name, rest, isBracketed) = parts;
        var meaning = Named(name);
        if (meaning is null || (Units.IsKnown(rest) && Units.OfField(meaning.Column) is null))
        {
            meaning = (Units.IsKnown(rest) ? byBareKey.GetValueOrDefault(TableFile.NameKey(name)) : null) ?? meaning;
        }

        return meaning?.Column switch
        {
            null => null,
            Price => PriceUnit.Parse(rest) is null ? null : Later(meaning, rest),
            Quantity => isBracketed || Units.IsPieces(rest) ? Later(meaning, rest) : null,
            DeliveryDate or Harmless or Discount => isBracketed ? Later(meaning) : null,
            _ when Units.OfField(meaning.Column) is null => null,
            _ when Units.IsKnown(rest) => Later(meaning, rest),

            // What cannot be converted rejects its lines, unless another column gives the figure.
            _ => isBracketed ? new ColumnMeaning(meaning.Column, LastRank, rest, IsNew: true) : null,
        };
    }

    private void Name(ColumnMeaning meaning, string[] headings)
    {
        foreach (var key in headings.Select(TableFile.NameKey).Where(key => key.Length > 0))
        {
            byKey[key] = meaning;
        }
    }
}
