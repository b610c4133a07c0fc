using System.ComponentModel;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Texts.Sheets;
using GearQuote.Texts.Speaking;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Catalog;

/// <summary>The validator reads the code, catalog makes its sheet, and quote prints that.</summary>
internal static class DataSheetRoutes
{
    private const string Pdf = "application/pdf";
    private const string CodeDescription = "A type code, as an order line takes it.";
    private const string OptionsDescription = "Order options as NAME=VALUE, parted by commas.";
    private const string LanguageDescription = "en, de or fr; English if absent.";
    private const string VersionDescription = "An edition; the current one if absent.";

    public static void MapDataSheets(this IEndpointRouteBuilder catalog)
    {
        catalog
            .Get("/datasheet", GetAsync)
            .WithName("getDataSheet")
            .WithSummary("The ratings, properties and dimensions of a product");
        catalog
            .Get("/datasheet.pdf", PrintAsync)
            .WithName("getDataSheetPdf")
            .WithSummary("Print the data sheet of a product")
            .Produces<Stream>(contentType: Pdf);
    }

    private static async Task<DataSheet> GetAsync(
        [Description(CodeDescription)] string? code,
        [Description(OptionsDescription)] string? options,
        [Description(LanguageDescription)] string? language,
        [Description(VersionDescription)] string? version,
        EditionReplica editions,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        var speaking = Languages.Of(Parameters.Language(language));
        var sheet = await FindAsync(LineOf(code, options), version, speaking, editions, bus, cancellation);
        return sheet.In(speaking);
    }

    private static async Task<IResult> PrintAsync(
        [Description(CodeDescription)] string? code,
        [Description(OptionsDescription)] string? options,
        [Description(LanguageDescription)] string? language,
        [Description(VersionDescription)] string? version,
        EditionReplica editions,
        MessageBus bus,
        HttpContext http
    )
    {
        var speaking = Languages.Of(Parameters.Language(language));
        var sheet = await FindAsync(LineOf(code, options), version, speaking, editions, bus, http.RequestAborted);
        var printed = await bus.AskAsync<PrintDataSheet, PrintedDocument>(
            new(sheet, speaking.Code),
            http.RequestAborted
        );
        var name = string.Concat(sheet.TypeCode.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' '));
        var words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        http.Response.Headers.ContentDisposition = $"inline; filename=\"{string.Join('-', words)}.pdf\"";
        return Results.Bytes(printed.Pdf, Pdf);
    }

    private static OrderLine LineOf(string? code, string? options)
    {
        var typeCode = Parameters.Text(code) ?? throw new RequestException("code", "It is required.");
        var given = ReadOptions(options);
        List<FieldProblem> problems =
        [
            .. OrderLimits.Length("code", typeCode, OrderLimits.MaxTextLength),
            .. OrderLimits.Options("options", given),
        ];
        if (problems.Count > 0)
        {
            throw new RequestException(StatusCodes.Status400BadRequest, problems);
        }

        return new OrderLine
        {
            TypeCode = typeCode,
            Quantity = 1,
            Options = given,
        };
    }

    private static Dictionary<string, OptionValue> ReadOptions(string? text)
    {
        Dictionary<string, OptionValue> options = [];
        foreach (var pair in Parameters.Text(text)?.Split(',') ?? [])
        {
            var parts = pair.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts.Length < 2 || parts[0].Length == 0 || !options.TryAdd(parts[0], parts[1]))
            {
                throw new RequestException("options", "It must be NAME=VALUE, parted by commas, with each name once.");
            }
        }

        return options;
    }

    private static async Task<DataSheet> FindAsync(
        OrderLine line,
        string? wantedVersion,
        Language language,
        EditionReplica editions,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        var version = await VersionAsync(Parameters.Text(wantedVersion), editions, bus, cancellation);
        var judged = await bus.AskAsync<ValidateLines, JudgedLines>(new(version, [line]), cancellation);
        var found = await bus.AskAsync<DescribeProduct, ProductDescription>(
            new(version, judged.Lines[0]),
            cancellation
        );
        return found.Sheet ?? throw NoSuchProduct(judged.Lines[0], found.Objections, language);
    }

    /// <summary>The validator would wait for an edition that was never published, so catalog is asked first.</summary>
    private static async Task<string> VersionAsync(
        string? wanted,
        EditionReplica editions,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        if (wanted is null)
        {
            return await editions.RequireVersionAsync(cancellation);
        }

        var published = await bus.AskAsync<ListEditions, EditionList>(new(), cancellation);
        return published.Items.Any(edition => edition.Version == wanted) ? wanted : throw EditionRoutes.NoSuchEdition();
    }

    private static RequestException NoSuchProduct(OrderLine line, IEnumerable<Finding> objections, Language language)
    {
        List<FieldProblem> problems = [];
        foreach (var objection in objections)
        {
            var isOption = line.Options?.ContainsKey(objection.Segment ?? "") == true;
            problems.Add(new FieldProblem(isOption ? "options" : "code", language.Translate(objection.Message)));
        }

        if (problems.Count == 0)
        {
            problems.Add(new FieldProblem("code", language.Say("The code does not name one product.")));
        }

        if (line.CanonicalCode is null && line.Validation is { Suggestions.Count: > 0 } validation)
        {
            var codes = string.Join("; ", validation.Suggestions);
            problems.Add(new FieldProblem("code", language.Say("The nearest codes: {0}", codes)));
        }

        return new RequestException(StatusCodes.Status404NotFound, problems);
    }
}
