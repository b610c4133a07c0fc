using GearQuote.Contracts;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Mail.Letters;

/// <summary>Why an order cannot be quoted, line by line, and what would work.</summary>
internal sealed class RejectionLetter(Language language)
{
    private const int MostAllowed = 20;

    public static Letter Of(Order rejected)
    {
        var language = Languages.Of(rejected.Language);
        return new RejectionLetter(language).Write(rejected.In(language));
    }

    /// <summary>Warnings, and what only the seller can mend, such as a missing price, are no reasons to give.</summary>
    private static bool IsReason(OrderFinding finding) => finding.Severity == Severity.Error;

    private Letter Write(Order order)
    {
        var ofOrder = order.Findings.Where(finding => finding.Line is null && IsReason(finding));
        var ofLines = order.Lines.Select((line, index) => About(line, index + 1, order.Findings));
        string?[] paragraphs =
        [
            language.Say("Thank you for your enquiry {0}. We cannot quote it as it stands.", order.Reference),
            string.Join('\n', ofOrder.Select(finding => finding.Message)),
            .. ofLines,
            language.Say("Please tell us what to change, or send the corrected enquiry."),
        ];
        var subject = language.Say("We cannot quote your enquiry {0}", order.Reference);
        return new Letter(language, subject, PartyWording.Filled(paragraphs));
    }

    /// <summary>Null for a line that nothing speaks against.</summary>
    private string? About(OrderLine line, int number, IReadOnlyList<OrderFinding> ofOrder)
    {
        var findings = (line.Validation?.Findings ?? []).Concat(line.Sizing?.Findings ?? []);
        List<string> reasons =
        [
            .. ofOrder.Where(finding => finding.Line == number && IsReason(finding)).Select(finding => finding.Message),
            .. findings.Where(finding => finding.Severity != Severity.Warning).Select(Explain),
        ];
        if (reasons.Count == 0)
        {
            return null;
        }

        string?[] heading =
        [
            language.Say("Line {0}: {1}", number, line.TypeCode.ReplaceLineEndings(" ")),
            .. LineWording.BuyersNames(line, language),
        ];
        var points = reasons.Concat(Remedies(line)).Select(point => $"- {point}");
        return string.Join('\n', [string.Join(" · ", heading), .. points]);
    }

    private string Explain(Finding finding)
    {
        // The names of options are for programs.
        if (finding.Allowed.Count == 0 || finding.Rule == "unknown-option")
        {
            return finding.Message;
        }

        var values = finding.Allowed.Take(MostAllowed).Select(Allowed);
        var list = string.Join("; ", finding.Allowed.Count > MostAllowed ? values.Append("…") : values);
        return $"{finding.Message} {language.Say("These would do: {0}", list)}";
    }

    /// <summary>A value must be typed as it is, but a range is words.</summary>
    private string Allowed(string value)
    {
        return value switch
        {
            "" => language.Say("leaving it out"),
            "true" => language.Say("yes"),
            "false" => language.Say("no"),
            _ => value.Contains(" to ", StringComparison.Ordinal) ? language.Translate(value) : value,
        };
    }

    private IEnumerable<string> Remedies(OrderLine line)
    {
        if (line.Validation?.Suggestions is [_, ..] suggestions)
        {
            yield return language.Say("These codes are valid: {0}", string.Join("; ", suggestions));
        }

        if (line.Sizing is { Verdict: Verdict.Fail, Alternatives: [_, ..] alternatives })
        {
            var codes = alternatives.Select(candidate => candidate.TypeCode);
            yield return language.Say("These products carry the load: {0}", string.Join("; ", codes));
        }
    }
}
