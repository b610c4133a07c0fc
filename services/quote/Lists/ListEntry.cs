using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Prices.Customers;
using GearQuote.Prices.Pricing;

namespace GearQuote.Quote.Lists;

/// <summary>An entry of any kind, in the one form in which two lists are compared.</summary>
internal sealed record ListEntry(PriceEntryKind Kind, EntryFigures Figures)
{
    public string? Subject { get; init; }

    public int? From { get; init; }

    public string? Customer { get; init; }

    /// <summary>The same for entries that price the same thing, however a list spells them.</summary>
    public (PriceEntryKind Kind, string Subject, int From, string Customer) Key =>
        (Kind, SubjectKey(), From ?? 1, CustomerKey());

    public static IEnumerable<ListEntry> AllOf(PriceList list) =>
        [
            .. (list.Surcharges ?? []).Select(Of),
            .. (list.QuantityBreaks ?? []).Select(Of),
            .. (list.CustomerDiscounts ?? []).Select(Of),
            .. list.Prices.Select(Of),
        ];

    public static ListEntry ValidityOf(PriceList list) =>
        new(PriceEntryKind.QuoteValidity, new() { Days = list.QuoteValidDays ?? PriceTable.DefaultQuoteValidDays });

    private static ListEntry Of(ListedPrice price)
    {
        var figures = new EntryFigures
        {
            Amount = price.Price,
            PricePerMetre = price.PricePerMetre,
            Per = price.Per,
            Days = price.LeadDays,
        };
        return new(PriceEntryKind.Price, figures)
        {
            Subject = price.Product,
            From = price.From,
            Customer = price.Customer,
        };
    }

    private static ListEntry Of(Surcharge surcharge)
    {
        var series = string.IsNullOrWhiteSpace(surcharge.Series) ? "" : $"{surcharge.Series.Trim()}: ";
        return new(PriceEntryKind.Surcharge, new() { Amount = surcharge.Amount, Percent = surcharge.Percent })
        {
            Subject = $"{series}{surcharge.Option.Trim()} = {surcharge.Value}",
        };
    }

    private static ListEntry Of(QuantityBreak step) =>
        new(PriceEntryKind.QuantityBreak, new() { Percent = step.Percent }) { From = step.From };

    private static ListEntry Of(CustomerDiscount discount) =>
        new(PriceEntryKind.CustomerDiscount, new() { Percent = discount.Percent }) { Customer = discount.Customer };

    private string SubjectKey() =>
        Kind == PriceEntryKind.Price ? CodeText.Normalize(Subject!) : Subject?.ToUpperInvariant() ?? "";

    /// <summary>Names that differ in letter case alone can have different discounts, but not net prices.</summary>
    private string CustomerKey() =>
        Kind == PriceEntryKind.CustomerDiscount ? Customer!.Trim() : NameText.Fold(Customer ?? "");
}
