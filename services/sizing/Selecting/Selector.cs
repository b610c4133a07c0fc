using System.Collections.Concurrent;
using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Limits;
using GearQuote.Loads.Mechanisms;
using GearQuote.Prices.Pricing;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;

namespace GearQuote.Sizing.Selecting;

/// <summary>
/// Answers a selection request. The answer depends on the edition, the request and the price list alone.
/// </summary>
internal sealed class Selector
{
    private const int MostMisses = 5;

    private readonly Edition edition;
    private readonly SelectionRequest request;
    private readonly PriceTable? prices;
    private readonly Load load;
    private readonly Couplings? couplings;

    private Selector(Edition edition, SelectionRequest request, PriceTable? prices)
    {
        this.edition = edition;
        this.request = request;
        this.prices = prices;
        var application = request.Application;
        load = new Load(application);
        couplings = application.MachineShaftDiameterMm is null ? null : new Couplings(edition, application, prices);
    }

    public static SelectedProducts Select(Edition edition, SelectionRequest request, PriceTable? prices)
    {
        var problems = ProblemsOf(edition, request);
        return new SelectedProducts(problems.Count > 0 ? null : new Selector(edition, request, prices).Run(), problems);
    }

    /// <summary>
    /// Spells out on all cores the variants that the request will reach. That pays where nothing is spelled out yet.
    /// </summary>
    public static void Prepare(Edition edition, SelectionRequest request)
    {
        if (ProblemsOf(edition, request).Count > 0)
        {
            return;
        }

        var filter = RequestNames.ToFilter(edition, request);
        var longestFirst = new ConcurrentQueue<Series>(edition.Series.OrderByDescending(series => series.Rows.Count));
        Task.WaitAll(Enumerable.Range(0, Environment.ProcessorCount).Select(_ => Task.Run(SearchSeries)));

        void SearchSeries()
        {
            var load = new Load(request.Application);
            while (longestFirst.TryDequeue(out var next))
            {
                var ofOne = filter with { Series = series => series == next && filter.Series(series) };
                new Search(edition, ofOne, load).Run(passed: _ => { });
            }
        }
    }

    private static IReadOnlyList<FieldProblem> ProblemsOf(Edition edition, SelectionRequest request)
    {
        var beyondLimits = SelectionLimits.Check(request);
        return beyondLimits.Count > 0 ? beyondLimits : RequestNames.Check(edition, request);
    }

    /// <summary>
    /// Where products carry the load and only the motor is in the way, that is what the buyer must hear.
    /// </summary>
    private static Rank RankOfMiss(Fit fit) => new(fit.Utilization, fit.Variant.MassKg, IsSetBack: !fit.OnlyMotorStops);

    /// <summary>A candidate shows the warnings on how it goes with the motor and the machine.</summary>
    private static bool IsShown(Finding warning, Load load) =>
        warning.Rule == MachineCheck.TooSmallRule
        || (load.Stated.Motor is not null && warning.Segment?.StartsWith("motor", StringComparison.Ordinal) == true);

    private Selection Run()
    {
        var search = new Search(edition, RequestNames.ToFilter(edition, request), load, couplings);
        var ranker = new Ranker(request, load, RequestNames.InputSpeedRpm(request), prices);
        var missed = new Shortlist(MostMisses);
        search.Run(ranker.Add, fit => missed.Add(fit, RankOfMiss(fit)));

        var listed = ranker.Finish();
        var reasons = new Reasons(listed.FirstOrDefault(), request.RankBy, ranker, prices);
        var candidates = listed.ConvertAll(fit => Describe(fit, reasons));
        var notes = new SelectionNotes(request, candidates);
        var hasRatios = load.Stated.Motor is not null && ranker.Total > 0;
        return new Selection
        {
            CatalogVersion = edition.Version,
            Total = ranker.Total,
            Currency = prices?.Currency,
            Candidates = candidates,
            Closest = ranker.Total > 0 ? [] : [.. missed.InOrder.Select(Explain)],
            Notes =
            [
                .. notes.OnSearch(search, couplings),
                .. SelectionNotes.OnMachine(load),
                .. notes.OnRanking(ranker, listed),
                .. notes.OnCandidates(prices),
            ],
            Mechanism = load.Machine is null ? null : MachineSteps.Of(load.Machine),
            Phases = load.Machine?.Phases,
            Defaults = load.Machine is null ? null : MachineSteps.DefaultsOf(load.Machine.Machine),
            Ratios = hasRatios ? new Bounds { Min = ranker.LowestRatio, Max = ranker.HighestRatio } : null,
        };
    }

    private Load LoadOf(Fit fit)
    {
        if (fit.Coupling is not { } coupling)
        {
            return load;
        }

        return couplings!.Behind with
        {
            DrivenPartsTakeNm = coupling.Variant.Sizer.HighestTorqueNm(load),
        };
    }

    private Candidate Describe(Fit fit, Reasons reasons)
    {
        var own = LoadOf(fit);
        var checks = new Checklist(explains: true);
        fit.Variant.Check(own, checks);
        var result = checks.ToResult();
        var candidate = WithMotorShaft(fit).ToCandidate(prices, own) with
        {
            TightestCheck = result.Checks.FirstOrDefault(check => check.Rule == checks.Tightest),
        };
        if (own.Stated.Motor is not null)
        {
            candidate = candidate with { Motor = fit.Variant.Drive.MotorResultFor(own)! with { Points = [] } };
        }

        var warnings = result.Findings.Where(finding => IsShown(finding, own)).ToList();
        candidate = candidate with { Warnings = warnings.Count > 0 ? warnings : null };
        return candidate with { Why = reasons.Of(fit, candidate) };
    }

    /// <summary>The adapter is made for the motor's shaft, so the order must name it.</summary>
    private Fit WithMotorShaft(Fit fit)
    {
        if (load.Stated.Motor?.ShaftDiameterMm is not { } shaftMm)
        {
            return fit;
        }

        var product = fit.Product.With(MotorFit.ShaftOption, Cell.Of(Math.Round(shaftMm, 3)).Text);
        return product is null ? fit : fit with { Product = product };
    }

    private NearMiss Explain(Fit fit)
    {
        var checks = new Checklist(explains: true);
        fit.Variant.Check(LoadOf(fit), checks);
        var result = checks.ToResult();
        return new NearMiss
        {
            TypeCode = fit.Product.Code,
            Series = fit.Product.Series.Id,
            Ratio = fit.Product.Number("i"),
            Options = fit.Product.Options,
            Verdict = result.Verdict,
            Rule = checks.StoppedBy!,
            Message = result.Findings.First(finding => finding.Rule == checks.StoppedBy).Message,
            Check = result.Checks.FirstOrDefault(check => check.Rule == checks.StoppedBy),
        };
    }
}
