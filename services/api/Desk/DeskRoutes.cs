using System.ComponentModel;
using GearQuote.Api.Access;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Orders.Desk;
using GearQuote.Orders.Model;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Messaging;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Desk;

/// <summary>Who the caller is, for a page that shows only what its user may do.</summary>
internal sealed record Identity(string Name, IReadOnlyList<string> Roles, string? Customer, bool IsLocal, bool Demo);

/// <summary>What the order desk and existing monitoring ask.</summary>
internal static class DeskRoutes
{
    private const string From = "Orders created at or after this time, to the minute.";
    private const string To = "Orders created before this time, to the minute.";

    private const int MostInGroup = 300;

    public static void MapDesk(this IEndpointRouteBuilder v1)
    {
        var desk = v1.MapGroup("").WithTags("Order desk").WithStrictQuery();
        desk.Get("/failures", FailuresAsync).WithName("countFailures").WithSummary("Failures, grouped and counted");
        desk.Get("/failures.csv", ExportFailuresAsync)
            .WithName("exportFailures")
            .WithSummary("The same as CSV")
            .Produces<string>(contentType: "text/csv");
        desk.Get("/orders.csv", ExportOrders)
            .WithName("exportOrders")
            .WithSummary("Every order of a list, as CSV")
            .Produces<string>(contentType: "text/csv");
        desk.Get("/overview", OverviewAsync)
            .WithName("getOverview")
            .WithSummary("Orders by outcome over time, the time to quote, and the work queues");
        desk.Get("/events", EventStream.ListenAsync)
            .WithName("listenToEvents")
            .WithSummary("The steps of all orders, as server-sent events")
            .Produces<FeedEvent>(contentType: "text/event-stream");
        desk.Get("/services", ListServicesAsync).WithName("listServices").WithSummary("The health of each service");
        desk.Get("/me", IdentityOf).WithName("getCaller").WithSummary("The caller's name and roles");
    }

    private static Task<FailureCounts> FailuresAsync(
        string? status,
        string? customer,
        string? rule,
        string? series,
        string? code,
        string? channel,
        [Description(From)] string? from,
        [Description(To)] string? to,
        [Description("How many to list in each group, from 1 to 300; 20 if absent.")] string? limit,
        DeskQueries queries,
        CancellationToken cancellation
    ) =>
        queries.FailuresAsync(
            Parameters.Filter(status, customer, rule, series, code, channel),
            Parameters.Time("from", from),
            Parameters.Time("to", to),
            Parameters.Number("limit", limit, 1, MostInGroup) ?? 20,
            cancellation
        );

    private static async Task<IResult> ExportFailuresAsync(
        string? status,
        string? customer,
        string? rule,
        string? series,
        string? code,
        string? channel,
        string? from,
        string? to,
        DeskQueries queries,
        CancellationToken cancellation
    )
    {
        var filter = Parameters.Filter(status, customer, rule, series, code, channel);
        var start = Parameters.Time("from", from);
        var end = Parameters.Time("to", to);
        return CsvExports.Failures(await queries.FailuresAsync(filter, start, end, MostInGroup, cancellation));
    }

    private static IResult ExportOrders(
        string? status,
        string? customer,
        string? rule,
        string? series,
        string? code,
        string? channel,
        string? from,
        string? to,
        OrderBook book,
        CancellationToken cancellation
    )
    {
        var filter = Parameters.Filter(status, customer, rule, series, code, channel);
        return CsvExports.Orders(book, OrderDocuments.List(filter).Between(from, to), cancellation);
    }

    private static Task<Overview> OverviewAsync(
        [Description(From)] string? from,
        [Description(To)] string? to,
        DeskQueries queries,
        CancellationToken cancellation
    ) => queries.OverviewAsync(Parameters.Time("from", from), Parameters.Time("to", to), cancellation);

    private static async Task<ListPage<ServiceHealth>> ListServicesAsync(
        MessageBus bus,
        IServiceProvider root,
        CancellationToken cancellation
    ) => new(await HealthQuestions.AskAllAsync(bus, root, cancellation), Next: null);

    private static Identity IdentityOf(HttpContext http, PlatformSettings settings)
    {
        var caller = http.SignedIn();
        if (caller is null)
        {
            throw new RequestException("Authorization", "Nobody is signed in.", StatusCodes.Status401Unauthorized);
        }

        var isLocal = caller == Caller.Local;
        return new Identity(caller.Name, Caller.NamesOf(caller.Roles), caller.Customer, isLocal, settings.Demo);
    }
}
