namespace GearQuote.Prices.Parties;

/// <summary>The seller's own texts, which it may not have written in every language.</summary>
internal static class ByLanguage
{
    /// <summary>The language that is asked for if there is a text in it, else English, else the first.</summary>
    public static string? Choose(IReadOnlyDictionary<string, string>? texts, string? language)
    {
        var written = (texts ?? new Dictionary<string, string>()).Where(text => !string.IsNullOrWhiteSpace(text.Value));
        var languages = written.Select(text => text.Key).ToList();
        return languages.Find(code => code == language)
            ?? languages.Find(code => code == "en")
            ?? languages.FirstOrDefault();
    }

    public static string? Pick(IReadOnlyDictionary<string, string>? texts, string? language) =>
        Choose(texts, language) is { } code ? texts![code] : null;
}
