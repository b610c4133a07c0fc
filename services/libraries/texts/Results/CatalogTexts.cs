using GearQuote.Contracts;
using GearQuote.Texts.Speaking;

namespace GearQuote.Texts.Results;

/// <summary>What selecting, configuring and browsing answer, in a language.</summary>
internal static class CatalogTexts
{
    public static Selection In(this Selection selection, Language language) =>
        selection with
        {
            Candidates = [.. selection.Candidates.Select(candidate => candidate.In(language))],
            Closest = [.. selection.Closest.Select(miss => miss.In(language))],
            Notes = [.. selection.Notes.Select(note => language.Translate(note))],
            Mechanism = selection.Mechanism?.In(language),
        };

    public static Configuration In(this Configuration configuration, Language language) =>
        configuration with
        {
            Fields = [.. configuration.Fields.Select(field => field.In(language))],
            Findings = [.. configuration.Findings.Select(finding => finding.In(language))],
        };

    public static SeriesInfo In(this SeriesInfo series, Language language) =>
        series with
        {
            Name = language.Translate(series.Name),
            Source = language.Translate(series.Source),
            Segments = series.Segments?.Select(choice => choice.In(language)).ToList(),
            Options = series.Options?.Select(choice => choice.In(language)).ToList(),
            Rules = series.Rules?.Select(rule => rule with { Message = language.Translate(rule.Message) }).ToList(),
        };

    public static ProductInfo In(this ProductInfo product, Language language) =>
        product with
        {
            Ratings = [.. product.Ratings.Select(figure => figure.In(language))],
            Dimensions = [.. product.Dimensions.Select(figure => figure.In(language))],
            Source = language.Translate(product.Source),
        };

    private static Figure In(this Figure figure, Language language) =>
        figure with
        {
            Label = language.Translate(figure.Label),
        };

    private static NearMiss In(this NearMiss miss, Language language) =>
        miss with
        {
            Message = language.Translate(miss.Message),
            Check = miss.Check?.In(language),
        };

    private static ConfigurationField In(this ConfigurationField field, Language language) =>
        field with
        {
            Label = language.Translate(field.Label),
            Values = [.. field.Values.Select(value => value.In(language))],
            Closed = [.. field.Closed.Select(value => value.In(language))],
        };

    private static ChoiceInfo In(this ChoiceInfo choice, Language language) =>
        choice with
        {
            Label = language.Translate(choice.Label),
            Values = [.. choice.Values.Select(value => value.In(language))],
        };

    private static OpenValue In(this OpenValue value, Language language) =>
        value with
        {
            Meaning = language.MeaningIn(value.Value, value.Meaning),
        };

    private static ClosedValue In(this ClosedValue value, Language language) =>
        value with
        {
            Meaning = language.MeaningIn(value.Value, value.Meaning),
            Reason = language.Translate(value.Reason),
        };
}
