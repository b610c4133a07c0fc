using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Texts.Speaking;

namespace GearQuote.Quote.Reports;

/// <summary>
/// Words the fields of an application. It walks their JSON, so a field without a label is still shown.
/// </summary>
internal sealed partial class StatedFields(Language language)
{
    /// <param name="path">Where the value stands in an application, such as <c>motor</c>.</param>
    public IEnumerable<(string Label, string Value)> Of<T>(T value, string path = "") =>
        Walk(JsonSerializer.SerializeToElement(value, ContractJson.Options), path);

    public (string Label, string Value) Of(AppliedDefault assumed)
    {
        var isNumber = double.TryParse(assumed.Value, CultureInfo.InvariantCulture, out var number);
        return isNumber ? Pair(assumed.Field, number) : Pair(assumed.Field, Word(assumed.Value));
    }

    [GeneratedRegex(@"\[(\d+)\]")]
    private static partial Regex Place();

    private IEnumerable<(string Label, string Value)> Walk(JsonElement json, string path) =>
        json.ValueKind switch
        {
            JsonValueKind.Null => [],
            JsonValueKind.Object => json.EnumerateObject()
                .SelectMany(field => Walk(field.Value, $"{path}.{field.Name}".TrimStart('.'))),
            JsonValueKind.Array => json.EnumerateArray().SelectMany((item, place) => Walk(item, $"{path}[{place}]")),
            JsonValueKind.Number => [Pair(path, json.GetDouble())],
            JsonValueKind.String when path == "motor.name" => [Pair(path, json.GetString()!)],
            JsonValueKind.String => [Pair(path, Word(json.GetString()!))],
            _ => [Pair(path, Word(json.GetRawText()))],
        };

    private string Word(string value) => language.Translate(FieldLabels.Words.GetValueOrDefault(value, value));

    private (string Label, string Value) Pair(string path, double number)
    {
        var label = FieldLabels.Find(path);
        var symbol = label is { Symbol.Length: > 0 } ? $"{label.Symbol} = " : "";
        return Pair(path, symbol + language.Quantity(number, label?.Unit ?? ""));
    }

    private (string Label, string Value) Pair(string path, string value)
    {
        var label = language.Translate(FieldLabels.Find(path)?.Text) ?? path;
        var place = Place().Match(path);
        if (place.Success)
        {
            var number = int.Parse(place.Groups[1].Value, CultureInfo.InvariantCulture) + 1;
            label = language.Say("Cylinder {0}: {1}", number, label);
        }

        return (label, value);
    }
}
