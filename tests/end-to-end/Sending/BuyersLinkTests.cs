using System.Net;
using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Quotes;
using GearQuote.Testing;
using static System.Net.HttpStatusCode;

namespace GearQuote.EndToEnd.Tests.Sending;

[Collection(Distributor.Collection)]
public sealed class BuyersLinkTests(Distributor seller)
{
    private static readonly string[] Parts = ["", "/quote.pdf", "/logo", "/sums"];

    private readonly HttpClient http = seller.Http;

    [Fact]
    public async Task A_link_stays_the_same_until_it_is_withdrawn_and_no_other_token_opens_its_quote()
    {
        var (order, url) = await LinkAsync();
        var guessed = url[..^2] + (url[^2] == 'A' ? 'B' : 'A') + url[^1];

        Assert.Equal(url, await UrlOfAsync(order));
        Assert.DoesNotContain(url[^48..], (await http.CallAsync("GET", $"/v1/orders/{order.Id}")).Text);
        await AssertAllAsync(OK, url);
        await AssertAllAsync(NotFound, guessed);
        Assert.Equal(NotFound, await AnswerAsync(guessed, "decision=accept"));

        await http.CallAsync("DELETE", $"/v1/orders/{order.Id}/link");
        await AssertAllAsync(NotFound, url);
        Assert.Equal(NotFound, await AnswerAsync(url, "decision=accept"));
        Assert.NotEqual(url, await UrlOfAsync(order));
        Assert.Equivalent(order, await http.SettledAsync(order.Id), strict: true);
    }

    [Theory]
    [InlineData("cancel", null, "Annulé le")]
    [InlineData(
        "discounts?wait=120",
        """{ "discounts": [{ "line": 1, "percent": 5, "reason": "Fair" }] }""",
        "Remplacé le"
    )]
    public async Task A_link_ends_with_its_quote_and_then_shows_no_price(string step, string body, string words)
    {
        var (order, url) = await LinkAsync();

        var after = (await http.CallAsync("POST", $"/v1/orders/{order.Id}/{step}", body)).Order;

        var page = (await http.CallAsync("GET", url)).Text;
        Assert.Contains(words, page);
        Assert.DoesNotContain("K402", page);
        await AssertAllAsync(Gone, url);
        Assert.Equal(Gone, await AnswerAsync(url, "decision=accept"));
        Assert.Equal(after.Status, (await http.SettledAsync(order.Id)).Status);
    }

    [Fact]
    public async Task A_quote_has_expired_from_the_end_of_its_last_day_before_any_sweep_says_so()
    {
        var order = await http.SettleAsync(Distributor.Order());
        var end = OrderDocuments.ExpiryOf(order).Value;

        Assert.Null(QuoteCopies.EndingOf(order, order, end));
        Assert.Equal(
            new QuoteEnding("expired", order.Quote.ValidUntil),
            QuoteCopies.EndingOf(order, order, end.AddTicks(1))
        );
    }

    [Fact]
    public async Task A_buyer_declines_with_a_reason_and_the_seller_can_make_a_better_offer()
    {
        var (order, url) = await LinkAsync();

        Assert.Equal(BadRequest, await AnswerAsync(url, "decision=decline&reason=+"));
        Assert.Equal(Gone, await AnswerAsync(url, "decision=decline&reason=Trop+%C3%A9lev%C3%A9"));
        var declined = await http.SettledAsync(order.Id);
        var discount = new DiscountRequest
        {
            Discounts =
            [
                new()
                {
                    Line = 1,
                    Percent = 5,
                    Reason = "Second try",
                },
            ],
        };
        var better = (await http.CallAsync("POST", $"/v1/orders/{order.Id}/discounts?wait=120", discount)).Order;

        Assert.Equal(
            (OrderStatus.Cancelled, "declined", "Trop élevé"),
            (declined.Status, declined.History[^1].Step, declined.History[^1].Reason)
        );
        Assert.Equal((OrderStatus.Quoted, 2, 2223m), (better.Status, better.Revision, better.Quote.Total));
        await AssertAllAsync(OK, await UrlOfAsync(order));
    }

    [Fact]
    public async Task Only_optional_lines_can_be_chosen_and_the_first_answer_stands()
    {
        var (order, url) = await LinkAsync();

        Assert.Equal(BadRequest, await AnswerAsync(url, "decision=accept&optional=1"));
        Assert.Equal(BadRequest, await AnswerAsync(url, "decision=accept&optional=two"));
        Assert.Equal(BadRequest, await AnswerAsync(url, "optional=2"));
        Assert.Equal(OK, await AnswerAsync(url, "decision=accept"));
        Assert.Equal(OK, await AnswerAsync(url, "decision=accept"));
        Assert.Equal(BadRequest, await AnswerAsync(url, "decision=accept&optional=2"));
        Assert.Equal(BadRequest, await AnswerAsync(url, "decision=decline&reason=No"));

        var accepted = await http.SettledAsync(order.Id);
        Assert.Equal((2340m, order.History.Count + 1), (accepted.Acceptance.Total, accepted.History.Count));
    }

    private async Task<(Order Order, string Url)> LinkAsync()
    {
        var order = await http.SettleAsync(Distributor.Order());
        return (order, await UrlOfAsync(order));
    }

    private async Task<string> UrlOfAsync(Order order) =>
        (string)(await http.CallAsync("POST", $"/v1/orders/{order.Id}/link")).Json["url"];

    private async Task AssertAllAsync(HttpStatusCode status, string url)
    {
        foreach (var part in Parts)
        {
            var answer = await http.CallAsync("GET", url + part);
            Assert.Equal((part, status, true), (part, answer.Status, answer.Headers.CacheControl.NoStore));
        }
    }

    /// <summary>The status of the page that the buyer ends on.</summary>
    private async Task<HttpStatusCode> AnswerAsync(string url, string form)
    {
        using var body = new StringContent(form, null, "application/x-www-form-urlencoded");
        using var answer = await http.PostAsync(url, body);
        return answer.StatusCode;
    }
}
