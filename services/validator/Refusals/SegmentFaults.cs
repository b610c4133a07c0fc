using System.Numerics;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Matching;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Validator.Refusals;

/// <summary>Tells which segments of a code keep it from naming a product.</summary>
internal static class SegmentFaults
{
    /// <summary>What one faulty segment weighs; a reading that only needs review weighs less.</summary>
    public const int FaultWeight = 100;

    /// <summary>The gap that covers a code with no rating row.</summary>
    public static Gap? GapOf(Product typed) => typed.Row is null ? FindGap(typed) : null;

    /// <summary>The faulty segments, in code order.</summary>
    public static IReadOnlyList<Choice> Find(Product typed, Gap? gap)
    {
        var blamed = typed.Row is null && gap is null ? BlameKeys(typed) : [];
        List<Choice>? faulty = null;
        foreach (var segment in typed.Series.Segments)
        {
            var isFaulty = segment.IsKey ? blamed.Contains(segment) : !IsReadable(segment, typed.Chosen(segment)!);
            if (isFaulty)
            {
                faulty ??= [];
                faulty.Add(segment);
            }
        }

        return faulty ?? (IReadOnlyList<Choice>)[];
    }

    /// <summary>Ranks the readings of one text: the lighter, the likelier.</summary>
    public static int Weigh(Product typed)
    {
        var gap = GapOf(typed);
        var unlisted = typed.Series.Segments.Count(segment => Completions.IsUnlisted(segment, typed.Chosen(segment)));
        return (Find(typed, gap).Count * FaultWeight) + (gap is null ? 0 : 1) + unlisted;
    }

    private static Gap? FindGap(Product typed)
    {
        var keysAreReadable = typed.Series.Ratings.Keys.All(key => IsReadable(key, typed.Chosen(key)!));
        return keysAreReadable ? typed.Series.Gaps.FirstOrDefault(gap => gap.Covers(typed)) : null;
    }

    private static bool IsReadable(Choice segment, Cell value)
    {
        if (value.Index >= 0)
        {
            return true;
        }

        if (segment.Range is { } range)
        {
            return value.Number is { } number && range.Contains(number) && CodeMatcher.IsNumber(value.Text);
        }

        return segment.FindUnlisted(CodeText.Normalize(value.Text)) is not null;
    }

    /// <summary>
    /// The fewest key segments that would have to change to reach a row. Among equals the later ones take the blame:
    /// whoever orders a size with a ratio that it lacks has rather got the ratio wrong. A value that only a gap lists,
    /// such as an unrated adapter, is not held against a row.
    /// </summary>
    private static Choice[] BlameKeys(Product typed)
    {
        var ratings = typed.Series.Ratings;
        var excused = typed
            .Series.Gaps.Where(gap => gap.Open.Count == 1 && gap.Rule.IsBrokenBy(typed))
            .Select(gap => gap.Open[0])
            .ToList();
        var wanted = Array.ConvertAll(ratings.Keys, key => IsExcused(key) ? null : typed.Chosen(key));
        var fewest = int.MaxValue;
        var blamed = 0UL;
        foreach (var misses in MissesOfEachRow(wanted, ratings))
        {
            var count = BitOperations.PopCount(misses);
            if (count < fewest || (count == fewest && misses < blamed))
            {
                fewest = count;
                blamed = misses;
            }
        }

        // A code with no row and no gap always has a segment to blame.
        if (fewest == 0)
        {
            return [.. excused];
        }

        return [.. ratings.Keys.Where((_, key) => (blamed & BitOf(key, wanted.Length)) != 0)];

        bool IsExcused(Choice key) => excused.Contains(key) && typed.Chosen(key)!.Index >= 0;
    }

    /// <summary>A bit for each key in which the row differs from what is wanted.</summary>
    private static ulong[] MissesOfEachRow(Cell?[] wanted, RatingRows ratings)
    {
        var misses = new ulong[ratings.Table.Rows.Count];
        for (var key = 0; key < wanted.Length; key++)
        {
            if (wanted[key] is not { } value)
            {
                continue;
            }

            var bit = BitOf(key, wanted.Length);
            var values = ratings.ValuesByKey[key];
            for (var row = 0; row < misses.Length; row++)
            {
                misses[row] |= values[row] == value.Index ? 0 : bit;
            }
        }

        return misses;
    }

    /// <summary>The later a key, the lower its bit.</summary>
    private static ulong BitOf(int key, int keys) => 1UL << (keys - 1 - key);
}
