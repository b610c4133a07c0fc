using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Quote.Reports.Formulas;

/// <summary>A check's formula with the symbols in it.</summary>
internal sealed record Explanation(Formula Formula, IReadOnlyList<Term> Terms);

/// <summary>
/// Finds the formula of a check: that of the maker's method, or else that of the motor or the machine.
/// </summary>
internal sealed class FormulaBooks(Product product, SizingResult sizing)
{
    private readonly FormulaBook?[] books = [OfMethod(product, sizing), new DriveFormulas(product, sizing)];

    /// <summary>Null for a check that no method of this version makes.</summary>
    public Explanation? Explain(LoadCheck check)
    {
        foreach (var book in books)
        {
            if (book?.Of(check) is { } formula)
            {
                // A limit of 0 stands for one that the catalogue does not give.
                var shown = check.Limit == 0 ? formula with { Limit = "" } : formula;
                return new Explanation(shown, [.. book.TermsIn(shown)]);
            }
        }

        return null;
    }

    private static FormulaBook? OfMethod(Product product, SizingResult sizing) =>
        product.Series.Method switch
        {
            "stober-gear-unit" => new GearUnitFormulas(product, sizing),
            "stober-geared-motor" => new GearedMotorFormulas(product, sizing),
            "rossi-gearmotor" => new RossiFormulas(product, sizing),
            "nozag-bevel-box" or "nozag-light-bevel-box" => new BevelBoxFormulas(product, sizing),
            "nozag-coupling" => new CouplingFormulas(product, sizing),
            _ => null,
        };
}
