using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Texts.Patterns;

namespace GearQuote.Texts.Phrasebooks;

/// <summary>One language's files: its conventions, and English texts with their translations.</summary>
internal sealed record Phrasebook(Conventions Conventions, IReadOnlyDictionary<string, string> Phrases)
{
    private const string ConventionsFile = "conventions.json";

    /// <summary>Where two files have the same text, the later one counts.</summary>
    /// <exception cref="InvalidDataException">A file cannot be used. The message names it.</exception>
    public static Phrasebook Read(string language, IEnumerable<LanguageFile> files)
    {
        Conventions? conventions = null;
        Dictionary<string, string> phrases = [];
        foreach (var file in files)
        {
            try
            {
                if (file.Name == ConventionsFile)
                {
                    conventions = ReadConventions(file);
                }
                else
                {
                    AddPhrases(file, phrases);
                }
            }
            catch (Exception error) when (error is JsonException or FormatException)
            {
                throw new InvalidDataException($"The language file {language}/{file.Name} is faulty. {error.Message}");
            }
        }

        if (conventions is null)
        {
            throw new InvalidDataException($"The language {language} has no {ConventionsFile}.");
        }

        return new Phrasebook(conventions, phrases);
    }

    private static Conventions ReadConventions(LanguageFile file)
    {
        var conventions = Parse<Conventions>(file);
        return conventions.Months.Count == 12 ? conventions : throw new FormatException("It must name twelve months.");
    }

    private static void AddPhrases(LanguageFile file, Dictionary<string, string> phrases)
    {
        foreach (var (english, translation) in Parse<Dictionary<string, string>>(file))
        {
            if (string.IsNullOrWhiteSpace(translation) || !SlotsOf(english).SetEquals(SlotsOf(translation)))
            {
                throw new FormatException($"The translation of \"{english}\" is empty, or has other slots.");
            }

            phrases[english] = translation;
        }
    }

    private static HashSet<string> SlotsOf(string text) => [.. new TextPattern(text).Slots.Select(slot => slot.Name)];

    private static T Parse<T>(LanguageFile file)
    {
        using var content = file.Open();
        return JsonSerializer.Deserialize<T>(content, ContractJson.Options) ?? throw new FormatException("It is null.");
    }
}
