using MassTransit;

namespace GearQuote.Contracts;

/// <summary>
/// A series, and the segments and options chosen so far, in any order. With no series, the answer lists the series.
/// </summary>
public sealed record ConfigureRequest
{
    public string? Series { get; init; }

    public IReadOnlyDictionary<string, OptionValue>? Choices { get; init; }

    /// <summary>The language of the answer's labels and messages; English if left out.</summary>
    public string? Language { get; init; }
}

/// <summary>Asks the validator what is still open. Answered with <see cref="Configuration"/>.</summary>
[MessageUrn("gearquote:configure")]
[EntityName("gearquote.configure")]
public sealed record Configure(string CatalogVersion, ConfigureRequest Request);

/// <summary>What is still open. Every open value can be completed to a product that passes.</summary>
[MessageUrn("gearquote:configuration")]
[EntityName("gearquote.configuration")]
public sealed record Configuration
{
    public required string CatalogVersion { get; init; }

    public string? Series { get; init; }

    /// <summary>Whether <see cref="TypeCode"/> with <see cref="Options"/> passes validation as it stands.</summary>
    public bool Complete { get; init; }

    /// <summary>The code, once every segment is chosen or has one value left.</summary>
    public string? TypeCode { get; init; }

    /// <summary>The options to order the code with: those chosen, and required ones that have one value left.</summary>
    public IReadOnlyDictionary<string, OptionValue>? Options { get; init; }

    public IReadOnlyList<ConfigurationField> Fields { get; init; } = [];

    /// <summary>
    /// The choices that are unknown or contradict earlier ones. They are left out of the rest of the answer.
    /// </summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}

/// <summary>A segment or an option, with the values that the other choices leave it.</summary>
public sealed record ConfigurationField
{
    public required string Name { get; init; }

    public required string Label { get; init; }

    /// <summary><c>series</c>, <c>segment</c> or <c>option</c>.</summary>
    public required string Kind { get; init; }

    /// <summary>What it takes: <c>list</c>, <c>number</c> or <c>text</c>.</summary>
    public required string Takes { get; init; }

    /// <summary>Whether every valid product with the other choices has a value here.</summary>
    public required bool Required { get; init; }

    public string? Chosen { get; init; }

    public IReadOnlyList<OpenValue> Values { get; init; } = [];

    public IReadOnlyList<OpenRange> Ranges { get; init; } = [];

    public IReadOnlyList<ClosedValue> Closed { get; init; } = [];
}

public sealed record OpenValue(string Value, string? Meaning = null);

/// <summary>
/// The numbers from <paramref name="Min"/> to <paramref name="Max"/>, in steps of <paramref name="Step"/>.
/// </summary>
public sealed record OpenRange(double Min, double Max, double Step, string? Unit = null);

/// <summary>
/// A value that cannot be had. <paramref name="ClosedBy"/> is a smallest set of choices that rules it out; empty if it
/// never passes.
/// </summary>
public sealed record ClosedValue(string Value, string? Meaning, IReadOnlyList<MadeChoice> ClosedBy, string Reason);

public sealed record MadeChoice(string Name, string Value);
