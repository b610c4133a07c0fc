using GearQuote.Contracts;
using GearQuote.Host.Terminal;
using static GearQuote.Host.Commands.Loads.Columns;

namespace GearQuote.Host.Commands.Loads;

/// <summary>A load check, and the way from a machine to its load, for the terminal.</summary>
internal static class LoadView
{
    public static IEnumerable<string> Steps(MechanismResult mechanism) =>
        Align(
            ["From the machine", "Value", "Unit", "Formula"],
            mechanism.Steps.Select(step => new[] { step.Label, Figure(step.Value), step.Unit, step.Formula }),
            isNumber: column => column == 1
        );

    public static IEnumerable<string> Assumed(IReadOnlyList<AppliedDefault> defaults) =>
        defaults.Count == 0
            ? []
            : [$"Assumed: {string.Join(", ", defaults.Select(each => $"{each.Field}={each.Value}"))}"];

    public static IEnumerable<string> Of(SizingResult sizing)
    {
        List<string> lines = [$"load: {Output.Name(sizing.Verdict)}"];
        if (sizing.Carried is { } carried)
        {
            lines.Add(
                $"Carried back from line {carried.From}, "
                    + $"through ratio {Figure(carried.Ratio)} and efficiency {Figure(carried.Efficiency)}."
            );
        }

        if (sizing.Mechanism is { } mechanism)
        {
            lines.AddRange([.. Steps(mechanism), ""]);
        }

        if (sizing.Checks.Count > 0)
        {
            string[] header = ["Check", "Actual", "Limit", "Unit", "Used", "Verdict"];
            lines.AddRange(Align(header, sizing.Checks.Select(CellsOf), isNumber: column => column is 1 or 2 or 4));
        }

        lines.AddRange(sizing.Findings.Select(finding => $"{Output.Name(finding.Severity)}: {finding.Message}"));
        lines.AddRange(Assumed(sizing.Defaults));
        lines.AddRange(sizing.Alternatives.Select(alternative => $"would do: {alternative.TypeCode}"));
        return lines.Select(line => line.Length == 0 ? line : $"  {line}");
    }

    private static string[] CellsOf(LoadCheck check) =>
        [
            check.Rule,
            Figure(check.Actual),
            Figure(check.Limit),
            check.Unit,
            $"{Figure(Math.Round(check.Utilization * 100))} %",
            Output.Name(check.Verdict),
        ];
}
