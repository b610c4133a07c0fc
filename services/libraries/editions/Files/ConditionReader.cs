using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Files;

/// <summary>Builds the conditions of a <c>when</c> or a <c>require</c>, resolving every name that they use.</summary>
/// <param name="isShared">
/// Whether the file is an included part, which may name values that only some of its series have.
/// </param>
internal sealed class ConditionReader(
    IReadOnlyDictionary<string, Field> fields,
    string seriesId,
    string file,
    bool isShared
)
{
    public Condition[] Read(Dictionary<string, JsonElement>? specs, string rule) =>
        [.. (specs ?? []).Select(spec => ReadCondition(FindField(spec.Key, rule), spec.Value, rule))];

    public Field FindField(string name, string rule) =>
        fields.GetValueOrDefault(name) ?? throw Dangling(rule, $"the field {name}");

    public EditionException Dangling(string rule, string what) =>
        new(file, "dangling-reference", $"\"{rule}\" names {what}, which series {seriesId} does not have.");

    private Condition ReadCondition(Field field, JsonElement json, string rule)
    {
        try
        {
            if (json.ValueKind == JsonValueKind.Array)
            {
                var listed = json.Deserialize<OptionValue[]>(EditionFiles.Json)!;
                return new Condition(field) { OneOf = ReadValues(field, listed, rule) };
            }

            var spec = json.Deserialize<ConditionSpec>(EditionFiles.Json)!;
            return new Condition(field)
            {
                NoneOf = spec.Not is null ? null : ReadValues(field, spec.Not, rule),
                Min = ReadBound(spec.Min, rule),
                Max = ReadBound(spec.Max, rule),
                Given = spec.Given,
            };
        }
        catch (JsonException)
        {
            throw new EditionException(
                file,
                "rule",
                $"In rule {rule}, the condition on {field.Name} must be a list of values, "
                    + "or an object with not, min, max or given."
            );
        }
    }

    /// <summary>
    /// A mistyped value would switch its rule off, so a series' own rules may name listed values only.
    /// </summary>
    private Cell[] ReadValues(Field field, IEnumerable<OptionValue> texts, string rule)
    {
        var choice = field as Choice;
        var mustBeListed = !isShared && choice is { TakesListedOnly: true };
        List<Cell> values = [];
        foreach (var text in texts)
        {
            var value = choice?.Values.FirstOrDefault(listed => listed.Text == text.Text) ?? new Cell(text.Text);
            if (mustBeListed && value.IsGiven && !choice!.Values.Any(value.SameAs))
            {
                throw Dangling(rule, $"the value \"{value}\" of {field.Name}");
            }

            values.Add(value);
        }

        return [.. values];
    }

    private Field? ReadBound(OptionValue? bound, string rule) =>
        bound switch
        {
            null => null,
            { Kind: JsonValueKind.Number } number => new ConstantField(number.Text, new Cell(number.Text)),
            { } name => FindField(name.Text, rule),
        };
}
