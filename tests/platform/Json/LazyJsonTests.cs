using System.Text;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Platform.Json;

namespace GearQuote.Platform.Tests.Json;

public sealed class LazyJsonTests
{
    private static readonly JsonSerializerOptions Indented = new(ContractJson.Options) { WriteIndented = true };
    private static readonly JsonSerializerOptions Relaxed = new(ContractJson.Options)
    {
        Encoder = LazyJson.ForAnswers.Encoder,
    };
    private static readonly Order Full = Filled.Of<Order>();
    private static readonly string Usual = JsonSerializer.Serialize(Full, ContractJson.Options);

    [Fact]
    public void It_writes_every_field_as_the_contracts_do() =>
        Assert.Equal(Usual, JsonSerializer.Serialize(Full, LazyJson.Options));

    [Fact]
    public void It_writes_an_order_in_progress_and_a_requested_line_as_the_contracts_do()
    {
        object[] records = [Filled.Of<OrderInProgress>(), Filled.Of<LineRequest>()];

        Assert.All(records, record =>
            Assert.Equal(
                JsonSerializer.SerializeToUtf8Bytes(record, ContractJson.Options),
                JsonBytes.Of(record, LazyJson.Options)
            )
        );
    }

    [Fact]
    public void An_answer_is_the_same_in_one_piece_and_with_lines_that_were_written_before()
    {
        var order = Full with { Lines = [Full.Lines[0] with { Note = "Grüße <&>\n" }] };
        var expected = JsonSerializer.Serialize(order, Relaxed);
        var written = order with { Lines = LazyJson.Written([.. order.Lines]) };

        Assert.Equal(expected, Encoding.UTF8.GetString(LazyJson.ToAnswer(order)));
        Assert.Equal(expected, Encoding.UTF8.GetString(LazyJson.ToAnswer(written)));
        Assert.Equal(expected, JsonSerializer.Serialize(written, LazyJson.ForAnswers));
        Assert.Equal(order.Lines, written.Lines);
    }

    [Fact]
    public void What_it_reads_is_the_same_whether_it_is_passed_on_or_looked_at()
    {
        var order = Read<Order>(Usual);

        Assert.Equal(2, Assert.IsType<LazyList<LoadCheck>>(order.Lines[1].Sizing.Checks).Count);
        Assert.Equal(Usual, JsonSerializer.Serialize(order, LazyJson.Options));
        Assert.Equal(Usual, JsonSerializer.Serialize(order, ContractJson.Options));
    }

    [Fact]
    public void Indented_lists_are_written_on_one_line()
    {
        var order = Read<Order>(JsonSerializer.Serialize(Full, Indented));

        Assert.Equal(Usual, JsonSerializer.Serialize(order, LazyJson.Options));
    }

    [Fact]
    public void Lists_are_read_at_once_from_a_source_that_may_be_reused()
    {
        var bytes = Encoding.UTF8.GetBytes(Usual);

        var order = JsonSerializer.Deserialize<Order>(bytes, LazyJson.Options);
        Array.Clear(bytes);

        Assert.Equal(Usual, JsonSerializer.Serialize(order, LazyJson.Options));
    }

    [Fact]
    public void Absent_lists_keep_their_defaults()
    {
        const string Quote = """{"number":"Q","currency":"EUR","validUntil":"2026-01-31","total":1,"lines":[]}""";

        Assert.Empty(Read<SizingResult>("""{"verdict":"pass"}""").Checks);
        Assert.Empty(Read<Quotation>(Quote).Notes);
    }

    [Fact]
    public void Broken_JSON_is_refused_at_once_and_a_broken_item_when_it_is_looked_at()
    {
        var lacksVerdict = Read<SizingResult>("""{"verdict":"pass","checks":[{"rule":"torque"}]}""");

        Assert.ThrowsAny<JsonException>(() => lacksVerdict.Checks[0]);
        Assert.ThrowsAny<JsonException>(() => Read<SizingResult>("""{"verdict":"pass","checks":[{"rule":}]}"""));
        Assert.ThrowsAny<JsonException>(() => Read<SizingResult>("""{"verdict":"pass","checks":"none"}"""));
    }

    private static T Read<T>(string json) => LazyJson.Read<T>(Encoding.UTF8.GetBytes(json));
}
