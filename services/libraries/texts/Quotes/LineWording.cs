using GearQuote.Contracts;
using GearQuote.Prices.Amounts;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;

namespace GearQuote.Texts.Quotes;

/// <summary>A label and its value, both as they are shown.</summary>
internal sealed record Entry(string Label, string Value);

/// <summary>One line of a quote, in words.</summary>
/// <param name="number">Its place in the order, counted from 1, by which the notes name it.</param>
internal sealed class LineWording(PrintQuote order, int number, Language language)
{
    private readonly OrderLine line = order.Lines[number - 1];
    private readonly PricedLine price = order.Quote.Lines[number - 1];
    private readonly int decimals = Money.DecimalsOf(order.Quote.Currency);

    public int Number => number;

    public bool IsOptional => price.Optional == true;

    public string Code => line.CanonicalCode ?? line.TypeCode;

    public string Quantity => language.Amount(price.Quantity, decimals: 0);

    public string UnitPrice => AsStated(price.UnitPrice);

    /// <summary>Set where the price is not that of one piece.</summary>
    public string? PriceBase => price.Per is { } per ? language.Say("per {0} pieces", (decimal)per) : null;

    public string Total => language.Amount(price.Total, decimals);

    /// <summary>What the product is.</summary>
    public string? Summary => line.Product is null ? null : SummaryOf(line.Product);

    public static List<string> BuyersNames(LineParticulars line, Language language) =>
        PartyWording.Filled([
            string.IsNullOrWhiteSpace(line.Id) ? null : language.Say("Your line {0}", line.Id),
            string.IsNullOrWhiteSpace(line.Article) ? null : language.Say("Your article {0}", line.Article),
            string.IsNullOrWhiteSpace(line.Gtin) ? null : $"GTIN {line.Gtin}",
        ]);

    /// <summary>The order options, which the code does not show.</summary>
    public List<string> Options()
    {
        var options = line.Product?.In(language).Options ?? [];
        return [.. options.Select(option => language.Say("{0}: {1}", option.Label, ValueOf(option, language)))];
    }

    public static string ValueOf(DecodedValue option, Language language) =>
        option.Meaning
        ?? option.Value switch
        {
            "true" => language.Say("yes"),
            "false" => language.Say("no"),
            var other => other,
        };

    /// <summary>The buyer's own names for the line, its place in a drive, its delivery, and the buyer's note.</summary>
    public List<string> Particulars()
    {
        string?[] delivery = [LeadTime(), line.DeliveryDate is { } day ? language.Say("Requested for {0}", day) : null];
        return PartyWording.Filled([
            string.Join(" · ", BuyersNames(line, language)),
            string.Join(" · ", PartyWording.Filled(PlaceInDrive())),
            string.Join(" · ", PartyWording.Filled(delivery)),
            string.IsNullOrWhiteSpace(line.Note) ? null : language.Say("Your note: {0}", line.Note.Trim()),
            order.Acceptance?.OptionalLines.Contains(number) == true ? language.Say("Chosen") : null,
        ]);
    }

    /// <summary>From the list price to the unit price; nothing where the two are the same.</summary>
    public List<Entry> Steps()
    {
        // That an engineer gave the price, and who, is the seller's own business.
        var isGiven = price.Adjustments is [{ Kind: "given-price" }, ..];
        var start = isGiven ? price.ListPrice + price.Adjustments[0].Amount : price.ListPrice;
        var steps = price.Adjustments.Skip(isGiven ? 1 : 0).Where(step => step.Kind != "rounding").ToList();
        var rest = Stated(price.UnitPrice) - Stated(start) - steps.Sum(step => Stated(step.Amount));
        var shown = steps.ConvertAll(step => new Entry(Describe(step), AsStated(step.Amount)));
        if (rest != 0)
        {
            shown.Add(new Entry(language.Say("Rounding"), language.Amount(rest, decimals)));
        }

        var first = new Entry(
            isGiven || price.NetPrice == true ? language.Say("Net price") : language.Say("List price"),
            AsStated(start)
        );
        return shown.Count == 0 ? [] : [first, .. shown];
    }

    private string SummaryOf(DecodedProduct product)
    {
        string?[] parts =
        [
            $"{product.Maker} {language.Translate(product.Name)}",
            product.Ratio is { } ratio ? language.Say("ratio {0}", Math.Round((decimal)ratio, 3)) : null,
            product.MassKg is { } massKg ? $"{language.Figure(massKg)}\u00A0kg" : null,
        ];
        return string.Join(" · ", PartyWording.Filled(parts));
    }

    private string?[] PlaceInDrive() =>
        [
            line.Sizing?.Motor?.Figures.Name is { } motor ? language.Say("For your motor {0}", motor) : null,
            string.IsNullOrWhiteSpace(line.Drives) ? null : language.Say("Drives your line {0}", line.Drives.Trim()),
        ];

    private string? LeadTime() =>
        price.LeadDays switch
        {
            null => null,
            0 => language.Say("Ready for delivery at once"),
            1 => language.Say("Delivery time: 1 day"),
            _ => language.Say("Delivery time: {0} days", price.LeadDays),
        };

    private string Describe(PriceAdjustment step)
    {
        var description = step.DescriptionIn(language);
        return step.Percent is { } percent ? $"{description}, {language.Percent(percent)}" : description;
    }

    private decimal Stated(decimal amount) => LinePrice.AsStated(amount, price, decimals);

    private string AsStated(decimal amount) => language.Amount(Stated(amount), decimals);
}
