using System.Runtime.CompilerServices;
using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Validator.Judging;
using GearQuote.Validator.Reading;
using GearQuote.Validator.Suggesting;

namespace GearQuote.Validator.Lines;

/// <summary>Validates order lines against one edition. The answer depends on the lines and the edition alone.</summary>
internal sealed class LineValidator
{
    private static readonly ConditionalWeakTable<Edition, LineValidator> ByEdition = [];

    private readonly CodeReader reader;
    private readonly Suggester suggester;
    private readonly Dictionary<Series, ProductDecoder> decoders;
    private readonly WarningTexts warnings = new();

    private LineValidator(Edition edition)
    {
        reader = new CodeReader(edition);
        suggester = new Suggester(edition);
        decoders = edition.Series.ToDictionary(series => series, series => new ProductDecoder(series));
    }

    public static LineValidator For(Edition edition) =>
        ByEdition.GetValue(edition, static edition => new LineValidator(edition));

    public IReadOnlyList<OrderLine> Validate(IEnumerable<OrderLine> lines)
    {
        List<OrderLine> all = [.. lines];
        return [.. all.Select(Among(all))];
    }

    /// <summary>Validates one of these lines, with the motor that its train states.</summary>
    public Func<OrderLine, OrderLine> Among(IReadOnlyList<OrderLine> lines)
    {
        var motors = lines.Any(line => line.Drives is not null) ? new MotorShafts(lines) : MotorShafts.OfSingleLines;
        return line => Validate(line, motors);
    }

    /// <summary>
    /// The line with its code decoded and its validation result. Results that it came with are dropped.
    /// </summary>
    public OrderLine Validate(OrderLine line) => Validate(line, MotorShafts.OfSingleLines);

    /// <summary>
    /// Judges a code on its own, outside an order: a detail that only an order must add, such as the mounting position,
    /// is a warning.
    /// </summary>
    public OrderLine ValidateCode(OrderLine line)
    {
        var judged = Validate(line);
        var reading = reader.Read(line.TypeCode);
        var validation = judged.Validation!;
        var eased = validation.Findings.Select(finding =>
            IsOrderDetail(finding) ? finding with { Severity = Severity.Warning } : finding
        );
        List<Finding> findings = [.. eased.OrderBy(finding => finding.Severity)];
        return judged with { Validation = validation with { Verdict = VerdictOf(findings), Findings = findings } };

        // An option with a default is never merely missing: a fault of it is one of the designation, as is one of a
        // phrase.
        bool IsOrderDetail(Finding finding)
        {
            var option = reading.Typed?.Series.Options.FirstOrDefault(option => option.Name == finding.Segment);
            return option is { Default: null } && !reading.HasPhraseFor(option);
        }
    }

    private static Verdict VerdictOf(List<Finding> worstFirst)
    {
        var worst = worstFirst.Count == 0 ? Severity.Warning : worstFirst[0].Severity;
        return worst switch
        {
            Severity.Warning => Verdict.Pass,
            Severity.Review => Verdict.Review,
            _ => Verdict.Fail,
        };
    }

    private OrderLine Validate(OrderLine line, MotorShafts motors)
    {
        var reading = reader.Read(line.TypeCode);
        var stated = motors.AsOption(line, reading.Typed?.Series);
        var judgement = reading.Typed is null ? null : new Judgement(reading, stated.Options);
        var findings = judgement is null ? [.. reading.Findings] : new Explanation(judgement).List(warnings);
        var verdict = VerdictOf(findings);
        return line with
        {
            CanonicalCode = judgement is { NamesProduct: true } ? judgement.Product.Code : null,
            Series = reading.Typed?.Series.Id,
            Product = judgement is null ? null : decoders[reading.Typed!.Series].Decode(judgement),
            Validation = new ValidationResult
            {
                Verdict = verdict,
                Findings = findings,
                Suggestions = verdict == Verdict.Pass ? [] : suggester.Suggest(stated, reading, judgement),
            },
            Sizing = null,
        };
    }
}
