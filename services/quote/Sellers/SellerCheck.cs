using GearQuote.Contracts;
using GearQuote.Prices.Customers;
using GearQuote.Prices.Parties;
using GearQuote.Prices.Taxes;
using GearQuote.Texts.Speaking;

namespace GearQuote.Quote.Sellers;

/// <summary>What the seller's record may hold, and the form in which it is stored.</summary>
internal static class SellerCheck
{
    private const int LongestTerms = 10_000;
    private const int LongestTaxNote = 1000;
    private const int MostTaxRules = 300;
    private const int MostProblems = 100;

    public static List<FieldProblem> Of(SellerDetails seller)
    {
        FieldProblem[] ofName = NameText.IsBlank(seller.Name) ? [new("name", "It must not be empty.")] : [];
        IEnumerable<FieldProblem> problems =
        [
            .. ofName,
            .. PartyCheck.Line("name", seller.Name),
            .. PartyCheck.Address("address", seller.Address),
            .. PartyCheck.Line("taxId", seller.TaxId),
            .. PartyCheck.Email("email", seller.Email),
            .. PartyCheck.Line("phone", seller.Phone),
            .. PartyCheck.Line("website", seller.Website),
            .. Texts("terms", seller.Terms, LongestTerms),
            .. Taxes(seller.Taxes ?? []),
        ];
        return [.. problems.Take(MostProblems)];
    }

    /// <summary>A checked record, with its codes in their usual letter case.</summary>
    public static SellerDetails Tidied(SellerDetails seller) =>
        seller with
        {
            Email = string.IsNullOrWhiteSpace(seller.Email) ? null : seller.Email.Trim(),
            Terms = Tidied(seller.Terms),
            Taxes = seller.Taxes?.Select(Tidied).ToList(),
        };

    private static TaxRule Tidied(TaxRule rule) =>
        rule with
        {
            Countries = rule.Countries?.Select(code => code.Trim().ToUpperInvariant()).ToList(),
            Note = Tidied(rule.Note),
        };

    private static Dictionary<string, string>? Tidied(IReadOnlyDictionary<string, string>? texts) =>
        texts?.ToDictionary(text => Languages.CodeOf(text.Key)!, text => text.Value);

    private static IEnumerable<FieldProblem> Taxes(IReadOnlyList<TaxRule> rules) =>
        rules.Count > MostTaxRules
            ? [new("taxes", $"There may be at most {MostTaxRules} rules.")]
            : rules.SelectMany((rule, index) => Tax($"taxes[{index}]", rule)).Concat(Unreachable(rules));

    /// <summary>Such as reverse charge behind the general rule, which would tax every order.</summary>
    private static IEnumerable<FieldProblem> Unreachable(IReadOnlyList<TaxRule> rules) =>
        from rule in rules.Index()
        where rule.Item.Countries?.Count is null or > 0 && !TaxRules.CanApply(rule.Item, [.. rules.Take(rule.Index)])
        select new FieldProblem(
            $"taxes[{rule.Index}]",
            "An earlier rule always fits first. Put the narrower rule before it."
        );

    private static List<FieldProblem> Tax(string path, TaxRule rule)
    {
        List<FieldProblem> problems = [.. Texts($"{path}.note", rule.Note, LongestTaxNote)];
        if (rule.Percent is < 0 or > 100 || Math.Round(rule.Percent, 4) != rule.Percent)
        {
            problems.Add(new($"{path}.percent", "It must be from 0 to 100, with at most four decimals."));
        }

        if (rule.Countries is { Count: 0 } || rule.Countries?.Count > Countries.Codes.Count)
        {
            problems.Add(new($"{path}.countries", "Name each country once, or leave the list out to mean all."));
            return problems;
        }

        foreach (var (index, code) in (rule.Countries ?? []).Index())
        {
            problems.AddRange(PartyCheck.Country($"{path}.countries[{index}]", code));
        }

        return problems;
    }

    private static IEnumerable<FieldProblem> Texts(string path, IReadOnlyDictionary<string, string>? texts, int longest)
    {
        HashSet<string> seen = [];
        foreach (var (tag, text) in texts ?? new Dictionary<string, string>())
        {
            var code = Languages.CodeOf(tag);
            if (code is null || !seen.Add(code))
            {
                var known = string.Join(", ", Languages.Codes);
                yield return new(path, $"Its fields must be among the languages {known}, each at most once.");
                yield break;
            }

            foreach (var problem in PartyCheck.Paragraphs($"{path}.{code}", text, longest))
            {
                yield return problem;
            }
        }
    }
}
