namespace GearQuote.Platform.Messaging.Direct;

/// <summary>
/// Decides which acknowledgements to send for a channel's deliveries. One for several covers every earlier delivery,
/// so it stops short of the first that is not done. The broker numbers deliveries from 1 without gaps, but they reach
/// the consumer in any order.
/// </summary>
internal sealed class AckLedger
{
    private readonly HashSet<ulong> open = [];
    private readonly List<ulong> done = [];
    private ulong highestKnown;

    /// <summary>Notes that a delivery may be acknowledged. The result is how many now wait for that.</summary>
    public int Finish(ulong tag)
    {
        Close(tag);
        done.Add(tag);
        return done.Count;
    }

    /// <summary>Notes that the broker has been given a delivery back.</summary>
    public void Close(ulong tag)
    {
        while (highestKnown < tag)
        {
            highestKnown++;
            open.Add(highestKnown);
        }

        open.Remove(tag);
    }

    /// <summary>They must be sent in this order, and before those of the next call.</summary>
    public List<Ack> Take()
    {
        var firstOpen = open.Count == 0 ? ulong.MaxValue : open.Min();
        done.Sort();
        var inARow = done.Count(tag => tag < firstOpen);

        List<Ack> acks = [];
        if (inARow > 0)
        {
            acks.Add(new Ack(done[inARow - 1], CoversEarlier: true));
        }

        acks.AddRange(done.Skip(inARow).Select(tag => new Ack(tag, CoversEarlier: false)));
        done.Clear();
        return acks;
    }
}

internal readonly record struct Ack(ulong Tag, bool CoversEarlier);
