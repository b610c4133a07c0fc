using System.Globalization;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;

namespace GearQuote.Texts.Sheets;

/// <summary>A data sheet in a language. Names, symbols, units, figures and sources stay as they are.</summary>
internal static class SheetTexts
{
    public static DataSheet In(this DataSheet sheet, Language language) =>
        sheet with
        {
            Name = language.Translate(sheet.Name),
            Segments = [.. sheet.Segments.Select(segment => segment.In(language))],
            Options = [.. sheet.Options.Select(option => option.In(language))],
            Ratings = [.. sheet.Ratings.Select(figure => figure.In(language))],
            Properties = [.. sheet.Properties.Select(figure => figure.In(language))],
            Dimensions = [.. sheet.Dimensions.Select(dimension => dimension.In(language))],
            Notes = [.. sheet.Notes.Select(note => note with { Text = language.Translate(note.Text) })],
        };

    /// <summary>A number keeps every digit of the catalogue's.</summary>
    public static string Write(this Language language, OptionValue value) =>
        value.Kind == JsonValueKind.Number
        && decimal.TryParse(value.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? language.Amount(number, decimals: 0)
            : value.Text;

    public static string WriteTolerance(this Language language, Dimension dimension) =>
        dimension.Tolerance?.Replace(".", language.Phrasebook.Conventions.DecimalMark, StringComparison.Ordinal) ?? "";

    /// <summary>As in <c>31.5 H6</c>.</summary>
    public static string WriteSize(this Language language, Dimension dimension) =>
        $"{language.Write(dimension.Value)} {language.WriteTolerance(dimension)}".TrimEnd();

    /// <summary>A value is translated only if it is words, as a material is and a bolt class of 12.9 is not.</summary>
    private static SheetFigure In(this SheetFigure figure, Language language) =>
        figure with
        {
            Label = language.Translate(figure.Label),
            Value = figure.Value.Text.Any(char.IsAsciiDigit) ? figure.Value : language.Translate(figure.Value.Text),
        };

    private static Dimension In(this Dimension dimension, Language language) =>
        dimension with
        {
            Label = language.Translate(dimension.Label),
            Group = language.Translate(dimension.Group),
        };
}
