using GearQuote.Platform.Resilience;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Desk.Values;

/// <summary>Reads the orders in the background: at the first start on a store that has some, and when asked.</summary>
internal sealed class ValueCount(ValueBook values, ILogger<ValueCount> log) : Sweep(TimeSpan.FromMinutes(1), log)
{
    public async Task StartOverAsync(CancellationToken cancellation)
    {
        await values.StartOverAsync(cancellation);
        Wake();
    }

    protected override Task SweepAsync(CancellationToken cancellation) => values.CountAsync(cancellation);
}
