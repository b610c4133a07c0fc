namespace GearQuote.Orders.Desk.Values;

/// <summary>What became of an order. It has one of the first six, and may be marked by the last two as well.</summary>
internal enum Fate
{
    Open,
    Accepted,
    Declined,
    Expired,
    Cancelled,

    /// <summary>Rejected, and not mended since.</summary>
    Failed,

    /// <summary>Quoted after it had been rejected.</summary>
    Mended,

    /// <summary>Quoted at made-up prices.</summary>
    Demo,
}

internal sealed record ValueSum(long Orders, long Lines, decimal Value)
{
    public static ValueSum Zero { get; } = new(0, 0, 0);

    public ValueSum Plus(ValueSum other, int sign = 1) =>
        new(Orders + (sign * other.Orders), Lines + (sign * other.Lines), Value + (sign * other.Value));
}

/// <summary>Orders summed by currency and fate. Sums add and subtract, and name no customer.</summary>
internal sealed class ValueSums
{
    /// <summary>By currency, then by the name of a fate. Sums of zero are left out.</summary>
    public Dictionary<string, Dictionary<string, ValueSum>> Currencies { get; init; } = [];

    public ValueSum Of(string currency, params Fate[] fates) =>
        fates.Aggregate(ValueSum.Zero, (sum, fate) => sum.Plus(Find(currency, fate.ToString())));

    public void Add(string currency, Fate fate, ValueSum sum) => Add(currency, fate.ToString(), sum, sign: 1);

    public ValueSums Add(ValueSums other, int sign = 1)
    {
        foreach (var (currency, fates) in other.Currencies)
        {
            foreach (var (fate, sum) in fates)
            {
                Add(currency, fate, sum, sign);
            }
        }

        return this;
    }

    private ValueSum Find(string currency, string fate) =>
        Currencies.GetValueOrDefault(currency)?.GetValueOrDefault(fate) ?? ValueSum.Zero;

    private void Add(string currency, string fate, ValueSum sum, int sign)
    {
        var fates = Currencies.GetValueOrDefault(currency) ?? [];
        fates[fate] = Find(currency, fate).Plus(sum, sign);
        Currencies[currency] = fates;
        if (fates[fate] == ValueSum.Zero)
        {
            fates.Remove(fate);
        }

        if (fates.Count == 0)
        {
            Currencies.Remove(currency);
        }
    }
}
