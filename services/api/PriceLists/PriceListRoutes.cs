using System.ComponentModel;
using GearQuote.Api.Access;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Formats.PriceLists;
using GearQuote.Platform.Messaging;
using GearQuote.Prices.Customers;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.PriceLists;

/// <summary>The price lists, which quote keeps.</summary>
internal static class PriceListRoutes
{
    private const string ForTables = "For a table that does not state it.";

    private static IResult NoSuchList =>
        Problems.Of(StatusCodes.Status404NotFound, [new("id", "There is no such price list.")]);

    public static void MapPriceLists(this IEndpointRouteBuilder v1)
    {
        var lists = v1.MapGroup("/price-lists").WithTags("Price lists").WithStrictQuery();
        lists.Get("", ListAsync).WithName("listPriceLists").WithSummary("List the price lists");
        lists
            .Get("/{id}", GetAsync)
            .WithName("getPriceList")
            .WithSummary("Read a price list")
            .Produces<PriceList>()
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
        lists
            .Put("/{id}", PutAsync)
            .WithName("loadPriceList")
            .WithSummary("Load or replace a price list")
            .WithDescription(
                "The body is JSON, CSV, XLSX or XLS; the format is found from the content. "
                    + "A list with a problem changes nothing."
            )
            .Accepts<PriceList>(Body.AnyType)
            .TakesFile(PriceListFile.MostBytes)
            .Produces<PriceListReport>()
            .ProducesValidationProblem(StatusCodes.Status413PayloadTooLarge);
        lists
            .Delete("/{id}", WithdrawAsync)
            .WithName("withdrawPriceList")
            .WithSummary("Stop pricing from a list")
            .Produces(StatusCodes.Status204NoContent)
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
    }

    private static async Task<ListPage<PriceListInfo>> ListAsync(MessageBus bus, CancellationToken cancellation) =>
        new((await bus.AskAsync<ListPriceLists, PriceListIndex>(new(), cancellation)).Items, Next: null);

    private static async Task<IResult> GetAsync(
        string id,
        [Description("An earlier version, as a quote names it.")] string? version,
        MessageBus bus,
        HttpContext http
    )
    {
        var question = new GetPriceList(id, Parameters.Text(version));
        var copy = await bus.AskAsync<GetPriceList, PriceListCopy>(question, http.RequestAborted);
        if (copy.List is not { } list)
        {
            return NoSuchList;
        }

        var own = http.CustomerFor(null);
        if (own is null)
        {
            return Results.Ok(list);
        }

        var ownDiscounts = (list.CustomerDiscounts ?? []).Where(discount => NameText.AreSame(discount.Customer, own));
        var ownPrices = list.Prices.Where(price => price.Customer is null || NameText.AreSame(price.Customer, own));
        return Results.Ok(list with { Prices = [.. ownPrices], CustomerDiscounts = [.. ownDiscounts] });
    }

    private static async Task<IResult> PutAsync(
        string id,
        [Description(ForTables)] string? currency,
        [Description(ForTables)] string? validFrom,
        [Description(ForTables)] string? validTo,
        [Description(ForTables)] string? quoteValidDays,
        [Description("With true, the list is checked and not stored.")] string? dryRun,
        MessageBus bus,
        TimeProvider clock,
        HttpContext http
    )
    {
        var isDryRun = Parameters.Flag("dryRun", dryRun);
        var file = new PriceListFile(
            http.TakeBody(),
            PriceListFile.TermsOf(currency, validFrom, validTo, quoteValidDays)
        );
        var report = await file.LoadAsync(bus, id, http.Caller(), isDryRun, clock.GetUtcNow(), http.RequestAborted);
        return report.Problems.Count > 0
            ? Problems.Of(StatusCodes.Status400BadRequest, report.Problems)
            : Results.Ok(report);
    }

    private static async Task<IResult> WithdrawAsync(string id, MessageBus bus, CancellationToken cancellation)
    {
        var answer = await bus.AskAsync<WithdrawPriceList, PriceListWithdrawn>(new(id), cancellation);
        return answer.Found ? Results.NoContent() : NoSuchList;
    }
}
