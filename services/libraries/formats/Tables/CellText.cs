namespace GearQuote.Formats.Tables;

/// <summary>Small readings of a cell's text.</summary>
internal static class CellText
{
    private const int LongestQuote = 40;

    private static readonly string[] Yes = ["true", "yes", "y", "x", "1", "ja", "j", "wahr", "oui", "vrai", "si"];
    private static readonly string[] No = ["false", "no", "n", "0", "nein", "falsch", "non", "faux", "none"];

    /// <summary>A tick or its absence, in the usual words; null for any other text.</summary>
    public static bool? Truth(string text)
    {
        var word = text.ToLowerInvariant().Replace('í', 'i');
        if (Yes.Contains(word) || word is "✓" or "✔")
        {
            return true;
        }

        return No.Contains(word) || word is "" or "-" or "–" ? false : null;
    }

    /// <summary>A file's text in quotes, cut short.</summary>
    public static string Quote(string text)
    {
        if (text.Length <= LongestQuote)
        {
            return $"\"{text}\"";
        }

        var length = char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote;
        return $"\"{text[..length]}…\"";
    }
}
