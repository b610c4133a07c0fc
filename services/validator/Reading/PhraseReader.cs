using System.Collections.Concurrent;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Validator.Refusals;

namespace GearQuote.Validator.Reading;

/// <summary>Parts a code from the phrases after it, and reads the options that they set.</summary>
internal sealed class PhraseReader(Edition edition)
{
    /// <summary>The name under which words that are no phrase are reported.</summary>
    public const string Unread = "phrase";

    private const string Punctuation = ".;:«»\"()*";

    /// <summary>Shorter words could be a part of a code, so they count only after a code of their own series.</summary>
    private const int UnmistakableLength = 8;

    /// <summary>The letters that codes start with, the longest first, and last the empty start.</summary>
    private readonly string[] prefixes =
    [
        .. edition
            .Series.Select(series => series.Code.Prefix)
            .Append("")
            .Distinct()
            .OrderByDescending(start => start.Length),
    ];

    private readonly ConcurrentDictionary<string, Followers> byPrefix = [];

    public (string Code, List<(string Option, string Value)> Options) Split(string text)
    {
        var phrases = FollowersOf(text).Worded;
        var next = Find(phrases, text, 1);
        var code = next is null ? text : Trim(text, 0, next.Value.Start);
        List<(string, string)> options = [];
        while (next is not null)
        {
            var (phrase, _, end) = next.Value;
            next = Find(phrases, text, end);
            var rest = Trim(text, end, next?.Start ?? text.Length);
            options.AddRange(phrase.Sets.Select(set => (set.Option.Name, set.Value.Text)));
            if (phrase.Takes is not null && rest.Length > 0)
            {
                options.Add((phrase.Takes.Name, rest));
            }
            else if (phrase.Takes is not null || rest.Length > 0)
            {
                options.Add((Unread, rest.Length > 0 ? rest : phrase.Text));
            }
        }

        return (code, options);
    }

    /// <summary>Parts a code from an option's value that stands by itself at its end; null if there is none.</summary>
    public (string Code, (string Option, string Value) Option)? SplitBareValue(string text, Spacing spacing)
    {
        var content = text.TrimEnd(')');
        foreach (var phrase in FollowersOf(text).Bare)
        {
            foreach (var value in phrase.Takes!.Spellings)
            {
                var at = content.Length - value.Length;
                if (value.Length == 0 || at < 1 || !MayMean(content.AsSpan(at), value))
                {
                    continue;
                }

                var code = content[..at].TrimEnd([.. Punctuation, '/']);
                if (code.Length < at || spacing.Breaks().Contains(at))
                {
                    return (code, (phrase.Takes.Name, content[at..]));
                }
            }
        }

        return null;
    }

    /// <summary>A value with look-alikes is taken too, so that its option can name them.</summary>
    private static bool MayMean(ReadOnlySpan<char> typed, string value) =>
        typed[0] == value[0] && (typed.SequenceEqual(value) || Twins.AreAllThatDiffers(typed, value));

    private static string Trim(string text, int start, int end) =>
        text.AsSpan(start, end - start).Trim(Punctuation).ToString();

    private static (Phrase Phrase, int Start, int End)? Find(Phrase[] phrases, string text, int from)
    {
        for (var at = from; at < text.Length; at++)
        {
            var first = CodeText.Unaccent(text[at]);
            foreach (var phrase in phrases)
            {
                var length = phrase.Words[0] == first ? CodeText.LengthOfWords(text.AsSpan(at), phrase.Words) : 0;
                if (length > 0)
                {
                    return (phrase, at, at + length);
                }
            }
        }

        return null;
    }

    /// <summary>They depend only on the longest prefix that the code starts with.</summary>
    private Followers FollowersOf(string text)
    {
        var at = 0;
        while (!text.StartsWith(prefixes[at], StringComparison.Ordinal))
        {
            at++;
        }

        return byPrefix.TryGetValue(prefixes[at], out var known) ? known : byPrefix.GetOrAdd(prefixes[at], Gather);
    }

    private Followers Gather(string prefix)
    {
        var own = edition
            .Series.Where(series => prefix.StartsWith(series.Code.Prefix, StringComparison.Ordinal))
            .SelectMany(series => series.Phrases);
        var unmistakable = edition
            .Series.SelectMany(series => series.Phrases)
            .Where(phrase => phrase.Words.Length >= UnmistakableLength);
        var all = own.Concat(unmistakable).OrderByDescending(phrase => phrase.Words.Length).ToList();
        return new Followers(
            [.. all.Where(phrase => phrase.Words.Length > 0).DistinctBy(phrase => phrase.Words)],
            [.. all.Where(phrase => phrase.Words.Length == 0)]
        );
    }

    /// <summary>
    /// The phrases that may follow a code, the longest first, and among equals those of its own series.
    /// </summary>
    /// <param name="Bare">Those that are only a value.</param>
    private sealed record Followers(Phrase[] Worded, Phrase[] Bare);
}
