using GearQuote.Platform.Configuration;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Messaging.Direct;
using GearQuote.Platform.Messaging.Envelopes;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;

namespace GearQuote.Platform.Messaging;

/// <summary>The one bus of a process: in memory, or on RabbitMQ with quorum queues and publisher confirms.</summary>
internal static class BusSetup
{
    /// <summary>
    /// More than one customer's share, so that another's work runs beside it; few, since each holds megabytes.
    /// </summary>
    private const int LargeMessagesForEachThread = 4;

    public static void AddBus(
        this IServiceCollection services,
        PlatformSettings settings,
        IReadOnlyList<Receiver> receivers
    )
    {
        var broker = settings.UsesRabbitMq ? new BrokerConnection(settings) : null;
        LargeWork.MakeRoomInThePool();
        services.AddSingleton<MessageBus>();
        services.AddSingleton<Reconnections>();
        services.AddSingleton<DirectPublisher>();
        if (broker is not null)
        {
            AddRecovery(services, broker);
        }

        services.AddSingleton(root => new Container(root));
        services.Configure<MassTransitHostOptions>(options => options.WaitUntilStarted = broker is null);
        services.AddMassTransit(registration =>
        {
            registration.DisableUsageTelemetry();
            registration.ConfigureHealthCheckOptions(options => options.Name = "bus");
            if (broker is null)
            {
                registration.UsingInMemory((context, bus) => AddQueues(bus, context, settings, receivers));
                return;
            }

            registration.UsingRabbitMq(
                (context, bus) =>
                {
                    broker.Configure(bus);
                    BrokerTopology.DeclareAnswerQueue(bus);
                    BrokerTopology.DeclareBeforePublishing(bus);
                    AddQueues(bus, context, settings, receivers);
                }
            );
        });
    }

    private static void AddRecovery(IServiceCollection services, BrokerConnection broker)
    {
        services.AddSingleton(broker);
        services.AddSingleton<StuckSends>();
        services.AddSingleton<ISendObserver>(root => root.GetRequiredService<StuckSends>());
        services.AddSingleton<IPublishObserver>(root => root.GetRequiredService<StuckSends>());
        services.AddSingleton<IReceiveEndpointObserver>(root => root.GetRequiredService<Reconnections>());
    }

    private static void AddQueues<TEndpoint>(
        IBusFactoryConfigurator<TEndpoint> bus,
        IBusRegistrationContext context,
        PlatformSettings settings,
        IReadOnlyList<Receiver> receivers
    )
        where TEndpoint : IReceiveEndpointConfigurator
    {
        var root = context.GetRequiredService<Container>().Root;
        bus.ConfigureJsonSerializerOptions(BusJson.WithContracts);
        bus.AddDeserializer(new EnvelopeDeserializer(), isDefault: true);
        foreach (var queue in receivers.GroupBy(receiver => receiver.Queue))
        {
            AddLanes(bus, root, settings, [.. queue]);
        }
    }

    private static void AddLanes<TEndpoint>(
        IBusFactoryConfigurator<TEndpoint> bus,
        IServiceProvider root,
        PlatformSettings settings,
        IReadOnlyList<Receiver> receivers
    )
        where TEndpoint : IReceiveEndpointConfigurator
    {
        var queue = receivers[0].Queue;
        var largeQueue = receivers[0].HasLargeLane ? queue + Lane.LargeSuffix : null;
        IReceiveEndpointConfigurator? largeEndpoint = null;
        if (largeQueue is not null)
        {
            bus.ReceiveEndpoint(largeQueue, endpoint =>
            {
                largeEndpoint = endpoint;
                endpoint.ConfigureConsumeTopology = false;
                var atOnce = Math.Min(settings.Concurrency, LargeMessagesForEachThread * LargeWork.Threads);
                ConfigureQueue(endpoint, Lane.Large(root), atOnce, root, receivers);
            });
        }

        bus.ReceiveEndpoint(queue, endpoint =>
        {
            if (largeEndpoint is not null)
            {
                // Nothing is passed on before the other queue exists.
                endpoint.AddDependency(largeEndpoint);
            }

            ConfigureQueue(endpoint, Lane.First(largeQueue, root), settings.Concurrency, root, receivers);
            if (settings.DirectMessages && endpoint is IRabbitMqReceiveEndpointConfigurator rabbit)
            {
                AddDirectWay(rabbit, receivers[0].ToDirectQueue(settings.Concurrency, root), root);
            }
        });
    }

    private static void AddDirectWay(
        IRabbitMqReceiveEndpointConfigurator endpoint,
        DirectQueue? queue,
        IServiceProvider root
    )
    {
        if (queue is null)
        {
            return;
        }

        var publisher = root.GetRequiredService<DirectPublisher>();
        endpoint.ConfigureChannel(channel =>
        {
            channel.UseExecute(context => publisher.Use(context.ConnectionContext.Connection));
            channel.UseInlineFilter((context, next) => ChannelTap.ConsumeAsync(context, next, queue));
        });
    }

    private static void ConfigureQueue(
        IReceiveEndpointConfigurator endpoint,
        Lane lane,
        int atOnce,
        IServiceProvider root,
        IReadOnlyList<Receiver> receivers
    )
    {
        endpoint.PrefetchCount = atOnce;
        endpoint.ConcurrentMessageLimit = atOnce;
        endpoint.PublishFaults = false;
        if (endpoint is IRabbitMqReceiveEndpointConfigurator rabbit)
        {
            BrokerTopology.DeclareQueue(rabbit, receivers[0].IsDurable);
        }

        lane.Guard(endpoint, receivers[0].MostSmallBytes);
        receivers[0].HandleFailures(endpoint, root);
        foreach (var receiver in receivers)
        {
            receiver.Attach(endpoint, lane, root);
        }
    }

    /// <summary>
    /// The provider that MassTransit passes on cannot resolve the services' keyed parts; this one can.
    /// </summary>
    private sealed record Container(IServiceProvider Root);
}
