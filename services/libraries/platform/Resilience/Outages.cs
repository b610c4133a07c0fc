using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Polly;
using Polly.Retry;

namespace GearQuote.Platform.Resilience;

/// <summary>Waits out <see cref="UnavailableException"/>s.</summary>
internal static partial class Outages
{
    private static readonly ResiliencePropertyKey<Wait> Current = new(nameof(Wait));

    private static readonly ResiliencePipeline Retry = new ResiliencePipelineBuilder()
        .AddRetry(
            new()
            {
                ShouldHandle = attempt => ValueTask.FromResult(IsWorthWaiting(attempt)),
                MaxRetryAttempts = int.MaxValue,
                Delay = TimeSpan.FromMilliseconds(100),
                MaxDelay = TimeSpan.FromSeconds(3),
                BackoffType = DelayBackoffType.Exponential,
                UseJitter = true,
                OnRetry = LogNowAndThen,
            }
        )
        .Build();

    /// <summary>
    /// Repeats the work, with back-off, until it succeeds, fails in another way, or patience runs out.
    /// </summary>
    public static async Task OutlastAsync(
        Func<CancellationToken, Task> work,
        TimeSpan patience,
        ILogger log,
        CancellationToken cancellation
    )
    {
        var started = Stopwatch.GetTimestamp();
        cancellation.ThrowIfCancellationRequested();
        try
        {
            await work(cancellation);
        }
        catch (UnavailableException first)
        {
            await RepeatAsync(Retries.After(first, work), new Wait(started, patience, log), cancellation);
        }
    }

    private static async Task RepeatAsync(Func<CancellationToken, Task> work, Wait wait, CancellationToken cancellation)
    {
        var context = ResilienceContextPool.Shared.Get(cancellation);
        context.Properties.Set(Current, wait);
        try
        {
            await Retry.ExecuteAsync(
                static async (context, work) => await work(context.CancellationToken),
                context,
                work
            );
        }
        finally
        {
            ResilienceContextPool.Shared.Return(context);
        }
    }

    private static bool IsWorthWaiting(RetryPredicateArguments<object> attempt) =>
        attempt.Outcome.Exception is UnavailableException && !WaitOf(attempt.Context).IsOver;

    private static ValueTask LogNowAndThen(OnRetryArguments<object> attempt)
    {
        var error = attempt.Outcome.Exception;
        if (error is not null && attempt.AttemptNumber % 20 == 0)
        {
            LogWaiting(WaitOf(attempt.Context).Log, error.Message, error.InnerException?.Message);
        }

        return ValueTask.CompletedTask;
    }

    private static Wait WaitOf(ResilienceContext context) => context.Properties.GetValue(Current, null!);

    [LoggerMessage(LogLevel.Warning, "Waiting: {Reason} {Cause}")]
    private static partial void LogWaiting(ILogger log, string reason, string? cause);

    private sealed record Wait(long Started, TimeSpan Patience, ILogger Log)
    {
        public bool IsOver => Stopwatch.GetElapsedTime(Started) >= Patience;
    }
}
