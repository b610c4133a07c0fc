namespace GearQuote.Formats.Tables;

/// <summary>A heading's name, and what follows it. That is most often a unit.</summary>
/// <param name="IsBracketed">Whether the rest stood in brackets, and so is meant as a unit even if it is none.</param>
internal readonly record struct HeadingParts(string Name, string Rest, bool IsBracketed);

/// <summary>Finds where a heading's name may end: <c>Force [kN]</c>, <c>Price in EUR</c>, <c>powerHp</c>.</summary>
internal static class Headings
{
    private const int LongestHeading = 80;
    private const int MostSplits = 6;

    /// <summary>The longest name comes first.</summary>
    public static IEnumerable<HeadingParts> Splits(string heading)
    {
        if (heading.Length > LongestHeading)
        {
            return [];
        }

        var text = heading.TrimEnd(':', '*', ' ');
        var places = Enumerable.Range(1, Math.Max(text.Length - 1, 0)).Reverse().Where(at => StartsPart(text, at));
        return places.Take(MostSplits).Select(at => SplitAt(text, at)).Where(parts => parts.Rest.Length > 0);
    }

    private static bool StartsPart(string text, int at)
    {
        var letter = text[at];
        var followsName = char.IsLetterOrDigit(text[at - 1]) || text[at - 1] == '.';
        var isGap = char.IsWhiteSpace(letter) || letter is '_' or ',' or '/' or '(' or '[' || char.IsSymbol(letter);
        return (followsName && isGap) || (char.IsLower(text[at - 1]) && char.IsUpper(letter));
    }

    private static HeadingParts SplitAt(string text, int at)
    {
        var rest = text[at..].Trim().TrimStart('_', ',', ' ');
        var isBracketed = rest is ['(' or '[', .., ')' or ']'];
        rest = isBracketed ? rest[1..^1].Trim() : rest;
        var hasPreposition =
            rest.StartsWith("in ", StringComparison.OrdinalIgnoreCase)
            || rest.StartsWith("en ", StringComparison.OrdinalIgnoreCase);
        return new HeadingParts(text[..at], hasPreposition ? rest[3..].Trim() : rest, isBracketed);
    }
}
