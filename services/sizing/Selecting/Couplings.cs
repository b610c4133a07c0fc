using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Motions;
using GearQuote.Loads.Trains;
using GearQuote.Prices.Pricing;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Methods;

namespace GearQuote.Sizing.Selecting;

/// <summary>
/// Finds the coupling between a product's solid shaft and the machine's. The two are judged as the train that they
/// would be ordered as: the coupling has the application, and the product drives it.
/// </summary>
internal sealed class Couplings
{
    private readonly Edition edition;
    private readonly PriceTable? prices;
    private readonly Load atCoupling;
    private readonly double machineMm;
    private readonly SortedDictionary<double, CouplingFit?> byShaft = [];

    /// <param name="application">One with a machine's shaft.</param>
    public Couplings(Edition edition, Application application, PriceTable? prices)
    {
        this.edition = edition;
        this.prices = prices;
        machineMm = application.MachineShaftDiameterMm!.Value;
        atCoupling = new Load(MotorSide.None.PutInto(application));
        Behind = Carriage.Back(atCoupling, Gearing.Direct, MotorSide.Of([application]).PutInto(new Application()));
    }

    /// <summary>The load of a product that drives the coupling.</summary>
    public Load Behind { get; }

    /// <summary>The shafts that were asked about and that no coupling takes.</summary>
    public IEnumerable<double> Unserved => byShaft.Where(each => each.Value is null).Select(each => each.Key);

    /// <summary>The cheapest, or else the lightest, that is ordered by its two bores and passes with these.</summary>
    public static Fit? Best(Edition edition, Load load, double firstMm, double secondMm, PriceTable? prices)
    {
        var best = new Shortlist(1);
        var checks = new Checklist(explains: false);
        foreach (var product in edition.Series.SelectMany(series => Bored(series, firstMm, secondMm)))
        {
            var variant = new Variant(product, Sizers.For(product));
            checks.Reset();
            variant.Check(load, checks);
            if (checks.Verdict == Verdict.Pass)
            {
                var fit = new Fit(variant, product, checks.Utilization);
                best.Add(fit, new Rank((double?)fit.UnitPrice(prices), variant.MassKg, fit.Utilization));
            }
        }

        return best.Seen == 0 ? null : best.InOrder.First();
    }

    public CouplingFit? For(double shaftMm)
    {
        if (!byShaft.TryGetValue(shaftMm, out var coupling))
        {
            var best = Best(edition, atCoupling, shaftMm, machineMm, prices);
            coupling = best is { } fit ? new CouplingFit(fit.Variant, fit.Utilization) : null;
            byShaft[shaftMm] = coupling;
        }

        return coupling;
    }

    /// <summary>A shaft that is cut to length is left out, since nothing says how long it should be.</summary>
    private static IEnumerable<Product> Bored(Series series, double firstMm, double secondMm)
    {
        if (series.FindChoice("bore1") is not { } first || series.FindChoice("bore2") is not { } second)
        {
            return [];
        }

        var firstBore = first.Read(Cell.Of(Math.Round(firstMm, 2)).Text);
        var secondBore = second.Read(Cell.Of(Math.Round(secondMm, 2)).Text);
        if (firstBore is null || secondBore is null || series.FindChoice("lengthMm") is not null)
        {
            return [];
        }

        var drafts = series.Rows.Select(row => Product.Of(series, row).With(first, firstBore).With(second, secondBore));
        return drafts.Select(draft => Completions.Complete(draft)).OfType<Product>();
    }
}
