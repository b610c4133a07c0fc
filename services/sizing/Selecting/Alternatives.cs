using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Prices.Pricing;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;

namespace GearQuote.Sizing.Selecting;

/// <summary>
/// Finds products that could take the place of an ordered one: they pass, at about its ratio, with its layout and kind
/// of output, and with a motor only if it has one. Without prices, the lighter counts as the cheaper.
/// </summary>
internal sealed class Alternatives
{
    private const double RatioTolerance = 0.1;

    /// <summary>A product is far oversized if no torque, force or power takes this share of its limit.</summary>
    private const double OversizedBelow = 0.3;

    private const int Most = 5;

    private readonly Edition edition;
    private readonly Product ordered;
    private readonly Load load;
    private readonly PriceTable? prices;
    private readonly Wishes wishes;
    private readonly Fit own;
    private readonly Filter filter;
    private readonly double? ratio;

    private Alternatives(
        Edition edition,
        Product ordered,
        Sizer sizer,
        Load load,
        PriceTable? prices,
        Func<Part, bool>? fitsIn
    )
    {
        this.edition = edition;
        this.ordered = ordered;
        this.load = load;
        this.prices = prices;
        wishes = new Wishes(ordered);
        own = new Fit(new Variant(ordered, sizer), ordered, 0);
        ratio = ordered.Number("i");

        filter = new Filter
        {
            Series = CanStandIn,
            FitsIn = fitsIn,
            Options = wishes.Fixed,
            Ratio = ratio is null
                ? null
                : new Bounds { Min = ratio * (1 - RatioTolerance), Max = ratio * (1 + RatioTolerance) },
            Outputs = own.Variant.Output is { } output ? [output] : [],
            MaxBacklashArcmin = wishes.IncludeBacklash ? own.Variant.BacklashArcmin : null,
        };
    }

    /// <summary>
    /// The result with replacements if it fails, and with a cheaper product as advice if it is far oversized.
    /// </summary>
    /// <param name="fitsIn">In a train: whether a product goes between the same neighbours.</param>
    public static SizingResult AddTo(
        SizingResult result,
        Edition edition,
        Product ordered,
        Sizer sizer,
        Load load,
        PriceTable? prices,
        Func<Part, bool>? fitsIn = null
    )
    {
        if (result.Verdict == Verdict.Fail)
        {
            return result with
            {
                Alternatives = new Alternatives(edition, ordered, sizer, load, prices, fitsIn).Replacements(),
            };
        }

        var loadChecks = result.Checks.Where(check => check.Unit is "Nm" or "N" or "kW");
        var used = loadChecks.Max(check => (double?)check.Utilization);
        if (result.Verdict != Verdict.Pass || used is not < OversizedBelow)
        {
            return result;
        }

        var cheaper = new Alternatives(edition, ordered, sizer, load, prices, fitsIn).Cheaper();
        if (cheaper is null)
        {
            return result;
        }

        var percent = Checklist.Format(Math.Ceiling(used.Value * 100));
        var saving = cheaper.UnitPrice is null ? "weighs" : "costs";
        var advice = new Finding
        {
            Rule = "oversized",
            Severity = Severity.Warning,
            Message =
                $"The load takes at most {percent} % of this product's torque and force limits. "
                + $"{cheaper.TypeCode} carries it too, and {saving} less.",
        };
        return result with { Findings = [.. result.Findings, advice], Alternatives = [cheaper] };
    }

    private static bool HasMotor(Series series) => series.FindField("n2") is not null;

    /// <summary>A part without a ratio, such as a coupling, is replaced from its own series only.</summary>
    private bool CanStandIn(Series series)
    {
        var isOfSameKind = series.Layout == ordered.Series.Layout && HasMotor(series) == HasMotor(ordered.Series);
        return series == ordered.Series || (ratio is not null && isOfSameKind);
    }

    /// <summary>
    /// The nearest of the own series, which is its cheapest that keeps every wish, and then the cheapest of all.
    /// </summary>
    private List<Candidate> Replacements()
    {
        var fits = Passing(filter);
        var inSeries = fits.Where(fit => fit.Product.Series == ordered.Series).Take(4 * Most).Select(Tailored);
        List<Fit> nearest = [.. inSeries.Where(fit => wishes.AreMetBy(fit.Product)).Concat(inSeries).Take(1)];
        var others = fits.DistinctBy(fit => fit.Product.Type)
            .Where(fit => nearest.TrueForAll(first => first.Product.Type != fit.Product.Type));
        return [.. nearest.Concat(others.Take(Most - nearest.Count).Select(Tailored).OrderBy(CostOf)).Select(Offer)];
    }

    /// <summary>
    /// Advice changes nothing that the buyer chose, and leaves the own series only where that has nothing cheaper.
    /// </summary>
    private Candidate? Cheaper()
    {
        var price = own.UnitPrice(prices);
        var massKg = own.Variant.MassKg;
        var ownSeries = filter with { Series = series => series == ordered.Series };
        var anySeries = filter with { MaxBacklashArcmin = own.Variant.BacklashArcmin };
        Filter[] filters = [ownSeries, anySeries];
        return filters
            .SelectMany(each =>
                Passing(each, IsCheaper).Take(4 * Most).Select(fit => wishes.CarryOver(fit, each, load))
            )
            .Where(fit => IsCheaper(fit) && wishes.AreMetBy(fit.Product))
            .Select(fit => fit.ToCandidate(price is null ? null : prices, load))
            .FirstOrDefault();

        bool IsCheaper(Fit fit) =>
            price is not null
                ? fit.UnitPrice(prices) < price
                : fit.Variant.MassKg < massKg && fit.Product.Type != ordered.Type;
    }

    /// <summary>
    /// The cheapest first. Of equals, the one with the closest ratio, and then with most of the ordered code.
    /// </summary>
    private List<Fit> Passing(Filter within, Func<Fit, bool>? isWanted = null)
    {
        List<Fit> fits = [];
        new Search(edition, within, load).Run(fits.Add);

        // The rows of a type differ a little in mass, with their adapter. That must not outweigh the ratio.
        return
        [
            .. fits.Where(isWanted ?? (_ => true))
                .GroupBy(fit => (fit.Product.Type, fit.UnitPrice(prices)))
                .OrderBy(type => type.Min(CostOf))
                .SelectMany(type =>
                    type.OrderBy(fit => Math.Abs((fit.Product.Number("i") - ratio) ?? 0))
                        .ThenByDescending(fit => SharedKeys(fit.Product))
                ),
        ];
    }

    private Candidate Offer(Fit fit)
    {
        var missing = wishes.MissingFrom(fit.Product).ToList();
        return fit.ToCandidate(prices, load) with { NotKept = missing.Count > 0 ? missing : null };
    }

    private Fit Tailored(Fit fit) => wishes.CarryOver(fit, filter, load);

    private (decimal Price, double MassKg) CostOf(Fit fit) =>
        (fit.UnitPrice(prices) ?? decimal.MaxValue, fit.Variant.MassKg ?? double.MaxValue);

    private int SharedKeys(Product product) =>
        ordered.Series.Ratings.Keys.Count(key => product.Text(key.Name) == ordered.Text(key.Name));
}
