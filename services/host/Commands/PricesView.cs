using GearQuote.Contracts;
using static System.FormattableString;

namespace GearQuote.Host.Commands;

/// <summary>The answers of <c>gearquote prices</c> as lines of text.</summary>
internal static class PricesView
{
    private const int MostNamesShown = 20;

    public static IEnumerable<string> Lists(IReadOnlyList<PriceListInfo> lists)
    {
        var width = lists.Select(list => list.Id.Length).DefaultIfEmpty().Max();
        foreach (var list in lists)
        {
            var end = list.ValidTo is null ? "no end" : Invariant($"{list.ValidTo:O}");
            var validity = Invariant($"{list.ValidFrom:O} to {end, -10}");
            var prices = Invariant($"{list.PriceCount} prices") + (list.Demo ? ", made up" : "");
            yield return $"{list.Id.PadRight(width)}  {list.Currency}  {validity}  {prices}";
        }
    }

    public static IEnumerable<string> Report(PriceListReport report) =>
        [
            Headline(report),
            .. report.Problems.Select(problem => $"{problem.Field}: {problem.Message}"),
            .. Changes(report.Changes),
            .. Names("Unknown products", report.UnknownProducts),
            .. Names("Types left unpriced", report.UnpricedProducts),
            .. report.Warnings.Select(warning => $"Warning: {warning}"),
        ];

    private static string Headline(PriceListReport report)
    {
        if (report.Problems.Count > 0)
        {
            return "The list cannot be used. Nothing has changed.";
        }

        var done = report.Stored ? "Loaded" : "Checked, and did not store,";
        return Invariant($"{done} {report.Id}: {report.PriceCount} prices, version {report.Version}.");
    }

    private static IEnumerable<string> Changes(PriceListChanges? changes)
    {
        if (changes?.Against is not null)
        {
            yield return Invariant(
                $"Against {changes.Against.Id}: {changes.Dearer} dearer, {changes.Cheaper} cheaper, "
            ) + Invariant($"{changes.Added} added, {changes.Removed} removed, {changes.Changed} otherwise changed.");
        }
    }

    private static IEnumerable<string> Names(string title, IReadOnlyList<string> names)
    {
        if (names.Count > 0)
        {
            var shown = string.Join(", ", names.Take(MostNamesShown));
            var more = names.Count > MostNamesShown ? ", … (--json lists all)" : "";
            yield return Invariant($"{title} ({names.Count}): {shown}{more}");
        }
    }
}
