namespace GearQuote.Contracts;

/// <summary>Whether a product carries its load.</summary>
public sealed record SizingResult
{
    public required Verdict Verdict { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Products that pass where this one fails, or a cheaper one where it is far oversized.</summary>
    public IReadOnlyList<Candidate> Alternatives { get; init; } = [];

    public IReadOnlyList<LoadCheck> Checks { get; init; } = [];

    /// <summary>The life that the output bearings exceed, where the catalogue gives a rule for it.</summary>
    public double? BearingLifeHours { get; init; }

    /// <summary>The phases that were checked, where the application gives its load in another form.</summary>
    public IReadOnlyList<Phase>? Phases { get; init; }

    /// <summary>Each default that stood in for a field the application left out.</summary>
    public IReadOnlyList<AppliedDefault> Defaults { get; init; } = [];

    /// <summary>For a mechanism: each step from the machine to the phases.</summary>
    public MechanismResult? Mechanism { get; init; }

    /// <summary>For the line that the buyer's motor turns.</summary>
    public MotorResult? Motor { get; init; }

    /// <summary>For a line that drives another: where its phases come from.</summary>
    public CarriedLoad? Carried { get; init; }
}

/// <summary>One load against one limit. A value equal to its limit passes.</summary>
public sealed record LoadCheck
{
    public required string Rule { get; init; }

    /// <summary>What the check is called. Set in an answer that has a language.</summary>
    public string? Name { get; init; }

    public required Verdict Verdict { get; init; }

    public required double Actual { get; init; }

    /// <summary>The limit; the lower bound where the catalogue only bounds it.</summary>
    public required double Limit { get; init; }

    /// <summary>
    /// The upper bound, where the limit is only known to lie between two. Between them the verdict is review.
    /// </summary>
    public double? UpperLimit { get; init; }

    public required string Unit { get; init; }

    /// <summary>The share of the limit that is used: 1 is all of it.</summary>
    public required double Utilization { get; init; }

    /// <summary>The catalogue and section.</summary>
    public required string Source { get; init; }
}

public sealed record AppliedDefault(string Field, string Value);

/// <summary>A product that carries a load, with the options to order it with.</summary>
public sealed record Candidate
{
    public required string TypeCode { get; init; }

    public required string Series { get; init; }

    public string? Maker { get; init; }

    public double? Ratio { get; init; }

    public double? MassKg { get; init; }

    public double? BacklashArcmin { get; init; }

    /// <summary>The highest utilization of its checks.</summary>
    public required double Utilization { get; init; }

    public IReadOnlyDictionary<string, OptionValue>? Options { get; init; }

    public decimal? UnitPrice { get; init; }

    /// <summary>
    /// For an alternative: the line's options and non-standard segments that it does not have. Absent if it has all.
    /// </summary>
    public IReadOnlyList<MadeChoice>? NotKept { get; init; }

    /// <summary>The name of its series, such as "Planetary gear unit".</summary>
    public string? Name { get; init; }

    /// <summary>The type that a price list can name, such as <c>P431</c>.</summary>
    public string? Type { get; init; }

    /// <summary>Whether it comes with a motor.</summary>
    public bool? OwnMotor { get; init; }

    /// <summary>The speed of its input at the load's top speed.</summary>
    public double? InputSpeedRpm { get; init; }

    /// <summary>In a selection: why it ranks there, in whole sentences.</summary>
    public string? Why { get; init; }

    /// <summary>In a selection: the check that its utilization is that of.</summary>
    public LoadCheck? TightestCheck { get; init; }

    /// <summary>In a selection with a motor: what that must do, without the working points.</summary>
    public MotorResult? Motor { get; init; }

    /// <summary>In a selection: what an order would be warned of about the motor, or a pinion on the shaft.</summary>
    public IReadOnlyList<Finding>? Warnings { get; init; }

    /// <summary>In a selection with a machine's shaft: the coupling that joins a solid shaft to it.</summary>
    public CandidateCoupling? Coupling { get; init; }
}

/// <summary>To be ordered as a line of its own, which has the application and which the candidate drives.</summary>
public sealed record CandidateCoupling
{
    public required string TypeCode { get; init; }

    public required string Name { get; init; }

    public IReadOnlyDictionary<string, OptionValue>? Options { get; init; }

    public double? MassKg { get; init; }

    public required double Utilization { get; init; }

    public decimal? UnitPrice { get; init; }
}
