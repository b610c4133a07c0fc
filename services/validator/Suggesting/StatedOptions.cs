using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Validator.Judging;
using GearQuote.Validator.Reading;

namespace GearQuote.Validator.Suggesting;

/// <summary>
/// The options that a line states, in its <c>options</c> or as phrases, carried over to the codes that are suggested.
/// </summary>
internal sealed class StatedOptions(OrderLine line, CodeReading reading)
{
    /// <summary>Each code is asked about more than once in a row.</summary>
    private (Product Code, Product Draft)? last;

    /// <summary>The code completed with the line's sound options; null if it does not offer them.</summary>
    public Product? Complete(Product code) => Completions.Complete(Draft(code));

    /// <summary>
    /// For a code that passes only if an option is changed from its default: the code that passes with the default,
    /// found by filling in the segments that were left out. Null for any other code.
    /// </summary>
    public Product? CompleteAsStandard(Product code)
    {
        var leftOut = Array.FindAll(code.Series.Segments, segment => !segment.IsKey && !code.Chosen(segment)!.IsGiven);
        if (leftOut.Length == 0)
        {
            return null;
        }

        var draft = Draft(code);
        foreach (var option in code.Series.Options)
        {
            if (option.Default is not null && draft.Chosen(option) is null)
            {
                draft = draft.With(option, Cell.None);
            }
        }

        if (Completions.Complete(draft, out var conflict) is not null)
        {
            return null;
        }

        return Completions.Complete(draft.Without(leftOut.Where(segment => (segment.DependsOn & conflict) != 0)));
    }

    /// <summary>
    /// The code, with a phrase for each option that was typed as one, or whose default the code does not allow.
    /// </summary>
    public string Spell(Product product)
    {
        List<string> words = [product.Code];
        foreach (var option in product.Series.Options.Where(option => NeedsPhrase(product, option)))
        {
            var phrases = product.Series.Phrases.Select(phrase => phrase.Spell(option, product.Chosen(option)!));
            words.AddRange(phrases.OfType<string>().Take(1));
        }

        return string.Join(' ', words);
    }

    private bool NeedsPhrase(Product product, Choice option)
    {
        var value = product.Chosen(option)!;
        if (!value.IsGiven)
        {
            return false;
        }

        // A value that the search chose in place of a faulty one is not the buyer's.
        var typed = reading
            .Phrased.Where(phrase => phrase.Option == option.Name)
            .Select(phrase => option.Read(phrase.Value));
        if (typed.OfType<Cell>().Any(value.SameAs))
        {
            return true;
        }

        return option.Default is not null && Completions.Complete(product.With(option, Cell.None)) is null;
    }

    /// <summary>The code with the stated options, and the others undecided.</summary>
    private Product Draft(Product code)
    {
        if (last?.Code != code)
        {
            var given = GivenOptions.Read(code, line.Options, reading.Phrased).Product;
            var leftOut = Array.FindAll(code.Series.Options, option => given.Chosen(option) is { IsGiven: false });
            last = (code, given.Without(leftOut));
        }

        return last!.Value.Draft;
    }
}
