using System.Diagnostics;
using System.Diagnostics.Metrics;
using GearQuote.Contracts;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Observability;
using GearQuote.Platform.Resilience;
using MassTransit;
using MassTransit.Middleware;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Polly;

namespace GearQuote.Platform.Messaging;

/// <summary>
/// Delivers an event. An outage is waited out. Another failure is tried three more times; then the event's order is
/// reported as faulted, and the event moves to the queue's <c>_error</c> queue. At shutdown it goes back to its own
/// queue.
/// </summary>
internal sealed partial class Delivery
{
    /// <summary>What work in hand gets at shutdown.</summary>
    public static readonly TimeSpan TimeToFinish = TimeSpan.FromSeconds(5);

    /// <summary>
    /// Below the 30 minutes after which RabbitMQ takes an unacknowledged message back and closes the channel.
    /// </summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(20);

    private static readonly Func<ILogger, string, int, IDisposable?> OrderScope = LoggerMessage.DefineScope<
        string,
        int
    >("Order {OrderId} revision {Revision}");

    private static readonly ResiliencePipeline FewMoreTimes = new ResiliencePipelineBuilder()
        .AddRetry(
            new()
            {
                ShouldHandle = new PredicateBuilder().Handle<Exception>(IsWorthAnotherTry),
                MaxRetryAttempts = 3,
                Delay = TimeSpan.FromMilliseconds(100),
                BackoffType = DelayBackoffType.Exponential,
            }
        )
        .Build();

    private readonly string service;
    private readonly IServiceProvider root;
    private readonly ILogger log;
    private readonly CancellationToken stopping;
    private readonly Histogram<double> stageSeconds;

    public Delivery(string service, IServiceProvider root)
    {
        this.service = service;
        this.root = root;
        log = root.GetRequiredService<ILogger<Delivery>>();
        stopping = root.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        stageSeconds = root.GetRequiredService<IMeterFactory>()
            .Create(Telemetry.Name)
            .CreateHistogram<double>(
                "gearquote.stage.duration",
                "s",
                "The time that a service takes over an order, until the next has it.",
                tags: null,
                new() { HistogramBucketBoundaries = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 5, 30] }
            );
    }

    /// <summary>
    /// Moves a failed message to the error queue, unless the process is stopping: then it stays unacknowledged.
    /// </summary>
    public static void KeepFailures(IReceiveEndpointConfigurator endpoint, IServiceProvider root)
    {
        var stopping = root.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        endpoint.ConfigureError(failure =>
        {
            failure.UseInlineFilter(
                (context, next) =>
                    stopping.IsCancellationRequested ? Task.FromException(context.Exception) : next.Send(context)
            );
            if (endpoint is IRabbitMqReceiveEndpointConfigurator)
            {
                failure.UseFilter(new ErrorTransportFilter());
            }
        });
    }

    /// <param name="takenBack">
    /// Cancelled when the message's channel is lost. The broker delivers it again, and the queue is not consumed again
    /// until the work in hand has ended.
    /// </param>
    /// <param name="setAside">Takes a message that keeps failing, in place of the error queue.</param>
    public async Task RunAsync(
        object message,
        Lane lane,
        Func<CancellationToken, Task> consume,
        Func<Exception, Task>? setAside,
        CancellationToken takenBack
    )
    {
        var order = WorkSize.OrderIn(message);
        using var scope = BeginScope(order);
        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(takenBack);
        abandon.CancelAfter(Patience);
        using var onStop = stopping.UnsafeRegister(_ => abandon.CancelAfter(TimeToFinish), null);
        try
        {
            var started = Stopwatch.GetTimestamp();
            try
            {
                await ConsumeThroughOutages(abandon.Token);
            }
            catch (Exception first) when (IsWorthAnotherTry(first))
            {
                var again = Retries.After(first, ConsumeThroughOutages);
                await FewMoreTimes.ExecuteAsync(async token => await again(token), abandon.Token);
            }

            RecordStage(order, started);
        }
        catch (Exception error) when (error is not UnavailableException && !abandon.IsCancellationRequested)
        {
            if (order is not null)
            {
                await ReportFaultAsync(order, error, abandon.Token);
            }

            if (setAside is null || stopping.IsCancellationRequested)
            {
                throw;
            }

            LogSetAside(log, error);
            await setAside(error);
        }

        Task ConsumeThroughOutages(CancellationToken token) =>
            Outages.OutlastAsync(ConsumeInLane, Patience, log, token);

        Task ConsumeInLane(CancellationToken token) => lane.RunAsync(() => consume(token));
    }

    /// <summary>A first attempt alone. After false, the message must be given to <see cref="RunAsync"/>.</summary>
    public async Task<bool> TryOnceAsync(object message, Func<Task> consume)
    {
        var order = WorkSize.OrderIn(message);
        using var scope = BeginScope(order);
        var started = Stopwatch.GetTimestamp();
        try
        {
            await consume();
        }
        catch (Exception error)
        {
            LogFirstAttemptFailed(log, error);
            return false;
        }

        RecordStage(order, started);
        return true;
    }

    private static bool IsWorthAnotherTry(Exception error) =>
        error is not (UnavailableException or OperationCanceledException);

    private IDisposable? BeginScope(OrderInProgress? order)
    {
        if (Activity.Current is { IsAllDataRequested: true } span)
        {
            span.SetTag("gearquote.service", service).SetTag("gearquote.order.id", order?.OrderId);
        }

        return order is null ? null : OrderScope(log, order.OrderId, order.Revision);
    }

    private void RecordStage(OrderInProgress? order, long started)
    {
        if (order is not null)
        {
            var seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
            stageSeconds.Record(seconds, KeyValuePair.Create("stage", (object?)service));
        }
    }

    private Task ReportFaultAsync(OrderInProgress order, Exception error, CancellationToken cancellation)
    {
        var fault = new OrderFaulted(order.OrderId, order.Revision, order.Run, service, error.GetType().Name);
        var bus = root.GetRequiredService<MessageBus>();
        return Outages.OutlastAsync(token => bus.PublishAsync(fault, token), Patience, log, cancellation);
    }

    [LoggerMessage(LogLevel.Debug, "The first attempt at a message has failed.")]
    private static partial void LogFirstAttemptFailed(ILogger log, Exception error);

    [LoggerMessage(LogLevel.Error, "A message keeps failing, and is set aside.")]
    private static partial void LogSetAside(ILogger log, Exception error);
}
