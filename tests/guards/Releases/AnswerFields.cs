using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GearQuote.Guards.Tests.Releases;

/// <summary>A new field that every answer has is listed as required, and yet asks nothing of a client.</summary>
internal static partial class AnswerFields
{
    /// <summary>Takes those fields off the current document's lists, in the schemas that no request uses.</summary>
    public static void AllowNew(JsonNode released, JsonNode current)
    {
        var sent = NamesInRequests(current);
        foreach (var (name, old) in released["components"]["schemas"].AsObject())
        {
            var schema = current["components"]["schemas"][name];
            if (sent.Contains(name) || schema?["required"] is not JsonArray required)
            {
                continue;
            }

            required.RemoveAll(field => old["properties"]?[(string)field] is null);
            if (required.Count == 0)
            {
                schema.AsObject().Remove("required");
            }
        }
    }

    private static HashSet<string> NamesInRequests(JsonNode document)
    {
        var operations = document["paths"].AsObject().SelectMany(path => path.Value.AsObject());
        var open = new Stack<JsonNode>(operations.Select(operation => operation.Value["requestBody"]));
        HashSet<string> names = [];
        while (open.TryPop(out var part))
        {
            foreach (Match reference in Reference().Matches(part?.ToJsonString() ?? ""))
            {
                var name = reference.Groups[1].Value;
                if (names.Add(name))
                {
                    open.Push(document["components"]["schemas"][name]);
                }
            }
        }

        return names;
    }

    [GeneratedRegex(@"#/components/schemas/(\w+)")]
    private static partial Regex Reference();
}
