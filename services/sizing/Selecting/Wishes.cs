using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Methods;

namespace GearQuote.Sizing.Selecting;

/// <summary>What a buyer chose beyond the standard form of a product, to be carried over to another.</summary>
internal sealed class Wishes(Product ordered)
{
    /// <summary>Facts of the buyer's machine, which no replacement can change.</summary>
    private static readonly string[] MachineOptions = ["mountingPosition", "motorShaftDiameterMm"];

    private readonly Demand[] wishes =
    [
        .. ordered
            .Series.Choices.Select(choice => new Demand(choice, ordered.Chosen(choice)!))
            .Where(wish => wish.Choice.IsSegment ? !wish.Choice.IsKey && wish.Value.Index != 0 : wish.Value.IsGiven),
    ];

    /// <summary>
    /// The wishes that a replacement must meet: how it is mounted, the motor's shaft, bores and lengths, and any option
    /// that needs an engineer. So a unit for an explosive atmosphere is never swapped for one that passes by leaving
    /// that out.
    /// </summary>
    public IReadOnlyDictionary<string, OptionValue> Fixed =>
        wishes
            .Where(wish =>
                MachineOptions.Contains(wish.Choice.Name)
                || wish.Choice is { IsSegment: true, Range: not null }
                || NeedsReview(wish.Choice)
            )
            .ToDictionary(wish => wish.Choice.Name, wish => (OptionValue)wish.Value.Text);

    /// <summary>Whether the buyer paid for less backlash than the standard.</summary>
    public bool IncludeBacklash =>
        ordered.Series.FindField("backlashColumn") is { } column
        && wishes.Any(wish =>
            (column.DependsOn & wish.Choice.DependsOn) != 0 && wish.Value != wish.Choice.Values.ElementAtOrDefault(0)
        );

    public bool AreMetBy(Product product) => !MissingFrom(product).Any();

    public IEnumerable<MadeChoice> MissingFrom(Product product) =>
        wishes
            .Where(wish => In(product.Series, wish) is not { } same || !product.Chosen(same.Choice)!.SameAs(same.Value))
            .Select(wish => new MadeChoice(wish.Choice.Name, wish.Value.Text));

    /// <summary>The fit with as many of the wishes as leave it valid, passing and within the filter.</summary>
    public Fit CarryOver(Fit fit, Filter filter, Load load)
    {
        var open = wishes
            .Select(wish => In(fit.Product.Series, wish))
            .OfType<Demand>()
            .Where(wish => !fit.Product.Chosen(wish.Choice)!.SameAs(wish.Value))
            .ToArray();

        if (open.Length == 0)
        {
            return fit;
        }

        // Some wishes hold only together, so all are tried at once before each on its own.
        return With(fit, open, filter, load)
            ?? open.Aggregate(fit, (soFar, wish) => With(soFar, [wish], filter, load) ?? soFar);
    }

    private bool NeedsReview(Choice choice) =>
        !choice.IsSegment
        && choice.BlockingRules.Any(rule =>
            rule.Severity == Severity.Review && rule.Target == choice && rule.IsBrokenBy(ordered)
        );

    /// <summary>
    /// The wish in another series' terms. A letter of the code is only carried over where it means the same.
    /// </summary>
    private static Demand? In(Series series, Demand wish)
    {
        if (
            series.FindChoice(wish.Choice.Name) is not { IsKey: false } choice
            || choice.Read(wish.Value.Text) is not { } value
        )
        {
            return null;
        }

        var meansTheSame = !choice.IsSegment || value.Meaning == wish.Value.Meaning;
        return meansTheSame ? new Demand(choice, value) : null;
    }

    private static Fit? With(Fit fit, Demand[] wishes, Filter filter, Load load)
    {
        var wished = wishes.Aggregate(fit.Product, (draft, wish) => draft.With(wish.Choice, wish.Value));
        if (Completions.Complete(wished) is not { } product)
        {
            return null;
        }

        var variant = new Variant(product, Sizers.For(product));
        var checks = new Checklist(explains: false);
        variant.Check(load, checks);
        return checks.Verdict == Verdict.Pass && filter.Stops(variant) is null
            ? new Fit(variant, product, checks.Utilization)
            : null;
    }
}
