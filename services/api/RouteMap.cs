using System.Text.Json.Serialization;
using GearQuote.Api.Access;
using GearQuote.Api.Admission;
using GearQuote.Api.Articles;
using GearQuote.Api.BuyersPage;
using GearQuote.Api.Catalog;
using GearQuote.Api.Changes;
using GearQuote.Api.Checks;
using GearQuote.Api.Comments;
using GearQuote.Api.Customers;
using GearQuote.Api.Description;
using GearQuote.Api.Desk;
using GearQuote.Api.Embedding;
using GearQuote.Api.Http;
using GearQuote.Api.Imports;
using GearQuote.Api.Intake;
using GearQuote.Api.Keys;
using GearQuote.Api.LifeCycle;
using GearQuote.Api.Links;
using GearQuote.Api.Mail;
using GearQuote.Api.Mending;
using GearQuote.Api.Motors;
using GearQuote.Api.PriceLists;
using GearQuote.Api.Quotes;
using GearQuote.Api.Reports;
using GearQuote.Api.Selections;
using GearQuote.Api.Sellers;
using GearQuote.Api.SignIn;
using GearQuote.Api.Webhooks;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;
using GearQuote.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace GearQuote.Api;

/// <summary>The HTTP surface: what every request passes through, and a line for each group of routes.</summary>
internal static class RouteMap
{
    /// <summary>
    /// The parts that the API keeps in the store of orders. Add them before orders, so that a bad key stops the start
    /// before any job runs.
    /// </summary>
    public static void AddApi(this PlatformBuilder platform)
    {
        var orders = platform.Service(ServiceName.Orders);
        orders.AddAccess().AddShared<CodeFlow>().AddShared<SelectionAsker>();

        // With a broker, orders must be ready while sizing is away.
        orders.Rehearse<SelectionWarmUp>(holdsReadiness: !platform.Settings.UsesRabbitMq);
    }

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
        app.UseUnknownPage();
        app.UseAccess();
        app.UseMiddleware<LoadGate>();
        app.MapApiDescription();
        app.MapPages();
        app.MapBuyersPage();
        app.MapEmbedding();
        app.MapSignIn();

        var v1 = app.MapGroup("/v1")
            .WithCustomerScope()
            .ProducesValidationProblem()
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        v1.MapOrders();
        v1.MapLifeCycle();
        v1.MapChanges();
        v1.MapComments();
        v1.MapMending();
        v1.MapChecks();
        v1.MapSelections();
        v1.MapMotors();
        v1.MapCatalog();
        v1.MapImports();
        v1.MapArticles();
        v1.MapDesk();
        v1.MapValues();
        v1.MapSession();
        v1.MapKeys();
        v1.MapWebhooks();
        v1.MapQuotePdf();
        v1.MapReports();
        v1.MapLinks();
        v1.MapMail();
        v1.MapCustomers();
        v1.MapSeller();
        v1.MapPriceLists();
    }
}
