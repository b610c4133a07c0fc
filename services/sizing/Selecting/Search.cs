using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;

namespace GearQuote.Sizing.Selecting;

/// <summary>One pass over the catalogue under one load, with the same methods that check an order.</summary>
/// <param name="couplings">Set where a solid shaft may be joined to the machine's by a coupling.</param>
internal sealed class Search(Edition edition, Filter filter, Load load, Couplings? couplings = null)
{
    private readonly Checklist checks = new(explains: false);

    /// <summary>
    /// The sizers of the current row that did not pass. Variants that differ in nothing that carries load share one.
    /// </summary>
    private readonly List<Sizer> tried = [];

    /// <summary>Once a product has passed, those that miss are of no more interest.</summary>
    private bool hasPassed;

    /// <summary>The furthest step that any product got to.</summary>
    public Hurdle Reached { get; private set; }

    /// <summary>The series that were searched for, but cannot take the options.</summary>
    public List<Series> LeftOut { get; } = [];

    /// <param name="passed">Gets the first variant of each row that passes.</param>
    /// <param name="missed">
    /// Gets the best variant of each other row, with the utilization of the check that stops it. Rows can be left out
    /// once one has passed.
    /// </param>
    public void Run(Action<Fit> passed, Action<Fit>? missed = null)
    {
        var assortment = Assortment.Of(edition);
        foreach (var offer in edition.Series.Where(filter.Series).Select(assortment.OfferOf))
        {
            Reach(Hurdle.OptionNames);
            if (filter.DemandsOn(offer.Series) is not { } demands)
            {
                LeftOut.Add(offer.Series);
                continue;
            }

            var details = demands.FindAll(demand => offer.IsDetail(demand.Choice)).ToArray();
            var shelf = assortment.ShelfOf(offer, demands.FindAll(demand => !offer.IsDetail(demand.Choice)));
            var speedFactor = load.Stated.LineFrequencyHz == 60 ? offer.SpeedFactor60Hz : 1;
            for (var row = 0; row < offer.Rows.Length; row++)
            {
                var stop = filter.Stops(offer.Rows[row], speedFactor);
                Reach(stop ?? Hurdle.Options);
                if (stop is not null)
                {
                    continue;
                }

                var first = shelf.StandardOf(row);
                if (first is null || (hasPassed && MotorCheck.IsTooSlowFor(first.Ratio, load)))
                {
                    continue;
                }

                if (Detailed(first.Product, details) is { } standard)
                {
                    Try(shelf, row, standard, details, passed, missed);
                }
            }
        }
    }

    /// <summary>The product with the details; null if its row refuses one.</summary>
    private static Product? Detailed(Product product, Demand[] details)
    {
        foreach (var (option, value) in details)
        {
            product = product.With(option, value);
            if (Rule.FirstBlocking(option.BlockingRules, product) is not null)
            {
                return null;
            }
        }

        return product;
    }

    private void Try(
        Assortment.Shelf shelf,
        int row,
        Product standard,
        Demand[] details,
        Action<Fit> passed,
        Action<Fit>? missed
    )
    {
        tried.Clear();
        (Variant? Variant, double Distance, bool OnlyMotorStops) best = (null, double.PositiveInfinity, false);
        var first = shelf.StandardOf(row)!;
        for (var index = 0; index == 0 || index <= shelf.OthersOf(row).Length; index++)
        {
            var variant = index == 0 ? first : shelf.OthersOf(row)[index - 1];
            var stop = filter.Stops(variant) ?? StopsAtMachine(variant);
            Reach(stop ?? Hurdle.Load);
            if (stop is not null || WasTried(variant.Sizer))
            {
                continue;
            }

            checks.Reset();
            var ofMotor = variant.Check(CouplingOf(variant) is null ? load : couplings!.Behind, checks);
            if (checks.Verdict == Verdict.Pass)
            {
                hasPassed = true;
                passed(FitOf(variant, checks.Utilization));
                return;
            }

            best = checks.StoppedAt < best.Distance ? (variant, checks.StoppedAt, ofMotor == checks.Objections) : best;

            // A row's variants share their ratio and their input, so none of them is easier on the motor.
            if (ofMotor > 0 && !variant.Part.IsReversible)
            {
                break;
            }

            // Equal sizers fare alike only where the shafts play no part.
            if (load.Stated.MachineShaftDiameterMm is null)
            {
                tried.Add(variant.Sizer);
            }
        }

        if (best.Variant is not null)
        {
            missed?.Invoke(FitOf(best.Variant, best.Distance) with { OnlyMotorStops = best.OnlyMotorStops });
        }

        Fit FitOf(Variant variant, double utilization)
        {
            var product = variant == first ? standard : Detailed(variant.Product, details)!;
            return new Fit(variant, product, utilization) { Coupling = CouplingOf(variant) };
        }
    }

    private CouplingFit? CouplingOf(Variant variant) =>
        couplings is not null && variant.Part.Output is { Kind: EndKind.Shaft, Mm: { } shaftMm }
            ? couplings.For(shaftMm)
            : null;

    /// <summary>A product must sit on the machine's shaft, or have a coupling to it.</summary>
    private Hurdle? StopsAtMachine(Variant variant)
    {
        if (End.ShaftOf(load.Stated.MachineShaftDiameterMm) is not { } shaft || CouplingOf(variant) is not null)
        {
            return null;
        }

        return Joint.VerdictOf(variant.Drive.FittedFor(load).Output, shaft) == Verdict.Pass
            ? null
            : Hurdle.MachineShaft;
    }

    private bool WasTried(Sizer sizer)
    {
        foreach (var earlier in tried)
        {
            if (ReferenceEquals(earlier, sizer))
            {
                return true;
            }
        }

        return false;
    }

    private void Reach(Hurdle hurdle) => Reached = hurdle > Reached ? hurdle : Reached;
}
