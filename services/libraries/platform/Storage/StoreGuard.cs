using GearQuote.Platform.Resilience;
using Polly;

namespace GearQuote.Platform.Storage;

/// <summary>
/// Bounds and repeats the calls to a database, and turns its failures into <see cref="UnavailableException"/>.
/// </summary>
internal sealed class StoreGuard
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    private readonly string service;
    private readonly IStoreAdapter adapter;
    private readonly ResiliencePipeline retries;
    private readonly StoreHealth health;

    public StoreGuard(string service, IStoreAdapter adapter)
    {
        this.service = service;
        this.adapter = adapter;
        health = new StoreHealth(() => RunLongAsync(adapter.VerifyAsync, CancellationToken.None));
        retries = new ResiliencePipelineBuilder()
            .AddRetry(
                new()
                {
                    ShouldHandle = new PredicateBuilder().Handle<Exception>(adapter.IsOutage),
                    MaxRetryAttempts = 3,
                    Delay = TimeSpan.FromMilliseconds(50),
                    BackoffType = DelayBackoffType.Exponential,
                    UseJitter = true,
                }
            )
            .Build();
    }

    public Task LookForDamageAsync(CancellationToken cancellation) => health.RefreshAsync(cancellation);

    /// <summary>A damaged store takes no more writes: an order that it acknowledged might not be kept.</summary>
    public async Task<bool> WriteAsync(Func<CancellationToken, Task<bool>> write, CancellationToken cancellation)
    {
        if (health.Damage is { } damage)
        {
            throw Unavailable(damage);
        }

        return await CallAsync(write, cancellation);
    }

    public async Task<TResult> CallAsync<TResult>(
        Func<CancellationToken, Task<TResult>> call,
        CancellationToken cancellation
    )
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(Patience);
        try
        {
            try
            {
                return await call(timeout.Token);
            }
            catch (Exception first) when (adapter.IsOutage(first))
            {
                var again = Retries.After(first, call);
                return await retries.ExecuteAsync(async token => await again(token), timeout.Token);
            }
        }
        catch (OperationCanceledException)
            when (timeout.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            throw Unavailable(new TimeoutException($"It has not answered in {Patience.TotalSeconds} seconds."));
        }
        catch (Exception error) when (IsFailureOfStore(error))
        {
            throw Unavailable(error);
        }
    }

    public async Task RunLongAsync(Func<CancellationToken, Task> work, CancellationToken cancellation)
    {
        try
        {
            await work(cancellation);
        }
        catch (Exception error) when (IsFailureOfStore(error))
        {
            throw Unavailable(error);
        }
    }

    private bool IsFailureOfStore(Exception error) => error is StoreDamagedException || adapter.IsOutage(error);

    private UnavailableException Unavailable(Exception cause)
    {
        if (cause is not StoreDamagedException damage)
        {
            return new UnavailableException($"The store of the {service} service is not available.", cause);
        }

        health.Report(damage);
        return new UnavailableException($"The store of the {service} service is damaged.", damage);
    }
}
