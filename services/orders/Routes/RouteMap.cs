using System.Text.Json.Serialization;
using GearQuote.Orders.Access;
using GearQuote.Orders.Desk;
using GearQuote.Orders.Http;
using GearQuote.Orders.Pages;
using GearQuote.Orders.PriceLists;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace GearQuote.Orders.Routes;

/// <summary>The HTTP surface: what every request passes through, and a line for each group of routes.</summary>
internal static class RouteMap
{
    public static void AddOrdersApi(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
        });
        services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);
        services.AddProblemDetails();
        services.AddApiDescription();
    }

    public static void MapOrdersApi(this WebApplication app)
    {
        app.UseProblems();
        app.UseAccess();
        app.UseLoadGate();
        app.MapApiDescription();
        app.MapPages();

        var v1 = app.MapGroup("/v1").WithCustomerScope().ProducesValidationProblem().ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        v1.MapOrders();
        v1.MapLifeCycle();
        v1.MapChecks();
        v1.MapSelections();
        v1.MapCatalog();
        v1.MapImports();
        v1.MapDesk();
        v1.MapWebhooks();
        v1.MapQuotePdf();
        v1.MapPriceLists();
    }
}
