using RabbitMQ.Client;

namespace GearQuote.Platform.Messaging.Direct;

/// <summary>
/// Acknowledges a channel's deliveries several at a time, since a quorum queue writes each acknowledgement to its log.
/// One that is never sent only has its message delivered again.
/// </summary>
internal sealed class Acknowledgements(IChannel channel, int batchSize)
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(20);

    private readonly AckLedger ledger = new();
    private readonly Lock gate = new();
    private Task sending = Task.CompletedTask;

    public void Add(ulong tag)
    {
        int waiting;
        lock (gate)
        {
            waiting = ledger.Finish(tag);
        }

        if (waiting >= batchSize)
        {
            _ = SendAsync();
        }
        else if (waiting == 1)
        {
            _ = SendLaterAsync();
        }
    }

    public void NoteGivenBack(ulong tag)
    {
        lock (gate)
        {
            ledger.Close(tag);
        }
    }

    /// <summary>Ends when all that have been added are sent, or the channel is lost.</summary>
    public Task SendAsync()
    {
        lock (gate)
        {
            sending = SendAfterAsync(sending, ledger.Take());
            return sending;
        }
    }

    private async Task SendLaterAsync()
    {
        await Task.Delay(LongestWait);
        await SendAsync();
    }

    private async Task SendAfterAsync(Task earlier, List<Ack> acks)
    {
        await earlier;
        await WriteAsync(acks).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task WriteAsync(List<Ack> acks)
    {
        foreach (var ack in acks)
        {
            await channel.BasicAckAsync(ack.Tag, multiple: ack.CoversEarlier);
        }
    }
}
