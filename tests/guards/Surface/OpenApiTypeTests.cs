using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GearQuote.Guards.Tests.Architecture;
using GearQuote.Testing;

namespace GearQuote.Guards.Tests.Surface;

/// <summary>Kinds of fault that give a generated client a wrong type, looked for in the whole document.</summary>
public sealed partial class OpenApiTypeTests
{
    private static readonly JsonNode Document = JsonNode.Parse(
        File.ReadAllText(Checkout.PathOf("contracts/openapi.json"))
    );

    private static IEnumerable<JsonNode> Operations =>
        Document["paths"].AsObject().SelectMany(path => path.Value.AsObject()).Select(method => method.Value);

    [Fact]
    public void A_parameter_that_is_read_as_a_number_a_flag_or_a_choice_is_not_described_as_any_text()
    {
        var source = string.Concat(SourceProject.Named("api").ReadSources().Values);
        var read = TypedRead().Matches(source).Select(match => match.Groups[1].Value).ToHashSet();

        // A cursor is a number on one route, and still only to be passed on.
        read.Remove("after");

        Assert.Superset(new HashSet<string> { "limit", "dryRun", "status" }, read);
        Assert.Empty(
            from operation in Operations
            from parameter in operation["parameters"]?.AsArray() ?? []
            where read.Contains((string)parameter["name"])
            where (string)parameter["schema"]["type"] == "string" && parameter["schema"]["enum"] is null
            select $"{operation["operationId"]}: {parameter["name"]} needs a line in ParameterTypes."
        );
    }

    [Fact]
    public void No_field_is_an_object_or_a_list_of_nothing_in_particular() =>
        Assert.Empty(
            from schema in Document["components"]["schemas"].AsObject()
            from property in schema.Value["properties"]?.AsObject() ?? []
            where IsVague(property.Value)
            select $"{schema.Key}.{property.Key}"
        );

    [Fact]
    public void Every_operation_has_a_name_of_its_own_and_says_what_it_answers()
    {
        Assert.Distinct(Operations.Select(operation => (string)operation["operationId"]).Append(null));
        Assert.Empty(
            from operation in Operations
            from response in operation["responses"].AsObject()
            where response.Key is not "204" && response.Value["content"] is null
            select $"{operation["operationId"]}: {response.Key}"
        );
    }

    private static bool IsVague(JsonNode schema)
    {
        if (schema is not JsonObject)
        {
            return true;
        }

        var type = schema["type"]?.ToJsonString();
        if (type is null)
        {
            return schema["$ref"] is null && schema["oneOf"] is null;
        }

        if (type.Contains("array"))
        {
            return IsVague(schema["items"]);
        }

        return type.Contains("object") && IsVague(schema["additionalProperties"]);
    }

    [GeneratedRegex("""\b(?:Number|Flag|Choice<\w+>)\(\s*(?:"|nameof\()(\w+)""")]
    private static partial Regex TypedRead();
}
