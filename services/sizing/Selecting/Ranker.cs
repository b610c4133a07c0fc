using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Prices.Pricing;

namespace GearQuote.Sizing.Selecting;

/// <summary>Puts the fits that pass in the order that a request asks for.</summary>
internal sealed class Ranker
{
    /// <summary>About the speed of a mains motor with eight poles. Few motors are made to run slower.</summary>
    public const double SlowestUsualMotorRpm = 700;

    private const int UsualLimit = 20;

    private readonly Ranking ranking;
    private readonly Load load;
    private readonly PriceTable? prices;
    private readonly Shortlist listed;
    private readonly Dictionary<string, (Fit Fit, Rank Rank)>? bestByType;

    /// <summary>
    /// Of equals, the one whose input is nearest to this speed comes first. Null leaves ties as released.
    /// </summary>
    private readonly double? wantedInputRpm;

    private readonly bool setsBackSlowInputs;

    public Ranker(SelectionRequest request, Load load, double inputSpeedRpm, PriceTable? prices)
    {
        this.load = load;
        this.prices = prices;
        ranking = request.RankBy ?? Ranking.Price;
        listed = new Shortlist(request.Limit ?? UsualLimit);
        bestByType = request.BestPerType == true ? [] : null;

        var asksForAdvice = request.BestPerType == true || request.Application.Mechanism is not null;
        wantedInputRpm = asksForAdvice || request.Application.Motor is not null ? inputSpeedRpm : null;
        setsBackSlowInputs = asksForAdvice && request.RankBy is null && LeavesSpeedOpen(request);
    }

    /// <summary>How many pass.</summary>
    public int Total { get; private set; }

    /// <summary>How many types pass, if only the best of each is listed.</summary>
    public int? Types => bestByType?.Count;

    /// <summary>How many were put last for the speed of their input.</summary>
    public int SetBack { get; private set; }

    public double LowestRatio { get; private set; } = double.PositiveInfinity;

    public double HighestRatio { get; private set; }

    /// <summary>Whether nothing in the request says how fast the input turns.</summary>
    public static bool LeavesSpeedOpen(SelectionRequest request) =>
        request is { Application.Motor: null, Ratio: null, OutputSpeedRpm: null };

    public bool HasSlowInput(Fit fit) =>
        fit.Variant.Ratio * load.MaxSpeedRpm < SlowestUsualMotorRpm && !fit.Variant.Part.HasMotor;

    public bool IsSetBack(Fit fit) => setsBackSlowInputs && HasSlowInput(fit);

    public void Add(Fit fit)
    {
        var rank = RankOf(fit) with { IsSetBack = IsSetBack(fit) };
        Total++;
        SetBack += rank.IsSetBack ? 1 : 0;
        LowestRatio = Math.Min(LowestRatio, fit.Variant.Ratio ?? 1);
        HighestRatio = Math.Max(HighestRatio, fit.Variant.Ratio ?? 1);
        if (bestByType is null)
        {
            listed.Add(fit, rank);
        }
        else if (!bestByType.TryGetValue(fit.Variant.Type, out var best) || rank.CompareTo(best.Rank) < 0)
        {
            bestByType[fit.Variant.Type] = (fit, rank);
        }
    }

    /// <summary>To be called once, when all have been added.</summary>
    public List<Fit> Finish()
    {
        foreach (var (fit, rank) in bestByType?.Values.AsEnumerable() ?? [])
        {
            listed.Add(fit, rank);
        }

        return [.. listed.InOrder];
    }

    private Rank RankOf(Fit fit)
    {
        var offSpeed = wantedInputRpm is { } wantedRpm
            ? Math.Abs(Math.Log((fit.Variant.Ratio ?? 1) * load.MaxSpeedRpm / wantedRpm))
            : 0;
        if (ranking == Ranking.Mass)
        {
            return new Rank(fit.TotalMassKg, offSpeed, -fit.Utilization);
        }

        if (ranking == Ranking.Utilization)
        {
            return new Rank(-fit.Utilization, fit.TotalMassKg, offSpeed);
        }

        return fit.TotalPrice(prices) is { } price
            ? new Rank((double)price, offSpeed, fit.TotalMassKg)
            : new Rank(null, fit.TotalMassKg, offSpeed);
    }
}
