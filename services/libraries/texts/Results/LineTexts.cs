using GearQuote.Contracts;
using GearQuote.Texts.Speaking;

namespace GearQuote.Texts.Results;

/// <summary>
/// A line's results in a language. Rule names, codes, figures and the buyer's own words stay as they are.
/// </summary>
internal static class LineTexts
{
    public static OrderLine In(this OrderLine line, Language language) =>
        line with
        {
            Product = line.Product?.In(language),
            Validation = line.Validation?.In(language),
            Sizing = line.Sizing?.In(language),
        };

    public static Finding In(this Finding finding, Language language) =>
        finding with
        {
            Message = language.Translate(finding.Message),
            Source = language.Translate(finding.Source),
        };

    public static LoadCheck In(this LoadCheck check, Language language) =>
        check with
        {
            Name = language.Translate(CheckNames.Of(check.Rule)),
            Source = language.Translate(check.Source),
        };

    public static Candidate In(this Candidate candidate, Language language) =>
        candidate with
        {
            Name = language.Translate(candidate.Name),
            Why = language.Translate(candidate.Why),
            TightestCheck = candidate.TightestCheck?.In(language),
            Warnings = candidate.Warnings?.Select(finding => finding.In(language)).ToList(),
            Coupling = candidate.Coupling?.In(language),
        };

    public static MechanismResult In(this MechanismResult machine, Language language) =>
        machine with
        {
            Steps = [.. machine.Steps.Select(step => step with { Label = language.Translate(step.Label) })],
            PhaseNames = [.. machine.PhaseNames.Select(name => language.Translate(name))],
        };

    public static DecodedProduct In(this DecodedProduct product, Language language) =>
        product with
        {
            Name = language.Translate(product.Name),
            Segments = [.. product.Segments.Select(segment => segment.In(language))],
            Options = [.. product.Options.Select(option => option.In(language))],
        };

    /// <summary>A value that is its own meaning may be the buyer's free text.</summary>
    public static string? MeaningIn(this Language language, string value, string? meaning) =>
        meaning == value ? meaning : language.Translate(meaning);

    public static DecodedValue In(this DecodedValue value, Language language) =>
        value with
        {
            Label = language.Translate(value.Label),
            Meaning = language.MeaningIn(value.Value, value.Meaning),
        };

    private static CandidateCoupling In(this CandidateCoupling coupling, Language language) =>
        coupling with
        {
            Name = language.Translate(coupling.Name),
        };

    private static ValidationResult In(this ValidationResult validation, Language language) =>
        validation with
        {
            Findings = [.. validation.Findings.Select(finding => finding.In(language))],
        };

    private static SizingResult In(this SizingResult sizing, Language language) =>
        sizing with
        {
            Findings = [.. sizing.Findings.Select(finding => finding.In(language))],
            Checks = [.. sizing.Checks.Select(check => check.In(language))],
            Alternatives = [.. sizing.Alternatives.Select(candidate => candidate.In(language))],
            Mechanism = sizing.Mechanism?.In(language),
        };
}
