using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using GearQuote.Texts.Patterns;
using GearQuote.Texts.Phrasebooks;

namespace GearQuote.Texts.Speaking;

/// <summary>A language that buyers read. Any number of threads may use it.</summary>
internal sealed class Language(string code, Phrasebook book)
{
    public const string EnglishCode = "en";

    private const int MostKept = 5000;

    private readonly NumberFormatInfo numbers = book.Conventions.ToNumberFormat();
    private readonly Lazy<Translator> translator = new(() => new Translator(book));
    private readonly ConcurrentDictionary<string, Translation> kept = new();

    public string Code => code;

    public bool IsEnglish => code == EnglishCode;

    public Phrasebook Phrasebook => book;

    /// <summary>
    /// A document's own words. The English text is a constant, so that a test can find it. <c>{0}</c> and so on stand
    /// for the values: a day or a number is written in this language's form, and a string stays as it is.
    /// </summary>
    public string Say(string english, params object[] values)
    {
        var template = book.Phrases.GetValueOrDefault(english, english);
        return TextPattern.Fill(template, place => Write(values[int.Parse(place, CultureInfo.InvariantCulture)]));
    }

    /// <summary>A text that a service or an edition has worded in English, such as a finding or a label.</summary>
    [return: NotNullIfNotNull(nameof(english))]
    public string? Translate(string? english) => english is null ? null : TryTranslate(english).Text;

    /// <summary>Words that are no whole text, by the patterns that start with the name of their kind.</summary>
    public string TranslatePart(string part, string english) =>
        IsEnglish ? english : translator.Value.TranslatePart(part, english).Text;

    public Translation TryTranslate(string english)
    {
        if (IsEnglish)
        {
            return new Translation(english, IsComplete: true);
        }

        if (kept.TryGetValue(english, out var known))
        {
            return known;
        }

        if (kept.Count >= MostKept)
        {
            kept.Clear();
        }

        return kept.GetOrAdd(english, translator.Value.Translate);
    }

    public string Day(DateOnly day) => book.Conventions.Write(day);

    public string Country(string isoCode) => book.Conventions.Countries.GetValueOrDefault(isoCode, isoCode);

    public string Percent(decimal percent) => $"{Amount(percent, decimals: 0)} %";

    /// <summary>
    /// As in <c>1.234,50</c>. Places beyond <paramref name="decimals"/> are shown if the amount has them.
    /// </summary>
    public string Amount(decimal amount, int decimals) =>
        amount.ToString($"#,##0.{new string('0', decimals)}########", numbers);

    /// <summary>A measured figure, to about four digits.</summary>
    public string Figure(double number)
    {
        var format = Math.Abs(number) switch
        {
            >= 1000 => "#,##0",
            >= 100 => "0.#",
            >= 1 => "0.##",
            _ => "0.####",
        };
        return number.ToString(format, numbers);
    }

    private string Write(object value) =>
        value switch
        {
            DateOnly day => Day(day),
            decimal exact => Amount(exact, decimals: 0),
            double measured => Figure(measured),
            IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
            _ => value.ToString() ?? "",
        };
}
