using System.Text;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Formats.Json;
using GearQuote.Formats.OrderFiles;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;

namespace GearQuote.Formats.Tests.OrderFiles;

public sealed class LimitTests
{
    private const string Header = "customer,reference,typeCode,quantity";

    [Fact]
    public void Blank_rows_and_empty_cells_keep_their_places()
    {
        var rows = DelimitedText.Rows("a\r\n,,\r\n\n\r,,b,,\n,,,\n", 0, ',').ToList();

        Assert.Equal([1, 5], rows.Select(row => row.Number));
        Assert.Equal(["", "", "b"], rows[1].Cells.Select(cell => cell.Text));
        Assert.Equal(5, rows[1].Width);
    }

    [Fact]
    public void A_row_with_too_many_columns_ends_where_its_quotes_say()
    {
        var text = string.Concat(Enumerable.Repeat("x,", 600)) + "\"one\nvalue\",y\nnext";

        var rows = DelimitedText.Rows(text, 0, ',').ToList();

        Assert.Equal(["The row has more than 500 columns.", null], rows.Select(row => row.Fault));
        Assert.Equal("next", rows[1][0].Text);
    }

    [Theory]
    [InlineData(Header + "\nC,R,K,2.", "\n")]
    [InlineData("<Order><OrderLine><LineItem><Quantity>2.", "</Quantity></LineItem></OrderLine></Order>")]
    [InlineData("UNH+1+ORDERS'LIN+1++K:SA'QTY+21:2.", "'UNT+4+1'")]
    public void A_value_that_was_cut_does_not_pass_for_its_start(string before, string after)
    {
        var file = Read(before + new string('0', 40_000) + "5" + after);

        Assert.Null(Assert.Single(Assert.Single(file.Orders).Lines).Quantity);
    }

    [Fact]
    public void An_attachment_longer_than_any_tag_may_be_is_passed_over()
    {
        var file = Read($"<Order><Attachment>{new string('A', 3_000_000)}</Attachment><ID>PO-1</ID></Order>");

        Assert.Equal("PO-1", Assert.Single(file.Orders).Reference);
    }

    [Fact]
    public void Json_is_not_read_beyond_a_list_that_is_too_long()
    {
        var limits = new JsonLimits { Lists = new Dictionary<Type, ListLimit> { [typeof(int)] = new(2, "Too many.") } };

        Assert.True(StrictJson.TryRead<int[]>("[1,2]"u8.ToArray(), out _, out _, limits));
        Assert.False(StrictJson.TryRead<int[]>("[1,2,3, malformed"u8.ToArray(), out _, out var problems, limits));
        Assert.Equal(new FieldProblem("body", "Too many."), Assert.Single(problems));
    }

    [Fact]
    public void The_size_of_json_is_that_of_the_json_written_out()
    {
        var value = Enumerable.Range(0, 500).Select(count => new string('<', count) + "ü").ToList();

        var written = System.Text.Json.JsonSerializer.SerializeToUtf8Bytes(value, ContractJson.Options);

        Assert.Equal(written.Length, JsonSize.Of(value));
    }

    private static ReadFile Read(string text) =>
        OrderFile.Read(Encoding.UTF8.GetBytes(text), new OrderColumns(null, new Dictionary<string, string>()));
}
