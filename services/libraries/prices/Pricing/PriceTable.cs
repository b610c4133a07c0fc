using System.Globalization;
using System.Runtime.CompilerServices;
using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Customers;

namespace GearQuote.Prices.Pricing;

/// <summary>
/// A checked price list, made ready for pricing. It never changes, so any number of threads may use it.
/// </summary>
internal sealed class PriceTable
{
    public const int DefaultQuoteValidDays = 30;

    private readonly ConditionalWeakTable<Series, SeriesPrices> bySeries = [];
    private readonly ConditionalWeakTable<Series, SeriesPrices>.CreateValueCallback bind;
    private readonly QuantityBreak[] breaks;
    private readonly ILookup<string, CustomerDiscount> discounts;

    public PriceTable(PriceListInfo info, PriceList list)
    {
        Info = info;
        List = list;
        Decimals = Money.DecimalsOf(list.Currency);
        var byProduct = list
            .Prices.GroupBy(price => CodeText.Normalize(price.Product))
            .ToDictionary(entries => entries.Key, entries => new ProductPrices(entries));
        bind = series => new SeriesPrices(series, byProduct, list.Surcharges ?? []);
        breaks = [.. (list.QuantityBreaks ?? []).OrderByDescending(step => step.From)];
        discounts = (list.CustomerDiscounts ?? []).ToLookup(discount => NameText.Fold(discount.Customer));
    }

    public PriceListInfo Info { get; }

    public PriceList List { get; }

    public string Currency => Info.Currency;

    /// <summary>The places of the currency's minor unit.</summary>
    public int Decimals { get; }

    /// <summary>
    /// The unit price alone, cheap enough for ranking. Null if the list has no price for the product.
    /// </summary>
    public decimal? UnitPrice(Product product, int quantity = 1, CustomerNames? customer = null)
    {
        var exact = Work(product, quantity, customer ?? CustomerNames.None, steps: null, out var listed);
        var rounded = Money.Round(exact ?? 0, Decimals);

        // Only a discount of 100 % makes the exact price 0. Any other price that would be quoted as 0 is none.
        var isPrice = exact == 0 || rounded > 0;
        return isPrice ? LinePrice.OfOnePiece(rounded, listed!.Per ?? 1, Decimals) : null;
    }

    /// <summary>The price with each step shown. Null if the list has no price for the product.</summary>
    public PricedLine? Price(Product product, int quantity, CustomerNames? customer)
    {
        List<PriceAdjustment> steps = [];
        var exact = Work(product, quantity, customer ?? CustomerNames.None, steps, out var listed);
        if (exact is null)
        {
            return null;
        }

        var line = LinePrice.Of(listed!.Price ?? 0, steps, exact.Value, listed.Per ?? 1, quantity, Decimals);
        var leadDays = listed.LeadDays ?? bySeries.GetValue(product.Series, bind).UsualLeadDays(product, quantity);
        return line is null
            ? null
            : line with
            {
                LeadDays = leadDays,
                NetPrice = listed.Customer is null ? null : true,
            };
    }

    /// <summary>Whether the product is unpriced only because its price is less than half of the minor unit.</summary>
    public bool RoundsToNothing(Product product, int quantity, CustomerNames customer) =>
        Work(product, quantity, customer, steps: null, out _) is not null && Price(product, quantity, customer) is null;

    /// <summary>
    /// A list can name customers whose names differ in letter case alone, or in what cannot be seen. Each keeps its
    /// own discount, and a third spelling gets none of theirs.
    /// </summary>
    private CustomerDiscount? DiscountOf(string name)
    {
        var alike = discounts[NameText.Fold(name)].ToList();
        return alike.Find(discount => discount.Customer.Trim() == name.Trim())
            ?? alike.Find(discount => NameText.AreSame(discount.Customer, name))
            ?? (alike.DistinctBy(discount => discount.Percent).Count() == 1 ? alike[0] : null);
    }

    /// <summary>The price before rounding, of as many pieces as the entry states it for.</summary>
    private decimal? Work(
        Product product,
        int quantity,
        CustomerNames customer,
        List<PriceAdjustment>? steps,
        out ListedPrice? listed
    )
    {
        var prices = bySeries.GetValue(product.Series, bind);
        listed = prices.Find(product, quantity, customer);
        if (listed is null || BasePrice(listed, product, steps) is not { } basePrice)
        {
            return null;
        }

        var price = basePrice;
        foreach (var (choice, value, surcharge) in prices.Surcharges)
        {
            if (choice.Of(product) is { } chosen && SeriesPrices.AreSame(choice, chosen, value))
            {
                var amount = (surcharge.Amount * (listed.Per ?? 1)) ?? (basePrice * surcharge.Percent!.Value / 100);
                price += amount;
                steps?.Add(Step("surcharge", Describe(choice, chosen), amount, surcharge.Percent));
            }
        }

        // Deductions that use up the price are a fault of the list. Only a discount of 100 % gives a product away.
        if (price <= 0)
        {
            return null;
        }

        return listed.Customer is null ? Discounted(price, quantity, customer, steps) : price;
    }

    private decimal Discounted(decimal price, int quantity, CustomerNames customer, List<PriceAdjustment>? steps)
    {
        foreach (var step in breaks)
        {
            if (quantity >= step.From)
            {
                var description = steps is null ? "" : FormattableString.Invariant($"From {step.From} pieces");
                price = Discount(price, step.Percent, "quantity-break", description, steps);
                break;
            }
        }

        var discount = customer.Spellings.Select(DiscountOf).FirstOrDefault(found => found is not null);
        if (discount is not null)
        {
            price = Discount(price, discount.Percent, "customer-discount", "Customer discount", steps);
        }

        return price;
    }

    /// <summary>Null if the price is by length and the product has none.</summary>
    private decimal? BasePrice(ListedPrice listed, Product product, List<PriceAdjustment>? steps)
    {
        var perMetre = listed.PricePerMetre ?? 0;
        if (perMetre <= 0)
        {
            return listed.Price;
        }

        var length = product.Text(SeriesPrices.LengthField);
        var isNumber = decimal.TryParse(length, NumberStyles.Float, CultureInfo.InvariantCulture, out var lengthMm);
        if (!isNumber || lengthMm <= 0)
        {
            return null;
        }

        var byLength = perMetre * lengthMm / 1000;
        if (steps is not null)
        {
            var rate = Money.Format(perMetre, Decimals);
            steps.Add(Step("length", FormattableString.Invariant($"{lengthMm} mm at {rate} per metre"), byLength));
        }

        return (listed.Price ?? 0) + byLength;
    }

    private decimal Discount(
        decimal price,
        decimal percent,
        string kind,
        string description,
        List<PriceAdjustment>? steps
    )
    {
        var amount = percent == 100 ? price : price * percent / 100;
        if (percent > 0)
        {
            steps?.Add(Step(kind, description, -amount, percent));
        }

        return price - amount;
    }

    private PriceAdjustment Step(string kind, string description, decimal amount, decimal? percent = null) =>
        new(kind, description, Money.Round(amount, Decimals), percent);

    private static string Describe(Choice choice, Cell value) =>
        value.Meaning is null || value.Meaning == value.Text
            ? $"{choice.Label} {value.Text}"
            : $"{choice.Label}: {value.Meaning}";
}
