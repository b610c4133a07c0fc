using System.Reflection;
using GearQuote.Contracts;
using MassTransit;
using static GearQuote.Platform.Configuration.ServiceName;

namespace GearQuote.Platform.Messaging;

/// <summary>
/// Which service consumes which event. A broker drops an event that no queue is bound to, so a publisher declares these
/// queues before it publishes, whether or not their services have ever run.
/// </summary>
internal static class Subscriptions
{
    public static IReadOnlyList<Subscription> All { get; } =
    [
        .. To<OrderSubmitted>(Validator),
        .. To<CodesValidated>(Sizing),
        .. To<LoadsChecked>(Quote),
        .. To<OrderRejected>(Orders),
        .. To<OrderHeld>(Orders),
        .. To<OrderQuoted>(Orders),
        .. To<OrderFaulted>(Orders),
        .. To<CatalogPublished>(Validator, Sizing, Quote, Orders),
        .. To<EditionWanted>(Catalog),
        .. To<PriceListsChanged>(Sizing),
    ];

    public static Subscription Of<TMessage>(string service) =>
        All.FirstOrDefault(subscription => subscription.Message == typeof(TMessage) && subscription.Service == service)
        ?? throw new InvalidOperationException(
            $"{nameof(Subscriptions)} does not list {typeof(TMessage).Name} for {service}."
        );

    private static IEnumerable<Subscription> To<TMessage>(params string[] services) =>
        services.Select(service => new Subscription(typeof(TMessage), service));
}

/// <summary>Each has a queue of its own, so that an edition never waits behind the orders that wait for it.</summary>
internal sealed record Subscription(Type Message, string Service)
{
    public string Exchange { get; } = ExchangeOf(Message);

    public string Queue => $"gearquote.{Service}.{Exchange.Split('.', 2)[1]}";

    public bool CarriesLines => Message.GetProperties().Any(part => part.PropertyType == typeof(OrderInProgress));

    public static string ExchangeOf(Type message) => message.GetCustomAttribute<EntityNameAttribute>()!.EntityName;
}
