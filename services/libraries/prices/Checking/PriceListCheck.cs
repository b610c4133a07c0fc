using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Customers;
using GearQuote.Prices.Demo;

namespace GearQuote.Prices.Checking;

/// <summary>Finds what makes a price list unusable whatever the catalogue holds.</summary>
internal static partial class PriceListCheck
{
    public const int MostEntries = 100_000;
    public const int MostProblems = 100;

    private const int MostBytes = 8 << 20;
    private const int LongestText = 200;
    private const int MostDecimals = 6;

    public static FieldProblem? OfId(string id)
    {
        if (id.Equals(DemoPrices.Id, StringComparison.OrdinalIgnoreCase))
        {
            return new("id", $"The id {DemoPrices.Id} is kept for the made-up list. Choose another.");
        }

        const string Shape =
            "An id has 1 to 64 letters, digits, points, dashes or underscores, and starts with a letter or digit.";
        return IdShape().IsMatch(id) ? null : new("id", Shape);
    }

    /// <summary>The first <see cref="MostProblems"/> problems, each with the path of its field.</summary>
    public static List<FieldProblem> Of(PriceList list)
    {
        IEnumerable<FieldProblem?> problems =
        [
            .. Terms(list),
            .. Entries("prices", list.Prices, Price, PriceKey, "product"),
            .. Entries("surcharges", list.Surcharges, Surcharge, SurchargeKey, "value"),
            .. Entries("quantityBreaks", list.QuantityBreaks, Break, step => step.From, "from"),
            .. Entries(
                "customerDiscounts",
                list.CustomerDiscounts,
                Discount,
                discount => NameText.Normalize(discount.Customer),
                "customer"
            ),
        ];
        List<FieldProblem> found = [.. problems.OfType<FieldProblem>().Take(MostProblems)];
        if (found.Count == 0 && JsonSize.Of(list) > MostBytes)
        {
            var message = $"The list is larger than {MostBytes >> 20} MB as JSON. Price types instead of whole codes.";
            found.Add(new FieldProblem("prices", message));
        }

        return found;
    }

    private static IEnumerable<FieldProblem?> Terms(PriceList list) =>
        [
            Money.IsCurrency(list.Currency) ? null : new("currency", "It must be an ISO 4217 code, such as EUR."),
            list.ValidTo < list.ValidFrom ? new("validTo", "It must not be before validFrom.") : null,
            list.QuoteValidDays is < 0 or > 3650 ? new("quoteValidDays", "It must be from 0 to 3650.") : null,
            list.Prices is null or [] ? new("prices", "The list has no price.") : null,
        ];

    private static List<FieldProblem> Entries<T>(
        string name,
        IReadOnlyList<T>? entries,
        Func<T, IEnumerable<FieldProblem?>> check,
        Func<T, object> keyOf,
        string keyField
    )
    {
        if (entries?.Count > MostEntries)
        {
            return [new FieldProblem(name, $"There may be at most {MostEntries} entries.")];
        }

        List<FieldProblem> problems = [];
        Dictionary<object, int> firstPlace = [];
        foreach (var (index, entry) in (entries ?? []).Index())
        {
            if (problems.Count >= MostProblems)
            {
                break;
            }

            var path = $"{name}[{index}]";
            if (entry is null)
            {
                problems.Add(new(path, "It must be an object."));
                continue;
            }

            var own = check(entry).OfType<FieldProblem>().ToList();
            problems.AddRange(own.Select(problem => problem with { Field = $"{path}.{problem.Field}" }));
            if (own.Count > 0)
            {
                continue;
            }

            var key = keyOf(entry);
            if (!firstPlace.TryAdd(key, index))
            {
                problems.Add(new($"{path}.{keyField}", $"It is listed twice: see {name}[{firstPlace[key]}]."));
            }
        }

        return problems;
    }

    private static IEnumerable<FieldProblem?> Price(ListedPrice price) =>
        [
            Text("product", price.Product),
            Number("price", price.Price, 0, Money.MostPerPiece),
            Number("pricePerMetre", price.PricePerMetre, 0, Money.MostPerPiece),
            (price.Price ?? 0) == 0 && (price.PricePerMetre ?? 0) == 0
                ? new("price", "A price above 0 is required. Leave out a product that has none.")
                : null,
            Number("per", price.Per, 1, LinePrice.MostPer),
            price.Per > 1 && price.PricePerMetre > 0 ? new("per", "A price by length is for one piece.") : null,
            price.From < 1 ? new("from", "It must be 1 or more.") : null,
            price.Customer is null ? null : Text("customer", price.Customer),
            Number("leadDays", price.LeadDays, 0, 3650),
        ];

    private static object PriceKey(ListedPrice price) =>
        (CodeText.Normalize(price.Product), price.From ?? 1, NameText.Fold(price.Customer ?? ""));

    private static IEnumerable<FieldProblem?> Surcharge(Surcharge surcharge) =>
        [
            string.IsNullOrWhiteSpace(surcharge.Series) ? null : Text("series", surcharge.Series),
            Text("option", surcharge.Option),
            Text("value", surcharge.Value.Text),
            (surcharge.Percent is null) == (surcharge.Amount is null)
                ? new("percent", "Give either a percent or an amount.")
                : null,
            Number("percent", surcharge.Percent, -100, 1000),
            Number("amount", surcharge.Amount, -Money.MostPerPiece, Money.MostPerPiece),
        ];

    private static object SurchargeKey(Surcharge surcharge) =>
        (
            (surcharge.Series ?? "").Trim().ToUpperInvariant(),
            surcharge.Option.Trim().ToUpperInvariant(),
            CodeText.Normalize(surcharge.Value.Text)
        );

    private static IEnumerable<FieldProblem?> Break(QuantityBreak step) =>
        [step.From < 1 ? new("from", "It must be 1 or more.") : null, Number("percent", step.Percent, 0, 100)];

    private static IEnumerable<FieldProblem?> Discount(CustomerDiscount discount) =>
        [Text("customer", discount.Customer), Number("percent", discount.Percent, 0, 100)];

    private static FieldProblem? Text(string field, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return new(field, "It must not be empty.");
        }

        var isOneShortLine = text.Length <= LongestText && !text.Trim().Any(char.IsControl);
        return isOneShortLine ? null : new(field, $"It must be one line of at most {LongestText} characters.");
    }

    private static FieldProblem? Number(string field, decimal? number, decimal min, decimal max)
    {
        if (number < min || number > max)
        {
            return new(field, FormattableString.Invariant($"It must be from {min} to {max}."));
        }

        var isTooFine = number is { } value && Math.Round(value, MostDecimals) != value;
        return isTooFine ? new(field, $"It may have at most {MostDecimals} decimals.") : null;
    }

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9._-]{0,63}\z")]
    private static partial Regex IdShape();
}
