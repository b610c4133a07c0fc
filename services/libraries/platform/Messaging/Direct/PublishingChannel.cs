using System.Collections.Concurrent;
using System.Diagnostics;
using GearQuote.Platform.Messaging.Envelopes;
using GearQuote.Platform.Scheduling;
using RabbitMQ.Client;

namespace GearQuote.Platform.Messaging.Direct;

/// <summary>
/// A channel with publisher confirms that declares nothing. It publishes only the types whose queues MassTransit has
/// declared since the channel was opened.
/// </summary>
internal sealed class PublishingChannel(IChannel channel)
{
    private readonly ConcurrentDictionary<Type, Route> routes = new();
    private int isGivenUp;

    public bool IsUsable => channel.IsOpen && Volatile.Read(ref isGivenUp) == 0;

    public void Learn(Type message, Route route) => routes[message] = route;

    /// <summary>True once the broker has confirmed the message. After false it may still arrive.</summary>
    /// <exception cref="TimeoutException">The broker has neither confirmed nor refused it in time.</exception>
    public async Task<bool> TryPublishAsync(object message, TimeSpan patience, CancellationToken cancellation)
    {
        if (!routes.TryGetValue(message.GetType(), out var route))
        {
            return false;
        }

        await Stage.NextAsync();
        using var span = Spans.StartSend(route.Exchange);
        var stamp = Stamp.New(Activity.Current?.Id);
        var body = route.BodyOf(message, stamp);
        var properties = route.PropertiesOf(stamp);

        await Stage.NextAsync();
        try
        {
            // The client gets no token: a call that is cancelled halfway can jam its channel.
            var confirmed = channel.BasicPublishAsync(
                route.Exchange,
                routingKey: "",
                mandatory: false,
                properties,
                body,
                CancellationToken.None
            );
            await confirmed.AsTask().WaitAsync(patience, cancellation);
            return true;
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            span?.SetStatus(ActivityStatusCode.Error, error.GetType().Name);
            GiveUp();
            if (error is TimeoutException)
            {
                throw;
            }

            return false;
        }
    }

    public void GiveUp()
    {
        if (Interlocked.Exchange(ref isGivenUp, 1) == 0)
        {
            _ = Task.Run(CloseAsync);
        }
    }

    private async Task CloseAsync()
    {
        await channel.AbortAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await channel.DisposeAsync().AsTask().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
