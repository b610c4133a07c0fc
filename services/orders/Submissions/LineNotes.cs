using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Submissions;

/// <summary>No check can read free text, and it may ask for another product than the line's code names.</summary>
internal static class LineNotes
{
    public const string Rule = "line-note";

    public static IEnumerable<OrderFinding> Of(IReadOnlyList<LineParticulars> lines, OrderSettings settings)
    {
        foreach (var (index, line) in lines.Index())
        {
            if (NameText.IsBlank(line.Note))
            {
                continue;
            }

            var number = index + 1;
            yield return settings.ReviewLineNotes
                ? new(Rule, Severity.Review, $"Line {number} has a note, which an engineer must read.", number)
                : new(Rule, Severity.Warning, $"Line {number} is judged by its code, without its note.", number);
        }
    }
}
