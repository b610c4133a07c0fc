namespace GearQuote.Platform.Messaging.Direct;

/// <summary>A queue whose usual messages skip MassTransit's pipes.</summary>
/// <param name="TryConsume">
/// Makes one attempt at a message that has been read. After false, MassTransit delivers it as it would any other.
/// </param>
/// <param name="Stopping">Signals that the process stops. Work in hand then has <see cref="TimeToFinish"/>.</param>
internal sealed record DirectQueue(
    string Name,
    int Prefetch,
    Func<object, CancellationToken, Task<bool>> TryConsume,
    TimeSpan TimeToFinish,
    CancellationToken Stopping
);
