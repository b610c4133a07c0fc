using GearQuote.Editions.Model;

namespace GearQuote.Validator.Suggesting;

/// <summary>
/// Codes that may have been meant. A code that several mistakes lead from is as likely as all of them together.
/// </summary>
internal sealed class Guesses
{
    private readonly Dictionary<string, Guess> byCode = [];

    public List<Guess> LikeliestFirst()
    {
        List<Guess> guesses = [.. byCode.Values];
        guesses.Sort(Compare);
        return guesses;
    }

    public void Add(Product product, double likelihood)
    {
        var earlier = byCode.GetValueOrDefault(product.Code)?.Likelihood ?? 0;
        byCode[product.Code] = new Guess(product, earlier + likelihood);
    }

    private static int Compare(Guess one, Guess other)
    {
        var byLikelihood = other.Likelihood.CompareTo(one.Likelihood);
        return byLikelihood != 0 ? byLikelihood : string.CompareOrdinal(one.Product.Code, other.Product.Code);
    }
}

internal sealed record Guess(Product Product, double Likelihood);
