namespace GearQuote.Contracts;

/// <summary>Whether the catalogue offers a code with its options.</summary>
public sealed record ValidationResult
{
    public required Verdict Verdict { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Up to five valid codes, nearest first.</summary>
    public IReadOnlyList<string> Suggestions { get; init; } = [];
}
