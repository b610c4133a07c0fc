using System.ComponentModel;
using System.Globalization;
using GearQuote.Api.Http;
using GearQuote.Orders.Desk.Values;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Desk;

/// <summary>What the orders of a period are worth.</summary>
internal static class ValueRoutes
{
    private const int UsualDays = 30;

    public static void MapValues(this IEndpointRouteBuilder v1)
    {
        var values = v1.MapGroup("/values").WithTags("Order desk").WithStrictQuery();
        values
            .Get("", ReportAsync)
            .WithName("getValues")
            .WithSummary("Quoted, accepted and lost value by currency, and what failed validations cost");
        values
            .Post("/recount", RecountAsync)
            .WithName("recountValues")
            .WithSummary("Read every order again for the values, in the background")
            .Produces(StatusCodes.Status204NoContent);
    }

    private static Task<ValueReport> ReportAsync(
        [Description("Orders created on or after this day, in UTC; 30 days before to if absent.")] string? from,
        [Description("Orders created before this day; tomorrow if absent.")] string? to,
        ValueQueries queries,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        var end = Day("to", to) ?? ValueBook.DayOf(clock.GetUtcNow()).AddDays(1);
        var start = Day("from", from) ?? DateOnly.FromDayNumber(Math.Max(0, end.DayNumber - UsualDays));
        if (start >= end)
        {
            throw new RequestException("from", "The period must start before it ends.");
        }

        return queries.ReportAsync(start, end, cancellation);
    }

    private static async Task<IResult> RecountAsync(ValueCount count, CancellationToken cancellation)
    {
        await count.StartOverAsync(cancellation);
        return Results.NoContent();
    }

    private static DateOnly? Day(string name, string? text)
    {
        if (Parameters.Text(text) is null)
        {
            return null;
        }

        return DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : throw new RequestException(name, "It must be a date like 2026-01-31.");
    }
}
