using GearQuote.Contracts;
using GearQuote.Orders.Checks;
using GearQuote.Orders.Customers;
using GearQuote.Orders.Intake;
using GearQuote.Orders.Model;
using GearQuote.Platform.Resilience;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Demo;

/// <summary>
/// Places today's demo orders through the real pipeline, and gives a store that has no orders a made-up past. They have
/// fixed references, so a restart adds none.
/// </summary>
internal sealed class SampleOrders(
    OrderIntake intake,
    OrderBook book,
    CustomerBook customers,
    CartCheck check,
    OrderSettings settings,
    TimeProvider clock,
    ILogger<SampleOrders> log
) : BackgroundService
{
    public const string Channel = "demo";

    private bool? wasEmpty;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Outages.OutlastAsync(PlaceAsync, TimeSpan.MaxValue, log, stoppingToken);

    private async Task PlaceAsync(CancellationToken cancellation)
    {
        wasEmpty ??= await book.CountAsync(OrderDocuments.List(new OrderFilter()), atMost: 1, cancellation) == 0;
        var samples = DemoFiles.Samples();
        var trial = await CheckAsync(samples[0], cancellation);
        if (trial.Quote.Total is null)
        {
            throw new UnavailableException("The sample orders wait for the demo's prices.");
        }

        var hasPast = wasEmpty.Value && settings.DemoDays > 0;
        if (hasPast)
        {
            await customers.PutAsync(DemoFiles.Customers(), dryRun: false, cancellation);
        }

        foreach (var sample in samples)
        {
            await intake.SubmitAsync(new(sample, Channel, Channel), cancellation);
        }

        if (hasPast)
        {
            await AddPastAsync(cancellation);
        }
    }

    private async Task AddPastAsync(CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var records = DemoFiles.Customers().ToDictionary(customer => customer.Id!);
        foreach (var past in new PastOrders().Before(now, settings.DemoDays))
        {
            var result = await CheckAsync(past.Request, cancellation);
            await book.AddAsync(PastLife.Of(past, records[past.Request.Customer], result, now), cancellation);
        }
    }

    /// <summary>It names no customer, so that its results are in English, as stored ones are.</summary>
    private Task<CheckResult> CheckAsync(OrderRequest order, CancellationToken cancellation) =>
        check.RunAsync(new CheckRequest { Currency = order.Currency, Lines = order.Lines }, cancellation);
}
