using System.Collections.Concurrent;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Checks;
using GearQuote.Orders.Customers;
using GearQuote.Orders.Model;
using GearQuote.Orders.Motors;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.EndToEnd.Tests.Messaging;

public sealed class LargeCartTests
{
    [Fact]
    public async Task A_cart_that_is_judged_in_slices_comes_out_as_the_same_order_does()
    {
        await using var server = await EmbeddedServer.StartAsync(("GearQuote:QuestionTimeoutSeconds", "120"));
        LineRequest[] kinds = [Passing, Mistyped, TooHot];
        LineRequest[] lines =
        [
            .. Enumerable.Range(0, 205).Select(index => kinds[index % 3] with { Quantity = index + 1 }),
        ];

        var answer = await server.Http.CallAsync(
            "POST",
            "/v1/checks",
            new CheckRequest { Currency = "EUR", Lines = lines }
        );
        var order = await server.Http.SettleAsync(Order(lines));

        var cart = answer.As<CheckResult>();
        Assert.Equal(Verdict.Fail, cart.Verdict);
        Assert.Equal(Json(order.Lines), Json(cart.Lines));
        Assert.Equal(lines.Select((_, index) => index % 3 == 0), cart.Quote.Lines.Select(price => price is not null));
    }

    [Fact]
    public async Task One_customers_large_carts_take_two_places_and_hold_up_nobody()
    {
        await using var platform = await TestPlatform.StartAsync(
            builder =>
            {
                builder
                    .Service(ServiceName.Orders)
                    .AddEditionReplica()
                    .Add<MotorBook>()
                    .Add<CustomerBook>()
                    .Add<ArticleBook>()
                    .Add<KnownArticles>()
                    .AddSettings<OrderSettings>("Orders")
                    .Add<CartCheck>();
                builder.Service(ServiceName.Validator).Answer<ValidateLines, JudgedLines, Pipeline>();
                builder.Service(ServiceName.Sizing).Answer<SizeLines, JudgedLines, Pipeline>();
                builder.Service(ServiceName.Quote).Answer<PriceLines, CartPrices, Pipeline>();
            },
            ("GearQuote:QuestionTimeoutSeconds", "120")
        );
        await platform.Bus.PublishAsync(new CatalogPublished("0123456789abcdef", 1, DateTimeOffset.UnixEpoch, []));
        var editions = platform.Part<EditionReplica>(ServiceName.Orders);
        await Eventually.TrueAsync(async () => await editions.CurrentVersionAsync() is not null);
        var check = platform.Part<CartCheck>(ServiceName.Orders);
        var validator = platform.Part<Pipeline>(ServiceName.Validator);
        var many = Enumerable.Range(0, 70).Select(_ => check.RunAsync(Cart("many", Mistyped, 11), default)).ToList();
        await Eventually.TrueAsync(() => validator.Held.Count >= 2);

        var others = await check.RunAsync(Cart("another", Passing, 11), default);
        var ownSmall = await check.RunAsync(Cart("many", Passing, 1), default);

        Assert.Equal(11, others.Lines.Count);
        Assert.Single(ownSmall.Lines);
        Assert.Equal(2, validator.Held.Count);
        validator.Released.SetResult();
        Assert.All(await Task.WhenAll(many), cart => Assert.Equal(11, cart.Lines.Count));
    }

    private static string Json(IReadOnlyList<OrderLine> lines) => JsonSerializer.Serialize(lines, ContractJson.Options);

    private static CheckRequest Cart(string customer, LineRequest line, int count) =>
        new() { Customer = customer, Lines = [.. Enumerable.Repeat(line, count)] };

    /// <summary>Gives lines back as they came, and holds mistyped ones until it is released.</summary>
    private sealed class Pipeline
        : IAnswer<ValidateLines, JudgedLines>,
            IAnswer<SizeLines, JudgedLines>,
            IAnswer<PriceLines, CartPrices>
    {
        public ConcurrentQueue<ValidateLines> Held { get; } = new();

        public TaskCompletionSource Released { get; } = new();

        public async Task<JudgedLines> AnswerAsync(ValidateLines question, CancellationToken cancellation)
        {
            if (question.Lines[0].TypeCode == Mistyped.TypeCode)
            {
                Held.Enqueue(question);
                await Released.Task.WaitAsync(cancellation);
            }

            return new JudgedLines(question.Lines);
        }

        public Task<JudgedLines> AnswerAsync(SizeLines question, CancellationToken cancellation) =>
            Task.FromResult(new JudgedLines(question.Lines));

        public Task<CartPrices> AnswerAsync(PriceLines question, CancellationToken cancellation) =>
            Task.FromResult(new CartPrices(null, [], null, [], []));
    }
}
