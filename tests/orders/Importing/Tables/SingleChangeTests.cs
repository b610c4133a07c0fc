using System.Text.Json;
using System.Text.Json.Nodes;
using static GearQuote.Orders.Tests.Importing.Tables.Samples;

namespace GearQuote.Orders.Tests.Importing.Tables;

/// <summary>Each single change to a full file changes the reading, is reported, or is on the harmless list.</summary>
public class SingleChangeTests
{
    private const string FullForm = $"""
        Purchase order
        Customer;C-1001
        PO number;PO-1
        Currency;EUR
        Date;2026-12-18
        Ship to;Buyer SA
        E-mail;purchasing@buyer.example

        Pos;Type;Article;EAN;Description;Qty;Unit;Mounting;Speed;Torque;Price;Per;Delivery date;Optional;Status;Plant
        10;{Code};A-1;4012345000009;Gear unit;2;pcs;EL1;30;140;1200;1;2027-03-01;no;open;1000
        20;P431SGSS0100ME;A-2;4012345000016;Gear unit;3;pcs;EL2;40;20;64000;100;2027-03-08;yes;open;1000
        ;Total;;;;5

        Delivery DAP works
        """;

    private const string FullJson = $$$"""
        {"customer":"C","reference":"A","currency":"EUR","language":"de","note":"Gate 3","deliveryDate":"2027-03-01",
        "contact":{"name":"Purchasing","email":"p@buyer.example","phone":"1"},
        "shipTo":{"name":"Buyer SA","street":"Rue 1","postcode":"69001","city":"Lyon","country":"FR"},
        "billTo":{"name":"Buyer AG"},
        "lines":[{"id":"10","article":"A-1","gtin":"4012345000009","typeCode":"{{{Code}}}","quantity":2,"note":"feet",
        "deliveryDate":"2027-03-15","expectedUnitPrice":1200,"optional":true,"options":{"mountingPosition":"EL1"},
        "application":{"ambientC":30,"steady":{"speedRpm":30,"torqueNm":140}} }]}
        """;

    private const int HeaderRow = 8;
    private const int TotalsRow = 11;

    /// <summary>Values that say nothing by themselves. The last few always matter.</summary>
    private static readonly string[] Values = ["7", "blue", "2027-05-05", "Q-77", "ATEX", "cancelled", "60 kN"];

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("ods")]
    [InlineData("xml2003")]
    [InlineData("html")]
    public void No_change_to_a_table_passes_unnoticed(string format)
    {
        var random = new Random(15);
        var sound = Files.Read(GridWriter.Write(format, [Grid()]));
        Assert.Empty(sound.Problems);
        Assert.Equal([(Code, 2), ("P431SGSS0100ME", 3)], sound.Lines);

        List<string> unnoticed = [];
        for (var round = 0; round < 250; round++)
        {
            List<List<GridRow>> sheets = [Grid()];
            var change = Change(sheets, hasLooks: format != "csv", random);
            var isSame = Outcome(Files.Read(GridWriter.Write(format, sheets))) == Outcome(sound);
            if (isSame && !IsHarmless(change))
            {
                unnoticed.Add(change.ToString());
            }
        }

        Assert.True(unnoticed.Count == 0, string.Join('\n', unnoticed.Distinct()));
    }

    [Fact]
    public void No_change_to_a_JSON_order_passes_unnoticed()
    {
        var sound = Files.Read(FullJson);
        Assert.Empty(sound.Problems);
        string[] values = ["77", "\"blue\"", "false", "{\"a\":1}", "[3]", "null"];
        var fieldCount = FieldsOf(JsonNode.Parse(FullJson)).Count;

        for (var at = 0; at < fieldCount; at++)
        {
            foreach (var (value, adds) in values.SelectMany(value => new[] { (value, false), (value, true) }))
            {
                var changed = JsonNode.Parse(FullJson);
                var (parent, name) = FieldsOf(changed)[at];
                parent[adds ? "further" : name] = JsonNode.Parse(value);

                var json = changed.ToJsonString();
                Assert.True(Outcome(Files.Read(json)) != Outcome(sound), json);
            }
        }
    }

    /// <summary>
    /// The harmless list: a title, the order's date, a description, a plant, the look of a line's id or of what is not
    /// read, and sums beside the total. But for the plant, none is harmless with a
    /// word that may change the order.
    /// </summary>
    private static bool IsHarmless(Edit edit)
    {
        var heading = edit.Row > HeaderRow ? Grid()[HeaderRow].Cells.ElementAtOrDefault(edit.Column) : null;
        var isLine = edit.Row is > HeaderRow and < TotalsRow;
        if (edit.Value is "ATEX" or "cancelled")
        {
            return isLine && heading == "Plant";
        }

        return edit.Kind switch
        {
            "cell" when edit.Row < HeaderRow => edit.Row == 0 || (edit.Row, edit.Column) == (4, 1),
            "cell" when isLine => heading is "Description" or "Plant",
            "cell" => edit.Row == TotalsRow && heading is not ("Type" or "Qty"),
            "struck" => !isLine || heading is "Pos" or "Description" or "Plant",
            "hidden" => edit.Row is HeaderRow or TotalsRow,
            _ => false,
        };
    }

    private static List<GridRow> Grid() => [.. FullForm.Split('\n').Select(row => new GridRow([.. row.Split(';')]))];

    private static string Outcome(Reading reading) =>
        reading.Content + JsonSerializer.Serialize(reading.Problems) + JsonSerializer.Serialize(reading.Notes);

    private static Edit Change(List<List<GridRow>> sheets, bool hasLooks, Random random)
    {
        var rows = sheets[0];
        var filled = rows.Index().Where(each => each.Item.Cells.Exists(cell => cell.Length > 0)).ToList();
        var (at, row) = filled[random.Next(filled.Count)];
        var value = Values[random.Next(Values.Length)];
        var column = random.Next(row.Cells.Count + 1);
        switch (random.Next(hasLooks ? 9 : 7))
        {
            case 0:
                rows.Insert(Math.Max(at, HeaderRow + 1), new GridRow([.. Enumerable.Repeat("", column), value]));
                return new Edit("row", Math.Max(at, HeaderRow + 1), column, value);
            case 1:
                rows[HeaderRow].Cells.Add("Further");
                rows[HeaderRow + 1].Cells.Add(value);
                return new Edit("column", HeaderRow, rows[HeaderRow].Cells.Count, value);
            case 2:
                sheets.Add([new GridRow([Values[random.Next(1, Values.Length)], value])]);
                return new Edit("sheet", 0, 0, value);
            case 7:
                rows[at] = row with { IsHidden = true };
                return new Edit("hidden", at, 0, "");
            case 8:
                column = row.Cells.FindIndex(Math.Min(column, row.Cells.Count - 1), cell => cell.Length > 0);
                rows[at] = row with { Struck = column };
                return new Edit("struck", at, column, "");
            default:
                row.Cells.Add("");
                row.Cells[column] = value;
                return new Edit("cell", at, column, value);
        }
    }

    private static List<(JsonObject Parent, string Name)> FieldsOf(JsonNode node) =>
        node switch
        {
            JsonObject parent => [.. parent.SelectMany(field => FieldsOf(field.Value).Prepend((parent, field.Key)))],
            JsonArray list => [.. list.SelectMany(FieldsOf)],
            _ => [],
        };

    private sealed record Edit(string Kind, int Row, int Column, string Value);
}
