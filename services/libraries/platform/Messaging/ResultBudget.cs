using System.Text.Json;
using GearQuote.Contracts;

namespace GearQuote.Platform.Messaging;

/// <summary>
/// Keeps an order with its results small enough for one message and one document. Where the results of a long order
/// outgrow their share, explanations are shortened, and the line says so. No verdict changes.
/// </summary>
internal static class ResultBudget
{
    public const int MaxBytes = 8 * 1024 * 1024;

    /// <summary>So few lines cannot reach the budget, and are not measured.</summary>
    private const int FewLines = 10;

    private static readonly Finding Shortened = new()
    {
        Rule = "results-shortened",
        Severity = Severity.Warning,
        Message = "The order is too long to hold every detail of this line. Check the line on its own to see them all.",
    };

    public static object Fit(object message) =>
        message switch
        {
            CodesValidated validated => validated with { Order = Fit(validated.Order) },
            LoadsChecked sized => sized with { Order = Fit(sized.Order) },
            OrderRejected rejected => rejected with { Order = Fit(rejected.Order) },
            OrderHeld held => held with { Order = Fit(held.Order) },
            JudgedLines judged => new JudgedLines(Fit(judged.Lines)),
            _ => message,
        };

    public static IReadOnlyList<OrderLine> Fit(IReadOnlyList<OrderLine> lines)
    {
        if (lines.Count <= FewLines || lines.Sum(BytesOfResults) <= MaxBytes)
        {
            return lines;
        }

        var share = MaxBytes / lines.Count;
        return [.. lines.Select(line => Fit(line, share))];
    }

    private static OrderLine Fit(OrderLine line, int share)
    {
        var fitting = Shorter(line).FirstOrDefault(shorter => BytesOfResults(shorter) <= share);
        return fitting ?? Shorter(line).Last();
    }

    private static OrderInProgress Fit(OrderInProgress order) => order with { Lines = Fit(order.Lines) };

    private static long BytesOfResults(OrderLine line)
    {
        var results = line with { TypeCode = "", Options = null, Application = null };
        return JsonSerializer.SerializeToUtf8Bytes(results, ContractJson.Options).Length;
    }

    private static IEnumerable<OrderLine> Shorter(OrderLine line)
    {
        yield return line;
        yield return Keep(line, findings: 10, allowed: 10, passedChecks: true);
        yield return Keep(line, findings: 3, allowed: 3, passedChecks: false);
        yield return Keep(line, findings: 1, allowed: 0, passedChecks: false);
    }

    private static SizingResult WithoutWorking(SizingResult sizing) =>
        sizing with
        {
            Phases = null,
            Mechanism = null,
            Motor = sizing.Motor is null ? null : sizing.Motor with { Points = [] },
        };

    private static OrderLine Keep(OrderLine line, int findings, int allowed, bool passedChecks)
    {
        var validation = line.Validation;
        if (validation is not null)
        {
            validation = validation with { Findings = [.. Worst(validation.Findings), Shortened] };
        }

        var sizing = line.Sizing;
        if (sizing is not null)
        {
            var checks = sizing.Checks.Where(check => passedChecks || check.Verdict != Verdict.Pass);
            sizing = sizing with { Findings = [.. Worst(sizing.Findings)], Alternatives = [], Checks = [.. checks] };
            sizing = passedChecks ? sizing : WithoutWorking(sizing);
        }

        return line with
        {
            Validation = validation,
            Sizing = sizing,
        };

        IEnumerable<Finding> Worst(IReadOnlyList<Finding> all) =>
            all.Where(finding => finding.Rule != Shortened.Rule)
                .OrderBy(finding => finding.Severity)
                .Take(findings)
                .Select(finding => finding with { Allowed = [.. finding.Allowed.Take(allowed)] });
    }
}
