using GearQuote.Platform.Messaging.Direct;
using MassTransit;

namespace GearQuote.Platform.Messaging;

/// <summary>Joins a part of a service to a queue.</summary>
internal abstract class Receiver(string queue, bool isDurable)
{
    public string Queue => queue;

    /// <summary>Whether a message that cannot be handled is kept.</summary>
    public bool IsDurable => isDurable;

    /// <summary>Whether the queue has a second <see cref="Lane"/>, for large messages.</summary>
    public virtual bool HasLargeLane => true;

    /// <summary>
    /// A longer message is large whatever it holds. Ten lines with all their results stay well below this.
    /// </summary>
    public virtual int MostSmallBytes => 256 * 1024;

    public abstract void Attach(IReceiveEndpointConfigurator endpoint, Lane lane, IServiceProvider root);

    /// <summary>Null unless the queue's small messages may skip MassTransit's pipes on RabbitMQ.</summary>
    public virtual DirectQueue? ToDirectQueue(int prefetch, IServiceProvider root) => null;

    /// <summary>Called for one receiver of each queue.</summary>
    public virtual void HandleFailures(IReceiveEndpointConfigurator endpoint, IServiceProvider root) { }
}
