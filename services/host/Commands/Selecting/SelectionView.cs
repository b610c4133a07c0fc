using GearQuote.Contracts;
using GearQuote.Host.Commands.Loads;
using GearQuote.Host.Terminal;
using static System.FormattableString;

namespace GearQuote.Host.Commands.Selecting;

/// <summary>A selection for the terminal.</summary>
internal static class SelectionView
{
    public static List<string> Of(Selection selection)
    {
        List<string> lines = [];
        if (selection.Mechanism is { } mechanism)
        {
            lines.AddRange([.. LoadView.Steps(mechanism), .. LoadView.Assumed(selection.Defaults ?? []), ""]);
        }

        lines.AddRange(selection.Total > 0 ? Candidates(selection) : Misses(selection));
        lines.AddRange(selection.Notes);
        return lines;
    }

    private static List<string> Candidates(Selection selection)
    {
        string[] header =
        [
            "Type code",
            "Maker",
            "Ratio",
            "kg",
            "Backlash",
            "Used",
            selection.Currency ?? "",
            "Input rpm",
            "Motor Nm",
            "RMS Nm",
            "Inertia",
            "Limit Nm",
            "Coupling",
            "Name",
            "Options",
        ];
        var lines = Columns.Align(header, selection.Candidates.Select(CellsOf), column => column is >= 2 and <= 11);
        lines.AddRange(["", Invariant($"Listed {selection.Candidates.Count} of {selection.Total} that pass.")]);
        if (selection.Ratios is { } ratios)
        {
            lines.Add(Invariant($"The motor can drive ratios from {ratios.Min} to {ratios.Max}."));
        }

        var first = selection.Candidates[0];
        if (first.Why is not null)
        {
            lines.Add($"{first.TypeCode}: {first.Why}");
        }

        lines.AddRange((first.Warnings ?? []).Select(warning => $"{first.TypeCode}: {warning.Message}"));
        return lines;
    }

    private static string[] CellsOf(Candidate candidate) =>
        [
            candidate.TypeCode,
            candidate.Maker ?? "",
            Invariant($"{candidate.Ratio}"),
            Invariant($"{candidate.MassKg}"),
            candidate.BacklashArcmin is { } arcmin ? Invariant($"{arcmin}'") : "",
            Invariant($"{candidate.Utilization * 100:0} %"),
            Invariant($"{candidate.UnitPrice}"),
            Invariant($"{candidate.InputSpeedRpm:0}"),
            Invariant($"{candidate.Motor?.PeakTorqueNm:0.00}"),
            Invariant($"{candidate.Motor?.RmsTorqueNm:0.00}"),
            Invariant($"{candidate.Motor?.InertiaRatio:0.0}"),
            Invariant($"{candidate.Motor?.TorqueLimitNm}"),
            Invariant($"{candidate.Coupling?.TypeCode} {candidate.Coupling?.UnitPrice:+0.00}").Trim(),
            candidate.Name ?? "",
            string.Join(' ', candidate.Options?.Select(option => $"{option.Key}={option.Value}") ?? []),
        ];

    private static IEnumerable<string> Misses(Selection selection) =>
        selection
            .Closest.Select(miss => $"  {miss.TypeCode}: {Output.Name(miss.Verdict)}. {miss.Message}")
            .Prepend(selection.Closest.Count > 0 ? "Nothing passes. The closest:" : "Nothing passes.");
}
