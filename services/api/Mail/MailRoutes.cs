using System.ComponentModel;
using GearQuote.Api.Http;
using GearQuote.Api.LifeCycle;
using GearQuote.Api.Links;
using GearQuote.Orders.Mail;
using GearQuote.Orders.Model;
using GearQuote.Orders.Webhooks;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Mail;

/// <summary>Mailing a buyer, and what became of the mails.</summary>
internal static class MailRoutes
{
    private const string Eml = "message/rfc822";

    public static void MapMail(this IEndpointRouteBuilder v1)
    {
        var mail = v1.MapGroup("").WithTags("Sending").WithStrictQuery();
        mail.MapGroup("/orders/{id}")
            .TakesIfMatch()
            .Post("/send", SendAsync)
            .WithName("sendOrder")
            .WithSummary("Mail the quote with its link, or the reasons for a rejection")
            .WithDescription(
                "202 once the mail is in the outbox. With no mail server set, 200 with the mail as a file."
            )
            .Produces<MailDelivery>(StatusCodes.Status202Accepted)
            .Produces<Stream>(contentType: Eml)
            .ProducesValidationProblem(StatusCodes.Status404NotFound)
            .ProducesValidationProblem(StatusCodes.Status409Conflict);
        mail.Get("/mails", ListAsync).WithName("listMails").WithSummary("List mails, the newest first");
        mail.Post("/mails/{id}/retry", RetryAsync)
            .WithName("retryMail")
            .WithSummary("Send a failed mail again")
            .Produces<MailDelivery>()
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
    }

    private static async Task<IResult> SendAsync(
        string id,
        Body<SendRequest>? body,
        Mailer mailer,
        OrderSettings settings,
        HttpContext http
    )
    {
        var request = body?.Value ?? new SendRequest();
        var call = new MailCall(id, request, http.Caller(), http.SeenRevision(), token => http.UrlOf(token, settings));
        var outcome = await mailer.SendAsync(call, http.RequestAborted);
        if (outcome.Refusal is { } refusal)
        {
            return refusal.ToResult();
        }

        http.Response.Headers.CacheControl = "no-store";
        return outcome.Draft is { } draft
            ? Results.File(draft, Eml, $"{id}.eml")
            : Results.Json(outcome.Queued, statusCode: StatusCodes.Status202Accepted);
    }

    private static async Task<ListPage<MailDelivery>> ListAsync(
        [Description("pending, delivered or failed.")] string? status,
        [Description("An order's id.")] string? order,
        [Description("From 1 to 1000; 50 if absent.")] string? limit,
        [Description("The value of next from the page before.")] string? after,
        MailOutbox outbox,
        CancellationToken cancellation
    )
    {
        var wanted = Parameters.Choice<DeliveryStatus>("status", status);
        var query = StoredMail.With(wanted, Parameters.Text(order)).Paged(limit, after);
        var page = await outbox.QueryAsync(query with { Descending = true }, cancellation);
        return new([.. page.Items.Select(item => item.Value.Mail)], page.Next?.ToString());
    }

    private static async Task<IResult> RetryAsync(string id, MailOutbox outbox, CancellationToken cancellation) =>
        await outbox.RetryAsync(id, cancellation) is { } mail
            ? Results.Ok(mail)
            : new Refusal(RefusalKind.NotFound, "id", "There is no such mail.").ToResult();
}
