using GearQuote.Contracts;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Parties;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Submissions;

/// <summary>The limits of what a buyer says beside products and loads.</summary>
internal static class ParticularsCheck
{
    public const int LongestOrderNote = 10_000;
    public const int LongestLineNote = 2000;
    public const int LongestId = 100;

    public static IEnumerable<FieldProblem> OfOrder(OrderParticulars order) =>
        [
            .. Languages.Check("language", order.Language),
            .. PartyCheck.Paragraphs("note", order.Note, LongestOrderNote),
            .. order.Contact is null ? [] : PartyCheck.Contact("contact", order.Contact),
            .. PartyCheck.Address("shipTo", order.ShipTo),
            .. PartyCheck.Address("billTo", order.BillTo),
        ];

    public static IEnumerable<FieldProblem> OfLine(string path, LineParticulars line)
    {
        List<FieldProblem> problems =
        [
            .. PartyCheck.Line("id", line.Id, LongestId),
            .. PartyCheck.Line("drives", line.Drives, LongestId),
            .. PartyCheck.Line("article", line.Article),
            .. PartyCheck.Line("gtin", line.Gtin, LongestId),
            .. PartyCheck.Paragraphs("note", line.Note, LongestLineNote),
        ];
        if (line.ExpectedUnitPrice is < 0 or > Money.MostPerPiece)
        {
            var range = FormattableString.Invariant($"It must be from 0 to {Money.MostPerPiece}.");
            problems.Add(new FieldProblem("expectedUnitPrice", range));
        }

        return problems.ConvertAll(problem => problem with { Field = $"{path}.{problem.Field}" });
    }

    /// <summary>Answers name a line by its id, so it must be the line's alone.</summary>
    public static IEnumerable<FieldProblem> OfIds(IReadOnlyList<LineParticulars> lines)
    {
        Dictionary<string, int> firstPlaces = [];
        foreach (var (index, line) in lines.Index())
        {
            var id = line.Id?.Trim();
            if (!string.IsNullOrEmpty(id) && !firstPlaces.TryAdd(id, index))
            {
                yield return new FieldProblem($"lines[{index}].id", $"lines[{firstPlaces[id]}] has the same id.");
            }
        }
    }
}
