using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Methods;

namespace GearQuote.Sizing.Selecting;

/// <summary>A value that a search demands of a segment or an option.</summary>
internal readonly record struct Demand(Choice Choice, Cell Value);

/// <summary>A rating row, with the figures that narrow a search before any variant is looked at.</summary>
/// <param name="Draft">The row's key segments, with all else undecided.</param>
/// <param name="OwnSpeedRpm">The output speed of a product that comes with its motor.</param>
internal readonly record struct OfferedRow(Product Draft, double? Ratio, double? OwnSpeedRpm);

/// <summary>Spells out the forms in which a series offers each of its rating rows.</summary>
internal sealed class SeriesOffer
{
    /// <summary>Equal sizers have been made one by then, and are costly to compare by value.</summary>
    private static readonly EqualityComparer<Variant> Interchangeable = EqualityComparer<Variant>.Create(
        (one, other) =>
            ReferenceEquals(one!.Sizer, other!.Sizer)
            && one.Output == other.Output
            && one.BacklashArcmin == other.BacklashArcmin,
        variant => RuntimeHelpers.GetHashCode(variant.Sizer)
    );

    private readonly ConcurrentDictionary<Sizer, Sizer> sizers = [];

    /// <summary>
    /// The options that have a standard value and a table of figures by value, such as a backlash class.
    /// </summary>
    private readonly Choice[] upgrades;

    private readonly HashSet<Choice> details;

    public SeriesOffer(Series series)
    {
        Series = series;
        Rows =
        [
            .. series
                .Rows.Select(row => Product.Of(series, row))
                .Select(draft => new OfferedRow(draft, draft.Number("i"), draft.Number("n2"))),
        ];
        SpeedFactor60Hz = Product.Open(series).Number("speedFactor60Hz") ?? 1;
        var tableKeys = Field.DependenciesOf(series.Joins.SelectMany(table => table.Keys));
        upgrades =
        [
            .. series.Options.Where(option =>
                option is { Default: not null, Values.Count: > 0 } && (tableKeys & option.DependsOn) != 0
            ),
        ];
        var sample = Completions.Complete(Product.Open(series));
        details =
        [
            .. series.Options.Where(option =>
                sample is not null
                && option.Values.Count == 0
                && (tableKeys & option.DependsOn) == 0
                && ConcernsOnlyTheRow(option, sample)
            ),
        ];
    }

    public Series Series { get; }

    public OfferedRow[] Rows { get; }

    public double SpeedFactor60Hz { get; }

    /// <summary>
    /// Whether the option is a free number or text that changes no figure, and that a row takes or refuses in all its
    /// variants alike, as a motor shaft's diameter. Variants need not be spelled out anew for each of its values.
    /// </summary>
    public bool IsDetail(Choice option) => details.Contains(option);

    /// <summary>
    /// The row's valid products that meet the demands, the most standard first. One is left out if an earlier one has
    /// the same output, backlash and load figures, so the first that passes has no option that it could do without.
    /// </summary>
    public IEnumerable<Variant> Variants(Product draft, IReadOnlyList<Demand> demands)
    {
        if (demands.Any(demand => demand.Choice.IsKey && draft.Chosen(demand.Choice) != demand.Value))
        {
            return [];
        }

        draft = demands.Aggregate(draft, (product, demand) => product.With(demand.Choice, demand.Value));
        IEnumerable<Product> drafts = [draft];
        drafts = upgrades
            .Where(option => draft.Chosen(option) is null)
            .Aggregate(drafts, (all, option) => all.SelectMany(each => WithEachValue(each, option)));
        return drafts
            .SelectMany(WithSmallestAndLargestNumbers)
            .SelectMany(Completions.Codes)
            .Select(product => new Variant(product, sizers.GetOrAdd(Sizers.For(product), static sizer => sizer)))
            .Distinct(Interchangeable);
    }

    private static IEnumerable<Product> WithEachValue(Product draft, Choice option) =>
        option
            .Values.Where(value => !value.SameAs(option.Default!))
            .Prepend(Cell.None)
            .Select(value => draft.With(option, value));

    /// <summary>
    /// A number that is left open is completed to its smallest value. A hub carries most at its largest bore, so that
    /// is tried too.
    /// </summary>
    private static IEnumerable<Product> WithSmallestAndLargestNumbers(Product draft)
    {
        var largest = draft;
        foreach (
            var segment in draft.Series.Segments.Where(segment =>
                segment.Range is not null && draft.Chosen(segment) is null
            )
        )
        {
            var soFar = largest;
            var fromLargest = NumberProbes
                .For(segment, [soFar])
                .AsEnumerable()
                .Reverse()
                .Select(number => soFar.With(segment, Cell.Of(number)));
            largest = fromLargest.FirstOrDefault(next => Completions.Complete(next) is not null) ?? soFar;
        }

        return largest == draft ? [draft] : [draft, largest];
    }

    private static bool ConcernsOnlyTheRow(Choice option, Product sample)
    {
        var rowAndOption = sample.Series.Ratings.DependsOn | option.DependsOn;
        Cell[] extremes = option.Range is { } range ? [Cell.Of(range.Min), Cell.Of(range.Max)] : [new Cell("any")];
        return option.BlockingRules.All(rule => (rule.DependsOn & ~rowAndOption) == 0)
            && extremes.All(value => Sizers.For(sample.With(option, value)) == Sizers.For(sample));
    }
}
