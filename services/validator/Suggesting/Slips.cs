using GearQuote.Editions.Matching;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Validator.Reading;

namespace GearQuote.Validator.Suggesting;

/// <summary>
/// Undoes each possible slip of one character, anywhere in a code, and keeps what then reads as a rated product of one
/// series.
/// </summary>
internal sealed class Slips(Series series)
{
    /// <summary>
    /// One slip changes at most this many places beyond the first: two swapped characters have three sides.
    /// </summary>
    private const int Reach = 2;

    private readonly CodeOutline outline = new(series);

    public Series Series => series;

    public void Undo(string text, Guesses guesses)
    {
        if (text.Length > CodeText.LongestCode)
        {
            return;
        }

        // The slip must touch every place at which two characters cannot stand side by side.
        var from = 0;
        var to = text.Length;
        for (var at = 0; at <= text.Length && from <= to; at++)
        {
            if (!outline.Allows(CodeOutline.At(text, at - 1), CodeOutline.At(text, at)))
            {
                from = Math.Max(0, at - Reach);
                to = Math.Min(to, at);
            }
        }

        Keep(text, Likelihood.LookAlike, guesses);

        // Nor can it lie behind the place at which the series' letters are lacking.
        var prefix = series.Code.Prefix;
        var shared = text.AsSpan().CommonPrefixLength(prefix);
        to = shared < prefix.Length ? Math.Min(to, shared) : to;
        for (var at = from; at <= to; at++)
        {
            UndoAt(text, at, guesses);
        }
    }

    /// <summary>Adds the text to the guesses if it is a rated code of the series.</summary>
    private void Keep(ReadOnlySpan<char> text, double likelihood, Guesses guesses)
    {
        if (!text.StartsWith(series.Code.Prefix))
        {
            return;
        }

        List<Product> readings = [];
        CodeMatcher.Match(series, text, unlistedToo: false, readings);
        foreach (var reading in readings)
        {
            if (reading.Row is not null)
            {
                guesses.Add(reading, likelihood);
            }
        }
    }

    private void UndoAt(string text, int at, Guesses guesses)
    {
        var before = CodeOutline.At(text, at - 1);
        var typed = CodeOutline.At(text, at);
        var after = CodeOutline.At(text, at + 1);
        foreach (var meant in outline.FollowersOf(before))
        {
            if (outline.Allows(meant, typed))
            {
                Try([meant], replacing: 0, Likelihood.Dropped);
            }
        }

        if (at == text.Length)
        {
            return;
        }

        if (outline.Allows(before, after))
        {
            Try([], replacing: 1, before == typed ? Likelihood.Doubled : Likelihood.Extra);
        }

        foreach (var meant in outline.FollowersOf(before))
        {
            if (meant != typed && outline.Allows(meant, after))
            {
                Try(
                    [meant],
                    replacing: 1,
                    LookAlikes.Match(typed, meant) ? Likelihood.LookAlike : Likelihood.WrongCharacter
                );
            }
        }

        if (at + 1 < text.Length && typed != after && outline.Allows(before, after) && outline.Allows(after, typed))
        {
            Try([after, typed], replacing: 2, Likelihood.Swapped);
        }

        void Try(ReadOnlySpan<char> meant, int replacing, double likelihood)
        {
            var rest = text.AsSpan(at + replacing);
            Span<char> mended = stackalloc char[at + meant.Length + rest.Length];
            text.AsSpan(0, at).CopyTo(mended);
            meant.CopyTo(mended[at..]);
            rest.CopyTo(mended[(at + meant.Length)..]);
            Keep(mended, likelihood, guesses);
        }
    }
}
