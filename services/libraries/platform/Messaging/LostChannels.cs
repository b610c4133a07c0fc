using MassTransit;
using MassTransit.RabbitMqTransport;
using RabbitMQ.Client.Events;

namespace GearQuote.Platform.Messaging;

/// <summary>
/// Has a queue start over soon after its channel is lost, whatever it was waiting for. MassTransit declares a queue and
/// its dead letters side by side on one channel. If that is lost meanwhile, the declaration that waits for its turn
/// never ends, and without this the queue would never be consumed.
/// </summary>
internal static class LostChannels
{
    /// <summary>Messages in hand have been cancelled by then, and nearly always have ended.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10);

    public static async Task WatchAsync(ChannelContext context, IPipe<ChannelContext> consume)
    {
        var lost = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var channel = context.Channel;
        channel.ChannelShutdownAsync += NoteLoss;

        var consuming = consume.Send(context);
        await Task.WhenAny(consuming, lost.Task);
        await consuming.WaitAsync(Grace).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!consuming.IsCompleted)
        {
            // Only with a cause does MassTransit take it for a passing failure, and try again.
            throw new RabbitMqConnectionException(
                "The channel was lost, and its work has not ended.",
                new TimeoutException()
            );
        }

        await consuming;

        // A channel that is closed already calls this at once.
        Task NoteLoss(object sender, ShutdownEventArgs reason)
        {
            lost.TrySetResult();
            return Task.CompletedTask;
        }
    }
}
