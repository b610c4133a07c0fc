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
    public async Task An_overload_is_mended_with_an_alternative_discounted_and_accepted_with_an_optional_line()
    {
        var lines = new[] { Overloaded with { Id = "10", Article = "471100" }, Passing with { Optional = true } };
        var order = await site.Http.SettleAsync(Order(lines) with { Language = "fr" });
        await using var tab = await site.OpenAsync($"/orders/{order.Id}");

        await tab.Button($"Use {order.Lines[0].Sizing.Alternatives[0].TypeCode}").First.ClickAsync();
        await Expect(tab.Dialog).ToContainTextAsync("Passes");
        await Expect(tab.Dialog.GetByRole(AriaRole.Checkbox)).ToHaveCountAsync(0);
        await tab.Button("Make revision 2").ClickAsync();
        await tab.Button("Discount").ClickAsync();
        await tab.FillAsync(("Discount on every line, %", "5"), ("Reason, for the history", "Trade fair"));
        await tab.Button("Quote again").ClickAsync();
        await Expect(tab.Text("Changed in revision 3")).ToBeVisibleAsync();
        var pdf = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Button("Quote PDF").ClickAsync());
        await tab.Button("Accept quote").ClickAsync();
        await tab.Page.GetByLabel("Line 2: 2 ×").CheckAsync();
        await tab.Button("Accept").ClickAsync();

        await Expect(StatusIn(tab)).ToContainTextAsync("Accepted");
        var accepted = await site.Http.SettledAsync(order.Id);
        Assert.Equal(("fr", "10", "471100"), (accepted.Language, accepted.Lines[0].Id, accepted.Lines[0].Article));
        Assert.Equal([5m, 5m], accepted.Discounts.Select(discount => discount.Percent));
        Assert.Equal([2], accepted.Acceptance.OptionalLines);
        Assert.Equal("%PDF"u8.ToArray(), File.ReadAllBytes(await pdf.PathAsync())[..4]);
    }

    [Fact]
    public async Task One_approval_gives_a_missing_price_and_no_click_throws_it_away_unasked()
    {
        var order = await site.Http.SettleAsync(Order(TooHot) with { Currency = "CHF" });
        await using var tab = await site.OpenAsync($"/orders/{order.Id}");
        await tab.Button("Approve").ClickAsync();
        await Expect(tab.Dialog).ToContainTextAsync("Needs a price");
        await tab.FillAsync(("Reason, for the history", "Cooled."), ("Unit price of line 1", "1250"));
        await tab.Button("Approve and quote").ClickAsync();
        await Expect(StatusIn(tab)).ToContainTextAsync("Quoted");

        await tab.Text("to read").ClickAsync();
        await tab.Button("Set output side to 3").ClickAsync();

        await Expect(tab.Dialog).ToContainTextAsync("is lost, with the prices that were given");
        await tab.Button("Back").ClickAsync();
        var after = await site.Http.SettledAsync(order.Id);
        Assert.Equal((1, 2500m), (after.Revision, after.Quote.Total));
    }

    [Fact]
    public async Task An_approval_does_not_land_on_a_revision_that_came_while_it_was_typed()
    {
        var request = Order(TooHot);
        var order = await site.Http.SettleAsync(request);
        await using var tab = await site.OpenAsync($"/orders/{order.Id}");
        await tab.Button("Approve").ClickAsync();
        await tab.FillAsync(("Reason, for the history", "One unit will do."));
        var revised = request with { Lines = [TooHot with { Quantity = 500 }] };
        await site.Http.CallAsync("PUT", $"/v1/orders/{order.Id}?wait=120", revised, "\"1\"");
        await Expect(tab.Text("quantity 500")).ToBeVisibleAsync();

        await tab.Button("Approve and quote").ClickAsync();

        await Expect(tab.Alert).ToContainTextAsync("The order is at revision 2, not 1.");
        Assert.Equal(OrderStatus.Review, (await site.Http.SettledAsync(order.Id)).Status);
    }

    [Fact]
    public async Task A_file_that_cancels_an_order_says_so_on_its_button()
    {
        var order = await site.Http.SettleAsync(Order(Passing) with { Reference = "GONE" });
        var file = new FilePayload
        {
            Name = "cancel.edi",
            MimeType = "text/plain",
            Buffer =
                "UNB+UNOC:3+A+B+261218:1200+1'UNH+1+ORDCHG:D:96A:UN'BGM+230+GONE+1'NAD+BY+C-1001'UNT+4+1'UNZ+1+1'"u8.ToArray(),
        };
        await using var tab = await site.OpenAsync("/import");

        await tab.Locator("[type=file]").SetInputFilesAsync(file);
        await tab.Button("Cancel 1 order for good").ClickAsync();

        await Expect(tab.Locator("td .badge")).ToHaveTextAsync(["Cancelled"]);
        Assert.Equal(OrderStatus.Cancelled, (await site.Http.SettledAsync(order.Id)).Status);
    }

    [Fact]
    public async Task A_file_is_imported_by_the_first_click_after_typing_and_its_unreadable_order_is_edited()
    {
        const string Csv =
            "Kunde;Bestellung;Währung;Typ;Menge\nC-8;0017;EUR;P431SGSS0100ME;2\nC-8;0018;EUR;P431SGSS0100ME;2,3\n";
        var file = new FilePayload
        {
            Name = "orders.csv",
            MimeType = "text/csv",
            Buffer = Encoding.UTF8.GetBytes(Csv),
        };
        await using var tab = await site.OpenAsync("/import");

        await tab.Locator("[type=file]").SetInputFilesAsync(file);
        await Expect(tab.Text("row 3, column Menge")).ToBeVisibleAsync();
        await tab.CheckAsync("import");
        Assert.Empty(await site.Http.ListAsync("customer=C-8"));
        await tab.Field("Currency, if the file states none").PressSequentiallyAsync("EUR");
        await tab.Button("Import 2 orders").ClickAsync(new() { Delay = 400 });
        await Expect(tab.Locator("td .badge")).ToHaveTextAsync(["Quoted", "Rejected"]);

        await tab.Link("0018").ClickAsync();
        await tab.Link("Edit").ClickAsync();
        await tab.FillAsync(("Quantity of line 1", "23"));
        await tab.Button("Save the revision").ClickAsync();
        await Expect(tab.Dialog).ToContainTextAsync("2,3");
        await tab.Field("The order now says what the buyer meant").CheckAsync();
        await tab.Button("Save anyway").ClickAsync();
        await Expect(StatusIn(tab)).ToContainTextAsync("Quoted");
    }

    [Fact]
    public async Task The_queue_tells_of_a_failed_mail_which_is_tried_again()
    {
        var order = await site.Http.SettleAsync(Order(Passing));
        await site.Http.CallAsync("POST", $"/v1/orders/{order.Id}/send", new { to = "unknown@buyer.example" });
        await using var tab = await site.OpenAsync("/");

        await tab.Link("See the failed mails").ClickAsync();
        await Expect(tab.Locator("td .badge")).ToHaveTextAsync("Failed");
        await tab.CheckAsync("mails");
        site.Mail.KnowsEveryone = true;
        await tab.Button("Try again to unknown@buyer.example").ClickAsync();

        Assert.Equal(["unknown@buyer.example"], (await site.Mail.OneAboutAsync(order.Reference)).Recipients);
        await Expect(tab.Text("No mail has failed.")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_dashboard_leads_to_an_order_whose_markup_stays_text()
    {
        const string Customer = "<img src=x onerror=alert(1)> & \"Sons\"";
        const string Code = "K402<B>0560</B>ME20";
        const string Reference = "<script>alert(2)</script>";
        var request = Order(Passing with { TypeCode = Code }) with { Customer = Customer, Reference = Reference };
        await site.Http.SettleAsync(request with { Language = "de" });
        await using var tab = await site.OpenAsync("/?range=30d");
        await Expect(tab.Locator(".services [data-tone=up]")).ToHaveCountAsync(5);
        await Expect(tab.Locator(".ranking")).ToBeVisibleAsync();
        await tab.CheckAsync("dashboard");

        await tab.FillAsync(("Customer", Customer));
        await tab.Button("Filter").ClickAsync();
        await tab.Page.Locator(".ranking a", new() { HasTextString = Code }).ClickAsync();
        await Expect(tab.Locator("td[data-label=Customer]")).ToHaveTextAsync(Customer);
        await tab.CheckAsync("orders");
        var reason = await tab.Locator(".reason").TextContentAsync();
        await tab.Link(Reference).ClickAsync();

        await Expect(tab.Locator(".code-title")).ToHaveTextAsync(Code);
        await Expect(tab.Locator("article .notice").First).ToContainTextAsync(reason);
        await Expect(tab.Locator("h1")).ToHaveTextAsync(Reference);
        await Expect(tab.Locator("main img, main script")).ToHaveCountAsync(0);
    }

    private static ILocator StatusIn(Tab tab) => tab.Locator("[role=status]");
}
