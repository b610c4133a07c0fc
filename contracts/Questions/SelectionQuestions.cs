using System.Text.Json.Serialization;
using MassTransit;

namespace GearQuote.Contracts;

/// <summary>
/// A load, and what else a product must meet. A filter that is left out, or an empty list, lets every product through.
/// </summary>
public sealed record SelectionRequest
{
    public required Application Application { get; init; }

    /// <summary>The true ratio.</summary>
    public Bounds? Ratio { get; init; }

    /// <summary>
    /// A geared motor's own output speed; for a gear unit, <see cref="InputSpeedRpm"/> over its ratio.
    /// </summary>
    public Bounds? OutputSpeedRpm { get; init; }

    /// <summary>The speed of the buyer's motor. 1,500 if left out.</summary>
    public double? InputSpeedRpm { get; init; }

    public IReadOnlyList<string>? Makers { get; init; }

    public IReadOnlyList<string>? Series { get; init; }

    /// <summary>
    /// <c>inline</c>, <c>right-angle</c>, <c>offset</c> or <c>component</c>. Components are only searched if asked for
    /// here or in <see cref="Series"/>.
    /// </summary>
    public IReadOnlyList<string>? Layouts { get; init; }

    /// <summary>
    /// The kinds of output: <c>solid</c>, <c>hollow</c>, <c>shrink-disc</c>, <c>flange</c> or <c>hub</c>.
    /// </summary>
    public IReadOnlyList<string>? Shafts { get; init; }

    public double? MaxBacklashArcmin { get; init; }

    public double? MaxMassKg { get; init; }

    /// <summary>True keeps to products that bring their own motor, and false to those that do not.</summary>
    public bool? OwnMotor { get; init; }

    /// <summary>True lists only the best of each type, such as <c>P431</c>.</summary>
    public bool? BestPerType { get; init; }

    /// <summary>
    /// Order options and code segments that every candidate must have, such as <c>mountingPosition</c> and
    /// <c>motorShaftDiameterMm</c>.
    /// </summary>
    public IReadOnlyDictionary<string, OptionValue>? Options { get; init; }

    /// <summary>Price if left out.</summary>
    public Ranking? RankBy { get; init; }

    public string? Currency { get; init; }

    /// <summary>How many candidates to list. 20 if left out.</summary>
    public int? Limit { get; init; }

    /// <summary>The language of the answer's messages; English if left out.</summary>
    public string? Language { get; init; }
}

/// <summary>A range with its ends included. An end that is left out is open.</summary>
public sealed record Bounds
{
    public double? Min { get; init; }

    public double? Max { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<Ranking>))]
public enum Ranking
{
    /// <summary>The cheapest first.</summary>
    Price,

    /// <summary>The lightest first.</summary>
    Mass,

    /// <summary>The most fully used first.</summary>
    Utilization,
}

/// <summary>The products that carry a load: one for each rating row, in its most standard form that passes.</summary>
public sealed record Selection
{
    public required string CatalogVersion { get; init; }

    /// <summary>How many pass, whatever the limit.</summary>
    public required int Total { get; init; }

    /// <summary>The currency of the unit prices, which are for one piece and before any discount.</summary>
    public string? Currency { get; init; }

    public IReadOnlyList<Candidate> Candidates { get; init; } = [];

    /// <summary>If nothing passes: the products that come closest.</summary>
    public IReadOnlyList<NearMiss> Closest { get; init; } = [];

    /// <summary>What was assumed or left out.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>For a mechanism: each step from the machine to the phases.</summary>
    public MechanismResult? Mechanism { get; init; }

    /// <summary>For a mechanism: the phases that were checked.</summary>
    public IReadOnlyList<Phase>? Phases { get; init; }

    /// <summary>For a mechanism: each default that stood in for a field that it left out.</summary>
    public IReadOnlyList<AppliedDefault>? Defaults { get; init; }

    /// <summary>For a motor: the lowest and the highest ratio of all that pass.</summary>
    public Bounds? Ratios { get; init; }
}

/// <summary>A product that does not pass, with the check that keeps it furthest from passing.</summary>
public sealed record NearMiss
{
    public required string TypeCode { get; init; }

    public required string Series { get; init; }

    public double? Ratio { get; init; }

    public IReadOnlyDictionary<string, OptionValue>? Options { get; init; }

    public required Verdict Verdict { get; init; }

    public required string Rule { get; init; }

    public required string Message { get; init; }

    /// <summary>The figures, where the rule compares any.</summary>
    public LoadCheck? Check { get; init; }
}

/// <summary>Asks sizing for a selection. Nothing is stored. Answered with <see cref="SelectedProducts"/>.</summary>
[MessageUrn("gearquote:select-products")]
[EntityName("gearquote.select-products")]
public sealed record SelectProducts(string CatalogVersion, SelectionRequest Request);

/// <summary>The selection, or else why the request cannot be used.</summary>
[MessageUrn("gearquote:selected-products")]
[EntityName("gearquote.selected-products")]
public sealed record SelectedProducts(Selection? Selection, IReadOnlyList<FieldProblem> Problems);
