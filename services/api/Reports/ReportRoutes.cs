using System.ComponentModel;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Orders.Checks;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Messaging;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Reports;

internal static class ReportRoutes
{
    private const string Pdf = "application/pdf";
    private const string LineDescription = "The place of one line, from 1; all if absent.";

    public static void MapReports(this IEndpointRouteBuilder v1)
    {
        v1.Get("/orders/{id}/report.pdf", OfOrderAsync)
            .WithTags("Orders")
            .WithName("getReportPdf")
            .WithSummary("Print how an order's loads were checked")
            .WithStrictQuery()
            .Produces<Stream>(contentType: Pdf)
            .ProducesValidationProblem(StatusCodes.Status404NotFound)
            .ProducesValidationProblem(StatusCodes.Status409Conflict)
            .ProducesValidationProblem(StatusCodes.Status413PayloadTooLarge);
        v1.Post("/checks/report.pdf", OfCartAsync)
            .WithTags("Checks")
            .WithName("checkCartAsReport")
            .WithSummary("Judge a cart without placing an order, and print how")
            .WithStrictQuery()
            .Produces<Stream>(contentType: Pdf)
            .ProducesValidationProblem(StatusCodes.Status413PayloadTooLarge);
    }

    private static async Task<IResult> OfOrderAsync(
        string id,
        [Description("The current one if absent.")] string? revision,
        [Description(LineDescription)] string? line,
        [Description("The order's own if absent.")] string? language,
        OrderBook book,
        MessageBus bus,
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

        if (order.CatalogVersion is null || order.Lines.Any(each => each.Validation is null))
        {
            var message = $"The order has not been judged: its status is {order.Status.ToString().ToLowerInvariant()}.";
            return new Refusal(RefusalKind.Conflict, "status", message).ToResult();
        }

        var report = new PrintReport(order.CatalogVersion, DayOf(order.SubmittedAt), ReportLines.Of(order.Lines, line))
        {
            Language = Parameters.Language(language) ?? order.Language,
            Customer = order.Customer,
            Reference = order.Reference,
            Revision = order.Revision,
            IsApproved = order.Approval is not null && order.Lines.Any(each => each.Sizing?.Verdict == Verdict.Review),
        };
        return await PrintAsync(report, bus, http);
    }

    private static async Task<IResult> OfCartAsync(
        Body<CheckRequest> body,
        [Description(LineDescription)] string? line,
        [Description("The cart's own if absent.")] string? language,
        CartCheck check,
        MessageBus bus,
        TimeProvider clock,
        HttpContext http
    )
    {
        var cart = body.Value;
        if (OrderLimits.Check(cart) is { } refusal)
        {
            return refusal.ToResult();
        }

        var tag = Parameters.Language(language) ?? cart.Language;
        var judged = await check.RunAsync(cart with { Language = "en" }, http.RequestAborted);
        var report = new PrintReport(
            judged.CatalogVersion,
            DayOf(clock.GetUtcNow()),
            ReportLines.Of(judged.Lines, line)
        )
        {
            Language = tag,
            Customer = Parameters.Text(cart.Customer),
        };
        return await PrintAsync(report, bus, http);
    }

    private static DateOnly DayOf(DateTimeOffset time) => DateOnly.FromDateTime(time.UtcDateTime);

    private static async Task<IResult> PrintAsync(PrintReport report, MessageBus bus, HttpContext http)
    {
        var printed = await bus.AskAsync<PrintReport, PrintedDocument>(report, http.RequestAborted);
        http.Response.Headers.ContentDisposition = "inline; filename=\"calculation-report.pdf\"";
        http.Response.Headers.CacheControl = "no-store";
        return Results.Bytes(printed.Pdf, Pdf);
    }
}
