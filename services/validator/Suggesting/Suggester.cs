using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Validator.Judging;
using GearQuote.Validator.Reading;
using GearQuote.Validator.Refusals;

namespace GearQuote.Validator.Suggesting;

/// <summary>
/// Finds the valid codes that a faulty one was likeliest meant to be. Each passes, given the options that its series
/// requires.
/// </summary>
internal sealed class Suggester(Edition edition)
{
    private const int MostSuggestions = 5;

    /// <summary>How many valid guesses are ranked again by the line's options.</summary>
    private const int Shortlist = 10;

    /// <summary>How far two ratios may differ and still serve the same purpose.</summary>
    private const double SameRatio = 0.03;

    private readonly Lazy<Slips[]> slipsOfEach = new(() => [.. edition.Series.Select(series => new Slips(series))]);

    public IReadOnlyList<string> Suggest(OrderLine line, CodeReading reading, Judgement? judgement)
    {
        if (reading.Kind == ReadingKind.OtherFamily || line.TypeCode.Length > CodeReader.LongestText)
        {
            return [];
        }

        if (judgement is { CodePasses: true })
        {
            return CodesThatOfferTheOptions(judgement, new StatedOptions(line, reading));
        }

        Guesses guesses = new();
        foreach (var slips in slipsOfEach.Value)
        {
            if (reading.WrittenFor is null || reading.WrittenFor == slips.Series)
            {
                slips.Undo(reading.Text, guesses);
            }
        }

        if (reading.Kind == ReadingKind.AsTyped && reading.Findings.Count > 0)
        {
            var text = CodeText.Normalize(line.TypeCode);
            var all = judgement is null ? edition.Series : [judgement.Series];
            foreach (var found in StrayWords.FindCodes(text, CodeText.Breaks(line.TypeCode), all))
            {
                guesses.Add(found.Product, Likelihood.StrayWords);
                reading = reading with { Phrased = [.. reading.Phrased, .. NumberAfter(found)] };
            }
        }

        if (judgement is not null)
        {
            AddRepairs(judgement, guesses);
        }

        var options = new StatedOptions(line, reading);
        var shortlist = ValidGuesses(guesses.LikeliestFirst(), options)
            .Take(Shortlist)
            .OrderByDescending(guess => guess.Likelihood);
        var products = KeepingLength([.. shortlist.Select(guess => guess.Product)], judgement);
        return [.. products.Select(options.Spell).Distinct().Take(MostSuggestions)];
    }

    /// <summary>Where only the writing is at fault, other sizes and ratios are no help.</summary>
    private static void AddRepairs(Judgement judgement, Guesses guesses)
    {
        if (judgement.FaultySegments.Count > 0 || Completions.Complete(judgement.Typed) is null)
        {
            new SegmentRepairs(judgement, guesses).Run();
            return;
        }

        var isNamed = judgement.Reading.Kind == ReadingKind.LookAlike;
        guesses.Add(judgement.Typed, isNamed ? Likelihood.Named : Likelihood.SameSegments);
    }

    /// <summary>
    /// A number that follows a code, as the option of a phrase that can take it, such as a shaft's length.
    /// </summary>
    private static (string Option, string Value)[] NumberAfter(EmbeddedCode found)
    {
        var option = found
            .Product.Series.Phrases.Select(phrase => phrase.Takes)
            .FirstOrDefault(option => option?.Range is not null);
        var value = option?.Read(found.After.TrimStart('X', '×', '/', '.', 'L'));
        return value is { IsGiven: true } ? [(option!.Name, value.Text)] : [];
    }

    /// <summary>
    /// A shaft that is cut to another length is of no use, so a length that can be had stays as it was typed.
    /// </summary>
    private static List<Product> KeepingLength(List<Product> products, Judgement? judgement)
    {
        if (judgement?.Series.FindChoice("lengthMm") is not { IsSegment: true, Range: { } range } segment)
        {
            return products;
        }

        var typed = judgement.Typed.Chosen(segment)!.Number;
        if (typed is null || judgement.Broken.Exists(rule => rule.Blocks && rule.Target == segment))
        {
            return products;
        }

        var keeping = products.FindAll(product => product.Number(segment.Name) == range.Round(typed.Value));
        return keeping.Count > 0 ? keeping : products;
    }

    /// <summary>
    /// The guesses that can be completed to pass. One that does not offer the line's options is less likely.
    /// </summary>
    private static IEnumerable<Guess> ValidGuesses(List<Guess> guesses, StatedOptions options)
    {
        foreach (var (code, likelihood) in guesses)
        {
            if (SegmentFaults.Find(code, gap: null).Count > 0)
            {
                continue;
            }

            if (options.CompleteAsStandard(code) is { } standard)
            {
                yield return new Guess(standard, likelihood);
            }
            else if (options.Complete(code) is { } fitting)
            {
                yield return new Guess(fitting, likelihood);
            }
            else if (Completions.Complete(code) is { } other)
            {
                yield return new Guess(other, likelihood * Likelihood.OtherOptions);
            }
        }
    }

    /// <summary>
    /// For a sound code: the standard one that it falls short of, or the same type and ratio with the options that it
    /// lacks.
    /// </summary>
    private static List<string> CodesThatOfferTheOptions(Judgement judgement, StatedOptions options)
    {
        if (options.CompleteAsStandard(judgement.Typed) is { } standard)
        {
            Product?[] both = [standard, options.Complete(judgement.Typed)];
            return [.. both.OfType<Product>().Select(options.Spell)];
        }

        if (!judgement.RefusesAnOption)
        {
            return [];
        }

        var offering = Neighbours(judgement.Typed).Select(options.Complete).OfType<Product>();
        return [.. offering.Take(MostSuggestions).Select(options.Spell)];
    }

    private static IEnumerable<Product> Neighbours(Product typed)
    {
        foreach (var segment in typed.Series.Segments.Reverse())
        {
            foreach (var value in segment.Values.Where(value => value != typed.Chosen(segment)))
            {
                var other = typed.With(segment, value);
                var ratioChange = (other.Number("i") / typed.Number("i")) - 1 ?? 0;
                if (other.Row is not null && other.Type == typed.Type && Math.Abs(ratioChange) <= SameRatio)
                {
                    yield return other;
                }
            }
        }
    }
}
