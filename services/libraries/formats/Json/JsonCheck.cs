using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using GearQuote.Contracts;

namespace GearQuote.Formats.Json;

/// <summary>
/// Compares JSON with a type token by token, and keeps none of it. It stops at a list that is past its limit, and once
/// it has as many problems as anyone would read.
/// </summary>
internal sealed class JsonCheck(JsonSerializerOptions options, JsonLimits limits)
{
    private const int MostProblems = 100;

    /// <summary>An entry of a dictionary, such as an option, can take twenty times its JSON.</summary>
    private static readonly ListLimit AllEntries = new(
        1_000_000,
        "The JSON has more than 1000000 such entries in all."
    );

    private readonly List<FieldProblem> problems = [];
    private bool hasStopped;
    private int entries;

    /// <exception cref="JsonException">The JSON is malformed.</exception>
    public List<FieldProblem> Run(ReadOnlySpan<byte> utf8, Type type)
    {
        var json = new Utf8JsonReader(utf8, new JsonReaderOptions { MaxDepth = 32 });
        json.Read();
        CheckValue(ref json, type, FieldPath.Root);
        if (!hasStopped)
        {
            // This throws if anything follows the value.
            json.Read();
        }

        return problems;
    }

    private static string Unknown(string name, JsonTypeInfo owner)
    {
        var known = JsonShapes.Settable(owner).Select(property => property.Name).ToList();
        var meant = known.Find(other => other.Equals(name, StringComparison.OrdinalIgnoreCase));
        return meant is null
            ? $"There is no such field. The fields here are {string.Join(", ", known)}."
            : $"There is no such field. Did you mean {meant}?";
    }

    /// <summary>Leaves the reader at the value's last token, unless the check has stopped.</summary>
    private void CheckValue(ref Utf8JsonReader json, Type type, FieldPath path)
    {
        if (json.ValueSpan.Length > limits.LongestValue)
        {
            Complain(path, $"It has more than {limits.LongestValue} bytes, which is far too long.");
            return;
        }

        var shape = options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type);
        var isPlain =
            json.TokenType is not (JsonTokenType.Null or JsonTokenType.StartObject or JsonTokenType.StartArray);
        switch (shape.Kind, json.TokenType)
        {
            case (JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary, JsonTokenType.StartObject):
                CheckFields(ref json, shape, path);
                break;
            case (JsonTypeInfoKind.Enumerable, JsonTokenType.StartArray):
                CheckItems(ref json, shape.ElementType!, path);
                break;
            case (JsonTypeInfoKind.None, _) when isPlain && JsonShapes.Fits(json, shape):
                break;
            case (_, JsonTokenType.String) when !Utf8.IsValid(json.ValueSpan):
                Complain(path, "It is not UTF-8. Save or send the JSON as UTF-8.");
                break;
            default:
                Complain(path, $"It must be {JsonShapes.Expected(shape)}.");
                json.Skip();
                break;
        }
    }

    private void CheckItems(ref Utf8JsonReader json, Type item, FieldPath path)
    {
        var limit = limits.Of(item);
        for (var index = 0; !hasStopped; index++)
        {
            json.Read();
            if (json.TokenType == JsonTokenType.EndArray)
            {
                return;
            }

            if (index == limit.MostItems)
            {
                Stop(path, limit);
                return;
            }

            CheckValue(ref json, item, path.Item(index));
        }
    }

    private void CheckFields(ref Utf8JsonReader json, JsonTypeInfo shape, FieldPath path)
    {
        var limit = shape.Kind == JsonTypeInfoKind.Dictionary ? limits.Of(shape.ElementType!) : null;
        HashSet<string> seen = [];
        while (!hasStopped)
        {
            json.Read();
            if (json.TokenType == JsonTokenType.EndObject)
            {
                CheckRequired(shape, seen, path);
                return;
            }

            if (seen.Count == limit?.MostItems)
            {
                Stop(path, limit);
                return;
            }

            entries += limit is null ? 0 : 1;
            if (entries > AllEntries.MostItems)
            {
                Stop(path, AllEntries);
                return;
            }

            CheckField(ref json, shape, seen, path);
        }
    }

    private void CheckField(ref Utf8JsonReader json, JsonTypeInfo owner, HashSet<string> seen, FieldPath path)
    {
        var name = ReadName(json, path);
        json.Read();
        if (name is null)
        {
            json.Skip();
            return;
        }

        var field = path.Field(name);
        var isNew = seen.Add(name);
        var property = JsonShapes.FieldsOf(owner).Settable.GetValueOrDefault(name);
        if (!isNew)
        {
            Complain(field, "It is given twice.");
            json.Skip();
        }
        else if (owner.Kind == JsonTypeInfoKind.Dictionary)
        {
            CheckValue(ref json, owner.ElementType!, field);
        }
        else if (property is null)
        {
            Complain(field, Unknown(name, owner));
            json.Skip();
        }
        else if (json.TokenType != JsonTokenType.Null || !property.IsSetNullable)
        {
            CheckValue(ref json, property.PropertyType, field);
        }
    }

    /// <summary>Null for a name that cannot be used, which is a problem of its object.</summary>
    private string? ReadName(Utf8JsonReader json, FieldPath owner)
    {
        if (json.ValueSpan.Length > JsonLimits.LongestText)
        {
            Complain(owner, "A field's name is far too long.");
            return null;
        }

        try
        {
            return json.GetString();
        }
        catch (InvalidOperationException)
        {
            Complain(owner, "A field's name is not valid Unicode text.");
            return null;
        }
    }

    private void CheckRequired(JsonTypeInfo shape, HashSet<string> seen, FieldPath path)
    {
        foreach (var required in JsonShapes.FieldsOf(shape).Required)
        {
            if (!seen.Contains(required.Name))
            {
                Complain(path.Field(required.Name), "It is required.");
            }
        }
    }

    private void Complain(FieldPath path, string message)
    {
        problems.Add(new FieldProblem(path.ToString(), message));
        hasStopped |= problems.Count >= MostProblems;
    }

    private void Stop(FieldPath path, ListLimit limit)
    {
        Complain(path, limit.Message);
        hasStopped = true;
    }
}
