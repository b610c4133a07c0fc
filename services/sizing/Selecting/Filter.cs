using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;

namespace GearQuote.Sizing.Selecting;

/// <summary>The steps of a search, in the order in which they turn products away.</summary>
internal enum Hurdle
{
    Series,
    OptionNames,
    Ratio,
    OutputSpeed,
    Options,
    OwnMotor,
    Shaft,
    Backlash,
    Mass,
    MachineShaft,
    Load,
}

/// <summary>
/// What a product must meet besides carrying the load. One that lacks a figure does not meet a filter on it.
/// </summary>
internal sealed record Filter
{
    public const double UsualInputSpeedRpm = 1500;

    public required Func<Series, bool> Series { get; init; }

    public IReadOnlyDictionary<string, OptionValue> Options { get; init; } = new Dictionary<string, OptionValue>();

    public Bounds? Ratio { get; init; }

    public Bounds? OutputSpeedRpm { get; init; }

    public double InputSpeedRpm { get; init; } = UsualInputSpeedRpm;

    /// <summary>The kinds of output; any if empty.</summary>
    public string[] Outputs { get; init; } = [];

    public double? MaxBacklashArcmin { get; init; }

    public double? MaxMassKg { get; init; }

    /// <summary>Whether a product must bring its own motor, or must not.</summary>
    public bool? OwnMotor { get; init; }

    /// <summary>In a train: whether a product goes between the same neighbours.</summary>
    public Func<Part, bool>? FitsIn { get; init; }

    /// <summary>The options as the series reads them; null if it lacks one, or cannot take its value.</summary>
    public List<Demand>? DemandsOn(Series series)
    {
        List<Demand> demands = [];
        foreach (var (name, value) in Options)
        {
            if (series.FindChoice(name) is not { } choice || choice.Read(value.Text) is not { } cell)
            {
                return null;
            }

            // An empty option is one that is left out, as in an order.
            if (cell.IsGiven || choice.IsSegment)
            {
                demands.Add(new Demand(choice, cell));
            }
        }

        return demands;
    }

    /// <summary>The first filter on a row's figures that it does not meet.</summary>
    /// <param name="speedFactor">By how much the line frequency raises a geared motor's speed.</param>
    public Hurdle? Stops(in OfferedRow row, double speedFactor)
    {
        if (!Holds(Ratio, row.Ratio))
        {
            return Hurdle.Ratio;
        }

        var speedRpm = (row.OwnSpeedRpm * speedFactor) ?? (InputSpeedRpm / row.Ratio);
        return Holds(OutputSpeedRpm, speedRpm) ? null : Hurdle.OutputSpeed;
    }

    /// <summary>The first filter on a variant's figures that it does not meet.</summary>
    public Hurdle? Stops(Variant variant)
    {
        if (OwnMotor is { } isWanted && variant.Part.HasMotor != isWanted)
        {
            return Hurdle.OwnMotor;
        }

        var isOtherKind = Outputs.Length > 0 && Array.IndexOf(Outputs, variant.Output) < 0;
        if (isOtherKind || FitsIn?.Invoke(variant.Part) == false)
        {
            return Hurdle.Shaft;
        }

        if (!IsAtMost(MaxBacklashArcmin, variant.BacklashArcmin))
        {
            return Hurdle.Backlash;
        }

        return IsAtMost(MaxMassKg, variant.MassKg) ? null : Hurdle.Mass;
    }

    private static bool IsAtMost(double? most, double? figure) => most is null || figure <= most;

    private static bool Holds(Bounds? bounds, double? figure)
    {
        if (bounds is null or { Min: null, Max: null })
        {
            return true;
        }

        return figure is { } value
            && Checklist.IsWithin(bounds.Min ?? 0, value)
            && Checklist.IsWithin(value, bounds.Max ?? double.PositiveInfinity);
    }
}
