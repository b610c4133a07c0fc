using System.Text.Json.Nodes;

namespace GearQuote.Guards.Tests.Releases;

/// <summary>
/// Where a release's OpenAPI document described its own server wrongly. Each correction sets one place to one value, or
/// removes it with null. A place is a path of keys parted by spaces, in which a parameter goes by its name.
/// </summary>
internal static class Corrections
{
    public static void Apply(JsonNode groups, JsonNode released)
    {
        foreach (var (place, value) in groups.AsArray().SelectMany(group => group["set"].AsObject()))
        {
            var keys = place.Split(' ');
            var parent = keys[..^1].Aggregate(released, Below).AsObject();
            if (JsonNode.DeepEquals(parent[keys[^1]], value))
            {
                throw new InvalidDataException($"The correction of \"{place}\" changes nothing.");
            }

            parent.Remove(keys[^1]);
            if (value is not null)
            {
                parent[keys[^1]] = value.DeepClone();
            }
        }
    }

    private static JsonNode Below(JsonNode node, string key) =>
        node is JsonArray parameters ? parameters.Single(parameter => (string)parameter["name"] == key) : node[key];
}
