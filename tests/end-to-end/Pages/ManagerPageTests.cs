using System.Text;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;
using Microsoft.Playwright;
using static GearQuote.Testing.SampleLines;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

/// <summary>A manager sets a new installation up, sees what it earns, and closes it with a key.</summary>
[Collection(Site.Collection)]
public sealed class ManagerPageTests(Site site)
{
    private Tab tab;
    private HttpClient http;
    private bool isGerman;

    [Theory]
    [InlineData(Tab.English)]
    [InlineData(Tab.German)]
    public async Task A_manager_does_the_whole_job(string locale)
    {
        await using var receiver = await HttpInbox.StartAsync();
        await using var server = await EmbeddedServer.StartAsync(
            ("GearQuote:Demo", "false"),
            ("GearQuote:Webhooks:MaxAttempts", "1"),
            ("Logging:LogLevel:GearQuote", "Error")
        );
        await using var opened = await site.OpenAsync("/seller", locale, server.Http.BaseAddress);
        tab = opened;
        http = server.Http;
        isGerman = locale == Tab.German;

        await SetsTheSellerAsync();
        await KeepsCustomersAsync();
        await LoadsPricesAsync();
        await KeepsMotorsAsync();
        await KeepsArticlesAsync();
        await MendsAWebhookAsync(receiver);
        await ReadsTheValuesAsync();
        await PublishesAnEditionAsync();
        await ChecksEarlierEditionsAsync();
        await MakesKeysAsync();
    }

    private static FilePayload Chosen(string name, string text) => Chosen(name, Encoding.UTF8.GetBytes(text));

    private static FilePayload Chosen(string name, byte[] bytes) =>
        new()
        {
            Name = name,
            MimeType = "application/octet-stream",
            Buffer = bytes,
        };

    private async Task SetsTheSellerAsync()
    {
        await tab.FillAsync(("Name", "Example Drives"), ("Country", "UK"), ("Terms in German", "Zahlbar in 30 Tagen."));
        await PressAsync("Add a rule");
        await tab.FillAsync(("Tax, %", "0"));
        await PressAsync("Add a rule");
        await tab.Field("Countries").Last.FillAsync("ch, xx");
        await tab.Field("Tax, %").Last.FillAsync(Local("8.1"));
        await PressAsync("Move up rule 2", "Save the seller");
        await RefusesAsync(tab.Field("Country"), "The United Kingdom is GB");
        await RefusesAsync(tab.Field("Countries").First, "ISO 3166");

        await PressAsync("Choose a logo");
        await tab.Field("Image").SetInputFilesAsync(Chosen("logo.png", "no picture"));
        await PressAsync("Use this logo");
        await RefusesAsync(tab.Field("Image"), "PNG or a JPEG file");
        await tab.Field("Image").SetInputFilesAsync(Chosen("logo.png", Pngs.Striped(240, 80)));
        await PressAsync("Use this logo");
        await Expect(tab.Field("The logo")).ToBeVisibleAsync();
        await tab.CheckAsync("seller");

        await tab.FillAsync(("Country", "GB"));
        await tab.Field("Countries").First.FillAsync("ch, li");
        await PressAsync("Save the seller");
        await SeesAsync("The seller is saved");
        var seller = (await http.CallAsync("GET", "/v1/seller")).As<SellerDetails>();
        Assert.Equal([8.1m, 0], seller.Taxes.Select(rule => rule.Percent));
        Assert.Equal(["CH", "LI"], seller.Taxes[0].Countries);
        Assert.Equal("Zahlbar in 30 Tagen.", seller.Terms["de"]);
    }

    private async Task KeepsCustomersAsync()
    {
        const string Table = "id;name;city;country\nC-1001;Muster AG;Basel;CH\nC-2;<b>Dupont</b>;Lyon;FR";
        await tab.Link("Customers").ClickAsync();
        await PressAsync("Load a table");
        await tab.Field("Table").SetInputFilesAsync(Chosen("customers.csv", Table));
        await PressAsync("Check");
        await SeesAsync("It adds 2 customers and overwrites 0 records");
        await PressAsync("Load it", "New customer");
        await tab.FillAsync(("Id", "c-2"));
        await PressAsync("Save");
        await RefusesAsync(tab.Field("Id"), "C-2 has this name already");

        await PressAsync("Back", "Edit C-1001");
        await tab.FillAsync(("E-mail", "nobody"), ("Other names", "Muster\n\nMuster AG"));
        await PressAsync("Save");
        await RefusesAsync(tab.Field("E-mail"), "one e-mail address");
        await tab.CheckAsync("customer");
        await tab.FillAsync(("E-mail", "einkauf@muster.example"));
        await PressAsync("Save");
        await SeesAsync("einkauf@muster.example");
        await SeesAsync("<b>Dupont</b>");
        await tab.CheckAsync("customers");
        var stored = (await http.CallAsync("GET", "/v1/customers/muster")).As<CustomerDetails>();
        Assert.Equal(("C-1001", "Basel"), (stored.Id, stored.Address.City));
    }

    private async Task LoadsPricesAsync()
    {
        const string Earlier = "product;price\nK402;800\nP431;640\nP531;900\nK302;500";
        await http.CallAsync("PUT", "/v1/price-lists/old?currency=EUR&validFrom=2020-01-01", Earlier);
        await tab.Link("Price lists").ClickAsync();
        await tab.Field("File")
            .SetInputFilesAsync(Chosen("new.csv", "product;price\nK402;1000\nP431;600,50\nK302;500\nP731;1"));
        await tab.FillAsync(("Id", "new"), ("Currency", "EUX"));
        await PressAsync("Preview");
        await RefusesAsync(tab.Field("Currency"), "ISO 4217");
        await tab.FillAsync(("Currency", "EUR"));
        await PressAsync("Preview");

        await SeesAsync("Against the list old: 1 dearer, 1 cheaper, 1 removed, 1 added, 1 unchanged.");
        await Expect(tab.Locator("tr:has-text('K402')")).ToContainTextAsync(Local("1,000.00+25.00 %"));
        await tab.CheckAsync("prices");
        await PressAsync("Load 4 prices", "Back");
        Assert.Single((await http.CallAsync("GET", "/v1/price-lists")).Json["items"].AsArray());
        await PressAsync("Load 4 prices", "Load it");
        await Expect(tab.Locator("tr:has-text('In force') b")).ToHaveTextAsync("new");
        await PressAsync("Withdraw old", "Withdraw it");
        await Expect(tab.Button("Withdraw old")).ToHaveCountAsync(0);
    }

    private async Task KeepsMotorsAsync()
    {
        await tab.Link("Motors").ClickAsync();
        await Expect(tab.Locator("h1")).ToHaveTextAsync("Motors");
        await PressAsync("Load a table");
        await tab.Field("Table")
            .SetInputFilesAsync(Chosen("motors.csv", "name,ratedTorqueNm,ratedSpeedRpm\nM-1,4,3000"));
        await PressAsync("Load it", "New motor");
        await tab.FillAsync(("Name", "m-1"), ("Rated torque, Nm", Local("4.7")), ("Rated speed, rpm", "3.000"));
        await RefusesAsync(tab.Field("Rated speed, rpm"), "two ways");
        await tab.FillAsync(("Rated speed, rpm", "3000"));
        await PressAsync("Save");
        await RefusesAsync(tab.Field("Name"), "same name");
        await tab.CheckAsync("motor");
        await tab.FillAsync(("Name", "M-2"));
        await PressAsync("Save");
        await SeesAsync("2 of 2 motors");
        await tab.CheckAsync("motors");

        await PressAsync("Remove M-1", "Remove it");
        await SeesAsync("1 of 1 motor");
        var motor = (await http.CallAsync("GET", "/v1/motors")).Json["motors"][0];
        Assert.Equal(("M-2", 4.7), ((string)motor["name"], (double)motor["ratedTorqueNm"]));
    }

    private async Task KeepsArticlesAsync()
    {
        await tab.Link("Cross-references").ClickAsync();
        await tab.FillAsync(("Customer, as its orders spell it", "C-1001"));
        await PressAsync("Filter", "New article");
        await tab.FillAsync(("Article", "0471"), ("Type code", "K402AG0560ME20"), ("Options", "EL1"));
        await PressAsync("Save");
        await RefusesAsync(tab.Field("Options"), "name = value");
        await tab.FillAsync(("Options", "mountingPosition = EL1"));
        await PressAsync("Save");
        await SeesAsync("mounting position EL1");
        await tab.CheckAsync("cross-references");
        var article = (await http.CallAsync("GET", "/v1/cross-references?customer=C-1001")).Json["articles"][0];
        Assert.Equal(("0471", "EL1"), ((string)article["article"], (string)article["options"]["mountingPosition"]));
    }

    private async Task MendsAWebhookAsync(HttpInbox receiver)
    {
        await tab.Link("Webhooks").ClickAsync();
        await PressAsync("New webhook");
        await tab.FillAsync(("Address", "the ERP"));
        await PressAsync("Add the webhook");
        await RefusesAsync(tab.Field("Address"), "http or https");
        await tab.CheckAsync("webhook");
        await tab.FillAsync(("Address", receiver.Url));
        await PressAsync("Add the webhook");
        Assert.StartsWith("whsec_", await tab.Field("Secret").InputValueAsync());
        await PressAsync("I have kept it");

        receiver.Status = 400;
        await http.SettleAsync(Order(Mistyped));
        await Eventually.TrueAsync(async () =>
            (await http.CallAsync("GET", "/v1/webhooks/deliveries?status=failed")).Json["items"].AsArray().Count == 1
        );
        await tab.Link("Failed").ClickAsync();
        await SeesAsync("Order rejected");
        await tab.CheckAsync("webhooks");
        receiver.Status = 200;
        await tab.Text("Send again").ClickAsync();
        await Eventually.TrueAsync(() => receiver.Taken.Count == 1);
    }

    /// <summary>One order is rejected already, and a piece costs 1,000.</summary>
    private async Task ReadsTheValuesAsync()
    {
        var accepted = await http.SettleAsync(Order(Passing with { Quantity = 3 }));
        var lost = await http.SettleAsync(Order(Passing with { Quantity = 1 }));
        await http.SettleAsync(Order(Passing with { Quantity = 2 }));
        await http.CallAsync("POST", $"/v1/orders/{accepted.Id}/accept");
        await http.CallAsync("POST", $"/v1/orders/{lost.Id}/cancel");
        Assert.Equal(243, accepted.Quote.Tax.Amount);

        await tab.Link("Values").ClickAsync();

        string[] figures = ["6,000.00", "3,000.00", "2,000.00", "1,000.00", "2,000", "1,500", "0.00"];
        await Expect(tab.Locator(".figure")).ToContainTextAsync(figures.Select(Local));
        await Expect(tab.Locator(".chart .bar")).ToHaveCountAsync(3);
        await tab.CheckAsync("values");
    }

    private async Task PublishesAnEditionAsync()
    {
        const string Path = "stober/ratings/k.csv";
        await tab.Link("Editions").ClickAsync();
        await tab.Locator("td a").ClickAsync();
        await tab.FillAsync(("Find by name or content", Path));
        await tab.CheckAsync("edition");
        var download = await tab.Page.RunAndWaitForDownloadAsync(() => PressAsync($"Download {Path}"));
        var rows = await File.ReadAllLinesAsync(await download.PathAsync());
        await tab.Link("Editions").ClickAsync();

        await CheckDraftAsync(download.SuggestedFilename, [.. rows, rows[^1]]);
        await SeesAsync("it cannot be published");
        await Expect(tab.Button("Publish")).ToHaveCountAsync(0);
        await CheckDraftAsync(download.SuggestedFilename, rows[..^1]);
        await SeesAsync("The draft passes the check");
        await tab.CheckAsync("editions");
        await PressAsync("Publish");
        await tab.FillAsync(("What was changed, and why", "The largest K is withdrawn"));
        await PressAsync("Publish it");
        await Expect(tab.Locator("tr:has-text('Current')")).ToContainTextAsync("The largest K is withdrawn");
    }

    /// <summary>An earlier edition can be restored, but a draft that began in it is out of date.</summary>
    private async Task ChecksEarlierEditionsAsync()
    {
        var earlier = (await http.CallAsync("GET", "/v1/catalog/editions")).As<EditionList>().Items[1].Version;
        if (isGerman)
        {
            await PressAsync($"Restore {earlier}", "Publish", "Publish it");
            await Expect(tab.Locator("tr:has-text('Current')")).ToContainTextAsync($"Back to {earlier}");
            return;
        }

        using var folder = new TempFolder();
        var exported = (await http.CallAsync("GET", $"/v1/catalog/editions/{earlier}")).As<EditionDraft>();
        EditionFolder.Write(folder.Path, exported.Files);
        await File.WriteAllTextAsync(Path.Combine(folder.Path, ".based-on"), earlier);
        await tab.Field("Or a folder").SetInputFilesAsync(folder.Path);
        await PressAsync("Check");
        await SeesAsync("Another edition has been published since");
        await SeesAsync("1 change");
    }

    private async Task CheckDraftAsync(string name, string[] rows)
    {
        await tab.Field("Changed files").SetInputFilesAsync(Chosen(name, string.Join('\n', rows) + '\n'));
        await PressAsync("Check");
    }

    private async Task MakesKeysAsync()
    {
        await tab.Link("Keys").ClickAsync();
        await PressAsync("New key");
        await tab.FillAsync(("Name", "office"));
        await PressAsync("Make the key");
        var secret = await tab.Field("Secret").InputValueAsync();
        await tab.CheckAsync("secret");
        await PressAsync("I have kept it", "Revoke office", "Revoke it");
        await Expect(tab.Alert).ToContainTextAsync("the last administrator's key");

        await PressAsync("Back", "New key");
        await tab.Field("Role").SelectOptionAsync("publishable");
        await tab.FillAsync(("Name", "widget"), ("Origins", "shop.example/cart"));
        await PressAsync("Make the key");
        await RefusesAsync(tab.Field("Origins"), "no path");
        await tab.FillAsync(("Origins", "https://shop.example"));
        await PressAsync("Make the key", "I have kept it");
        await SeesAsync("https://shop.example");
        await tab.CheckAsync("keys");

        await PressAsync("Revoke widget", "Revoke it");
        await SeesAsync("Revoked: 1");
        await PressAsync("Sign out");
        await tab.FillAsync(("API key or token", secret));
        await PressAsync("Sign in");
        await SeesAsync("Revoked: 1");
    }

    private string Local(string english) =>
        isGerman ? english.Replace(',', '_').Replace('.', ',').Replace('_', '.') : english;

    private async Task PressAsync(params string[] buttons)
    {
        foreach (var name in buttons)
        {
            await tab.Button(name).ClickAsync();
        }
    }

    private Task SeesAsync(string text) => Expect(tab.Text(text)).ToBeVisibleAsync();

    private static async Task RefusesAsync(ILocator field, string reason)
    {
        await Expect(field).ToHaveAccessibleDescriptionAsync(new Regex(reason));
        await Expect(field).ToHaveAttributeAsync("aria-invalid", "true");
    }
}
