using System.ComponentModel;
using GearQuote.Api.Http;
using GearQuote.Api.Intake;
using GearQuote.Contracts;
using GearQuote.Orders.Intake;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Model;
using GearQuote.Orders.Outcomes;
using GearQuote.Orders.Submissions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.LifeCycle;

/// <summary>
/// The steps that a caller can take on an order. With <c>If-Match</c>, each applies to that revision only.
/// </summary>
internal static class LifeCycleRoutes
{
    private const string Guarded =
        "Send the order's ETag in If-Match, and the step is refused with 412 if the order has been revised since.";

    public static void MapLifeCycle(this IEndpointRouteBuilder v1)
    {
        var order = v1.MapGroup("/orders/{id}")
            .WithTags("Life cycle")
            .WithStrictQuery()
            .WithDescription(Guarded)
            .ProducesValidationProblem(StatusCodes.Status404NotFound)
            .TakesIfMatch();
        order
            .Put("", ReviseAsync)
            .WithName("reviseOrder")
            .WithSummary("Replace an order's content with a new revision")
            .ProducesOrder();
        order
            .Post("/review", ReviewAsync)
            .WithName("reviewOrder")
            .WithSummary("Approve or refuse a held order")
            .ProducesOrder();
        order
            .Post("/discounts", DiscountAsync)
            .WithName("discountOrder")
            .WithSummary("Quote the order again as a new revision, with discounts on its lines")
            .ProducesOrder();
        order.MapStep("accept", Accept).WithSummary("Take the quote");
        order.MapStep("cancel", WithReason(Steps.Cancel)).WithSummary("Withdraw an order");
        order.MapStep("retry", WithReason(Steps.Retry)).WithSummary("Run a faulted order again");
    }

    private static Decision Accept(StoredOrder stored, StepRequest request, Act act) =>
        QuoteAnswers.Accept(stored, request.Reason, request.OptionalLines, act);

    private static Func<StoredOrder, StepRequest, Act, Decision> WithReason(
        Func<StoredOrder, string?, Act, Decision> step
    ) =>
        (stored, request, act) =>
            request.OptionalLines is null
                ? step(stored, request.Reason, act)
                : new Refusal(RefusalKind.Invalid, "optionalLines", "They are chosen on accepting only.");

    private static RouteHandlerBuilder MapStep(
        this IEndpointRouteBuilder order,
        string name,
        Func<StoredOrder, StepRequest, Act, Decision> step
    )
    {
        return order.Post($"/{name}", StepAsync).WithName($"{name}Order").ProducesOrder();

        async Task<IResult> StepAsync(
            string id,
            Body<StepRequest>? body,
            [Description(OrderRoutes.WaitDescription)] string? wait,
            OrderBook book,
            OrderWatch watch,
            HttpContext http
        )
        {
            var request = body?.Value ?? new StepRequest();
            if (Refusal.Of(OrderLimits.Length("reason", request.Reason, OrderLimits.MaxReasonLength)) is { } refusal)
            {
                return refusal.ToResult();
            }

            return await TakeAsync(id, (stored, act) => step(stored, request, act), wait, book, watch, http);
        }
    }

    private static async Task<IResult> ReviseAsync(
        string id,
        Body<OrderRequest> body,
        [Description(OrderRoutes.WaitDescription)] string? wait,
        OrderIntake intake,
        OrderWatch watch,
        HttpContext http
    )
    {
        var patience = Parameters.Wait(wait);
        var decision = await intake.ReviseAsync(
            id,
            OrderRoutes.SubmissionOf(body, http),
            http.SeenRevision(),
            CancellationToken.None
        );
        return await watch.AnswerAsync(decision, patience, http);
    }

    private static async Task<IResult> ReviewAsync(
        string id,
        Body<ReviewRequest> body,
        [Description(OrderRoutes.WaitDescription)] string? wait,
        Reviews reviews,
        OrderBook book,
        OrderWatch watch,
        HttpContext http
    )
    {
        var step = await reviews.PrepareAsync(id, body.Value, http.RequestAborted);
        return await TakeAsync(id, step, wait, book, watch, http);
    }

    private static Task<IResult> DiscountAsync(
        string id,
        Body<DiscountRequest> body,
        [Description(OrderRoutes.WaitDescription)] string? wait,
        OrderBook book,
        OrderWatch watch,
        HttpContext http
    ) => TakeAsync(id, (stored, act) => Discounting.Apply(stored, body.Value.Discounts, act), wait, book, watch, http);

    private static async Task<IResult> TakeAsync(
        string id,
        Func<StoredOrder, Act, Decision> step,
        string? wait,
        OrderBook book,
        OrderWatch watch,
        HttpContext http
    )
    {
        var patience = Parameters.Wait(wait);
        var seen = http.SeenRevision();
        var decision = await book.ChangeAsync(
            id,
            stored => Revisions.Guard(stored.Order, seen) ?? step(stored, book.ActOf(http.Caller())),
            CancellationToken.None
        );
        return await watch.AnswerAsync(decision, patience, http);
    }
}

/// <summary>A note for the order's history.</summary>
internal sealed record StepRequest(string? Reason = null)
{
    /// <summary>On accepting: the optional lines to take, counted from 1.</summary>
    public IReadOnlyList<int>? OptionalLines { get; init; }
}
