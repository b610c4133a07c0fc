using GearQuote.Contracts;
using GearQuote.Prices.Amounts;

namespace GearQuote.Prices.Taxes;

/// <summary>A net sum with its tax, which is rounded once. So the three figures add up as they are printed.</summary>
internal sealed record Totals(decimal Net, QuoteTax? Tax)
{
    public decimal? Gross => Net + Tax?.Amount;

    /// <param name="rate">The percent and the note; its amount does not count. Null where no tax applies.</param>
    public static Totals Of(IEnumerable<PricedLine> lines, QuoteTax? rate, string currency)
    {
        var decimals = Money.DecimalsOf(currency);
        var net = Money.Pad(lines.Sum(line => line.Total), decimals);
        var tax = rate is null ? null : rate with { Amount = Money.Round(net * rate.Percent / 100, decimals) };
        return new Totals(net, tax);
    }

    /// <summary>What a quote comes to with these of its optional lines, counted from 1.</summary>
    public static Totals Of(Quotation quote, IReadOnlyCollection<int> chosen)
    {
        if (chosen.Count == 0)
        {
            return new Totals(quote.Total, quote.Tax);
        }

        var taken = quote.Lines.Where((line, index) => line.Optional != true || chosen.Contains(index + 1));
        return Of(taken, quote.Tax, quote.Currency);
    }
}
