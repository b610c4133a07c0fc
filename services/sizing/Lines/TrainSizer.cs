using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Prices.Pricing;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;
using GearQuote.Sizing.Selecting;
using GearQuote.Sizing.Trains;

namespace GearQuote.Sizing.Lines;

/// <summary>Checks the lines of one train: each against what it really carries, and against its neighbours.</summary>
internal sealed class TrainSizer(Edition edition, SizingSettings settings, PriceTable? prices)
{
    private readonly TrainLoads loads = new();

    public SizingResult Size(TrainPart part)
    {
        var load = loads.Of(part);
        var rules = new Checklist(explains: true);
        TrainRules.Check(part, load, rules);
        if (part.Problems.Count > 0)
        {
            return Joined(LineSizer.Unusable(part.Problems), rules);
        }

        if (load.Governing is not { } governing)
        {
            return Joined(LineSizer.WithoutApplication(part.Line, settings), rules);
        }

        if (part.Drive is not { } drive)
        {
            return Joined(LineSizer.WithoutProduct(part.Line), rules);
        }

        var result = Judge(part, drive, load, rules);
        if (rules.Verdict != Verdict.Fail)
        {
            result = Alternatives.AddTo(
                result,
                edition,
                part.Product!,
                drive.Sizer,
                governing,
                prices,
                StandsInFor(part)
            );
        }
        else if (FittingCoupling(part, drive.Part, governing) is { } coupling)
        {
            result = result with { Alternatives = [coupling] };
        }

        return Joined(result, rules);
    }

    private static SizingResult Joined(SizingResult result, Checklist rules)
    {
        // The verdicts are declared from worst to best. Parts that fit do not make an unchecked load pass.
        var isWorse = rules.Verdict != Verdict.Pass && rules.Verdict < result.Verdict;
        return result with
        {
            Verdict = isWorse ? rules.Verdict : result.Verdict,
            Findings = [.. rules.ToResult().Findings.Concat(result.Findings).OrderBy(finding => finding.Severity)],
        };
    }

    private static SizingResult Judge(TrainPart part, Drive drive, PartLoad load, Checklist rules)
    {
        var product = part.Product!;
        var asStated = load.Stated is null ? null : drive.Judge(product, load.Stated);
        if (load.Carried is null)
        {
            return part.Application!.Phases is null ? asStated! : asStated! with { Phases = null };
        }

        var result = drive.Judge(product, load.Carried);
        var asEasiest =
            result.Verdict == Verdict.Fail && load.Easiest is not null ? drive.Judge(product, load.Easiest) : null;
        var gearing = part.Driven!.Drive!.Value.Part.Hardest;
        if (asEasiest is { Verdict: not Verdict.Fail })
        {
            result = asEasiest;
            gearing = part.Driven.Drive.Value.Part.Easiest;
            rules.Review(
                "efficiency-unknown",
                "drives",
                TrainRules.Source,
                $"The verdict hangs on the losses in a later part, for which the catalogue prints no efficiency."
            );
        }

        if (asStated?.Verdict < result.Verdict)
        {
            return asStated;
        }

        return result with
        {
            Carried = new CarriedLoad(part.Driven.Line.Id!.Trim(), gearing.Ratio, gearing.Pushing),
        };
    }

    /// <summary>
    /// Another product leaves the rest of the train as it is if it has the same ends, and asks the same of it.
    /// </summary>
    private static Func<Part, bool> StandsInFor(TrainPart part)
    {
        var own = part.Drive!.Value.Part;
        return other =>
        {
            var fitted = other.Facing(part.EndBefore, part.EndsAfter());
            var asksTheSame =
                fitted.Input == own.Input && fitted.Ratio == own.Ratio && fitted.Efficiency == own.Efficiency;
            return (part.Driven is null || fitted.Output == own.Output) && (part.Drivers.Count == 0 || asksTheSame);
        };
    }

    /// <summary>For a coupling with a wrong bore: one with the bores of the shafts on both sides.</summary>
    private Candidate? FittingCoupling(TrainPart part, Part own, Load load)
    {
        if (own is not { Input.Kind: EndKind.Bore, Output.Kind: EndKind.Bore } || part.Product!.Text("output") != "hub")
        {
            return null;
        }

        var firstMm = ShaftMm(part.EndBefore) ?? own.Input.Mm;
        var secondMm = ShaftMm(part.EndsAfter().Cast<End?>().FirstOrDefault()) ?? own.Output.Mm;
        if (firstMm is null || secondMm is null || (firstMm == own.Input.Mm && secondMm == own.Output.Mm))
        {
            return null;
        }

        return Couplings.Best(edition, load, firstMm.Value, secondMm.Value, prices)?.ToCandidate(prices, load);

        static double? ShaftMm(End? end) => end?.Kind == EndKind.Shaft ? end.Value.Mm : null;
    }
}
