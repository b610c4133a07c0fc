using System.CommandLine;
using System.Text.Json.Nodes;

namespace GearQuote.Guards.Tests.Releases;

/// <summary>The comparisons with a release must be able to fail.</summary>
public sealed class ComparisonTests
{
    private const string Released = """
        { "paths": { "/a": { "get": { "summary": "Old", "parameters": [{ "name": "limit", "in": "query" }] } }, "/b": { "get": {} } },
          "schemas": { "Line": { "required": ["code"], "properties": {
            "code": { "type": "string" }, "description": { "type": "string" }, "state": { "enum": ["on", "off"] } } } } }
        """;

    [Theory]
    [InlineData("\"/b\"", "\"/c\"", "/paths//b is gone")]
    [InlineData("\"limit\"", "\"most\"", "/paths//a/get/parameters lost \"limit\"")]
    [InlineData(
        "\"query\" }",
        "\"query\" }, { \"name\": \"x\", \"required\": true }",
        "/paths//a/get/parameters now requires \"x\""
    )]
    [InlineData(
        "\"get\": {}",
        "\"get\": { \"parameters\": [{ \"name\": \"x\", \"required\": true }] }",
        "/paths//b/get/parameters now requires \"x\""
    )]
    [InlineData("[\"code\"]", "[\"code\", \"state\"]", "/schemas/Line/required now requires \"state\"")]
    [InlineData("[\"code\"]", "[]", "/schemas/Line/required lost \"code\"")]
    [InlineData("\"description\"", "\"text\"", "/schemas/Line/properties/description is gone")]
    [InlineData(
        "\"code\": { \"type\": \"string\"",
        "\"code\": { \"type\": \"number\"",
        "/schemas/Line/properties/code/type changed"
    )]
    [InlineData(
        "\"code\": {",
        "\"code\": { \"maxLength\": 9,",
        "/schemas/Line/properties/code/maxLength is a new constraint"
    )]
    [InlineData("\"on\", ", "", "/schemas/Line/properties/state/enum lost \"on\"")]
    public void A_break_in_a_document_is_named(string before, string after, string change) =>
        Assert.Equal([change], ChangesWith(before, after));

    [Theory]
    [InlineData("Old", "New")]
    [InlineData("\"/b\"", "\"/c\": {}, \"/b\"")]
    [InlineData("\"query\" }", "\"query\" }, { \"name\": \"x\" }")]
    [InlineData("\"state\": {", "\"type\": {}, \"state\": {")]
    [InlineData("\"off\"", "\"off\", \"idle\"")]
    public void An_addition_to_a_document_is_no_break(string before, string after) =>
        Assert.Empty(ChangesWith(before, after));

    [Fact]
    public void A_correction_allows_its_own_value_at_its_own_place_and_must_change_something()
    {
        var corrections = JsonNode.Parse("""[{ "set": { "schemas Line properties code type": "number" } }]""");
        var released = JsonNode.Parse(Released);

        Corrections.Apply(corrections, released);

        var allNumbers = JsonNode.Parse(Released.Replace("string", "number"));
        Assert.Equal(
            ["/schemas/Line/properties/description/type changed"],
            DocumentChanges.Between(released, allNumbers)
        );
        Assert.Throws<InvalidDataException>(() => Corrections.Apply(corrections, released));
    }

    [Theory]
    [InlineData("responses", "added", 0)]
    [InlineData("responses", "old", 1)]
    [InlineData("requestBody", "added", 1)]
    public void Only_a_new_field_of_an_answer_may_be_always_there(string use, string field, int breaks)
    {
        var template = """
            { "paths": { "/a": { "post": { "USE": { "$ref": "#/components/schemas/Outer" } } } },
              "components": { "schemas": { "Outer": { "items": { "$ref": "#/components/schemas/Inner" } },
                "Inner": { "properties": { "old": {} } } } } }
            """;
        var released = JsonNode.Parse(template.Replace("USE", use));
        var current = released.DeepClone();
        current["components"]["schemas"]["Inner"]["required"] = new JsonArray(field);

        AnswerFields.AllowNew(released, current);

        Assert.Equal(breaks, DocumentChanges.Between(released, current).Count);
    }

    [Fact]
    public void A_flag_that_is_renamed_retyped_or_newly_required_is_a_break()
    {
        var released = FlagsOf(new Option<int>("--rate"));

        Assert.Empty(released.Except(FlagsOf(new Option<int>("--pace", "--rate"), new Option<int>("--more"))));
        Assert.NotEmpty(released.Except(FlagsOf(new Option<int>("--pace"))));
        Assert.NotEmpty(released.Except(FlagsOf(new Option<bool>("--rate"))));
        Assert.NotEmpty(
            released.Except(FlagsOf(new Option<int>("--rate"), new Option<int>("--more") { Required = true }))
        );
    }

    private static List<string> FlagsOf(params Option[] options)
    {
        var command = new Command("keys");
        Array.ForEach(options, command.Add);
        return [.. Flags.Of(command, "gearquote")];
    }

    private static List<string> ChangesWith(string before, string after) =>
        DocumentChanges.Between(JsonNode.Parse(Released), JsonNode.Parse(Released.Replace(before, after)));
}
