using GearQuote.Editions.Values;

namespace GearQuote.Validator.Refusals;

/// <summary>
/// Characters that look the same in print, and their names: a buyer cannot see such a fault, and must be told it.
/// </summary>
internal static class Twins
{
    /// <summary>Each entry is a character of codes, followed by those that get typed for it.</summary>
    private static readonly string[] TypedFor =
    [
        "0OОоΟοØø",
        "O0ОоΟο",
        "1IL|ІіΙı",
        "I1L|ІіΙı",
        "L1I|",
        "2Z",
        "Z2Ζ",
        "3Зз",
        "5SЅѕ",
        "S5Ѕѕ",
        "6G",
        "G6",
        "8BВвΒß",
        "B8ВвΒß",
        "AАаΑ",
        "CСс",
        "EЕеΕ",
        "HНнΗ",
        "KКкΚ",
        "MМмΜ",
        "NΝ",
        "PРрΡ",
        "TТтΤ",
        "XХхΧ×",
        "YУуΥ",
        "/\\⁄∕",
    ];

    private static readonly string[] OfAscii = [.. Enumerable.Range(0, 128).Select(typed => Find((char)typed))];

    /// <summary>The character itself, and then the characters of codes that it may stand for.</summary>
    public static string With(char typed) => char.IsAscii(typed) ? OfAscii[typed] : Find(typed);

    /// <summary>Whether two normalized texts differ, and only by twins.</summary>
    public static bool AreAllThatDiffers(ReadOnlySpan<char> typed, ReadOnlySpan<char> meant)
    {
        var mayMean = typed.Length == meant.Length;
        for (var at = 0; mayMean && at < typed.Length; at++)
        {
            mayMean = With(typed[at]).Contains(meant[at]);
        }

        return mayMean && !typed.SequenceEqual(meant);
    }

    /// <summary>The difference in words: "the letter O where the digit 0 belongs".</summary>
    public static string Describe(string typed, string meant)
    {
        var differences = typed.Zip(meant).Where(pair => pair.First != pair.Second).Distinct();
        return string.Join(
            ", and ",
            differences.Select(pair => $"{NameOf(pair.First)} where {NameOf(pair.Second)} belongs")
        );
    }

    private static string Find(char typed)
    {
        var plain = CodeText.Unaccent(typed);
        if (plain != typed)
        {
            return $"{typed}{plain}";
        }

        var meant = TypedFor.Where(entry => entry.IndexOf(typed, 1) > 0).Select(entry => entry[..1]);
        return typed + string.Concat(meant);
    }

    private static string NameOf(char character) =>
        character switch
        {
            >= '0' and <= '9' => $"the digit {character}",
            >= '\u0370' and <= '\u03FF' => $"the Greek letter {character}",
            >= '\u0400' and <= '\u04FF' => $"the Cyrillic letter {character}",
            _ when char.IsLetter(character) => $"the letter {character}",
            _ => $"the sign {character}",
        };
}
