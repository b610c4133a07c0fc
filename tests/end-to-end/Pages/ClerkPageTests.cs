using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

/// <summary>A clerk's job, from the queue to the buyer's mailbox.</summary>
[Collection(Site.Collection)]
public sealed class ClerkPageTests(Site site)
{
    private const string Meant = "K402AG0560ME20";

    [Theory]
    [InlineData(Tab.English, "K402AG0561ME20", "750.50", "Read as €750.50")]
    [InlineData(Tab.German, "K402AG0562ME20", "750,50", "Read as 750,50 €")]
    public async Task A_clerk_mends_edits_approves_and_sends(string locale, string mistake, string price, string read)
    {
        var request = Order(Passing with { TypeCode = mistake }) with { Customer = $"Mill {locale}" };
        await using var tab = await site.OpenAsync("/", locale);

        var order = await WatchItArriveAsync(tab, request with { Reference = $"{locale}-7731" });
        var other = await site.Http.SettleAsync(request with { Reference = $"{locale}-7732", Customer = "Quarry" });
        await MendBothAndRememberAsync(tab, order);
        Assert.Equal(OrderStatus.Quoted, (await site.Http.SettledAsync(other.Id)).Status);
        var later = await site.Http.SettleAsync(request);
        Assert.Equal((OrderStatus.Quoted, Meant), (later.Status, later.Lines[0].CanonicalCode));

        await AddALineThatIsHeldAsync(tab);
        await ApproveAsync(tab, price, read);
        var approved = await site.Http.SettledAsync(order.Id);
        Assert.Equal((3, 17.7), (approved.Lines[1].Quantity, approved.Lines[1].Application.Steady.SpeedRpm));
        Assert.Equal(750.50m, approved.Quote.Lines[1].UnitPrice);
        Assert.Equal(2.5m, Assert.Single(approved.Discounts).Percent);
        Assert.Single(approved.History, step => step.Step == "approved");

        await CommentAndSendAsync(tab);
        var mail = await site.Mail.OneAboutAsync(order.Reference);
        await tab.Button("Buyer's link").ClickAsync();
        Assert.Contains(await tab.Field("Link").InputValueAsync(), mail.Message.TextBody);
        await tab.Page.Keyboard.PressAsync("Escape");
        await Expect(tab.Button("Buyer's link")).ToBeFocusedAsync();

        await FindAgainAsync(tab, approved);
    }

    private static async Task MendBothAndRememberAsync(Tab tab, Order order)
    {
        await tab.Link(order.Reference).ClickAsync();
        await Expect(tab.Locator(".segments [data-tone=error]")).ToBeVisibleAsync();
        await tab.CheckAsync("order-rejected");
        await tab.Button($"Use {Meant}").PressAsync("Enter");
        await tab.Page.GetByLabel("of Quarry, line 1").CheckAsync();
        await tab.Page.GetByLabel("Remember").CheckAsync();
        await tab.CheckAsync("mend");
        await tab.Button("Make revision 2").PressAsync("Enter");

        await Expect(tab.Text("Also mended: 1 other order.")).ToBeVisibleAsync();
        await Expect(tab.Locator("[role=status]")).ToContainTextAsync("Quoted");
        await Expect(tab.Locator("main :focus")).ToHaveCountAsync(1);
        await Expect(tab.Locator("del")).ToHaveTextAsync(order.Lines[0].TypeCode);
        await Expect(tab.Text("at the input)")).ToContainTextAsync("Output speed ≤");
    }

    private static async Task AddALineThatIsHeldAsync(Tab tab)
    {
        await tab.Link("Edit").ClickAsync();
        await tab.Field("Type code of line 1").PressAsync("Enter");
        await tab.Page.Keyboard.TypeAsync(Meant);
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Page.Keyboard.TypeAsync("3");
        await tab.Button("Set mounting position to EL1").ClickAsync();
        await tab.Button("Details of line 2").ClickAsync();
        await tab.Field("Form of the load").SelectOptionAsync("steady");
        await tab.FillAsync(("Speed, rpm", "17,7"), ("Torque, Nm", "100"), ("Ambient, °C", "55"));
        await Expect(tab.Locator(".line .state")).ToHaveTextAsync(["Passes", "Needs review"]);
        await tab.CheckAsync("editor");
        await tab.Page.Keyboard.PressAsync("Control+Enter");

        await Expect(tab.Dialog).ToContainTextAsync("can no longer be accepted");
        await tab.Button("Save anyway").ClickAsync();
        await Expect(tab.Locator("[role=status]")).ToContainTextAsync("Held for review");
    }

    private static async Task ApproveAsync(Tab tab, string price, string read)
    {
        await tab.Button("Approve").PressAsync("Enter");
        await tab.Page.Keyboard.TypeAsync("The maker confirms 55 °C.");
        await tab.FillAsync(("Unit price of line 2", "1,250"));
        await tab.Button("Approve and quote").ClickAsync();
        await Expect(tab.Dialog).ToContainTextAsync("Write 1250 or 1,25.");
        await tab.FillAsync(("Unit price of line 2", price), ("Discount on line 1", "2,5"));
        await Expect(tab.Dialog).ToContainTextAsync(read);
        await tab.CheckAsync("approve");
        await tab.Button("Approve and quote").ClickAsync();
        await Expect(tab.Locator("[role=status]")).ToContainTextAsync("Quoted");
    }

    private static async Task CommentAndSendAsync(Tab tab)
    {
        await Expect(tab.Dialog).ToHaveCountAsync(0);
        await tab.FillAsync(("Comment", "Agreed by phone."));
        await tab.Button("Add comment").ClickAsync();
        await Expect(tab.Locator(".comment")).ToContainTextAsync("Agreed by phone.");
        await tab.Button("Send quote").ClickAsync();
        await tab.FillAsync(("To", "purchasing@mill.example"));
        await tab.Button("Send").ClickAsync();
        await Expect(tab.Locator(".mail .badge")).ToHaveTextAsync("Sent");
        await tab.CheckAsync("order-quoted");
    }

    private static async Task FindAgainAsync(Tab tab, Order order)
    {
        await tab.Link("Work queue").ClickAsync();
        await tab.Page.Keyboard.PressAsync("/");
        await tab.Page.Keyboard.TypeAsync(order.Quote.Number.ToLowerInvariant());
        await Expect(tab.Locator(".matches b")).ToHaveTextAsync([order.Reference]);
        await tab.Page.Keyboard.PressAsync("ArrowDown");
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.Page).ToHaveURLAsync(new Regex($"/orders/{order.Id}$"));
        await Expect(tab.Locator(".comment")).ToContainTextAsync("Agreed by phone.");
    }

    private async Task<Order> WatchItArriveAsync(Tab tab, OrderRequest request)
    {
        await Expect(tab.Locator(".subtitle")).ToHaveTextAsync("Live");

        // A page that takes itself for hidden does not poll, so only the server's events can tell it of the order.
        await tab.Page.EvaluateAsync("() => { Object.defineProperty(document, 'hidden', { value: true }); }");
        var order = await site.Http.SettleAsync(request);
        await Expect(tab.Link(order.Reference)).ToBeVisibleAsync();
        await tab.CheckAsync("queue");
        return order;
    }
}
