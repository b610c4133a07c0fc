using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Platform.Json;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Selections;

internal static class SelectionRoutes
{
    public static void MapSelections(this IEndpointRouteBuilder v1) =>
        v1.Post("/selections", SelectAsync)
            .WithTags("Selection")
            .WithName("selectProducts")
            .WithSummary("Find the products of all makers that carry a load")
            .WithStrictQuery()
            .Produces<Selection>();

    private static async Task<IResult> SelectAsync(
        Body<SelectionRequest> body,
        SelectionAsker selections,
        CancellationToken cancellation
    )
    {
        var language = Parameters.Language(body.Value.Language);
        var answer = await selections.FindAsync(body.Value, cancellation);
        if (answer.Selection is not { } selection)
        {
            return Problems.Of(StatusCodes.Status400BadRequest, answer.Problems);
        }

        return Results.Json(language is null ? selection : selection.In(Languages.Of(language)), LazyJson.ForAnswers);
    }
}
