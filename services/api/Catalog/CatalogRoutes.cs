using System.ComponentModel;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Catalog;

/// <summary>Browsing the catalogue, and configuring a product from it.</summary>
internal static class CatalogRoutes
{
    private const string VersionDescription = "An edition; the current one if absent.";

    public static void MapCatalog(this IEndpointRouteBuilder v1)
    {
        v1.Post("/configure", ConfigureAsync)
            .WithTags("Checks")
            .WithName("configure")
            .WithSummary("The values that are still open for a series")
            .WithStrictQuery()
            .Produces<Configuration>();

        var catalog = v1.MapGroup("/catalog")
            .WithTags("Catalogue")
            .WithStrictQuery()
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
        catalog.Get("/series", ListSeriesAsync).WithName("listSeries").WithSummary("List and search series");
        catalog
            .Get("/series/{id}", GetSeriesAsync)
            .WithName("getSeries")
            .WithSummary("A series with its segments, options and rules");
        catalog
            .Get("/products", ListProductsAsync)
            .WithName("listProducts")
            .WithSummary("List and search products, with ratings, mass and dimensions");
        catalog.MapDataSheets();
        catalog.MapEditions();
    }

    private static async Task<IResult> ConfigureAsync(
        Body<ConfigureRequest> body,
        EditionReplica editions,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        var request = body.Value;
        var problems = OrderLimits.Length("series", request.Series, OrderLimits.MaxNameLength).ToList();
        if (request.Choices is not null)
        {
            problems.AddRange(OrderLimits.Options("choices", request.Choices));
        }

        if (Refusal.Of(problems) is { } refusal)
        {
            return refusal.ToResult();
        }

        var version = await editions.RequireVersionAsync(cancellation);
        var language = Languages.Of(Parameters.Language(request.Language));
        var configuration = await bus.AskAsync<Configure, Configuration>(new(version, request), cancellation);
        return Results.Ok(configuration.In(language));
    }

    private static Task<SeriesList> ListSeriesAsync(
        string? maker,
        [Description("Words of the name.")] string? q,
        [Description(VersionDescription)] string? version,
        [Description(Parameters.LanguageDescription)] string? language,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        var filter = new CatalogFilter
        {
            Maker = Parameters.Text(maker),
            Text = q,
            Version = Parameters.Text(version),
        };
        return FindSeriesAsync(filter, inFull: false, language, bus, cancellation);
    }

    private static async Task<SeriesInfo> GetSeriesAsync(
        string id,
        [Description(VersionDescription)] string? version,
        [Description(Parameters.LanguageDescription)] string? language,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        var filter = new CatalogFilter { Series = id, Version = Parameters.Text(version) };
        var found = await FindSeriesAsync(filter, inFull: true, language, bus, cancellation);
        if (found.Items.Count != 1)
        {
            throw new RequestException("id", "There is no such series.", StatusCodes.Status404NotFound);
        }

        return found.Items[0];
    }

    private static async Task<SeriesList> FindSeriesAsync(
        CatalogFilter filter,
        bool inFull,
        string? tag,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        var list = await bus.AskAsync<BrowseSeries, SeriesList>(new(filter, inFull), cancellation);
        var language = Languages.Of(Parameters.Language(tag));
        var worded = list with { Items = [.. list.Items.Select(series => series.In(language))] };
        return list.CatalogVersion is null ? throw EditionRoutes.NoSuchEdition() : worded;
    }

    private static async Task<ProductPage> ListProductsAsync(
        string? maker,
        string? series,
        [Description("A code, parts of one, or words of a name.")] string? q,
        string? ratioMin,
        string? ratioMax,
        [Description(VersionDescription)] string? version,
        [Description(Parameters.LanguageDescription)] string? language,
        [Description("From 1 to 1000; 50 if absent.")] string? limit,
        [Description("The value of next from the page before.")] string? after,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        var filter = new CatalogFilter
        {
            Version = Parameters.Text(version),
            Maker = Parameters.Text(maker),
            Series = Parameters.Text(series),
            Text = q,
            RatioMin = Ratio(nameof(ratioMin), ratioMin),
            RatioMax = Ratio(nameof(ratioMax), ratioMax),
        };
        var skipped = Parameters.Number("after", after, 0, 1_000_000) ?? 0;
        var wanted = Parameters.Number("limit", limit, 1, 1000) ?? 50;
        var page = await bus.AskAsync<BrowseProducts, ProductPage>(new(filter, skipped, wanted), cancellation);
        var chosen = Languages.Of(Parameters.Language(language));
        var worded = page with { Items = [.. page.Items.Select(product => product.In(chosen))] };
        return page.CatalogVersion is null ? throw EditionRoutes.NoSuchEdition() : worded;
    }

    private static double? Ratio(string name, string? text)
    {
        if (Parameters.Text(text) is null)
        {
            return null;
        }

        return Cell.Parse(text) ?? throw new RequestException(name, "It must be a number with a decimal point.");
    }
}
