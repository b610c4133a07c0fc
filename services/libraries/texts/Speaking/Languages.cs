using GearQuote.Contracts;
using GearQuote.Texts.Phrasebooks;

namespace GearQuote.Texts.Speaking;

/// <summary>The languages of this installation. Each is read when it is first used.</summary>
internal static class Languages
{
    private static readonly Dictionary<string, Lazy<Language>> ByCode = LanguageFile
        .Shipped()
        .Concat(LanguageFile.In(Path.Combine(AppContext.BaseDirectory, "languages")))
        .GroupBy(file => file.Language)
        .ToDictionary(
            files => files.Key,
            files => new Lazy<Language>(() => new Language(files.Key, Phrasebook.Read(files.Key, files)))
        );

    public static IEnumerable<string> Codes => ByCode.Keys.Order(StringComparer.Ordinal);

    public static Language English => ByCode[Language.EnglishCode].Value;

    /// <summary>
    /// The code of the language that a tag such as <c>DE</c> or <c>fr-CH</c> names; null if there is none.
    /// </summary>
    public static string? CodeOf(string? tag)
    {
        var code = tag?.Trim().Split('-', '_')[0].ToLowerInvariant();
        return code is not null && ByCode.ContainsKey(code) ? code : null;
    }

    /// <summary>English if the tag is absent, or its language has since been removed.</summary>
    public static Language Of(string? tag) => CodeOf(tag) is { } code ? ByCode[code].Value : English;

    /// <summary>The code of a language that is given by its tag, or by a name such as "Deutsch".</summary>
    public static string? CodeOfNamed(string name) =>
        CodeOf(name) ?? Codes.FirstOrDefault(code => ConventionsOf(code).Names.Any(known => AreAlike(known, name)));

    /// <summary>The ISO code of a country that is named in any of the languages.</summary>
    public static string? CountryNamed(string name)
    {
        var countries = Codes.SelectMany(code => ConventionsOf(code).Countries);
        return countries.FirstOrDefault(country => AreAlike(country.Value, name)).Key;
    }

    public static IEnumerable<FieldProblem> Check(string field, string? tag) =>
        string.IsNullOrWhiteSpace(tag) || CodeOf(tag) is not null
            ? []
            : [new(field, $"It must be one of {string.Join(", ", Codes)}.")];

    private static Conventions ConventionsOf(string code) => ByCode[code].Value.Phrasebook.Conventions;

    private static bool AreAlike(string one, string other) =>
        one.Equals(other.Trim(), StringComparison.OrdinalIgnoreCase);
}
