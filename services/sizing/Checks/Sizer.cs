using GearQuote.Loads.Demands;

namespace GearQuote.Sizing.Checks;

/// <summary>
/// A sizing method with one product's figures. Two products with equal sizers fare alike under every load.
/// </summary>
internal abstract record Sizer(string Source)
{
    /// <summary>The parts of an application that the method takes into account.</summary>
    protected abstract LoadParts Uses { get; }

    /// <summary>Runs every check, and reports each part of the application that none of them covers.</summary>
    public void Check(Load load, Checklist checks)
    {
        CheckLoad(load, checks);
        CheckDisputes(load, checks);
        ReportUnused(load, checks);
    }

    /// <summary>
    /// The highest torque at the output that the product is sure to take in regular use, if one is known.
    /// </summary>
    public virtual double? HighestTorqueNm(Load load) => null;

    protected abstract void CheckLoad(Load load, Checklist checks);

    /// <summary>Checks a load of either sign, if there is one, against a figure that the product may lack.</summary>
    protected void CompareIfLoaded(string rule, double? actual, double? limit, string unit, Checklist checks)
    {
        if (actual is not (null or 0))
        {
            checks.Compare(rule, Math.Abs(actual.Value), limit, unit, Source);
        }
    }

    /// <summary>
    /// A stated figure never excuses the motion: if the motion's own figure would do worse, an engineer decides.
    /// </summary>
    private void CheckDisputes(Load load, Checklist checks)
    {
        var objectionsAsStated = checks.Objections;
        foreach (var dispute in load.Disputes)
        {
            var asShown = new Checklist(explains: false);
            CheckLoad(dispute.AsShown, asShown);
            if (asShown.Objections > objectionsAsStated)
            {
                checks.Review(
                    dispute.Rule,
                    dispute.Field,
                    Source,
                    $"{dispute.Claim}, and the verdict hangs on which is right. Correct one of the two."
                );
            }
        }
    }

    private void ReportUnused(Load load, Checklist checks)
    {
        // Only loads change a verdict, so a search need not look at the rest.
        var unused = load.Parts & ~Uses & (checks.Explains ? ~LoadParts.None : LoadPart.Loads);
        if (unused == LoadParts.None)
        {
            return;
        }

        foreach (var part in LoadPart.All)
        {
            if ((unused & part.Flag) == 0)
            {
                continue;
            }

            if (part.IsLoad)
            {
                checks.Review(
                    "load-not-checked",
                    part.Field,
                    Source,
                    $"The catalogue has no check of {part.Name} for this product."
                );
            }
            else
            {
                checks.Warn(
                    "field-not-used",
                    part.Field,
                    Source,
                    $"The catalogue has no factor for {part.Name} for this product."
                );
            }
        }
    }
}
