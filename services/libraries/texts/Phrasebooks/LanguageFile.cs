namespace GearQuote.Texts.Phrasebooks;

/// <summary>A file in the folder of a language.</summary>
internal sealed record LanguageFile(string Language, string Name, Func<Stream> Open)
{
    public static IEnumerable<LanguageFile> Shipped()
    {
        var assembly = typeof(LanguageFile).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            var parts = resource.Split('/', '\\');
            yield return new LanguageFile(parts[0], parts[1], () => assembly.GetManifestResourceStream(resource)!);
        }
    }

    /// <summary>The files of a folder that has a folder for each language; none if it does not exist.</summary>
    public static IEnumerable<LanguageFile> In(string folder)
    {
        var languages = Directory.Exists(folder) ? Directory.GetDirectories(folder) : [];
        foreach (var language in languages)
        {
            var code = Path.GetFileName(language).ToLowerInvariant();
            foreach (var path in Directory.GetFiles(language, "*.json").Order(StringComparer.Ordinal))
            {
                yield return new LanguageFile(code, Path.GetFileName(path), () => File.OpenRead(path));
            }
        }
    }
}
