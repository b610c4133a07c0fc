using GearQuote.Platform.Resilience;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GearQuote.Platform.Hosting;

/// <summary>
/// Work that is done once at start, only so that the first real request is quick. Requests are served meanwhile, and a
/// failure costs nothing but that speed.
/// </summary>
internal abstract partial class Rehearsal(ILogger log) : BackgroundService
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>Less than a probe's time-out.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(4);

    private readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>It waits a moment, so that whoever asks a server once, as soon as it listens, finds it ready.</summary>
    public async Task<bool> HasEndedAsync(CancellationToken cancellation)
    {
        await ended.Task.WaitAsync(LongestWait, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ended.Task.IsCompleted;
    }

    protected abstract Task RehearseAsync(CancellationToken cancellation);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        try
        {
            await Outages.OutlastAsync(RehearseAsync, Patience, NullLogger.Instance, stoppingToken);
        }
        catch (Exception error)
        {
            LogFailed(log, error);
        }

        ended.SetResult();
    }

    [LoggerMessage(LogLevel.Debug, "The warm-up has failed, so the first request will be slow.")]
    private static partial void LogFailed(ILogger log, Exception error);
}
