using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Observability;
using GearQuote.Testing;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using RabbitMQ.Client;

namespace GearQuote.EndToEnd.Tests.Messaging;

/// <summary>The way of small orders' events past MassTransit's pipes, and back into them.</summary>
[Collection(SharedBroker.Collection)]
public sealed partial class DirectMessageTests(SharedBroker shared)
{
    private const string Exchange = "gearquote.order-held";
    private const string Queue = "gearquote.orders.order-held";

    /// <summary>The broker is shared, and may hold what another test has left.</summary>
    private readonly string own = Guid.NewGuid().ToString("N");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_direct_event_is_the_same_as_that_of_MassTransit_but_for_ids_and_times(bool isPlain)
    {
        await using var platform = await StartAsync();
        await using var client = await BrokerClient.ConnectAsync(shared.Broker);
        var seen = await client.BindAsync(isPlain ? "gearquote.order-settled" : Exchange);
        var byMassTransit = new Publications();
        platform.Services.GetRequiredService<IBus>().ConnectPublishObserver(byMassTransit);
        var published = 0;

        await Eventually.TrueAsync(async () =>
        {
            await (isPlain ? platform.Bus.PublishPlainAsync(Settled()) : PublishAsync(platform, "same"));
            published++;
            return published > byMassTransit.Count;
        });

        List<string> forms = [];
        while (await client.TakeAsync(seen) is { } message)
        {
            forms.Add(FormOf(message));
        }

        Assert.Equal(published, forms.Count);
        Assert.Contains("Müller & <Söhne>", forms[0], StringComparison.Ordinal);
        Assert.Equal(forms[0], forms[^1]);
    }

    [Theory]
    [InlineData(true, Telemetry.Name)]
    [InlineData(false, "MassTransit")]
    public async Task The_setting_decides_who_delivers_and_either_way_the_trace_goes_on(bool isDirect, string source)
    {
        await using var platform = await StartAsync(("GearQuote:DirectMessages", $"{isDirect}"));
        using var trace = Telemetry.Source.StartActivity("test");
        string[] names = [.. Enumerable.Range(0, 20).Select(number => $"traced {number}")];

        foreach (var name in names)
        {
            await PublishAsync(platform, name);
        }

        await Eventually.TrueAsync(() => Done(platform).Count() == names.Length);
        var spans = DeskOf(platform).Done.Where(done => done.Customer == own).Select(done => done.Span);
        Assert.All(spans, span => Assert.Equal((source, trace.TraceId), (span.Source.Name, span.TraceId)));
    }

    [Fact]
    public async Task A_message_in_hand_is_not_acknowledged_with_later_ones_and_comes_again_after_a_lost_connection()
    {
        await using var platform = await StartAsync();
        var desk = DeskOf(platform);
        await PublishAsync(platform, "slow");
        await Eventually.TrueAsync(() => desk.SlowAttempts == 1);

        // Far more than the prefetch, so most have been acknowledged by the time that the last arrives.
        await Task.WhenAll(Enumerable.Range(0, 300).Select(number => PublishAsync(platform, $"quick {number}")));
        await Eventually.TrueAsync(() => Done(platform).Count() == 300);
        await platform.DropConnectionAsync();

        await Eventually.TrueAsync(() => desk.SlowAttempts == 2);
        desk.Released.SetResult();
        await Eventually.TrueAsync(() => Done(platform).Contains("slow"));
        Assert.InRange(Done(platform).Count(), 301, 301 + new PlatformSettings().Concurrency);
    }

    [Fact]
    public async Task A_stop_waits_for_the_message_in_hand_and_acknowledges_all_that_is_done()
    {
        var platform = await StartAsync();
        var desk = DeskOf(platform);
        await using var client = await BrokerClient.ConnectAsync(shared.Broker);
        await PublishAsync(platform, "slow");
        await PublishAsync(platform, "quick");
        await Eventually.TrueAsync(() => desk.SlowAttempts == 1 && Done(platform).Contains("quick"));

        var stopped = platform.DisposeAsync().AsTask();
        await Task.WhenAny(stopped, Task.Delay(500));
        desk.Released.SetResult();
        await stopped;

        Assert.Contains(desk.Done, done => done.Name == "slow");
        Assert.Null(await client.TakeAsync(Queue));
    }

    [Fact]
    public async Task What_fails_once_is_tried_again_and_what_keeps_failing_is_kept_with_its_error()
    {
        await using var platform = await StartAsync();
        await using var client = await BrokerClient.ConnectAsync(shared.Broker);

        await PublishAsync(platform, "flaky");
        await PublishAsync(platform, "broken");

        await Eventually.TrueAsync(() => Done(platform).Contains("flaky"));
        await Eventually.TrueAsync(async () => await client.CountAsync($"{Queue}_error") == 1);
        var kept = await client.TakeAsync($"{Queue}_error");
        Assert.Contains("\"broken\"", Encoding.UTF8.GetString(kept.Body.Span), StringComparison.Ordinal);
        Assert.Equal("System.FormatException", TextOf(kept.BasicProperties.Headers["MT-Fault-ExceptionType"]));
    }

    [Fact]
    public async Task A_queue_that_is_deleted_is_made_and_consumed_again()
    {
        await using var platform = await StartAsync();
        await using var client = await BrokerClient.ConnectAsync(shared.Broker);
        await PublishAsync(platform, "before");
        await Eventually.TrueAsync(() => Done(platform).Contains("before"));

        await client.DeleteAsync(Queue);

        await Eventually.TrueAsync(async () => await client.CountConsumersAsync(Queue) == 1);
        await Task.WhenAll(Enumerable.Range(0, 200).Select(number => PublishAsync(platform, $"after {number}")));
        await Eventually.TrueAsync(() => Done(platform).Distinct().Count() == 201);
    }

    [GeneratedRegex(@"00-[0-9a-f]{32}-[0-9a-f]{16}|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|(?<=sentTime"":"")[^Z]+")]
    private static partial Regex IdsAndTimes();

    private static string TextOf(object header) => header is byte[] bytes ? Encoding.UTF8.GetString(bytes) : "a number";

    private static string FormOf(BasicGetResult message)
    {
        var properties = message.BasicProperties;
        var headers = properties.Headers.Select(header => $"{header.Key}: {TextOf(header.Value)}").Order();
        string[] parts =
        [
            $"{message.Exchange} {message.RoutingKey} {properties.ContentType} {properties.DeliveryMode}",
            $"{properties.MessageId} {properties.CorrelationId} {properties.Expiration} {properties.Type}",
            .. headers,
            Encoding.UTF8.GetString(message.Body.Span),
        ];
        return IdsAndTimes().Replace(string.Join('\n', parts), "*");
    }

    private static Desk DeskOf(TestPlatform platform) => platform.Part<Desk>(ServiceName.Orders);

    private static OrderSettled Settled() =>
        new()
        {
            Id = "a-2",
            Type = "order.rejected",
            Timestamp = DateTimeOffset.UnixEpoch,
            Sequence = 2,
            Data = new Order
            {
                Id = "a",
                Revision = 1,
                Status = OrderStatus.Rejected,
                Customer = "C",
                Reference = "Müller & <Söhne>",
                Currency = "EUR",
                Channel = "api",
                CreatedAt = DateTimeOffset.UnixEpoch,
                SubmittedAt = DateTimeOffset.UnixEpoch,
                Lines = [OrderLine.From(SampleLines.Passing)],
            },
        };

    private IEnumerable<string> Done(TestPlatform platform) =>
        DeskOf(platform).Done.Where(done => done.Customer == own).Select(done => done.Name);

    private Task PublishAsync(TestPlatform platform, string name)
    {
        var order = new OrderInProgress
        {
            OrderId = name,
            Revision = 1,
            Customer = own,
            Reference = "Müller & <Söhne>",
            Currency = "EUR",
            CatalogVersion = "v",
            SubmittedAt = DateTimeOffset.UnixEpoch,
            Lines = [OrderLine.From(SampleLines.Passing)],
        };
        return platform.Bus.PublishAsync(new OrderHeld(order, []));
    }

    private async Task<TestPlatform> StartAsync(params (string, string)[] settings)
    {
        var platform = await TestPlatform.StartAsync(
            builder => builder.Service(ServiceName.Orders).Consume<OrderHeld, Desk>(),
            [
                ("GearQuote:RabbitMq", shared.Broker.Address),
                ("GearQuote:PublishTimeoutSeconds", "120"),
                ("Logging:LogLevel:Default", "None"),
                .. settings,
            ]
        );
        await platform.ConnectedAsync();
        return platform;
    }

    /// <summary>Treats each order as its id says.</summary>
    private sealed class Desk : IConsume<OrderHeld>
    {
        private int slowAttempts;
        private int flakyAttempts;

        public int SlowAttempts => Volatile.Read(ref slowAttempts);

        public TaskCompletionSource Released { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public ConcurrentQueue<(string Customer, string Name, Activity Span)> Done { get; } = new();

        public async Task ConsumeAsync(OrderHeld message, CancellationToken cancellation)
        {
            var name = message.Order.OrderId;
            if (name == "broken" || (name == "flaky" && Interlocked.Increment(ref flakyAttempts) == 1))
            {
                throw new FormatException();
            }

            if (name == "slow")
            {
                Interlocked.Increment(ref slowAttempts);
                await Released.Task.WaitAsync(cancellation);
            }

            Done.Enqueue((message.Order.Customer, name, Activity.Current));
        }
    }

    private sealed class Publications : IPublishObserver
    {
        private int count;

        public int Count => Volatile.Read(ref count);

        public Task PrePublish<T>(PublishContext<T> context)
            where T : class => Task.FromResult(Interlocked.Increment(ref count));

        public Task PostPublish<T>(PublishContext<T> context)
            where T : class => Task.CompletedTask;

        public Task PublishFault<T>(PublishContext<T> context, Exception exception)
            where T : class => Task.CompletedTask;
    }
}
