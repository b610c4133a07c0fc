namespace GearQuote.Contracts;

/// <summary>Why an edition cannot be published. <paramref name="Row"/> is the line in the file, counted from 1.</summary>
public sealed record EditionProblem(string File, int? Row, string Rule, string Message);
