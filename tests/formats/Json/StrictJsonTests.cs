using System.Text;
using System.Text.Json;
using CsCheck;
using GearQuote.Contracts;
using GearQuote.Formats.Json;
using GearQuote.Testing;

namespace GearQuote.Formats.Tests.Json;

public sealed class StrictJsonTests
{
    [Theory]
    [InlineData("""{"typeCode":"K","quantity":2.5}""", "quantity")]
    [InlineData("""{"typeCode":"K","quantity":"2"}""", "quantity")]
    [InlineData("""{"typeCode":"K","quantity":1e40}""", "quantity")]
    [InlineData("""{"typeCode":"K","quantity":1,"quantity":2}""", "quantity")]
    [InlineData("""{"typeCode":"K"}""", "quantity")]
    [InlineData("""{"typeCode":null,"quantity":1}""", "typeCode")]
    [InlineData("""{"typeCode":"\ud800","quantity":1}""", "typeCode")]
    [InlineData("""{"typeCode":"K","quantity":1,"\ud800":1}""", "body")]
    [InlineData("""{"typeCode":"K","quantity":1,"options":{"a":null}}""", "options.a")]
    [InlineData("""{"typeCode":"K","quantity":1,"options":{"a":[]}}""", "options.a")]
    [InlineData("""{"typeCode":"K","quantity":1,"options":{"a":1,"a":2}}""", "options.a")]
    [InlineData("""{"typeCode":"K","quantity":1,"application":{"peakTorqueNM":1}}""", "application.peakTorqueNM")]
    [InlineData("""{"typeCode":"K","quantity":1,"application":{"ambientC":1e999}}""", "application.ambientC")]
    [InlineData("""{"typeCode":"K","quantity":1,"application":{"ambientC":"NaN"}}""", "application.ambientC")]
    [InlineData("""{"typeCode":"K","quantity":1,"application":{"ambientC":NaN}}""", "ambientC")]
    [InlineData("""{"typeCode":"K","quantity":1,"application":{"shock":1}}""", "application.shock")]
    [InlineData("""{"typeCode":"K","quantity":1,"application":{"shock":"moderate, heavy"}}""", "application.shock")]
    [InlineData("""{"typeCode":"K","quantity":1,"application":{"phases":[null]}}""", "application.phases[0]")]
    [InlineData("""{"typeCode":"K","quantity":1} x""", "body")]
    [InlineData("null", "body")]
    [InlineData("[]", "body")]
    [InlineData("", "body")]
    public void A_fault_is_named_by_its_field(string json, string field)
    {
        Assert.False(StrictJson.TryRead<LineRequest>(Encoding.UTF8.GetBytes(json), out _, out var problems));
        Assert.Equal(field, Assert.Single(problems).Field);
    }

    [Theory]
    [InlineData("""{"typeCode":"K","quantity":1,"application":{"ambientC":22,5}}""", "ambientC", "a decimal point")]
    [InlineData("""{"typeCode":"K","quantity":1,"note":"Größe 4"}""", "note", "not UTF-8")]
    public void A_decimal_comma_and_text_saved_by_Windows_are_called_what_they_are(
        string json,
        string field,
        string words
    )
    {
        Assert.False(StrictJson.TryRead<LineRequest>(Encoding.Latin1.GetBytes(json), out _, out var problems));

        var problem = Assert.Single(problems);
        Assert.Equal(field, problem.Field);
        Assert.Contains(words, problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_byte_order_mark_a_whole_number_with_a_fraction_and_null_for_an_optional_field_are_fine()
    {
        Assert.True(
            StrictJson.TryRead<LineRequest>(
                Encoding.UTF8.GetBytes("\uFEFF" + """{"typeCode":"K","quantity":2.0,"application":null}"""),
                out var line,
                out _
            )
        );
        Assert.Equal(new LineRequest { TypeCode = "K", Quantity = 2 }, line);
    }

    [Fact]
    public void A_positional_record_needs_its_parameters() =>
        Assert.Equal(
            "unitPrice",
            StrictJson.TryRead<GivenPrice>("""{"line":1}"""u8.ToArray(), out _, out var problems)
                ? null
                : Assert.Single(problems).Field
        );

    [Fact]
    public void Damaged_bytes_end_in_an_order_or_in_problems()
    {
        var sound = JsonSerializer.SerializeToUtf8Bytes(
            SampleLines.Order(SampleLines.Passing) with
            {
                Reference = "1",
            },
            ContractJson.Options
        );
        var random = new PCG(1, 1);
        for (var round = 0; round < 3000; round++)
        {
            var damaged = sound.ToArray();
            damaged[random.Next((uint)damaged.Length)] = (byte)random.Next(256);
            Assert.Equal(StrictJson.TryRead<OrderRequest>(damaged, out _, out var problems), problems.Count == 0);
        }
    }
}
