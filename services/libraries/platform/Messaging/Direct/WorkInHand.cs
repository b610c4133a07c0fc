namespace GearQuote.Platform.Messaging.Direct;

/// <summary>Counts work that is under way, so that a stop can wait for it.</summary>
internal sealed class WorkInHand
{
    private readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Lock gate = new();
    private int count;
    private bool isClosed;

    /// <summary>False once it is closed. After true, <see cref="End"/> must follow.</summary>
    public bool TryBegin()
    {
        lock (gate)
        {
            if (!isClosed)
            {
                count++;
            }

            return !isClosed;
        }
    }

    public void End()
    {
        lock (gate)
        {
            count--;
            SignalIfEnded();
        }
    }

    /// <summary>Lets nothing more begin, and ends when all that has begun has ended.</summary>
    public Task CloseAsync()
    {
        lock (gate)
        {
            isClosed = true;
            SignalIfEnded();
        }

        return ended.Task;
    }

    private void SignalIfEnded()
    {
        if (isClosed && count == 0)
        {
            ended.TrySetResult();
        }
    }
}
