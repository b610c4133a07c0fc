using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Formats.Responses;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Whether a purchase order is for just what was quoted. It may leave out the options, loads and prices that the quote
/// has, and may state no others.
/// </summary>
/// <param name="Places">For each of its lines the quote's, counted from 1.</param>
/// <param name="Difference">Null if it matches.</param>
internal sealed record QuoteMatch(IReadOnlyList<int> Places, string? Difference = null)
{
    public static QuoteMatch Of(Submission purchase, Order quoted)
    {
        var request = purchase.Request;
        if (purchase.Findings.Any(finding => finding.Severity == Severity.Review))
        {
            return Differs("It has points that an engineer must review.");
        }

        if (request.Currency != quoted.Currency)
        {
            return Differs("It is in another currency.");
        }

        if (IsTaxedOtherwise(request, quoted))
        {
            return Differs("It goes to another country.");
        }

        List<int> places = [];
        var open = Enumerable.Range(1, quoted.Lines.Count).ToList();
        foreach (var (index, line) in request.Lines.Index())
        {
            var fitting = open.FindAll(place => Fits(line, quoted, place - 1));
            if (fitting.Count == 0)
            {
                return Differs(
                    $"Its line {index + 1} differs from the quote in product, quantity, price, load or note."
                );
            }

            // Of lines that are alike, one with the buyer's id goes first, and then one that is not optional.
            var place = fitting
                .OrderByDescending(each => line.Id is not null && quoted.Lines[each - 1].Id == line.Id)
                .ThenBy(each => quoted.Lines[each - 1].Optional == true)
                .First();
            places.Add(place);
            open.Remove(place);
        }

        var missing = open.Find(place => quoted.Lines[place - 1].Optional != true);
        return missing > 0 ? Differs($"It leaves out the quote's line {missing}.") : new QuoteMatch(places);
    }

    private static QuoteMatch Differs(string difference) => new([], difference);

    private static bool IsTaxedOtherwise(OrderRequest request, Order quoted)
    {
        var before = quoted.ShipTo?.Country ?? quoted.BillTo?.Country ?? quoted.Quote!.Customer?.Address?.Country;
        var after = (request.ShipTo ?? quoted.ShipTo)?.Country ?? (request.BillTo ?? quoted.BillTo)?.Country;
        return before is not null && after is not null && !before.Equals(after, StringComparison.OrdinalIgnoreCase);
    }

    private static bool Fits(LineRequest line, Order quoted, int index)
    {
        var offered = quoted.Lines[index];
        if (line.Quantity != offered.Quantity)
        {
            return false;
        }

        var code = CodeText.Normalize(line.TypeCode);
        var isSameCode =
            code == CodeText.Normalize(offered.TypeCode) || code == CodeText.Normalize(offered.CanonicalCode ?? "");
        var isSamePrice =
            line.ExpectedUnitPrice is not { } expected
            || AnswerDraft.IsSamePrice(expected, quoted.Quote!.Lines[index], quoted.Currency);
        return isSameCode
            && isSamePrice
            && (line.Note is null || line.Note == offered.Note)
            && (line.Options?.All(option => HasOption(offered, option)) ?? true)
            && (line.Application is null || JsonOf(line.Application) == JsonOf(offered.Application));
    }

    private static bool HasOption(OrderLine line, KeyValuePair<string, OptionValue> option) =>
        line.Options is not null
        && line.Options.TryGetValue(option.Key, out var value)
        && value.Text.Equals(option.Value.Text, StringComparison.OrdinalIgnoreCase);

    private static string JsonOf(Application? load) => JsonSerializer.Serialize(load, ContractJson.Options);
}
