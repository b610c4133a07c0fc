using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Files;

/// <summary>
/// What a series file and the parts that it includes have in common. docs/reference/catalogue-format.md explains
/// each field.
/// </summary>
internal record PartSpec
{
    public IReadOnlyList<ChoiceSpec> Segments { get; init; } = [];

    public IReadOnlyList<ChoiceSpec> Options { get; init; } = [];

    public IReadOnlyList<TableSpec> Tables { get; init; } = [];

    public Dictionary<string, OptionValue> Constants { get; init; } = [];

    public IReadOnlyList<RuleSpec> Rules { get; init; } = [];

    public IReadOnlyList<RuleSpec> Gaps { get; init; } = [];

    public IReadOnlyList<PhraseSpec> Phrases { get; init; } = [];

    public Dictionary<string, string> Figures { get; init; } = [];

    public Dictionary<string, string> Dimensions { get; init; } = [];
}

internal sealed record SeriesSpec : PartSpec
{
    public required string Id { get; init; }

    public required string Name { get; init; }

    public required string Layout { get; init; }

    public required string Method { get; init; }

    public required string Source { get; init; }

    public required string Code { get; init; }

    public required string Type { get; init; }

    public required string Ratings { get; init; }

    public IReadOnlyList<string> Include { get; init; } = [];

    public IReadOnlyList<string> WrittenAs { get; init; } = [];
}

internal sealed record ChoiceSpec(
    string Name,
    string Label,
    Dictionary<string, string>? Values = null,
    NumberRange? Number = null,
    bool Text = false,
    Dictionary<string, string>? Aliases = null,
    string? Pattern = null,
    OptionValue? Default = null
);

internal sealed record TableSpec(string Name, string File, IReadOnlyList<string>? Keys = null);

/// <summary>A rule, or with <paramref name="Open"/> a gap.</summary>
internal sealed record RuleSpec(
    string Rule,
    string Message,
    string? Source = null,
    string? Segment = null,
    Severity Severity = Severity.Error,
    Dictionary<string, JsonElement>? When = null,
    Dictionary<string, JsonElement>? Require = null,
    IReadOnlyList<string>? Open = null
);

internal sealed record ConditionSpec(
    IReadOnlyList<OptionValue>? Not = null,
    OptionValue? Min = null,
    OptionValue? Max = null,
    bool? Given = null
);

internal sealed record PhraseSpec(string Text, Dictionary<string, OptionValue>? Sets = null);
