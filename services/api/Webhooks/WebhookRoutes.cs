using GearQuote.Api.Http;
using GearQuote.Orders.Model;
using GearQuote.Orders.Webhooks;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Webhooks;

/// <summary>
/// For administrators: a webhook's address decides who sees orders, and where this server connects to.
/// </summary>
internal static class WebhookRoutes
{
    public static void MapWebhooks(this IEndpointRouteBuilder v1)
    {
        var webhooks = v1.MapGroup("/webhooks").WithTags("Webhooks").WithStrictQuery();
        webhooks
            .Post("", CreateAsync)
            .WithName("createWebhook")
            .WithSummary("Add a webhook, and get its secret")
            .Produces<Webhook>(StatusCodes.Status201Created);
        webhooks.Get("", ListAsync).WithName("listWebhooks").WithSummary("List webhooks");
        webhooks
            .Delete("/{id}", DeleteAsync)
            .WithName("deleteWebhook")
            .WithSummary("Remove a webhook")
            .Produces(StatusCodes.Status204NoContent)
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
        webhooks
            .Get("/deliveries", ListDeliveriesAsync)
            .WithName("listDeliveries")
            .WithSummary("List deliveries, the newest first");
        webhooks
            .Post("/deliveries/{id}/retry", RetryAsync)
            .WithName("retryDelivery")
            .WithSummary("Send a failed delivery again")
            .Produces<WebhookDelivery>()
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
    }

    private static async Task<IResult> CreateAsync(
        Body<WebhookRequest> body,
        WebhookQueue queue,
        TimeProvider clock,
        HttpContext http
    )
    {
        if (Refusal.Of(body.Value.Problems()) is { } refusal)
        {
            return refusal.ToResult();
        }

        var webhook = Webhook.Create(body.Value, http.Caller(), clock.GetUtcNow());
        http.Response.Headers.CacheControl = "no-store";
        var isRegistered = await queue.RegisterAsync(webhook, http.RequestAborted);
        if (!isRegistered)
        {
            var reason = $"There can be at most {WebhookQueue.MaxWebhooks} webhooks.";
            return new Refusal(RefusalKind.Conflict, "url", reason).ToResult();
        }

        return Results.Json(webhook, statusCode: StatusCodes.Status201Created);
    }

    private static async Task<ListPage<Webhook>> ListAsync(WebhookQueue queue, CancellationToken cancellation) =>
        new([.. (await queue.WebhooksAsync(cancellation)).Select(webhook => webhook with { Secret = null })], null);

    private static async Task<IResult> DeleteAsync(string id, WebhookQueue queue) =>
        await queue.RemoveAsync(id, CancellationToken.None)
            ? Results.NoContent()
            : new Refusal(RefusalKind.NotFound, "id", "There is no such webhook.").ToResult();

    private static async Task<ListPage<WebhookDelivery>> ListDeliveriesAsync(
        string? status,
        string? limit,
        string? after,
        WebhookQueue queue,
        CancellationToken cancellation
    )
    {
        var wanted = Parameters.Choice<DeliveryStatus>("status", status);
        var query = StoredDelivery.With(wanted).Paged(limit, after);
        var page = await queue.QueryAsync(query with { Descending = true }, cancellation);
        return new([.. page.Items.Select(item => item.Value.Delivery)], page.Next?.ToString());
    }

    private static async Task<IResult> RetryAsync(string id, WebhookQueue queue, CancellationToken cancellation) =>
        await queue.RetryAsync(id, cancellation) is { } delivery
            ? Results.Ok(delivery)
            : new Refusal(RefusalKind.NotFound, "id", "There is no such delivery.").ToResult();
}
