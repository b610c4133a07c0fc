using GearQuote.Api.Http;
using GearQuote.Contracts;
using Microsoft.AspNetCore.Http;

namespace GearQuote.Api.Reports;

/// <summary>Picks the lines of a report, and tells each what only the whole order shows.</summary>
internal static class ReportLines
{
    /// <summary>A line takes about three pages, and documents are printed one at a time.</summary>
    public const int Most = 50;

    /// <param name="only">The parameter <c>line</c>.</param>
    public static List<ReportLine> Of(IReadOnlyList<OrderLine> lines, string? only)
    {
        var wanted = Parameters.Number("line", only, 1, lines.Count);
        var chosen = lines.Index().Where(each => wanted is null || each.Index + 1 == wanted).ToList();
        if (chosen.Count(each => each.Item.Application is not null || each.Item.Sizing?.Carried is not null) > Most)
        {
            var message = $"A report takes at most {Most} lines with a load. Ask for one line at a time.";
            throw new RequestException("line", message, StatusCodes.Status413PayloadTooLarge);
        }

        return chosen.ConvertAll(each => Describe(each.Index + 1, each.Item, OriginOf(each.Item, lines)));
    }

    private static ReportLine Describe(int number, OrderLine line, Application? origin)
    {
        // A trace is shown by its phases, and what else could be ordered is no part of a calculation.
        var shown = line with
        {
            Application = line.Application is null ? null : line.Application with { Trace = null, Recorded = null },
            Sizing = line.Sizing is null ? null : line.Sizing with { Alternatives = [] },
        };
        return new ReportLine(number, shown)
        {
            HasRamps = origin?.Move is not null || origin?.Mechanism?.AccelerationSeconds is not null,
            IsPooled = origin?.Recorded is not null,
        };
    }

    /// <summary>The application that the line's load comes from: its own, or that at the end of its train.</summary>
    private static Application? OriginOf(OrderLine line, IReadOnlyList<OrderLine> lines)
    {
        var origin = line;
        for (var step = 0; step < lines.Count && origin?.Sizing?.Carried is { } carried; step++)
        {
            origin = lines.FirstOrDefault(other => other.Id?.Trim() == carried.From);
        }

        return origin?.Application;
    }
}
