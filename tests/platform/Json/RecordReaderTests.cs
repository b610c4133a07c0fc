using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Platform.Json;
using GearQuote.Platform.Json.Records;

namespace GearQuote.Platform.Tests.Json;

/// <summary>
/// The serializer with the contracts' own options is the reference, for what is read and what is refused.
/// </summary>
public sealed class RecordReaderTests
{
    private const string Refused = "refused";

    private static readonly string[] OtherValues =
    [
        "null",
        "1",
        "-0.5",
        "1e999",
        "\"1\"",
        "true",
        "[]",
        "[null]",
        "{}",
    ];

    private static readonly Type[] Records =
    [
        .. typeof(ContractJson).Assembly.ExportedTypes.Where(type => new RecordReaders().CanConvert(type)),
    ];

    [Fact]
    public void The_pipelines_records_have_a_reader_and_one_with_a_default_argument_has_none()
    {
        Assert.Contains(typeof(OrderQuoted), Records);
        Assert.Contains(typeof(OrderLine), Records);
        Assert.Contains(typeof(DecodedValue), Records);
        Assert.DoesNotContain(Records, type =>
            type.GetConstructors()[0].GetParameters().Any(parameter => parameter.DefaultValue is not (null or DBNull))
        );
    }

    [Fact]
    public void Every_field_of_every_record_is_read() => Assert.All(Records, type =>
        {
            var json = FullJsonOf(type).ToJsonString();

            Assert.NotEqual(Refused, Outcome(json, type, LazyJson.ForReading));
            AssertReadAlike(json, type);
        });

    [Fact]
    public void A_field_that_is_absent_or_has_another_kind_of_value_is_taken_or_refused_alike() =>
        Assert.All(Records, type =>
        {
            var full = FullJsonOf(type);
            foreach (var name in full.Select(field => field.Key))
            {
                var changed = full.DeepClone().AsObject();
                changed.Remove(name);
                AssertReadAlike(changed.ToJsonString(), type);
                foreach (var value in OtherValues)
                {
                    changed[name] = JsonNode.Parse(value);
                    AssertReadAlike(changed.ToJsonString(), type);
                }
            }
        });

    [Theory]
    [InlineData("""{"quantity":2,"id":"7","typeCode":"K"}""", """{"typeCode":"K","quantity":2,"id":"7"}""")]
    [InlineData("""{"\u0074ypeCode":"K","quantity":2}""", """{"typeCode":"K","quantity":2}""")]
    [InlineData("""{"typeCode":"K","new":{"quantity":[9]},"quantity":2}""", """{"typeCode":"K","quantity":2}""")]
    [InlineData("""{"typeCode":"P","quantity":2,"typeCode":"K"}""", """{"typeCode":"K","quantity":2}""")]
    [InlineData("""{"TypeCode":"K","quantity":2}""", Refused)]
    [InlineData("""{"typeCode":"K","quantity":2""", Refused)]
    [InlineData("""[{"typeCode":"K","quantity":2}]""", Refused)]
    public void Fields_may_come_in_any_order_escaped_twice_or_unknown(string json, string expected)
    {
        Assert.Equal(expected, Outcome(json, typeof(LineRequest), LazyJson.ForReading));
        AssertReadAlike(json, typeof(LineRequest));
    }

    [Fact]
    public void A_missing_field_is_named()
    {
        var error = Assert.Throws<JsonException>(() => LazyJson.Read<LineRequest>("""{"typeCode":"K"}"""u8.ToArray()));

        Assert.Contains("LineRequest lacks the required field quantity", error.Message);
    }

    private static JsonObject FullJsonOf(Type type) =>
        JsonSerializer.SerializeToNode(Filled.Of(type), type, ContractJson.Options).AsObject();

    private static void AssertReadAlike(string json, Type type) =>
        Assert.Equal(Outcome(json, type, ContractJson.Options), Outcome(json, type, LazyJson.ForReading));

    private static string Outcome(string json, Type type, JsonSerializerOptions options)
    {
        try
        {
            var read = JsonSerializer.Deserialize(Encoding.UTF8.GetBytes(json), type, options);
            return JsonSerializer.Serialize(read, type, ContractJson.Options);
        }
        catch (Exception error) when (error is JsonException or ArgumentException)
        {
            return error is JsonException ? Refused : "read, with a number that cannot be written";
        }
    }
}
