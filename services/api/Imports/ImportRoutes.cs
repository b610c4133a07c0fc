using System.ComponentModel;
using GearQuote.Api.Access;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Imports;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Imports;

/// <summary>Order files in, answers for an ERP out, and the lists that translate a buyer's article numbers.</summary>
internal static class ImportRoutes
{
    public static void MapImports(this IEndpointRouteBuilder v1)
    {
        var imports = v1.MapGroup("").WithTags("Imports").WithStrictQuery();
        imports
            .Post("/imports", ImportAsync)
            .WithName("importFile")
            .WithSummary("Import an order file")
            .WithDescription(
                "The body is the file, of up to 50 MB. Its format is found from its content. "
                    + "422 if nothing in it is usable."
            )
            .Accepts<Stream>("application/octet-stream", "*/*")
            .TakesFile(ImportSettings.MaxFileBytes)
            .Produces<ImportAnswer<Order>>()
            .ProducesValidationProblem(StatusCodes.Status422UnprocessableEntity);
        imports
            .Get("/orders/{id}/response.xml", RespondAsync)
            .WithName("getOrderResponse")
            .WithSummary("An order's outcome as a UBL 2.1 OrderResponse")
            .Produces<string>(contentType: "application/xml")
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
        imports
            .Get("/orders/{id}/response", AnswerAsync)
            .WithName("getOrderAnswer")
            .WithSummary("An order's outcome in the format that it came in")
            .WithDescription("A Peppol BIS order response, an EDIFACT ORDRSP, an X12 855 or a cXML confirmation.")
            .Produces<string>(StatusCodes.Status200OK, "application/xml", "application/edifact", "application/edi-x12")
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
        imports
            .Get("/cross-references", GetArticlesAsync)
            .WithName("getCrossReferences")
            .WithSummary("A customer's article numbers")
            .Produces<ArticleList>();
        imports
            .Put("/cross-references", PutArticlesAsync)
            .WithName("putCrossReferences")
            .WithSummary("Replace a customer's article numbers")
            .WithDescription("JSON, or a table with the columns article and typeCode, and any options.")
            .Accepts<ArticleList>("application/json", "*/*")
            .TakesFile(ImportSettings.MaxFileBytes)
            .Produces<ArticleList>();
    }

    private static async Task<IResult> ImportAsync(
        [Description("For orders that state none.")] string? customer,
        [Description("For orders that state none.")] string? currency,
        [Description("true shows how the file is read, and stores nothing.")] string? dryRun,
        [Description("Seconds to wait for the orders to settle, once all are stored; more than 120 counts as 120.")]
            string? wait,
        [Description("json, or csv or xlsx for a report with a row for each line.")] string? report,
        AccessSettings access,
        Importer importer,
        HttpContext http
    )
    {
        var call = new ImportCall(
            http.Caller(),
            http.CustomerFor(Parameters.Text(customer)),
            Parameters.Text(currency),
            Parameters.Flag("dryRun", dryRun)
        )
        {
            OnlyFor = http.SignedIn()?.Customer,
            MayRevise = !access.RequireIfMatch,
        };
        var patience = Parameters.Wait(wait);
        var format = Parameters.Choice<ReportFormat>("report", report) ?? ReportFormat.Json;
        if (Check(call, format) is { } refusal)
        {
            return refusal.ToResult();
        }

        var file = TakeFile(http);
        var result = await importer.ImportAsync(file, call, null, http.RequestAborted);
        var outcomes = importer.OutcomesAsync(result, patience, http.RequestAborted);
        return await ImportAnswers.OfAsync(result, outcomes, format);
    }

    private static Refusal? Check(ImportCall call, ReportFormat format)
    {
        List<FieldProblem> problems = [];
        if (call.Customer is not null)
        {
            problems.AddRange(OrderLimits.Name("customer", call.Customer));
        }

        if (call.Currency is not null)
        {
            problems.AddRange(OrderLimits.Currency(call.Currency));
        }

        if (call.DryRun && format != ReportFormat.Json)
        {
            problems.Add(new FieldProblem("report", "A dry run is answered in JSON."));
        }

        return Refusal.Of(problems);
    }

    private static byte[] TakeFile(HttpContext http)
    {
        if (http.Request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
        {
            throw new RequestException(
                "Content-Type",
                "Send the file itself as the body, not inside a form.",
                StatusCodes.Status415UnsupportedMediaType
            );
        }

        return http.TakeBody();
    }

    private static async Task<IResult> RespondAsync(
        string id,
        OrderBook book,
        OrderAnswers answers,
        CancellationToken cancellation
    ) =>
        await book.GetAsync(id, cancellation) is { } stored
            ? ResultOf(answers.WritePlainUbl(stored))
            : Refusal.NoSuchOrder.ToResult();

    private static async Task<IResult> AnswerAsync(
        string id,
        [Description("ubl, edifact, x12 or cxml. If absent, that of the order's file, or else ubl.")] string? format,
        OrderBook book,
        OrderAnswers answers,
        CancellationToken cancellation
    )
    {
        var chosen = Parameters.Choice<AnswerFormat>("format", format);
        return await book.GetAsync(id, cancellation) is { } stored
            ? ResultOf(answers.Write(stored, chosen))
            : Refusal.NoSuchOrder.ToResult();
    }

    private static IResult ResultOf(AnswerFile answer) => Results.Bytes(answer.Bytes, answer.ContentType);

    private static async Task<ArticleList> GetArticlesAsync(
        string? customer,
        ArticleBook articles,
        CancellationToken cancellation
    ) => await articles.GetAsync(Named(customer), cancellation) ?? new ArticleList { Articles = [] };

    private static async Task<IResult> PutArticlesAsync(string? customer, Importer importer, HttpContext http)
    {
        var owner = Named(customer);
        var file = TakeFile(http);
        var (list, problems) = await importer.LoadArticlesAsync(owner, file, http.RequestAborted);
        return Refusal.Of(problems)?.ToResult() ?? Results.Ok(list);
    }

    private static string Named(string? customer) =>
        Parameters.Text(customer) ?? throw new RequestException("customer", "It is required.");
}
