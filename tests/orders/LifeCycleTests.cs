using System.Net;
using GearQuote.Contracts;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Model;
using GearQuote.Orders.Tests.Support;
using GearQuote.Testing;
using static GearQuote.Orders.Tests.Support.PipelineDouble;

namespace GearQuote.Orders.Tests;

public sealed class LifeCycleTests(OrdersServer server) : IClassFixture<OrdersServer>
{
    private HttpClient Http => server.Http;

    [Fact]
    public async Task A_revision_is_judged_afresh_and_the_earlier_one_stays_readable()
    {
        var request = OrdersServer.Order(Quote, 35);
        var first = await Http.SettleAsync(request);

        var revised = await Http.CallAsync(
            "PUT",
            $"/v1/orders/{first.Id}?wait=120",
            WithQuantity(request, 10),
            ifMatch: "\"1\""
        );

        Assert.Equal((2, 100m, "\"2\""), (revised.Order.Revision, revised.Order.Quote.Total, revised.Headers.ETag.Tag));
        var earlier = (await Http.CallAsync("GET", $"/v1/orders/{first.Id}/revisions/1")).Order;
        Assert.Equal((35, first.Quote.Number), (earlier.Lines[0].Quantity, earlier.Quote.Number));
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await Http.CallAsync("GET", $"/v1/orders/{first.Id}/revisions/3")).Status
        );
        Assert.Equal(
            2,
            (await Http.CallAsync("PUT", $"/v1/orders/{first.Id}", WithQuantity(request, 10), ifMatch: "\"1\""))
                .Order
                .Revision
        );
        Assert.Equal(2, (await Http.PlaceAsync(request)).Revision);
    }

    [Fact]
    public async Task Nobody_overwrites_or_accepts_a_revision_that_they_have_not_seen()
    {
        using HttpClient shop = server.As("shop"),
            desk = server.As("desk");
        var request = OrdersServer.Order(Quote);
        var path = $"/v1/orders/{(await shop.SettleAsync(request)).Id}";
        Assert.Equal(2, (await desk.CallAsync("PUT", path, WithQuantity(request, 2))).Order.Revision);
        Assert.Equal(3, (await desk.CallAsync("PUT", $"{path}?wait=120", WithQuantity(request, 3))).Order.Revision);

        Assert.Equal(
            HttpStatusCode.PreconditionRequired,
            (await shop.CallAsync("PUT", path, WithQuantity(request, 4))).Status
        );
        Assert.Equal(
            HttpStatusCode.PreconditionFailed,
            (await shop.CallAsync("PUT", path, WithQuantity(request, 4), "\"1\"")).Status
        );
        Assert.Equal(
            HttpStatusCode.PreconditionFailed,
            (await shop.CallAsync("POST", $"{path}/accept", ifMatch: "\"1\"")).Status
        );
        Assert.Equal(
            ["reference"],
            (await shop.CallAsync("PUT", path, request with { Reference = "other" }, "\"3\"")).Fields
        );
        var accepted = (
            await shop.CallAsync("POST", $"{path}/accept", new { reason = "Budget approved." }, "\"3\"")
        ).Order;

        Assert.Equal(
            [("submitted", "shop"), ("revised", "desk"), ("revised", "desk"), ("accepted", "shop")],
            accepted.History.Where(step => step.By != Act.System).Select(step => (step.Step, step.By))
        );
        Assert.Equal("Budget approved.", accepted.History[^1].Reason);
    }

    [Fact]
    public async Task Of_revisions_that_race_one_wins()
    {
        var request = OrdersServer.Order(Quote);
        var id = (await Http.SettleAsync(request)).Id;

        var answers = await Task.WhenAll(
            Enumerable
                .Range(2, 10)
                .Select(quantity => Http.CallAsync("PUT", $"/v1/orders/{id}", WithQuantity(request, quantity), "\"1\""))
        );

        var winner = Assert.Single(answers, answer => answer.Status != HttpStatusCode.PreconditionFailed).Order;
        var settled = await Http.SettledAsync(id);
        Assert.Equal((2, winner.Lines[0].Quantity * 10m), (settled.Revision, settled.Quote.Total));
    }

    [Fact]
    public Task Accepting_and_cancelling_at_once_end_in_one_of_the_two() =>
        Task.WhenAll(
            Enumerable
                .Range(0, 15)
                .Select(async _ =>
                {
                    var id = (await Http.SettleAsync(OrdersServer.Order(Quote))).Id;

                    var answers = await Task.WhenAll(
                        Http.CallAsync("POST", $"/v1/orders/{id}/accept"),
                        Http.CallAsync("POST", $"/v1/orders/{id}/cancel")
                    );

                    var winner = Assert.Single(answers, answer => answer.Status != HttpStatusCode.Conflict).Order;
                    var after = await Http.SettledAsync(id);
                    Assert.Equal((winner.Status, 3), (after.Status, after.History.Count));
                })
        );

    [Theory]
    [InlineData(OrderStatus.Received, "cancel revise")]
    [InlineData(OrderStatus.Quoted, "accept cancel revise")]
    [InlineData(OrderStatus.Rejected, "cancel revise")]
    [InlineData(OrderStatus.Review, "cancel review revise")]
    [InlineData(OrderStatus.Faulted, "cancel retry revise")]
    [InlineData(OrderStatus.Expired, "cancel revise")]
    [InlineData(OrderStatus.Accepted, "")]
    [InlineData(OrderStatus.Cancelled, "")]
    public void Each_status_allows_just_these_steps(OrderStatus status, string allowed)
    {
        var act = new Act("someone", DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch);
        var request = OrdersServer.Order(Quote);
        var stored = new Submissions.Submission(request, "api", "someone")
            .ToRevision(null, "v", act)
            .Step("set", status, act);
        var quote = new Quotation
        {
            Number = "Q",
            Currency = "EUR",
            ValidUntil = new(2030, 1, 1),
            Total = 10,
            Lines = [],
        };
        stored = stored with { Order = stored.Order with { Quote = status == OrderStatus.Quoted ? quote : null } };

        var decisions = new Dictionary<string, Decision>
        {
            ["accept"] = Steps.Accept(stored, null, act),
            ["cancel"] = Steps.Cancel(stored, null, act),
            ["retry"] = Steps.Retry(stored, null, act),
            ["review"] = Steps.Review(stored, new() { Decision = ReviewDecision.Approve, Reason = "Fine." }, act),
            ["revise"] = Revisions.Revise(stored, new(WithQuantity(request, 2), "api", "someone"), 1, "v", act),
        };

        Assert.Equal(
            allowed,
            string.Join(
                ' ',
                decisions
                    .Where(step => step.Value.Stored is { } after && !ReferenceEquals(after, stored))
                    .Select(step => step.Key)
            )
        );
    }

    [Fact]
    public async Task An_approval_runs_the_order_again_with_its_prices_and_does_not_outlive_the_revision()
    {
        using var engineer = server.As("engineer");
        var request = OrdersServer.Order(Hold);
        var path = $"/v1/orders/{(await Http.SettleAsync(request)).Id}";

        var approved = (
            await engineer.CallAsync(
                "POST",
                $"{path}/review?wait=120",
                """{"decision":"approve","reason":"Asked the maker.","prices":[{"line":1,"unitPrice":99.50}]}"""
            )
        ).Order;

        Assert.Equal((OrderStatus.Quoted, 1, 0), (approved.Status, approved.Revision, approved.Findings.Count));
        var sent = server.Pipeline.Seen.Last(order => order.OrderId == approved.Id).Approval;
        Assert.Equal(
            ("engineer", "Asked the maker.", new GivenPrice(1, 99.50m)),
            (sent.By, sent.Reason, sent.Prices.Single())
        );
        Assert.Equal(
            OrderStatus.Review,
            (await Http.CallAsync("PUT", $"{path}?wait=120", WithQuantity(request, 2))).Order.Status
        );
        var refused = (
            await engineer.CallAsync("POST", $"{path}/review", """{"decision":"refuse","reason":"Too hot."}""")
        ).Order;
        Assert.Equal((OrderStatus.Rejected, "Too hot."), (refused.Status, refused.Findings[^1].Message));
    }

    [Theory]
    [InlineData("""{"decision":"approve"}""", "reason")]
    [InlineData("""{"decision":"approve","reason":" "}""", "reason")]
    [InlineData("""{"decision":"maybe","reason":"r"}""", "decision")]
    [InlineData("""{"decision":"approve","reason":"r","prices":[{"line":2,"unitPrice":1}]}""", "prices[0].line")]
    [InlineData(
        """{"decision":"approve","reason":"r","prices":[{"line":1,"unitPrice":1},{"line":1,"unitPrice":2}]}""",
        "prices[1].line"
    )]
    [InlineData("""{"decision":"approve","reason":"r","prices":[{"line":1,"unitPrice":0}]}""", "prices[0].unitPrice")]
    [InlineData(
        """{"decision":"approve","reason":"r","prices":[{"line":1,"unitPrice":"13,75"}]}""",
        "prices[0].unitPrice"
    )]
    [InlineData("""{"decision":"refuse","reason":"r","prices":[{"line":1,"unitPrice":1}]}""", "prices")]
    public async Task A_bad_review_is_refused_by_name(string body, string field)
    {
        var id = (await Http.SettleAsync(OrdersServer.Order(Hold))).Id;

        Assert.Equal([field], (await Http.CallAsync("POST", $"/v1/orders/{id}/review", body)).Fields);
        Assert.Equal(OrderStatus.Review, (await Http.SettledAsync(id)).Status);
    }

    [Fact]
    public async Task An_order_that_a_service_keeps_failing_on_is_faulted_until_it_is_retried()
    {
        var faulted = await Http.SettleAsync(OrdersServer.Order(FailFirstRun));

        Assert.Equal((OrderStatus.Faulted, "service-fault"), (faulted.Status, faulted.Findings.Single().Rule));
        Assert.Contains(faulted.Id, (await Http.ListAsync("status=faulted")).Select(order => order.Id));
        var retried = (await Http.CallAsync("POST", $"/v1/orders/{faulted.Id}/retry?wait=120")).Order;
        Assert.Equal(["submitted", "faulted", "retried", "quoted"], retried.History.Select(step => step.Step));
    }

    [Fact]
    public async Task A_quote_holds_through_its_last_day_and_then_expires()
    {
        await using var own = await OrdersServer.StartAsync();
        var request = OrdersServer.Order(Quote);
        var quoted = await own.Http.SettleAsync(request);
        var stored = await own.Part<OrderBook>().GetAsync(quoted.Id, CancellationToken.None);
        var midnight = new DateTimeOffset(quoted.Quote.ValidUntil.AddDays(1), TimeOnly.MinValue, TimeSpan.Zero);

        Assert.Null(Steps.Accept(stored, null, new("shop", midnight.AddTicks(-1), midnight)).Refusal);
        Assert.NotNull(Steps.Accept(stored, null, new("shop", midnight, midnight)).Refusal);
        own.Clock.Ahead = TimeSpan.FromDays(31);
        await Eventually.TrueAsync(async () => (await own.Http.SettledAsync(quoted.Id)).Status == OrderStatus.Expired);
        var renewed = (await own.Http.CallAsync("PUT", $"/v1/orders/{quoted.Id}?wait=120", request)).Order;
        Assert.Equal((2, OrderStatus.Quoted), (renewed.Revision, renewed.Status));
    }

    private static OrderRequest WithQuantity(OrderRequest request, int quantity) =>
        request with
        {
            Lines = [request.Lines[0] with { Quantity = quantity }],
        };
}
