using GearQuote.Prices.Amounts;

namespace GearQuote.Orders.Desk.Values;

/// <summary>The manager's question. It reads one small document for each day of the range.</summary>
internal sealed class ValueQueries(ValueBook values, ValueChanges changes)
{
    private const int MostDaysByDay = 45;
    private const int MostDaysByWeek = 200;

    private static readonly Fate[] Lost = [Fate.Declined, Fate.Expired, Fate.Cancelled];
    private static readonly Fate[] Quoted = [Fate.Open, Fate.Accepted, .. Lost];

    /// <param name="to">The first day after the range. It is later than <paramref name="from"/>.</param>
    public async Task<ValueReport> ReportAsync(DateOnly from, DateOnly to, CancellationToken cancellation)
    {
        await changes.FlushAsync(cancellation);
        var baseline = await values.BaselineAsync(cancellation);
        var step = StepFor(to.DayNumber - from.DayNumber);
        var total = new ValueSums();
        SortedDictionary<DateOnly, ValueSums> steps = [];
        await foreach (var (day, sums) in values.DaysAsync(from, to.AddDays(-1), baseline, cancellation))
        {
            var start = StartOf(step, day);
            steps.TryAdd(start, new ValueSums());
            steps[start].Add(sums);
            total.Add(sums);
        }

        var currencies = total
            .Currencies.Keys.Select(currency => Summarize(currency, total, steps))
            .OrderByDescending(each => each.Quoted.Orders + each.Failed.Orders)
            .ThenBy(each => each.Currency, StringComparer.Ordinal);
        return new ValueReport(from, to, Counting: !baseline.IsCounted, step, [.. currencies]);
    }

    private static string StepFor(int days) =>
        days switch
        {
            <= MostDaysByDay => "day",
            <= MostDaysByWeek => "week",
            _ => "month",
        };

    /// <summary>Day number 0 was a Monday.</summary>
    private static DateOnly StartOf(string step, DateOnly day) =>
        step switch
        {
            "week" => day.AddDays(-(day.DayNumber % 7)),
            "month" => new DateOnly(day.Year, day.Month, 1),
            _ => day,
        };

    private static CurrencyValues Summarize(
        string currency,
        ValueSums total,
        SortedDictionary<DateOnly, ValueSums> steps
    )
    {
        var decimals = Money.DecimalsOf(currency);
        var accepted = total.Of(currency, Fate.Accepted).Value;
        var decided = accepted + total.Of(currency, Lost).Value;
        decimal? winRate = decided > 0 ? accepted / decided : null;
        var withQuotes = steps.Where(step => step.Value.Of(currency, Quoted).Orders > 0);
        return new CurrencyValues
        {
            Currency = currency,
            Quoted = Worth(total, Quoted),
            Open = Worth(total, Fate.Open),
            Accepted = Worth(total, Fate.Accepted),
            Lost = Worth(total, Lost),
            Declined = Worth(total, Fate.Declined),
            Expired = Worth(total, Fate.Expired),
            Cancelled = Worth(total, Fate.Cancelled),
            Mended = Worth(total, Fate.Mended),
            Demo = Worth(total, Fate.Demo),
            WinRate = Rounded(winRate, decimals: 4),
            Failed = CostOf(total.Of(currency, Fate.Failed), total.Of(currency, Quoted), winRate, decimals),
            Steps = [.. withQuotes.Select(step => StepOf(step.Key, step.Value))],
        };

        OrdersWorth Worth(ValueSums sums, params Fate[] fates)
        {
            var sum = sums.Of(currency, fates);
            return new OrdersWorth(sum.Orders, Money.Pad(sum.Value, decimals));
        }

        ValueStep StepOf(DateOnly start, ValueSums sums) =>
            new(start, Worth(sums, Fate.Open).Value, Worth(sums, Fate.Accepted).Value, Worth(sums, Lost).Value);
    }

    private static FailureCost CostOf(ValueSum failed, ValueSum quoted, decimal? winRate, int decimals)
    {
        decimal? meanLine = quoted.Lines > 0 ? quoted.Value / quoted.Lines : null;
        var value = meanLine * failed.Lines;
        return new FailureCost(
            failed.Orders,
            failed.Lines,
            Rounded(meanLine, decimals),
            Rounded(value, decimals),
            Rounded(value * winRate, decimals)
        );
    }

    private static decimal? Rounded(decimal? amount, int decimals) =>
        amount is null ? null : Money.Round(amount.Value, decimals);
}
