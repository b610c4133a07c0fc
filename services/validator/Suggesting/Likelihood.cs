using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Validator.Suggesting;

/// <summary>
/// How readily each kind of mistake is made, relative to the others. Suggestions are ranked by these.
/// </summary>
internal static class Likelihood
{
    /// <summary>The end of a range, for a number just outside it. It falls off with the distance.</summary>
    public const double EndOfRange = 4;

    /// <summary>The code that only look-alikes part from the text. It comes before any other.</summary>
    public const double Named = 100;

    public const double TrueRatio = 3;
    public const double SameSegments = 1;
    public const double LookAlike = 1;
    public const double Swapped = 1;
    public const double Doubled = 1;
    public const double Dropped = 0.8;

    /// <summary>A number next to the one that is not offered. It falls off with the distance.</summary>
    public const double NextNumber = 0.5;

    /// <summary>Another value for a segment that is at fault.</summary>
    public const double FaultyValue = 0.2;

    public const double StrayWords = 0.2;
    public const double Extra = 0.15;
    public const double WrongCharacter = 0.05;

    /// <summary>Another value for a segment that is sound by itself.</summary>
    public const double SoundValue = 0.02;

    /// <summary>A code that does not offer the options which the line asks for.</summary>
    public const double OtherOptions = 0.1;

    /// <summary>How likely it is that <paramref name="meant"/> was meant by what was typed for a segment.</summary>
    public static double OfValue(Choice segment, Cell typed, Cell meant, bool isFaulty)
    {
        if (typed == meant)
        {
            return 1;
        }

        if (isFaulty && typed.Index < 0 && LookAlikes.Match(typed.Text, meant.Text))
        {
            return LookAlike * 0.9;
        }

        if (typed.Number > 0 && meant.Number > 0)
        {
            var ofFaultyNumber = segment.Range is null ? NextNumber : EndOfRange;
            var distance = Math.Abs(Math.Log(meant.Number.Value / typed.Number.Value));
            return (isFaulty ? ofFaultyNumber : SoundValue) / (1 + (8 * distance));
        }

        // Shared letters make a value likelier, and among equals the standard one comes first.
        var alikeAtStart = typed.Text.AsSpan().CommonPrefixLength(meant.Text);
        var alikeAtEnd = 0;
        var shorter = Math.Min(typed.Text.Length, meant.Text.Length);
        while (alikeAtStart + alikeAtEnd < shorter && typed.Text[^(alikeAtEnd + 1)] == meant.Text[^(alikeAtEnd + 1)])
        {
            alikeAtEnd++;
        }

        var shared = alikeAtStart + alikeAtEnd;
        var closeness = (1.0 + shared) / (1 + Math.Max(1, typed.Text.Length));
        var rank = 1 + (0.01 * Math.Max(0, meant.Index));
        return (isFaulty ? FaultyValue : SoundValue) * closeness / rank;
    }

    /// <summary>How well a row's ratio meets one that was stated beside the code; 1 if the row has none.</summary>
    public static double OfRatio(double stated, double rated) =>
        double.IsNaN(rated) ? 1 : 1 / (1 + (100 * Math.Abs(Math.Log(rated / stated))));
}
