using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Formats.Json;
using GearQuote.Host.Terminal;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands.Loads;

/// <summary>
/// A part of a request as words on the command line, such as <c>conveyor,massKg=400</c>. The names are those of its
/// JSON, and it is read as strictly.
/// </summary>
internal static class FieldPairs
{
    /// <param name="earlier">What a file has said; a pair replaces that field of it.</param>
    /// <param name="lead">The field that a word without an equals sign gives.</param>
    public static T? Read<T>(ParseResult call, Option<string[]> flag, T? earlier, string lead)
        where T : class
    {
        if (call.GetValue(flag) is not [_, ..] values)
        {
            return earlier;
        }

        var fields = JsonSerializer.SerializeToNode(earlier, ContractJson.Options)?.AsObject() ?? [];
        HashSet<string> given = [];
        foreach (var word in values.SelectMany(WordsOf))
        {
            var (name, text) = word.Split('=', 2) is [var left, var right] ? (left, right) : (lead, word);
            var isNew = given.Add(name);
            if (!isNew)
            {
                var slip = word.Contains('=') ? $"gives {name} twice" : $"takes NAME=VALUE, not {Output.Plain(word)}";
                throw new SettingsException(
                    $"{flag.Name} {slip}. Commas part the pairs, and figures have a decimal point."
                );
            }

            Flags.WarnOfThousands($"{flag.Name} {Output.Plain(name)}", text);
            fields[name] = name == lead ? text : ValueOf(text);
        }

        var json = JsonSerializer.SerializeToUtf8Bytes(fields);
        return StrictJson.TryRead<T>(json, out var value, out var problems)
            ? value
            : throw Flags.Unusable(problems.Select(problem => problem with { Field = $"{flag.Name} {problem.Field}" }));
    }

    /// <summary>Commas part the pairs, so that a name can have spaces.</summary>
    private static string[] WordsOf(string value) =>
        value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static JsonValue ValueOf(string text)
    {
        if (bool.TryParse(text, out var isSo))
        {
            return JsonValue.Create(isSo);
        }

        return Cell.Parse(text) is { } number ? JsonValue.Create(number) : JsonValue.Create(text);
    }
}
