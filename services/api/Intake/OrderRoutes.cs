using System.ComponentModel;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Orders.Intake;
using GearQuote.Orders.Model;
using GearQuote.Orders.Outcomes;
using GearQuote.Orders.Search;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Json;
using GearQuote.Platform.Scheduling;
using GearQuote.Texts.Results;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Intake;

/// <summary>Placing, reading and listing orders.</summary>
internal static class OrderRoutes
{
    public const string Channel = "api";
    public const string WaitDescription = "Seconds to wait for the order to settle; more than 120 counts as 120.";

    public static void MapOrders(this IEndpointRouteBuilder v1)
    {
        var orders = v1.MapGroup("/orders").WithTags("Orders").WithStrictQuery();
        orders
            .Post("", SubmitAsync)
            .WithName("submitOrder")
            .WithSummary("Place an order")
            .WithDescription(
                "202 while the order is received, 200 once it has settled. "
                    + "The same customer, reference and content again is the same order."
            )
            .ProducesOrder()
            .ProducesValidationProblem(StatusCodes.Status413PayloadTooLarge)
            .ProducesValidationProblem(StatusCodes.Status429TooManyRequests);
        orders.Get("", ListAsync).WithName("listOrders").WithSummary("List orders, the newest first");
        orders
            .Get("/{id}", GetAsync)
            .WithName("getOrder")
            .WithSummary("Read an order")
            .Produces<Order>()
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
        orders
            .Get("/{id}/revisions/{revision}", GetRevisionAsync)
            .WithName("getRevision")
            .WithSummary("Read a revision of an order")
            .Produces<Order>()
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
    }

    public static RouteHandlerBuilder ProducesOrder(this RouteHandlerBuilder route) =>
        route
            .Produces<Order>()
            .Produces<Order>(StatusCodes.Status202Accepted)
            .ProducesValidationProblem(StatusCodes.Status409Conflict);

    public static Submission SubmissionOf(Body<OrderRequest> body, HttpContext http) =>
        new(body.Value, Channel, http.Caller()) { MayNameArticles = true };

    /// <summary>The refusal, or the order after waiting: 202 while it is received, else 200.</summary>
    public static async Task<IResult> AnswerAsync(
        this OrderWatch watch,
        Decision decision,
        TimeSpan patience,
        HttpContext http
    )
    {
        if (decision.Stored is null)
        {
            return decision.Refusal!.ToResult();
        }

        var order = await watch.SettledAsync(decision.Stored.Order, patience, http.RequestAborted);
        await Stage.NextAsync();
        Tag(order, http);
        http.Response.Headers.Location = $"{http.Request.PathBase}/v1/orders/{order.Id}";
        var status = order.Status == OrderStatus.Received ? StatusCodes.Status202Accepted : StatusCodes.Status200OK;
        var answer = AnswerWith(order.Worded(), status);
        await Stage.NextAsync();
        return answer;
    }

    /// <summary>A small order is written in one piece, which costs less.</summary>
    private static IResult AnswerWith(Order order, int status)
    {
        if (WorkSize.IsLarge(order.Lines))
        {
            return Results.Json(order, LazyJson.ForAnswers, statusCode: status);
        }

        return TypedResults.Text(LazyJson.ToAnswer(order), "application/json; charset=utf-8", status);
    }

    private static async Task<IResult> SubmitAsync(
        Body<OrderRequest> body,
        [Description(WaitDescription)] string? wait,
        OrderIntake intake,
        OrderWatch watch,
        Checkouts checkouts,
        HttpContext http
    )
    {
        var patience = Parameters.Wait(wait);
        checkouts.Note();
        await Stage.NextAsync();

        // A caller that hangs up must not cut in between the write and its hand-over to the pipeline.
        var decision = await intake.SubmitAsync(SubmissionOf(body, http), CancellationToken.None);
        return await watch.AnswerAsync(decision, patience, http);
    }

    private static async Task<IResult> GetAsync(
        string id,
        [Description(WaitDescription)] string? wait,
        [Description(Parameters.LanguageDescription)] string? language,
        OrderBook book,
        OrderWatch watch,
        HttpContext http
    )
    {
        var patience = Parameters.Wait(wait);
        var tag = Parameters.Language(language);
        var stored = await book.GetAsync(id, http.RequestAborted);
        if (stored is null)
        {
            return Refusal.NoSuchOrder.ToResult();
        }

        var order = await watch.SettledAsync(stored.Order, patience, http.RequestAborted);
        Tag(order, http);
        return AnswerWith(order.Worded(tag), StatusCodes.Status200OK);
    }

    private static async Task<IResult> GetRevisionAsync(
        string id,
        string revision,
        [Description(Parameters.LanguageDescription)] string? language,
        OrderBook book,
        HttpContext http
    )
    {
        var stored = await book.GetAsync(id, http.RequestAborted);
        if (stored is null)
        {
            return Refusal.NoSuchOrder.ToResult();
        }

        var wanted = Parameters.Number("revision", revision, 1, int.MaxValue) ?? 0;
        var order = await book.RevisionAsync(stored.Order, wanted, http.RequestAborted);
        if (order is null)
        {
            return Refusal.NoSuchRevision(stored.Order).ToResult();
        }

        Tag(order, http);
        return Results.Ok(order.Worded(Parameters.Language(language)));
    }

    private static async Task<ListPage<Order>> ListAsync(
        [Description("The start of a reference, quote number, customer, type code or article, in any letter case.")]
            string? q,
        string? status,
        string? customer,
        [Description("A rule that failed or needs review, or * for any.")] string? rule,
        [Description("The series of a line that failed or needs review.")] string? series,
        [Description("The code of such a line, as /v1/failures gives it.")] string? code,
        string? channel,
        [Description("Created at or after this time.")] string? from,
        [Description("Created before this time.")] string? to,
        [Description("From 1 to 1000; 50 if absent.")] string? limit,
        [Description("The value of next from the page before.")] string? after,
        [Description(Parameters.LanguageDescription)] string? language,
        OrderBook book,
        OrderSearch search,
        CancellationToken cancellation
    )
    {
        var tag = Parameters.Language(language);
        var filter = Parameters.Filter(status, customer, rule, series, code, channel);
        var query = OrderDocuments.List(filter).Between(from, to).Paged(limit, after);
        if (Parameters.Text(q) is { } text)
        {
            if (text.Length > OrderSearch.LongestText)
            {
                throw new RequestException("q", $"It may have at most {OrderSearch.LongestText} characters.");
            }

            var found = await search.FindAsync(text, filter, query, cancellation);
            return new([.. found.Orders.Select(order => order.Worded(tag))], found.Next?.ToString());
        }

        var page = await book.QueryAsync(query, cancellation);
        return new([.. page.Items.Select(item => item.Value.Order.Worded(tag))], page.Next?.ToString());
    }

    /// <summary>
    /// The tag guards revisions, and stays the same while the status moves on, so no cache may rely on it.
    /// </summary>
    private static void Tag(Order order, HttpContext http)
    {
        http.Response.Headers.ETag = FormattableString.Invariant($"\"{order.Revision}\"");
        http.Response.Headers.CacheControl = "no-store";
    }
}
