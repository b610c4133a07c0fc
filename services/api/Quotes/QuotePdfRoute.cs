using System.ComponentModel;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Quotes;
using GearQuote.Platform.Messaging;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Quotes;

internal static class QuotePdfRoute
{
    private const string Pdf = "application/pdf";

    public static void MapQuotePdf(this IEndpointRouteBuilder v1) =>
        v1.Get("/orders/{id}/quote.pdf", PrintAsync)
            .WithTags("Orders")
            .WithName("getQuotePdf")
            .WithSummary("Print an order's quote")
            .WithStrictQuery()
            .Produces<Stream>(contentType: Pdf)
            .ProducesValidationProblem(StatusCodes.Status404NotFound)
            .ProducesValidationProblem(StatusCodes.Status409Conflict);

    public static async Task<IResult> PdfAsync(this MessageBus bus, PrintQuote copy, HttpContext http)
    {
        var printed = await bus.AskAsync<PrintQuote, PrintedQuote>(copy, http.RequestAborted);
        http.Response.Headers.ContentDisposition = $"inline; filename=\"{copy.Quote.Number}.pdf\"";
        http.Response.Headers.CacheControl = "no-store";
        return Results.Bytes(printed.Pdf, Pdf);
    }

    private static async Task<IResult> PrintAsync(
        string id,
        [Description("The current one if absent.")] string? revision,
        [Description("The order's own if absent. The seller's terms stay as they were issued.")] string? language,
        [Description("true adds the data sheet of each product.")] string? datasheets,
        OrderBook book,
        MessageBus bus,
        TimeProvider clock,
        HttpContext http
    )
    {
        var wanted = Parameters.Number("revision", revision, 1, int.MaxValue);
        var stored = await book.GetAsync(id, http.RequestAborted);
        if (stored?.Order is not { } current)
        {
            return Refusal.NoSuchOrder.ToResult();
        }

        var order = await book.RevisionAsync(current, wanted ?? current.Revision, http.RequestAborted);
        if (order is null)
        {
            return Refusal.NoSuchRevision(current).ToResult();
        }

        if (order.Quote is null)
        {
            return new Refusal(
                RefusalKind.Conflict,
                "status",
                $"The order has no quote: its status is {order.Status.ToString().ToLowerInvariant()}."
            ).ToResult();
        }

        var withSheets = Parameters.Flag("datasheets", datasheets);
        if (withSheets && SheetLimit.Check(order) is { } tooMany)
        {
            return tooMany.ToResult();
        }

        var copy = QuoteCopies.Of(order, current, clock.GetUtcNow()) with { Datasheets = withSheets };
        return await bus.PdfAsync(copy with { Language = Parameters.Language(language) ?? copy.Language }, http);
    }
}
