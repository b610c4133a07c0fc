using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Limits;
using GearQuote.Orders.Model;
using GearQuote.Orders.Motors;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Platform.Resilience;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Selections;

internal static class SelectionRoutes
{
    public static void MapSelections(this IEndpointRouteBuilder v1) =>
        v1.MapPost("/selections", SelectAsync)
            .WithTags("Selection")
            .WithName("selectProducts")
            .WithSummary("Find the products of all makers that carry a load")
            .WithStrictQuery()
            .Produces<Selection>();

    private static async Task<IResult> SelectAsync(
        Body<SelectionRequest> body,
        MessageBus bus,
        EditionReplica editions,
        MotorBook motors,
        CancellationToken cancellation
    )
    {
        var language = Parameters.Language(body.Value.Language);
        var problems = SelectionLimits.Check(body.Value);
        if (problems.Count > 0)
        {
            return Problems.Of(StatusCodes.Status400BadRequest, problems);
        }

        var table = await motors.ForAsync([body.Value.Application], cancellation);
        var request = body.Value with { Application = table.Fill(TraceReduction.Reduce(body.Value.Application)) };
        var version = await editions.RequireVersionAsync(cancellation);
        var answer = await bus.AskAsync<SelectProducts, SelectedProducts>(new(version, request), cancellation);
        if (DriveFields.WereIgnored(request, answer))
        {
            throw new UnavailableException(DriveFields.Outdated);
        }

        return answer.Selection is { } selection
            ? Results.Ok(language is null ? selection : selection.In(Languages.Of(language)))
            : Problems.Of(StatusCodes.Status400BadRequest, answer.Problems);
    }
}
