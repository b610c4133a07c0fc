using System.Diagnostics;
using Microsoft.Extensions.Hosting;

namespace GearQuote.Platform.Observability;

/// <summary>
/// Stands in for tracing in a process that exports nothing. Logs, orders and messages get their trace ids, and a process
/// that does export sees the trace as sampled, but no span's details are gathered.
/// </summary>
internal sealed class TraceIds(IReadOnlyList<string> sources) : IHostedLifecycleService, IDisposable
{
    private readonly ActivityListener listener = new()
    {
        ShouldListenTo = source => sources.Contains(source.Name),
        Sample = (ref span) => SampleOf(span.Name),
        SampleUsingParentId = (ref span) => SampleOf(span.Name),
        ActivityStarted = KeepSampled,
    };

    public Task StartingAsync(CancellationToken cancellationToken)
    {
        ActivitySource.AddActivityListener(listener);
        return Task.CompletedTask;
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public void Dispose() => listener.Dispose();

    /// <summary>MassTransit processes a message within the span that receives it, whose id will do.</summary>
    private static ActivitySamplingResult SampleOf(string name) =>
        name.EndsWith(" process", StringComparison.Ordinal)
            ? ActivitySamplingResult.None
            : ActivitySamplingResult.PropagationData;

    /// <summary>As OpenTelemetry's default: a trace is sampled unless its caller has decided against that.</summary>
    private static void KeepSampled(Activity span)
    {
        if (span.Parent?.Recorded ?? IsSampledByCaller(span.ParentId))
        {
            span.ActivityTraceFlags |= ActivityTraceFlags.Recorded;
        }
    }

    private static bool IsSampledByCaller(string? traceParent) =>
        !ActivityContext.TryParse(traceParent, null, out var caller)
        || caller.TraceFlags.HasFlag(ActivityTraceFlags.Recorded);
}
