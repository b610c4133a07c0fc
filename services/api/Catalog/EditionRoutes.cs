using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Catalog;

/// <summary>Exporting, checking and publishing editions of the catalogue.</summary>
internal static class EditionRoutes
{
    /// <summary>
    /// An edition travels as one message and is stored as one document, in JSON that may escape its text.
    /// </summary>
    private const int MaxEditionBytes = 12 * 1024 * 1024;

    /// <summary>
    /// Writing a text as JSON borrows up to 24 bytes for each of its characters, and the runtime keeps them for a
    /// minute. So that this stays within an eighth of the heap, a small server takes only shorter files.
    /// </summary>
    private static readonly long LongestFile = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8 / 24;

    public static void MapEditions(this IEndpointRouteBuilder catalog)
    {
        catalog
            .Get("/editions", ListAsync)
            .WithName("listEditions")
            .WithSummary("The publications, the current one first");
        catalog
            .Get("/editions/{version}", ExportAsync)
            .WithName("exportEdition")
            .WithSummary("The files of an edition, or of \"current\"");
        catalog
            .Post("/editions/check", CheckAsync)
            .WithName("checkEdition")
            .TakesFile(Body.MaxBytes)
            .WithSummary("Check a draft, and compare it with the current edition");
        catalog
            .Post("/editions", PublishAsync)
            .WithName("publishEdition")
            .TakesFile(Body.MaxBytes)
            .WithSummary("Make a draft the current edition")
            .Produces<EditionReport>()
            .ProducesValidationProblem(StatusCodes.Status409Conflict)
            .ProducesValidationProblem(StatusCodes.Status422UnprocessableEntity);
    }

    public static RequestException NoSuchEdition() =>
        new("version", "There is no such edition.", StatusCodes.Status404NotFound);

    private static Task<EditionList> ListAsync(MessageBus bus, CancellationToken cancellation) =>
        bus.AskAsync<ListEditions, EditionList>(new(), cancellation);

    private static async Task<EditionDraft> ExportAsync(string version, MessageBus bus, CancellationToken cancellation)
    {
        var question = new ExportEdition(version == "current" ? null : version);
        var export = await bus.AskAsync<ExportEdition, EditionExport>(question, cancellation);
        return export.Edition ?? throw NoSuchEdition();
    }

    private static Task<EditionReport> CheckAsync(
        Body<EditionDraft> body,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        CheckLimits(body.Value);
        return bus.AskAsync<ReviewEdition, EditionReport>(new(body.Value), cancellation);
    }

    private static async Task<IResult> PublishAsync(
        Body<EditionDraft> body,
        EditionReplica editions,
        MessageBus bus,
        HttpContext http
    )
    {
        CheckLimits(body.Value);
        var command = new PublishEdition(body.Value, http.Caller());
        var report = await bus.AskAsync<PublishEdition, EditionReport>(command, http.RequestAborted);
        if (report.Publication is { } publication)
        {
            await editions.CatchUpAsync(publication, http.RequestAborted);
            return Results.Ok(report);
        }

        if (report.ProblemCount == 0)
        {
            return Problems.Of(
                StatusCodes.Status409Conflict,
                [new("basedOn", "Another edition has been published since. Export it, and make the change there.")]
            );
        }

        var problems = report.Problems.Select(problem => new FieldProblem(
            problem.Place(),
            $"{problem.Rule}: {problem.Message}"
        ));
        return Problems.Of(StatusCodes.Status422UnprocessableEntity, [.. problems]);
    }

    private static void CheckLimits(EditionDraft draft)
    {
        if (OrderLimits.Length("note", draft.Note, OrderLimits.MaxReasonLength).FirstOrDefault() is { } problem)
        {
            throw new RequestException(problem.Field, problem.Message);
        }

        var longest = draft.Files.Select(file => Math.Max(file.Text.Length, file.Path.Length)).DefaultIfEmpty().Max();
        var mostCharacters = Math.Min(LongestFile, MaxEditionBytes);
        if (Math.Max(longest, draft.BasedOn?.Length ?? 0) > mostCharacters)
        {
            throw new RequestException(
                "files",
                $"With this server's memory, a file has at most {mostCharacters} characters, and an edition at "
                    + $"most {MaxEditionBytes >> 20} MB as JSON.",
                StatusCodes.Status413PayloadTooLarge
            );
        }

        if (JsonSize.Of(draft) > MaxEditionBytes)
        {
            throw new RequestException(
                "files",
                $"An edition has at most {MaxEditionBytes >> 20} MB as JSON.",
                StatusCodes.Status413PayloadTooLarge
            );
        }
    }
}
