using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Matching;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Validator.Refusals;

namespace GearQuote.Validator.Reading;

/// <summary>Finds the code that a text would be but for look-alike characters, and names each of them.</summary>
internal sealed class LookAlikeReader(Edition edition)
{
    /// <summary>Bounds the search in a text that consists of little but look-alikes.</summary>
    private const int MostSpellings = 256;

    private readonly Dictionary<Series, CodeOutline> outlines = edition.Series.ToDictionary(
        series => series,
        series => new CodeOutline(series)
    );

    /// <summary>
    /// The reading of the code that was meant, with an error for each segment that has look-alikes; or null.
    /// </summary>
    public CodeReading? Read(string text, Spacing spacing)
    {
        if (text.Length > CodeText.LongestCode)
        {
            return null;
        }

        List<(string Text, Product Product)> found = [];
        var candidates = Array.ConvertAll(text.ToCharArray(), Twins.With);
        foreach (var (series, outline) in outlines)
        {
            if (!HasAnySpelling(candidates, outline))
            {
                continue;
            }

            foreach (var spelling in Spellings(text, candidates, outline))
            {
                List<Product> readings = [];
                CodeMatcher.Match(series, spelling, unlistedToo: false, readings);
                foreach (var product in readings)
                {
                    if (IsLikely(text, spelling, product, spacing))
                    {
                        found.Add((spelling, product));
                    }
                }
            }
        }

        if (found.Count == 0)
        {
            return null;
        }

        var (meant, likeliest) = found.MinBy(each => (!Passes(each.Product), Changed(text, each.Text).Count));
        return new CodeReading(text, likeliest)
        {
            Kind = ReadingKind.LookAlike,
            Findings = Name(text, meant, likeliest),
        };
    }

    /// <summary>Rules out most series before anything is spelled.</summary>
    /// <param name="candidates">For each place, the characters that may have been meant.</param>
    private static bool HasAnySpelling(string[] candidates, CodeOutline outline)
    {
        ReadOnlySpan<char> before = [CodeOutline.Edge];
        foreach (var next in candidates)
        {
            if (!outline.AllowsAny(before, next))
            {
                return false;
            }

            before = next;
        }

        return outline.AllowsAny(before, [CodeOutline.Edge]);
    }

    /// <summary>
    /// The text with any of its characters replaced by a twin, as far as the series has such neighbours.
    /// </summary>
    private static List<string> Spellings(string text, string[] candidates, CodeOutline outline)
    {
        List<string> starts = [""];
        for (var at = 0; at < text.Length && starts.Count > 0; at++)
        {
            List<string> longer = [];
            for (var index = 0; index < Math.Min(starts.Count, MostSpellings); index++)
            {
                foreach (var next in candidates[at])
                {
                    if (outline.Allows(CodeOutline.At(starts[index], at - 1), next))
                    {
                        longer.Add(starts[index] + next);
                    }
                }
            }

            starts = longer;
        }

        starts.Remove(text);
        return starts;
    }

    private static bool IsLikely(string text, string meant, Product product, Spacing spacing)
    {
        if (SegmentFaults.Weigh(product) >= SegmentFaults.FaultWeight || spacing.Contradicts(product))
        {
            return false;
        }

        // An S or a G is in many words and codes. It is taken for a digit only where that leaves nothing else wrong.
        var doubtful = Changed(text, meant)
            .Count(typed => char.IsAsciiLetterOrDigit(typed) && typed is not ('O' or '0'));
        var isForbidden = product.Series.Rules.Any(rule => rule.Severity == Severity.Error && rule.IsBrokenBy(product));
        return doubtful == 0 || (doubtful * 3 <= text.Length && !isForbidden);
    }

    private static bool Passes(Product product) => Completions.Complete(product) is not null;

    /// <summary>The typed characters that were replaced.</summary>
    private static List<char> Changed(string text, string meant) => [.. text.Where((typed, at) => typed != meant[at])];

    private static List<Finding> Name(string text, string meant, Product product)
    {
        List<Finding> findings = [];
        var at = 0;
        foreach (var part in product.Series.Code.Parts)
        {
            var value = part.Segment is null ? Cell.None : product.Chosen(part.Segment)!;
            var length = LengthOfValue(part, value, meant.AsSpan(at));
            if (part.IsOptional && length == 0)
            {
                continue;
            }

            Compare(part.NormalizedBefore.Length, segment: null, part.NormalizedBefore);
            Compare(length, part.Segment, value.Text);
            Compare(part.NormalizedAfter.Length, segment: null, part.NormalizedAfter);
        }

        if (findings.Count == 0)
        {
            findings.Add(Findings.Error("look-alike", "code", $"The code has {Twins.Describe(text, meant)}.", []));
        }

        return findings;

        void Compare(int length, Choice? segment, string allowed)
        {
            var end = Math.Min(at + length, text.Length);
            var typed = text[at..end];
            var right = meant[at..end];
            at = end;
            if (typed != right)
            {
                var place = segment is null ? "" : $", in its {Findings.Lower(segment.Label)}";
                var message = $"The code has {Twins.Describe(typed, right)}{place}.";
                findings.Add(Findings.Error("look-alike", segment?.Name ?? "code", message, [allowed]));
            }
        }
    }

    /// <summary>
    /// How long the value is as it was spelled at the start of <paramref name="rest"/>, which may be an alias.
    /// </summary>
    private static int LengthOfValue(CodePart part, Cell value, ReadOnlySpan<char> rest)
    {
        var afterLiteral = rest[Math.Min(part.NormalizedBefore.Length, rest.Length)..];
        foreach (var length in part.Segment?.SpellingLengths ?? [])
        {
            if (length <= afterLiteral.Length && part.Segment!.Find(afterLiteral[..length]) == value)
            {
                return length;
            }
        }

        return CodeText.Normalize(value.Text).Length;
    }
}
