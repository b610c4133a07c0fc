using System.Text;
using GearQuote.Contracts;
using GearQuote.Testing;
using Microsoft.Playwright;
using static GearQuote.Testing.SampleLines;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

[Collection(Site.Collection)]
public sealed class OrderPageTests(Site site)
{
    [Fact]
    public async Task An_overload_is_mended_with_an_alternative()
    {
        var order = await site.Http.SettleAsync(
            Order(Overloaded with { Id = "10", Article = "471100" }) with
            {
                Reference = "PO-7732",
                Language = "fr",
                Note = "Gate 3",
            }
        );
        await using var tab = await site.OpenAsync($"/orders/{order.Id}");
        await Expect(tab.Page.Locator(".checks [data-tone=fail]").First).ToBeVisibleAsync();
        await tab.CheckAsync("order-overloaded");

        await tab.Button($"Use {order.Lines[0].Sizing.Alternatives[0].TypeCode}").ClickAsync();

        await Expect(tab.Locator("[role=status]")).ToContainTextAsync("Quoted");
        await Expect(tab.Page.GetByText("Gate 3")).ToBeVisibleAsync();
        var mended = await site.Http.SettledAsync(order.Id);
        Assert.Equal(("fr", "10", "471100"), (mended.Language, mended.Lines[0].Id, mended.Lines[0].Article));
    }

    [Fact]
    public async Task An_approval_that_lacks_a_price_asks_for_it()
    {
        var order = await site.Http.SettleAsync(Order(TooHot) with { Currency = "CHF" });
        await using var tab = await site.OpenAsync($"/orders/{order.Id}");
        await tab.Button("Approve").ClickAsync();
        await tab.Page.GetByLabel("Reason, for the history").FillAsync("Cooled.");
        await tab.Button("Confirm").ClickAsync();

        await tab.Page.GetByLabel("Unit price of line 1, CHF").FillAsync("1250");
        await tab.Button("Confirm").ClickAsync();

        await Expect(tab.Locator("[role=status]")).ToContainTextAsync("Quoted");
        Assert.Equal(2500m, (await site.Http.SettledAsync(order.Id)).Quote.Total);
    }

    [Fact]
    public async Task An_approval_does_not_land_on_a_revision_that_came_while_it_was_typed()
    {
        var request = Order(TooHot);
        var order = await site.Http.SettleAsync(request);
        await using var tab = await site.OpenAsync($"/orders/{order.Id}");
        await tab.Button("Approve").ClickAsync();
        await tab.Page.Keyboard.TypeAsync("One unit will do.");
        var revised = request with { Lines = [TooHot with { Quantity = 500 }] };
        await site.Http.CallAsync("PUT", $"/v1/orders/{order.Id}?wait=120", revised, "\"1\"");
        await Expect(tab.Page.GetByText("quantity 500")).ToBeVisibleAsync();

        await tab.Button("Confirm").ClickAsync();

        await Expect(tab.Page.GetByText("The order is at revision 2, not 1.")).ToBeVisibleAsync();
        Assert.Equal(OrderStatus.Review, (await site.Http.SettledAsync(order.Id)).Status);
    }

    [Fact]
    public async Task A_file_is_shown_as_read_and_imported_once_confirmed()
    {
        const string Csv =
            "Kunde;Bestellung;Währung;Typ;Menge;Lager\nC-8;0017;EUR;P431SGSS0100ME;2;A\nC-8;0018;EUR;P431SGSS0100ME;2,3;B\n";
        await using var tab = await site.OpenAsync("/import");

        await tab
            .Page.Locator("[type=file]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "orders.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(Csv),
                }
            );
        await Expect(tab.Page.GetByText("row 3, column Menge")).ToBeVisibleAsync();
        await tab.CheckAsync("import");
        Assert.Empty(await site.Http.ListAsync("customer=C-8"));
        await tab.Button("Import 2 orders").ClickAsync();

        await Expect(tab.Page.Locator("td .badge")).ToHaveTextAsync(["Quoted", "Rejected"]);
    }
}
