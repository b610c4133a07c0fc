using GearQuote.Contracts;
using GearQuote.Texts.Speaking;

namespace GearQuote.Texts.Results;

/// <summary>Orders and carts in a language. They are stored in English, so any reader can have their own.</summary>
internal static class OrderTexts
{
    /// <summary>Its message is an engineer's own reason.</summary>
    public const string RefusedInReview = "refused-in-review";

    /// <summary>
    /// In the language that is asked for, else in the order's. With neither it is left as it is stored.
    /// </summary>
    public static Order Worded(this Order order, string? tag = null) =>
        (tag ?? order.Language) is { } chosen ? order.In(Languages.Of(chosen)) : order;

    public static Order In(this Order order, Language language) =>
        order with
        {
            Lines = [.. order.Lines.Select(line => line.In(language))],
            Findings = [.. order.Findings.Select(finding => finding.In(language))],
            Quote = order.Quote?.In(language),
        };

    public static CheckResult In(this CheckResult cart, Language language)
    {
        var prices = cart.Quote with
        {
            Lines = [.. cart.Quote.Lines.Select(price => price?.In(language))],
            Findings = [.. cart.Quote.Findings.Select(finding => finding.In(language))],
            Notes = [.. cart.Quote.Notes.Select(note => language.Translate(note))],
        };
        return cart with { Lines = [.. cart.Lines.Select(line => line.In(language))], Quote = prices };
    }

    public static OrderFinding In(this OrderFinding finding, Language language) =>
        finding.Rule == RefusedInReview ? finding : finding with { Message = language.Translate(finding.Message) };

    /// <summary>That of a surcharge is a label with its value.</summary>
    public static string DescriptionIn(this PriceAdjustment step, Language language) =>
        step.Kind == "surcharge"
            ? language.TranslatePart("choices", step.Description)
            : language.Translate(step.Description);

    private static Quotation In(this Quotation quote, Language language) =>
        quote with
        {
            Lines = [.. quote.Lines.Select(price => price.In(language))],
            Notes = [.. quote.Notes.Select(note => language.Translate(note))],
        };

    private static PricedLine In(this PricedLine price, Language language)
    {
        var steps = price.Adjustments.Select(step => step with { Description = step.DescriptionIn(language) });
        return price with { Adjustments = [.. steps] };
    }
}
