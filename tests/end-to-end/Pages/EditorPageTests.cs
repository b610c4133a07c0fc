using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

[Collection(Site.Collection)]
public sealed class EditorPageTests(Site site)
{
    [Fact]
    public async Task A_thousand_pasted_rows_are_checked_outlast_another_page_and_are_placed()
    {
        var rows = Enumerable.Range(1, 1000).Select(number => $"{number}0\tP431SGSS0100ME\t2").ToArray();
        rows[776] = "7770\tP431SGSS0100ME\t1.000";
        await using var tab = await site.OpenAsync("/orders/new", Tab.German);
        await tab.FillAsync(("Customer", "C-long"), ("Buyer's order number", "Long order"));

        await PasteAsync(tab, "Type code of line 1", $"Pos.\tTyp\tMenge\r\n{string.Join("\r\n", rows)}\r\n");
        await Expect(tab.Dialog).ToContainTextAsync("1.000 lines will be added.");
        await tab.CheckAsync("paste");
        await tab.Button("Add the lines").ClickAsync();
        await Expect(tab.Locator(".save-bar .badge")).ToHaveTextAsync(["1 incomplete", "999 passing"]);
        await tab.Button("Add a line").ClickAsync();
        await Expect(tab.Alert).ToContainTextAsync("at most 1000 lines");
        await tab.Link("Import").ClickAsync();
        await tab.Link("New order").ClickAsync();
        await tab.Button("Place order").ClickAsync();
        await Expect(tab.Alert).ToContainTextAsync("line 777 is incomplete");
        await Expect(tab.Field("Type code of line 777")).ToBeFocusedAsync();
        await tab.FillAsync(("Quantity of line 777", "1000"));
        await tab.Button("Place order").ClickAsync();

        await Expect(tab.Locator("[role=status]")).ToContainTextAsync("Quoted");
        var lines = Assert.Single(await site.Http.ListAsync("customer=C-long")).Lines;
        Assert.Equal((1000, "7770", 1000), (lines.Count, lines[776].Id, lines[776].Quantity));
    }

    [Fact]
    public async Task Pasted_pieces_and_days_are_read_and_a_day_that_is_not_stays_in_sight()
    {
        await using var tab = await site.OpenAsync("/orders/new", Tab.German);

        await PasteAsync(
            tab,
            "Type code of line 1",
            "Typ\tMenge\tLiefertermin\nP431SGSS0100ME\t2 Stk\t1.3.40\nP431SGSS0100ME\t1\tKW 12\n"
        );
        await tab.Button("Add the lines").ClickAsync();
        await tab.Button("Details of line 1").ClickAsync();
        await tab.Button("Details of line 2").ClickAsync();

        var days = tab.Locator(".line-grid [name=deliveryDate]");
        await Expect(tab.Field("Quantity of line 1")).ToHaveValueAsync("2");
        await Expect(days.First).ToHaveValueAsync("2040-03-01");
        await Expect(days.Last).ToHaveValueAsync("KW 12");
    }

    [Fact]
    public async Task An_edit_changes_only_what_was_edited()
    {
        var trace = Enumerable
            .Range(0, 3000)
            .Select(at => new TraceSample
            {
                TimeSeconds = at / 100.0,
                SpeedRpm = at % 30,
                TorqueNm = at % 97,
            });
        var said = Passing with
        {
            Id = "10",
            Article = "471100",
            Gtin = "4006381333931",
            Note = "Two\nlines",
            DeliveryDate = new DateOnly(2040, 3, 15),
            ExpectedUnitPrice = 1.234m,
            Application = Passing.Application with
            {
                Motor = new() { Name = "M1", RatedTorqueNm = 12.345 },
            },
        };
        var recorded = Passing with
        {
            Optional = true,
            Application = new() { Trace = [.. trace] },
        };
        var request = Order(said, recorded) with
        {
            Language = "fr",
            Note = "Gate 3",
            Contact = new() { Email = "achats@buyer.example" },
            ShipTo = new() { Street = "Hall 2\n1 rue de l'Usine", Country = "FR" },
        };
        var order = await site.Http.SettleAsync(request);
        Assert.NotNull(order.Lines[1].Application.Recorded);
        await using var tab = await site.OpenAsync($"/orders/{order.Id}/edit", Tab.German);

        await tab.Button("Details of line 1").ClickAsync();
        await Expect(tab.Field("Expected unit price")).ToHaveValueAsync("1,2340");
        await tab.Button("Details of line 2").ClickAsync();
        await tab.Field("Form of the load").Last.SelectOptionAsync("steady");
        await tab.Field("Form of the load").Last.SelectOptionAsync("phases");
        await tab.Button("Remove line 1").ClickAsync();
        await tab.Button("Put it back").ClickAsync();
        await tab.FillAsync(("Quantity of line 1", "5"));
        await site.Http.CallAsync("PUT", $"/v1/orders/{order.Id}?wait=120", request with { Note = "Gate 4" }, "\"1\"");
        await tab.Button("Save the revision").ClickAsync();
        await Expect(tab.Dialog.Locator("ins")).ToHaveTextAsync("Gate 4");
        await tab.Button("Save anyway").ClickAsync();

        await Expect(tab.Text("Changed in revision 3")).ToBeVisibleAsync();
        var expected = request with { Lines = [said with { Quantity = 5 }, order.Lines[1].ToRequest()] };
        var after = await site.Http.SettledAsync(order.Id);
        var actual = after.CopyParticularsTo(request) with
        {
            Lines = [.. after.Lines.Select(line => line.ToRequest())],
        };
        Assert.True(JsonNode.DeepEquals(JsonOf(expected), JsonOf(actual)), JsonOf(actual).ToJsonString());
    }

    private static JsonNode JsonOf(OrderRequest request) =>
        System.Text.Json.JsonSerializer.SerializeToNode(request, ContractJson.Options);

    private static async Task PasteAsync(Tab tab, string label, string text)
    {
        const string Script = """
            (field, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
            }
            """;
        await tab.Field(label).EvaluateAsync(Script, text);
    }
}
