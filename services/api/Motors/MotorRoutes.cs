using GearQuote.Api.Http;
using GearQuote.Orders.Model;
using GearQuote.Orders.Motors;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Motors;

/// <summary>The seller's table of motors, which an application can name.</summary>
internal static class MotorRoutes
{
    public static void MapMotors(this IEndpointRouteBuilder v1)
    {
        var motors = v1.MapGroup("/motors").WithTags("Motors").WithStrictQuery();
        motors
            .Get("", (MotorBook book, CancellationToken cancellation) => book.GetAsync(cancellation))
            .WithName("getMotors")
            .WithSummary("The motors that an application can name")
            .Produces<MotorTable>();
        motors
            .Put("", ReplaceAsync)
            .WithName("putMotors")
            .WithSummary("Replace the table of motors")
            .WithDescription(
                "JSON, or a CSV or Excel table with a row for each motor. Stored orders keep their figures."
            )
            .Accepts<MotorTable>("application/json", "*/*")
            .TakesFile(MotorTable.MostFileBytes)
            .Produces<MotorTable>();
    }

    private static async Task<IResult> ReplaceAsync(MotorBook book, HttpContext http)
    {
        if (http.Request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
        {
            const string Advice = "Send the table itself as the body, not inside a form.";
            return Problems.Of(StatusCodes.Status415UnsupportedMediaType, [new("Content-Type", Advice)]);
        }

        var (table, problems) = await book.LoadAsync(http.TakeBody(), http.RequestAborted);
        return Refusal.Of(problems)?.ToResult() ?? Results.Ok(table);
    }
}
