using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Motions;

namespace GearQuote.Sizing.Checks;

/// <summary>
/// Takes a method's comparisons and keeps the verdict. An order wants every check spelled out; a selection runs the
/// same method over thousands of products and wants the verdict alone, so without <see cref="Explains"/> nothing is
/// allocated.
/// </summary>
internal sealed class Checklist(bool explains)
{
    private const double HighestUtilization = 999;

    private readonly List<LoadCheck> checks = [];
    private readonly List<Finding> findings = [];
    private readonly List<AppliedDefault> defaults = [];

    public bool Explains => explains;

    public Verdict Verdict { get; private set; } = Verdict.Pass;

    /// <summary>How much speaks against the product: one for each review, and two for each fail.</summary>
    public int Objections { get; private set; }

    /// <summary>The highest utilization of the checks that say how hard the product works.</summary>
    public double Utilization { get; private set; }

    /// <summary>The check that has that utilization.</summary>
    public string? Tightest { get; private set; }

    /// <summary>The check that keeps the product furthest from passing.</summary>
    public string? StoppedBy { get; private set; }

    /// <summary>How far that check is from passing; 1 for a finding that has no figures.</summary>
    public double StoppedAt { get; private set; }

    public double? BearingLifeHours { get; set; }

    /// <summary>A load that equals its limit passes, also where arithmetic has moved the last digits.</summary>
    public static bool IsWithin(double actual, double limit) =>
        actual <= (limit < 0 ? limit : limit * Mechanics.Rounding);

    public static string Format(double number) =>
        Math.Round(number, Math.Abs(number) < 10 ? 3 : 2).ToString("0.###", CultureInfo.InvariantCulture);

    /// <summary>Makes a list that does not explain ready for the next product.</summary>
    public void Reset()
    {
        Verdict = Verdict.Pass;
        Objections = 0;
        Utilization = 0;
        Tightest = null;
        StoppedBy = null;
        StoppedAt = 0;
    }

    /// <summary>The value, noted in the result if it is a default.</summary>
    public T Use<T>(Given<T> given)
        where T : struct
    {
        if (explains && given.IsDefault)
        {
            NoteDefault(given.Field, given.Value);
        }

        return given.Value;
    }

    /// <param name="isLoad">
    /// False for a check that says nothing of how hard the product works, such as a temperature.
    /// </param>
    public Verdict Compare(string rule, double actual, Limit limit, string unit, string source, bool isLoad = true)
    {
        var verdict = VerdictOf(actual, limit);
        var share = ShareOf(actual, limit);
        var utilization = Math.Min(share, HighestUtilization);
        if (isLoad && utilization > Utilization)
        {
            Utilization = utilization;
            Tightest = rule;
        }

        Note(rule, verdict, share);
        if (!explains)
        {
            return verdict;
        }

        var isBounded = limit.Upper != limit.Lower && double.IsFinite(limit.Upper);
        checks.Add(
            new LoadCheck
            {
                Rule = rule,
                Verdict = verdict,
                Actual = Round(actual),
                Limit = Round(limit.Lower),
                UpperLimit = isBounded ? Round(limit.Upper) : null,
                Unit = unit,
                Utilization = Round(utilization),
                Source = source,
            }
        );
        if (verdict != Verdict.Pass)
        {
            Add(rule, verdict, null, MessageOf(rule, verdict, actual, limit, unit), source);
        }

        return verdict;
    }

    public void Fail(
        string rule,
        string? field,
        string source,
        [InterpolatedStringHandlerArgument("")] ref Wording message
    ) => Say(rule, Verdict.Fail, field, source, ref message);

    /// <param name="offBy">The factor by which the product misses, where there is one.</param>
    public void Review(
        string rule,
        string? field,
        string source,
        [InterpolatedStringHandlerArgument("")] ref Wording message,
        double offBy = 1
    ) => Say(rule, Verdict.Review, field, source, ref message, offBy);

    public void Warn(
        string rule,
        string? field,
        string source,
        [InterpolatedStringHandlerArgument("")] ref Wording message
    ) => Say(rule, Verdict.Pass, field, source, ref message);

    public SizingResult ToResult() =>
        new()
        {
            Verdict = Verdict,
            Checks = checks,
            Findings = [.. findings.OrderBy(finding => finding.Severity)],
            Defaults = defaults,
            BearingLifeHours = BearingLifeHours is { } hours ? Math.Floor(hours * Mechanics.Rounding) : null,
        };

    private static Verdict VerdictOf(double actual, Limit limit)
    {
        if (IsWithin(actual, limit.Lower))
        {
            return Verdict.Pass;
        }

        return IsWithin(actual, limit.Upper) ? Verdict.Review : Verdict.Fail;
    }

    private static double ShareOf(double actual, Limit limit)
    {
        if (actual <= 0)
        {
            return 0;
        }

        var basis = limit.Lower > 0 ? limit.Lower : limit.Upper;
        return basis > 0 ? actual / basis : HighestUtilization;
    }

    private static string MessageOf(string rule, Verdict verdict, double actual, Limit limit, string unit)
    {
        var suffix = unit.Length == 0 ? "" : $" {unit}";
        var load = $"{char.ToUpperInvariant(rule[0])}{rule[1..].Replace('-', ' ')} of {Format(actual)}{suffix}";
        if (verdict == Verdict.Fail)
        {
            return $"{load} exceeds the limit of {Format(limit.Upper)}{suffix}.";
        }

        return limit.Lower > 0
            ? $"{load} is above the {Format(limit.Lower)}{suffix} that are sure to hold: {limit.Doubt}."
            : $"{load} cannot be judged: {limit.Doubt}.";
    }

    private static double Round(double number) => Math.Round(number, 6);

    private void NoteDefault(string field, object value)
    {
        if (!defaults.Exists(noted => noted.Field == field))
        {
            var text = value is double number
                ? Format(number)
                : JsonNamingPolicy.CamelCase.ConvertName(value.ToString()!);
            defaults.Add(new AppliedDefault(field, text));
        }
    }

    private void Say(string rule, Verdict verdict, string? field, string source, ref Wording message, double offBy = 1)
    {
        Note(rule, verdict, offBy);
        if (explains)
        {
            Add(rule, verdict, field, message.Text(), source);
        }
    }

    private void Note(string rule, Verdict verdict, double utilization)
    {
        if (verdict == Verdict.Pass)
        {
            return;
        }

        // The verdicts are declared from worst to best.
        var isWorse = verdict < Verdict;
        if (StoppedBy is null || utilization > StoppedAt || (utilization == StoppedAt && isWorse))
        {
            StoppedBy = rule;
            StoppedAt = utilization;
        }

        Objections += verdict == Verdict.Fail ? 2 : 1;
        if (isWorse)
        {
            Verdict = verdict;
        }
    }

    private void Add(string rule, Verdict verdict, string? field, string message, string source)
    {
        var severity = verdict switch
        {
            Verdict.Fail => Severity.Error,
            Verdict.Review => Severity.Review,
            _ => Severity.Warning,
        };
        findings.Add(
            new Finding
            {
                Rule = rule,
                Severity = severity,
                Segment = field,
                Message = message,
                Source = source,
            }
        );
    }
}
