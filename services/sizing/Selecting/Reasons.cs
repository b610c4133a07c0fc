using GearQuote.Contracts;
using GearQuote.Prices.Pricing;
using static GearQuote.Sizing.Checks.Checklist;

namespace GearQuote.Sizing.Selecting;

/// <summary>Says why a candidate ranks where it does, beside the first.</summary>
internal sealed class Reasons(Fit first, Ranking? ranking, Ranker ranker, PriceTable? prices)
{
    public string Of(Fit fit, Candidate candidate)
    {
        List<string> sentences = [PlaceOf(fit)];
        if (candidate.TightestCheck is { } check)
        {
            var name = $"{char.ToUpperInvariant(check.Rule[0])}{check.Rule[1..].Replace('-', ' ')}";
            sentences.Add($"{name} is its tightest check, at {Percent(check.Utilization)} %.");
        }

        if (candidate.Motor is { ContinuousTorqueNm: { } continuousNm } motor)
        {
            var share = Percent(motor.RmsTorqueNm / continuousNm);
            sentences.Add($"The motor gives {share} % of its continuous torque.");
        }

        return string.Join(' ', sentences);
    }

    private static string Percent(double share) => Format(Math.Round(100 * share, share < 0.01 ? 2 : 0));

    private string PlaceOf(Fit fit)
    {
        if (ranker.IsSetBack(fit) && !ranker.IsSetBack(first))
        {
            return "It comes after those that suit a usual motor, since its input turns slowly.";
        }

        return ranking switch
        {
            Ranking.Mass => ByMass(fit),
            Ranking.Utilization => fit == first
                ? "It is the most fully used."
                : "It is used no more fully than those before it.",
            _ => ByPrice(fit),
        };
    }

    private string ByPrice(Fit fit)
    {
        if (first.TotalPrice(prices) is not { } lowest)
        {
            return ByMass(fit);
        }

        if (fit.TotalPrice(prices) is not { } price)
        {
            return "It has no price, and so comes after those that have one.";
        }

        if (fit == first)
        {
            return ranker.SetBack > 0 && !ranker.IsSetBack(fit)
                ? "It is the cheapest that suits a usual motor."
                : "It is the cheapest.";
        }

        return price == lowest
            ? "It costs the same as the first."
            : $"It costs {Format((double)(price - lowest))} {prices!.Currency} more than the first.";
    }

    private string ByMass(Fit fit)
    {
        if (fit.TotalMassKg - first.TotalMassKg is not { } moreKg)
        {
            return "The catalogue gives no mass to rank it by.";
        }

        if (fit == first)
        {
            return ranker.SetBack > 0 && !ranker.IsSetBack(fit)
                ? "It is the lightest that suits a usual motor."
                : "It is the lightest.";
        }

        return moreKg == 0 ? "It weighs the same as the first." : $"It weighs {Format(moreKg)} kg more than the first.";
    }
}
