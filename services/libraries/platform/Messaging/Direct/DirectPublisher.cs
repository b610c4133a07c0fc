using Microsoft.Extensions.Logging;
using RabbitMQ.Client;

namespace GearQuote.Platform.Messaging.Direct;

/// <summary>
/// Keeps a <see cref="PublishingChannel"/> on the connection that MassTransit has made. It never connects, and nobody
/// waits for it: while there is no channel, MassTransit publishes.
/// </summary>
internal sealed partial class DirectPublisher(ILogger<DirectPublisher> log)
{
    private static readonly CreateChannelOptions WithConfirms = new(
        publisherConfirmationsEnabled: true,
        publisherConfirmationTrackingEnabled: true
    );

    private volatile IConnection? connection;
    private volatile PublishingChannel? channel;
    private int isOpening;

    public void Use(IConnection latest) => connection = latest;

    /// <summary>Null if there is none to use. One is then opened for a later call.</summary>
    public PublishingChannel? FindChannel()
    {
        if (channel is { IsUsable: true } usable)
        {
            return usable;
        }

        if (connection is { IsOpen: true } open && Interlocked.Exchange(ref isOpening, 1) == 0)
        {
            _ = OpenAsync(open);
        }

        return null;
    }

    [LoggerMessage(LogLevel.Debug, "No channel for direct publishing could be opened.")]
    private static partial void LogNotOpened(ILogger log, Exception error);

    private async Task OpenAsync(IConnection open)
    {
        try
        {
            if (channel is not { IsUsable: true })
            {
                channel?.GiveUp();
                channel = new PublishingChannel(await open.CreateChannelAsync(WithConfirms));
            }
        }
        catch (Exception error)
        {
            LogNotOpened(log, error);
        }
        finally
        {
            Volatile.Write(ref isOpening, 0);
        }
    }
}
