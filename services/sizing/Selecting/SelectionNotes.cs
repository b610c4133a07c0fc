using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Prices.Demo;
using GearQuote.Prices.Pricing;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;
using static GearQuote.Sizing.Checks.Checklist;

namespace GearQuote.Sizing.Selecting;

/// <summary>What a selection assumed or left out.</summary>
internal sealed class SelectionNotes(SelectionRequest request, List<Candidate> candidates)
{
    public IEnumerable<string> OnSearch(Search search, Couplings? couplings)
    {
        if (search.Reached != Hurdle.Load)
        {
            yield return $"No product meets the filters. The last ones drop out at {FieldOf(search.Reached)}.";
        }

        if (search.LeftOut.Count > 0)
        {
            var leftOut = string.Join(", ", search.LeftOut);
            yield return $"These series cannot take the options, and were left out: {leftOut}.";
        }

        if (request is { OutputSpeedRpm: not null, InputSpeedRpm: null })
        {
            yield return $"No inputSpeedRpm was given. A gear unit's output speed was worked out for a motor at "
                + $"{Format(RequestNames.InputSpeedRpm(request))} rpm.";
        }

        if (couplings?.Unserved.Any() == true)
        {
            var shafts = string.Join(", ", couplings.Unserved.Select(Format));
            yield return "No coupling passes between the machine's shaft and these solid shafts, "
                + $"which were left out: {shafts} mm.";
        }
    }

    public IEnumerable<string> OnRanking(Ranker ranker, List<Fit> listed)
    {
        if (ranker.Types is { } types && ranker.Total > 0)
        {
            yield return $"Only the best of each type is listed. Types that pass: {types}.";
        }

        if (listed.Count > 0 && Ranker.LeavesSpeedOpen(request) && ranker.HasSlowInput(listed[0]))
        {
            var inputRpm = Math.Round(candidates[0].InputSpeedRpm!.Value);
            yield return $"The first needs a motor that turns at only {Format(inputRpm)} rpm. "
                + "Give a motor or a ratio, or ask for products with their own motor.";
        }
        else if (ranker.SetBack > 0)
        {
            yield return "No motor was given. "
                + $"Products whose input would turn below {Format(Ranker.SlowestUsualMotorRpm)} rpm come last.";
        }
    }

    public IEnumerable<string> OnCandidates(PriceTable? prices)
    {
        var hasMotorShaft = request.Application.Motor?.ShaftDiameterMm is not null;
        var chosen = candidates
            .SelectMany(candidate => candidate.Options!.Keys)
            .Distinct()
            .Where(name =>
                request.Options?.ContainsKey(name) != true && !(hasMotorShaft && name == MotorFit.ShaftOption)
            )
            .ToList();
        if (chosen.Count > 0)
        {
            yield return $"Not given, and chosen where a candidate needs it: {string.Join(", ", chosen)}. "
                + "The load was checked with the candidate's options.";
        }

        if (candidates.Exists(candidate => candidate.Coupling is not null))
        {
            yield return "A coupling counts into its candidate's rank. "
                + "Order it as a line with the application, and let the product drive it.";
        }

        if (candidates.Count > 0 && prices is null && request.RankBy is null or Ranking.Price)
        {
            yield return "No price list is valid today in this currency, so the lightest come first.";
        }
        else if (candidates.Count > 0 && prices is { Info.Demo: true })
        {
            yield return DemoPrices.Note;
        }
    }

    /// <summary>What an order with this mechanism would be told, whatever its product.</summary>
    public static IEnumerable<string> OnMachine(Load load)
    {
        if (load.Machine is null)
        {
            return [];
        }

        var checks = new Checklist(explains: true);
        MachineCheck.Run(load, checks);
        return checks.ToResult().Findings.Select(finding => finding.Message);
    }

    private static string FieldOf(Hurdle hurdle) =>
        hurdle switch
        {
            Hurdle.Series => "makers, series and layouts",
            Hurdle.Ratio => "ratio",
            Hurdle.OutputSpeed => "outputSpeedRpm",
            Hurdle.OwnMotor => "ownMotor",
            Hurdle.Shaft => "shafts",
            Hurdle.Backlash => "maxBacklashArcmin",
            Hurdle.Mass => "maxMassKg",
            Hurdle.MachineShaft => "machineShaftDiameterMm",
            _ => "options",
        };
}
