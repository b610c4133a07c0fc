using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Trains;
using GearQuote.Prices.Pricing;
using GearQuote.Sizing.Trains;

namespace GearQuote.Sizing.Lines;

/// <summary>
/// Checks the validated lines of an order or a cart, one at a time and in any order. A line of a train is checked with
/// the others in view.
/// </summary>
internal sealed class OrderSizer
{
    private readonly Edition edition;
    private readonly SizingSettings settings;
    private readonly PriceTable? prices;
    private readonly Dictionary<OrderLine, Func<SizingResult>> inTrains = new(ReferenceEqualityComparer.Instance);

    public OrderSizer(Edition edition, IReadOnlyList<OrderLine> lines, SizingSettings settings, PriceTable? prices)
    {
        this.edition = edition;
        this.settings = settings;
        this.prices = prices;
        if (TrainLinks.AreIn(lines))
        {
            FindTrains(lines);
        }
    }

    public OrderLine Size(OrderLine line)
    {
        var inTrain = inTrains.GetValueOrDefault(line);
        return line with { Sizing = inTrain is null ? LineSizer.Size(edition, line, settings, prices) : inTrain() };
    }

    private static SizingResult Unlinked(string problem)
    {
        var finding = new Finding
        {
            Rule = "drives",
            Severity = Severity.Error,
            Segment = "drives",
            Message = problem,
        };
        return new SizingResult { Verdict = Verdict.Fail, Findings = [finding] };
    }

    private void FindTrains(IReadOnlyList<OrderLine> lines)
    {
        var links = new TrainLinks(lines);
        foreach (var places in links.Trains().Where(places => places.Count > 1))
        {
            var sizer = new TrainSizer(edition, settings, prices);
            var parts = new Lazy<List<TrainPart>>(() => TrainPart.Link(edition, lines, links, places));
            foreach (var (index, place) in places.Index())
            {
                inTrains[lines[place]] = () => sizer.Size(parts.Value[index]);
            }
        }

        foreach (var (place, problem) in links.Problems)
        {
            inTrains[lines[place]] = () => Unlinked(problem);
        }
    }
}
