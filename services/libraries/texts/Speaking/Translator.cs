using System.Globalization;
using System.Text.RegularExpressions;
using GearQuote.Texts.Patterns;
using GearQuote.Texts.Phrasebooks;

namespace GearQuote.Texts.Speaking;

/// <param name="IsComplete">False if a part of the text has stayed English.</param>
internal readonly record struct Translation(string Text, bool IsComplete);

/// <summary>
/// Translates a finished English text by finding the pattern that it was made from. So results are judged and stored in
/// one language, and can be read in any. What the phrasebook lacks stays English, and nothing is ever left out.
/// </summary>
internal sealed partial class Translator
{
    /// <summary>These bound the work on a text that a buyer has had a hand in.</summary>
    private const int LongestText = 2000;
    private const int MostReadings = 16;
    private const int MostSteps = 2000;

    private readonly Phrasebook book;
    private readonly ILookup<string?, (TextPattern Pattern, string Template)> patterns;

    public Translator(Phrasebook book)
    {
        this.book = book;
        patterns = book
            .Phrases.Select(phrase => (Pattern: new TextPattern(phrase.Key), Template: phrase.Value))
            .Where(phrase => phrase.Pattern.Slots.Count > 0 && !phrase.Pattern.IsNumbered)
            .OrderByDescending(phrase => phrase.Pattern.LiteralLength)
            .ToLookup(phrase => phrase.Pattern.Part);
    }

    public Translation Translate(string english) =>
        english.Length > LongestText ? new(english, IsComplete: false) : Translate(english, seen: []);

    public Translation TranslatePart(string part, string english) => AsPart(part, english, seen: []);

    private static Translation Join(string separator, IReadOnlyList<Translation> parts) =>
        new(string.Join(separator, parts.Select(part => part.Text)), parts.All(part => part.IsComplete));

    private static string WithFirst(string text, Func<char, char> change) => change(text[0]) + text[1..];

    [GeneratedRegex(@"^(?<number>-?[0-9]+\.[0-9]+|-?[0-9]+)(?: (?<unit>\S+))?\z")]
    private static partial Regex Quantity();

    [GeneratedRegex(@"^-?[0-9]+\.[0-9]+\z")]
    private static partial Regex Fraction();

    /// <summary>Codes, sizes and the units of the SI have no three small letters in a row.</summary>
    [GeneratedRegex("[a-z]{3}|^(?:[Nn]o|[Oo]n|[Yy]es|[Aa]ny|[Oo]ne|[Tt]wo)\\b")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\.) ")]
    private static partial Regex SentenceBreak();

    private Translation Translate(string text, Dictionary<string, Translation> seen)
    {
        if (seen.TryGetValue(text, out var known))
        {
            return known;
        }

        seen[text] = new Translation(text, IsComplete: false);
        if (seen.Count <= MostSteps)
        {
            seen[text] = TranslateAnew(text, seen);
        }

        return seen[text];
    }

    private Translation TranslateAnew(string text, Dictionary<string, Translation> seen)
    {
        if (LookUp(text) is { } phrase)
        {
            return new Translation(phrase, IsComplete: true);
        }

        var byPattern = ByPattern(part: null, text, seen);
        if (byPattern is { IsComplete: true })
        {
            return byPattern.Value;
        }

        var inParts = AsQuantity(text, seen) ?? BySentences(text, seen);
        if (inParts is { IsComplete: true })
        {
            return inParts.Value;
        }

        return inParts ?? byPattern ?? new Translation(text, IsComplete: !Word().IsMatch(text));
    }

    /// <summary>A label is listed once, and found whether or not it starts a sentence.</summary>
    private string? LookUp(string text)
    {
        if (book.Phrases.TryGetValue(text, out var phrase))
        {
            return phrase;
        }

        if (text.Length < 3)
        {
            return null;
        }

        if (book.Phrases.TryGetValue(WithFirst(text, char.ToLowerInvariant), out phrase))
        {
            return WithFirst(phrase, char.ToUpperInvariant);
        }

        if (!book.Phrases.TryGetValue(WithFirst(text, char.ToUpperInvariant), out phrase))
        {
            return null;
        }

        var keepsCapital = book.Conventions.CapitalNouns || phrase.Skip(1).Take(1).Any(char.IsUpper);
        return keepsCapital ? phrase : WithFirst(phrase, char.ToLowerInvariant);
    }

    /// <summary>
    /// The most specific pattern whose slots all translate; failing that, the most specific that fits.
    /// </summary>
    private Translation? ByPattern(string? part, string text, Dictionary<string, Translation> seen)
    {
        Translation? first = null;
        foreach (var (pattern, template) in patterns[part])
        {
            foreach (var values in pattern.Readings(text).Take(MostReadings))
            {
                var filled = Fill(pattern, template, values, seen);
                if (filled.IsComplete)
                {
                    return filled;
                }

                // A pattern that is little more than its slots fits any text, and would only garble an unknown one.
                if (part is not null || pattern.LiteralLength > 4 * pattern.Slots.Count)
                {
                    first ??= filled;
                }
            }
        }

        return first;
    }

    private Translation Fill(
        TextPattern pattern,
        string template,
        string[] values,
        Dictionary<string, Translation> seen
    )
    {
        Dictionary<string, Translation> bySlot = [];
        foreach (var (slot, value) in pattern.Slots.Zip(values))
        {
            bySlot[slot.Name] = slot.Kind switch
            {
                SlotKind.Text => Translate(value, seen),
                SlotKind.List => Join(", ", [.. value.Split(", ").Select(item => Translate(item, seen))]),
                SlotKind.Part => AsPart(slot.KindName, value, seen),
                SlotKind.Code or SlotKind.Quoted => new Translation(value, IsComplete: true),
                SlotKind.Amount => new Translation(AsAmount(value), IsComplete: true),
                SlotKind.Date => new Translation(AsDate(value), IsComplete: true),
                _ => new Translation(AsValue(value), IsComplete: true),
            };
        }

        var text = TextPattern.Fill(template, name => bySlot[name].Text);
        return new Translation(text, bySlot.Values.All(value => value.IsComplete));
    }

    private Translation AsPart(string part, string text, Dictionary<string, Translation> seen)
    {
        var key = $"{part}|{text}";
        if (seen.TryAdd(key, new Translation(text, IsComplete: false)) && seen.Count <= MostSteps)
        {
            seen[key] = ByPattern(part, text, seen) ?? seen[key];
        }

        return seen[key];
    }

    private Translation? AsQuantity(string text, Dictionary<string, Translation> seen)
    {
        var quantity = Quantity().Match(text);
        if (!quantity.Success)
        {
            return null;
        }

        var number = new Translation(AsValue(quantity.Groups["number"].Value), IsComplete: true);
        var unit = quantity.Groups["unit"];
        return unit.Success ? Join(" ", [number, Translate(unit.Value, seen)]) : number;
    }

    /// <summary>A pattern can span several sentences, so each break is tried.</summary>
    private Translation? BySentences(string text, Dictionary<string, Translation> seen)
    {
        Translation? first = null;
        foreach (Match gap in SentenceBreak().Matches(text))
        {
            var start = Translate(text[..gap.Index], seen);
            var both = Join(" ", [start, Translate(text[(gap.Index + 1)..], seen)]);
            if (both.IsComplete)
            {
                return both;
            }

            first ??= both.Text == text ? null : both;
        }

        return first;
    }

    private string AsValue(string value) =>
        Fraction().IsMatch(value) ? value.Replace(".", book.Conventions.DecimalMark, StringComparison.Ordinal) : value;

    private string AsAmount(string value)
    {
        var amount = decimal.Parse(value, CultureInfo.InvariantCulture);
        return amount.ToString($"N{amount.Scale}", book.Conventions.ToNumberFormat());
    }

    private string AsDate(string value) =>
        DateOnly.TryParseExact(value, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? book.Conventions.Write(day)
            : value;
}
