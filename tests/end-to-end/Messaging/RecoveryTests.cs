using GearQuote.Contracts;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Resilience;
using GearQuote.Testing;
using MassTransit;
using MassTransit.RabbitMqTransport;
using MassTransit.Transports;
using Microsoft.Extensions.DependencyInjection;
using RabbitMQ.Client;

namespace GearQuote.EndToEnd.Tests.Messaging;

[Collection(SharedBroker.Collection)]
public sealed class RecoveryTests(SharedBroker shared)
{
    [Fact]
    public async Task A_question_whose_answer_is_lost_with_the_connection_is_asked_again()
    {
        await using var asker = await StartAsync(_ => { });
        await using var quote = await StartAsync(builder =>
            builder.Service(ServiceName.Quote).Answer<ListPriceLists, PriceListIndex, Lists>()
        );
        var channel = await ChannelOfAsync(asker);
        quote.Part<Lists>(ServiceName.Quote).BeforeNextAnswer = () => channel.ConnectionContext.Connection.AbortAsync();

        var answer = await asker.Bus.AskAsync<ListPriceLists, PriceListIndex>(new());

        // The first question found the channel, and the answer to the second was lost.
        Assert.InRange(answer.Sequence, 3, 4);
    }

    [Fact]
    public async Task A_process_publishes_again_after_a_cancelled_declaration_has_jammed_its_channel()
    {
        await using var platform = await StartAsync(
            builder => builder.Service(ServiceName.Quote).Answer<ListPriceLists, PriceListIndex, Lists>(),
            ("GearQuote:PublishTimeoutSeconds", "2")
        );
        var channel = await ChannelOfAsync(platform);
        using var cancellation = new CancellationTokenSource();
        var arguments = new CancellingArguments(cancellation) { ["any"] = 1 };
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            channel.Channel.QueueDeclareAsync("never-sent", arguments: arguments, cancellationToken: cancellation.Token)
        );

        Assert.False(await TryPublishAsync(platform));
        await Eventually.TrueAsync(() => TryPublishAsync(platform));
    }

    [Fact]
    public Task A_process_comes_up_though_it_loses_connections_while_it_declares_its_queues() =>
        Task.WhenAll(Enumerable.Range(1, 6).Select(ComeUpAsync));

    private async Task ComeUpAsync(int seed)
    {
        var random = new Random(seed);
        await using var platform = await TestPlatform.StartAsync(
            builder =>
                builder
                    .Service(ServiceName.Quote)
                    .Answer<ListPriceLists, PriceListIndex, Lists>()
                    .Consume<LoadsChecked, Inbox<LoadsChecked>>()
                    .Consume<CatalogPublished, Inbox<CatalogPublished>>(),
            [("GearQuote:RabbitMq", shared.Broker.Address), ("Logging:LogLevel:Default", "None")]
        );
        var bus = platform.Services.GetRequiredService<IBusInstance>();

        for (var loss = 0; loss < 12; loss++)
        {
            await Task.Delay(random.Next(100, 700));
            await platform.DropConnectionAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await Eventually.TrueAsync(() => TryPublishAsync(platform));
        await Eventually.TrueAsync(
            () => bus.BusControl.CheckHealth().Status == BusHealthStatus.Healthy,
            "every queue to be consumed"
        );
    }

    private static async Task<bool> TryPublishAsync(TestPlatform platform)
    {
        try
        {
            await platform.Bus.PublishAsync(new EditionWanted(null));
            return true;
        }
        catch (UnavailableException)
        {
            return false;
        }
    }

    /// <summary>A process publishes on the channel that its answers come in on.</summary>
    private static async Task<ChannelContext> ChannelOfAsync(TestPlatform platform)
    {
        var bus = platform.Services.GetRequiredService<IBus>();
        var seen = new TaskCompletionSource<ChannelContext>(TaskCreationOptions.RunContinuationsAsynchronously);
        using var request = bus.CreateRequestClient<ListPriceLists>(Eventually.Patience).Create(new ListPriceLists());
        using var tap = bus.ConnectHandler<PriceListIndex>(answer =>
        {
            seen.TrySetResult(answer.GetPayload<ChannelContext>());
            return Task.CompletedTask;
        });
        await request.GetResponse<PriceListIndex>();
        return await seen.Task.WaitAsync(Eventually.Patience);
    }

    private async Task<TestPlatform> StartAsync(Action<PlatformBuilder> addServices, params (string, string)[] settings)
    {
        var platform = await TestPlatform.StartAsync(
            addServices,
            [
                ("GearQuote:RabbitMq", shared.Broker.Address),
                ("GearQuote:QuestionTimeoutSeconds", "120"),
                ("Logging:LogLevel:Default", "None"),
                .. settings,
            ]
        );
        await platform.ConnectedAsync();
        return platform;
    }

    /// <summary>Numbers its answers.</summary>
    private sealed class Lists : IAnswer<ListPriceLists, PriceListIndex>
    {
        private int asked;

        public Func<Task> BeforeNextAnswer { get; set; }

        public async Task<PriceListIndex> AnswerAsync(ListPriceLists question, CancellationToken cancellation)
        {
            var number = Interlocked.Increment(ref asked);
            var interruption = BeforeNextAnswer;
            BeforeNextAnswer = null;
            if (interruption is not null)
            {
                await interruption();
            }

            return new PriceListIndex(number, []);
        }
    }

    /// <summary>Cancels a declaration as it is written out: after it has begun, and before it is sent.</summary>
    private sealed class CancellingArguments(CancellationTokenSource cancellation)
        : SortedList<string, object>,
            IEnumerable<KeyValuePair<string, object>>
    {
        IEnumerator<KeyValuePair<string, object>> IEnumerable<KeyValuePair<string, object>>.GetEnumerator()
        {
            cancellation.Cancel();
            return GetEnumerator();
        }
    }
}
