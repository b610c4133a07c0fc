using GearQuote.Contracts;

namespace GearQuote.Editions.Model;

/// <summary>
/// A named restriction of the catalogue. Validation, configuration and selection all judge by <see cref="IsBrokenBy"/>.
/// </summary>
internal sealed class Rule(Condition[] when, Condition[] require)
{
    /// <summary>
    /// The choices without which the rule cannot apply. Most rules are about an option that most lines leave out.
    /// </summary>
    private readonly ulong appliesWith = Field.DependenciesOf(
        when.Where(condition => condition.NeedsGivenChoice).Select(condition => condition.Field)
    );

    public required string Name { get; init; }

    public required Severity Severity { get; init; }

    /// <summary>The segment or option that a finding points at.</summary>
    public required Choice? Target { get; init; }

    public required MessageTemplate Message { get; init; }

    public required string Source { get; init; }

    public ulong DependsOn { get; } = DependenciesOf(when) | DependenciesOf(require);

    public Condition[] Conditions { get; } = [.. when, .. require];

    /// <summary>Whether breaking it keeps a product from passing.</summary>
    public bool Blocks => Severity != Severity.Warning;

    /// <summary>Whether the code alone decides it, whatever the options.</summary>
    public bool JudgesCodeOf(Series series) => series.Options.Length == 0 || DependsOn >> series.Segments.Length == 0;

    /// <summary>True only if the rule is broken however the undecided choices fall.</summary>
    public bool IsBrokenBy(Product product)
    {
        if ((appliesWith & ~product.Given) != 0)
        {
            return false;
        }

        foreach (var condition in when)
        {
            if (condition.Holds(product, ifAbsent: false) != true)
            {
                return false;
            }
        }

        foreach (var condition in require)
        {
            if (condition.Holds(product, ifAbsent: true) == false)
            {
                return true;
            }
        }

        return require.Length == 0;
    }

    /// <summary>The first of the rules that keeps the product from passing.</summary>
    public static Rule? FirstBlocking(Rule[] rules, Product product)
    {
        foreach (var rule in rules)
        {
            if (rule.Blocks && rule.IsBrokenBy(product))
            {
                return rule;
            }
        }

        return null;
    }

    private static ulong DependenciesOf(Condition[] conditions)
    {
        var choices = 0UL;
        foreach (var condition in conditions)
        {
            choices |= condition.DependsOn;
        }

        return choices;
    }
}
