using System.Collections;
using GearQuote.Editions.Model;

namespace GearQuote.Validator.Reading;

/// <summary>
/// Which characters can stand side by side in the normalized codes of a series. It rules out most guesses unread.
/// </summary>
internal sealed class CodeOutline
{
    /// <summary>Stands before a code's first character, and after its last.</summary>
    public const char Edge = '\0';

    private const string Digits = "0123456789";

    /// <summary>Numbers that between them have each digit alone, beside each other, and around a point.</summary>
    private static readonly string[] Numbers =
    [
        .. Digits.SelectMany(one => Digits.Select(other => $"{one}{other}")),
        .. Digits.Select(digit => $"{digit}.{digit}"),
    ];

    private const int Ascii = 128;

    private readonly Dictionary<char, string> followers = [];

    /// <summary>The same as a table, for the pairs of ASCII characters that nearly all questions are about.</summary>
    private readonly BitArray asciiPairs = new(Ascii * Ascii);

    public CodeOutline(Series series)
    {
        HashSet<char> ends = [Edge];
        foreach (var part in series.Code.Parts)
        {
            HashSet<char> nextEnds = part.IsOptional ? [.. ends] : [];
            foreach (var text in TextsOf(part))
            {
                if (text.Length == 0)
                {
                    nextEnds.UnionWith(ends);
                    continue;
                }

                Allow(ends, text[0]);
                for (var at = 1; at < text.Length; at++)
                {
                    Allow([text[at - 1]], text[at]);
                }

                nextEnds.Add(text[^1]);
            }

            ends = nextEnds;
        }

        Allow(ends, Edge);
    }

    /// <summary>The character at this place, or <see cref="Edge"/> outside the text.</summary>
    public static char At(string text, int at) => at >= 0 && at < text.Length ? text[at] : Edge;

    public string FollowersOf(char character) => followers.TryGetValue(character, out var found) ? found : "";

    public bool Allows(char character, char next) =>
        (character | next) < Ascii ? asciiPairs[(character * Ascii) + next] : FollowersOf(character).Contains(next);

    public bool AllowsAny(ReadOnlySpan<char> characters, ReadOnlySpan<char> nextOnes)
    {
        foreach (var character in characters)
        {
            foreach (var next in nextOnes)
            {
                if (Allows(character, next))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static IEnumerable<string> TextsOf(CodePart part)
    {
        var values = part.Segment?.Spellings ?? [""];
        if (part.Segment?.Range is not null)
        {
            values = values.Concat(Numbers);
        }

        return values.Select(value => part.NormalizedBefore + value + part.NormalizedAfter);
    }

    private void Allow(IEnumerable<char> characters, char next)
    {
        foreach (var character in characters.Where(character => !Allows(character, next)))
        {
            followers[character] = FollowersOf(character) + next;
            if ((character | next) < Ascii)
            {
                asciiPairs[(character * Ascii) + next] = true;
            }
        }
    }
}
