using System.Diagnostics.Metrics;
using System.Globalization;
using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Platform.Observability;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Outcomes;

/// <summary>Logs and counts each step of an order.</summary>
internal sealed partial class OrderTelemetry : IHostedService
{
    private readonly Counter<long> steps;
    private readonly Histogram<double> timeToSettle;
    private readonly ILogger log;

    public OrderTelemetry(OrderBook book, Backlog backlog, IMeterFactory meters, ILogger<OrderTelemetry> log)
    {
        this.log = log;
        var meter = meters.Create(Telemetry.Name);
        steps = meter.CreateCounter<long>("gearquote.orders", description: "Orders that reached a status.");
        timeToSettle = meter.CreateHistogram<double>(
            "gearquote.orders.settle.duration",
            "s",
            "From the start of a run to its result.",
            tags: null,
            new() { HistogramBucketBoundaries = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60, 300] }
        );
        meter.CreateObservableGauge(
            "gearquote.orders.waiting",
            () => backlog.Waiting,
            description: "Orders without a result."
        );
        book.Stepped += Record;
    }

    /// <summary>
    /// Starts every status at zero, since a rate cannot see the first step of a series that did not exist.
    /// </summary>
    public Task StartAsync(CancellationToken cancellationToken)
    {
        foreach (var status in Enum.GetValues<OrderStatus>())
        {
            steps.Add(0, TagOf(status));
        }
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private static KeyValuePair<string, object?> TagOf(OrderStatus status) => new("status", OrderFilter.NameOf(status));

    private void Record(StoredOrder stored)
    {
        var step = stored.Order.History[^1];
        var status = TagOf(step.Status);
        steps.Add(1, status);
        if (stored.Order.History is [.., { Status: OrderStatus.Received } started, { By: Act.System }])
        {
            timeToSettle.Record((step.At - started.At).TotalSeconds, status);
        }

        var outcome = step.By == Act.System ? OutcomeOf(stored.Order) : "";
        LogStep(log, stored.Order.Id, step.Revision, step.Step, outcome);
    }

    /// <summary>Numbers and rule names alone: what a buyer wrote stays out of the logs.</summary>
    private static string OutcomeOf(Order order)
    {
        if (order is { Status: OrderStatus.Quoted, Quote: { } quote })
        {
            return string.Create(CultureInfo.InvariantCulture, $" as {quote.Number}, {quote.Total} {quote.Currency}");
        }

        var rules = order
            .Findings.Where(finding => finding.Severity != Severity.Warning)
            .Select(finding => finding.Rule)
            .Distinct()
            .ToList();
        return order.Status is OrderStatus.Rejected or OrderStatus.Review && rules.Count > 0
            ? $": {string.Join(", ", rules)}"
            : "";
    }

    [LoggerMessage(LogLevel.Information, "Order {OrderId} revision {Revision} was {Step}{Outcome}.")]
    private static partial void LogStep(ILogger log, string orderId, int revision, string step, string outcome);
}
