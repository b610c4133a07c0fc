using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Matching;

/// <summary>Splits normalized text into the segments of a series. It finds every reading, and judges none.</summary>
internal readonly ref struct CodeMatcher
{
    private readonly Series series;
    private readonly ReadOnlySpan<char> text;
    private readonly bool unlistedToo;
    private readonly Cell?[] values;
    private readonly List<Product> readings;

    private CodeMatcher(
        Series series,
        ReadOnlySpan<char> text,
        bool unlistedToo,
        Cell?[] values,
        List<Product> readings
    )
    {
        this.series = series;
        this.text = text;
        this.unlistedToo = unlistedToo;
        this.values = values;
        this.readings = readings;
    }

    /// <summary>Adds each way in which the whole text is a code of the series, with its options undecided.</summary>
    /// <param name="unlistedToo">Whether to read values that only a segment's pattern admits.</param>
    public static void Match(Series series, ReadOnlySpan<char> text, bool unlistedToo, List<Product> readings)
    {
        if (text.StartsWith(series.Code.Prefix))
        {
            new CodeMatcher(series, text, unlistedToo, Scratch.Values, readings).MatchPart(0, 0);
        }
    }

    /// <summary>
    /// Whether the text is a number as codes write them: digits with at most one point, and no leading zero.
    /// </summary>
    public static bool IsNumber(ReadOnlySpan<char> text)
    {
        var point = text.IndexOf('.');
        var whole = point < 0 ? text : text[..point];
        return IsDigits(whole)
            && (whole.Length == 1 || whole[0] != '0')
            && (point < 0 || IsDigits(text[(point + 1)..]));
    }

    private static bool IsDigits(ReadOnlySpan<char> text) =>
        text.Length > 0 && !text.ContainsAnyExceptInRange('0', '9');

    /// <summary>A number, or a value that only the segment's pattern admits.</summary>
    private static Cell? ReadUnlisted(Choice segment, ReadOnlySpan<char> spelling)
    {
        if (segment.Range is not null)
        {
            if (!IsNumber(spelling))
            {
                return null;
            }

            // A number that the segment cannot take keeps its spelling, for the finding that quotes it.
            var number = Cell.Parse(spelling)!.Value;
            return segment.Range.Contains(number) ? Cell.Of(number) : new Cell(spelling.ToString());
        }

        return segment.Find(spelling) is null ? segment.FindUnlisted(spelling) : null;
    }

    private void MatchPart(int index, int at)
    {
        var parts = series.Code.Parts;
        if (index == parts.Length)
        {
            if (at == text.Length)
            {
                var chosen = new Cell?[series.Choices.Length];
                Array.Copy(values, chosen, series.Segments.Length);
                readings.Add(new Product(series, chosen));
            }

            return;
        }

        var part = parts[index];
        if (part.NormalizedBefore.Length == 0 || text[at..].StartsWith(part.NormalizedBefore))
        {
            MatchSegment(index, at + part.NormalizedBefore.Length);
        }

        if (part.IsOptional)
        {
            values[part.Segment!.Slot] = part.Segment.Absent;
            MatchPart(index + 1, at);
        }
    }

    private void MatchSegment(int index, int at)
    {
        var part = series.Code.Parts[index];
        if (part.Segment is not { } segment)
        {
            MatchPart(index + 1, at);
            return;
        }

        var rest = text[at..];
        foreach (var length in segment.SpellingLengths)
        {
            if (length <= rest.Length && segment.Find(rest[..length]) is { } listed)
            {
                Take(index, listed, at + length);
            }
        }

        if (!part.IsOptional && segment.Find([]) is { } absent)
        {
            Take(index, absent, at);
        }

        var readsUnlisted = segment.Range is not null || (unlistedToo && segment.Pattern is not null);
        if (!readsUnlisted)
        {
            return;
        }

        var longest = Math.Min(rest.Length, CodeText.LongestValue);

        // The last part must reach the end of the text.
        var isLast = index == series.Code.Parts.Length - 1;
        var shortest = isLast ? Math.Max(1, rest.Length - part.NormalizedAfter.Length) : 1;
        for (var length = shortest; length <= longest; length++)
        {
            if (ReadUnlisted(segment, rest[..length]) is { } value)
            {
                Take(index, value, at + length);
            }
        }
    }

    private void Take(int index, Cell value, int end)
    {
        var part = series.Code.Parts[index];
        if (part.NormalizedAfter.Length == 0 || text[end..].StartsWith(part.NormalizedAfter))
        {
            values[part.Segment!.Slot] = value;
            MatchPart(index + 1, end + part.NormalizedAfter.Length);
        }
    }

    /// <summary>Most texts fit no reading of a series, so an attempt allocates nothing until it succeeds.</summary>
    private static class Scratch
    {
        [ThreadStatic]
        private static Cell?[]? values;

        public static Cell?[] Values => values ??= new Cell?[Series.MostChoices];
    }
}
