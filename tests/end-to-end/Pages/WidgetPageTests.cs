using System.Text.Json;
using GearQuote.Api.Access;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Access;
using GearQuote.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

/// <summary>The example shop's page on one origin, and a server with keys on another.</summary>
[Collection(Site.Collection)]
public sealed class WidgetPageTests(Site site, RoleTests.Fixture fixture)
    : IClassFixture<RoleTests.Fixture>,
        IAsyncLifetime
{
    private readonly KeyedServer server = fixture.Server;
    private ExampleShop shop;

    [Fact]
    public async Task A_German_buyer_configures_a_product_and_the_shop_can_order_the_line_that_it_gets()
    {
        await using var tab = await OpenAsync("de-DE", await KeyForAsync(shop.Address), Tab.German);
        await tab.Field("Baureihe").SelectOptionAsync("K");
        (string Name, string Value)[] choices =
        [
            ("size", "4"),
            ("ratio", "0560"),
            ("shaft", "A"),
            ("housing", "G"),
            ("adapter", "ME20"),
            ("mountingPosition", "EL1"),
        ];
        foreach (var (name, value) in choices)
        {
            await tab.Locator($"select[name={name}]").SelectOptionAsync(value);
        }

        await Expect(tab.Text("Eine Last wurde nicht geprüft.")).ToBeVisibleAsync();
        await tab.FillAsync(("Abtriebsdrehzahl, 1/min", "47,7"), ("Abtriebsdrehmoment, Nm", "1.200"));
        await Expect(tab.Text("Schreiben Sie 1200 oder 1.2.")).ToBeVisibleAsync();
        await Expect(tab.Button("In den Warenkorb")).ToBeDisabledAsync();
        await tab.FillAsync(("Abtriebsdrehmoment, Nm", "120.5"), ("Menge", "2"));
        await Expect(tab.Text("Dieses Produkt trägt Ihre Last.")).ToBeVisibleAsync();
        await tab.CheckAsync("widget");

        await tab.Field("Menge").PressAsync("Enter");

        await Expect(tab.Locator("#cart li")).ToContainTextAsync(["2 × K402AG0560ME20"]);
        await Expect(tab.Button("In den Warenkorb")).ToHaveCSSAsync("background-color", "rgb(20, 67, 58)");
        await Expect(tab.Button("In den Warenkorb")).ToHaveCSSAsync("text-transform", "uppercase");
        var order = await OrderCartAsync(tab);
        var load = order.Lines[0].Application.Steady;
        Assert.Equal((OrderStatus.Quoted, 47.7, 120.5), (order.Status, load.SpeedRpm, load.TorqueNm));
    }

    [Fact]
    public async Task By_keyboard_a_code_is_mended_an_overload_is_held_back_and_a_product_is_found()
    {
        await using var tab = await OpenAsync("en", await KeyForAsync(shop.Address), Tab.English);
        var keyboard = tab.Page.Keyboard;
        await Expect(tab.Text("Choose a product, or give a load")).ToBeVisibleAsync();
        await keyboard.PressAsync("Tab");
        await keyboard.TypeAsync("P431SGSS0101ME");
        await tab.Button("P431SGSS0100ME").PressAsync("Enter");
        await Expect(tab.Locator("select[name=size]")).ToHaveValueAsync("4");
        await Expect(tab.Page.GetByRole(AriaRole.Status)).ToBeFocusedAsync();

        await tab.Field("Output speed, rpm").FocusAsync();
        await keyboard.TypeAsync("100");
        await Expect(tab.Text("Give both the speed and the torque")).ToBeVisibleAsync();
        await keyboard.PressAsync("Tab");
        await keyboard.TypeAsync("400");
        await Expect(tab.Text("This cannot be ordered as it is.")).ToBeVisibleAsync();
        await Expect(tab.Button("Add to cart")).ToBeDisabledAsync();
        await keyboard.PressAsync("Enter");
        var found = tab.Locator("fieldset .offers button");
        await Expect(found).ToHaveCountAsync(5);
        await tab.CheckAsync("widget-overloaded");
        await found.First.PressAsync("Enter");
        await Expect(tab.Text("This product carries your load.")).ToBeVisibleAsync();
        await tab.Button("Add to cart").PressAsync("Enter");

        await Expect(tab.Locator("#cart li")).ToHaveCountAsync(1);
        var sheet = await tab.Page.RunAndWaitForDownloadAsync(() => tab.Button("Data sheet (PDF)").PressAsync("Enter"));
        Assert.StartsWith("%PDF", File.ReadLines(await sheet.PathAsync()).First());
    }

    [Fact]
    public async Task With_a_secret_key_it_sends_nothing_and_with_another_shops_key_it_gets_nothing()
    {
        await using var secret = await OpenAsync("en", await server.KeyAsync("shop"), Tab.English);
        await Expect(secret.Text("Please write to us.")).ToBeVisibleAsync();
        var asked = await secret.Page.EvaluateAsync<string[]>("performance.getEntries().map(entry => entry.name)");
        Assert.DoesNotContain(asked, address => address.Contains("/v1/"));
        Assert.Contains("must be a publishable key", secret.TakeFaults());

        await KeyForAsync(shop.Address);
        await secret.Page.GotoAsync($"/en/{await KeyForAsync(new Uri("https://other.example"))}");

        await Expect(secret.Text("The configurator cannot be reached just now.")).ToBeVisibleAsync();
        Assert.Contains("blocked by CORS policy", secret.TakeFaults());
    }

    public async ValueTask InitializeAsync() => shop = await ExampleShop.StartAsync(new Uri(server.Url));

    public ValueTask DisposeAsync() => shop.DisposeAsync();

    private async Task<string> KeyForAsync(Uri origin)
    {
        var request = new KeyRequest("the shop's pages", ["publishable"]) { Origins = [origin.ToString()] };
        return (await server.App.Services.GetRequiredService<ApiKeys>().CreateAsync(request)).Secret;
    }

    private async Task<Tab> OpenAsync(string language, string key, string locale)
    {
        var tab = await site.OpenAsync("about:blank", locale, shop.Address);
        tab.Hosts.Add(new Uri(server.Url).Authority);
        await tab.Page.GotoAsync($"/{language}/{key}");
        return tab;
    }

    /// <summary>As the shop's server would: the lines just as the events gave them, under a secret key.</summary>
    private async Task<Order> OrderCartAsync(Tab tab)
    {
        var lines = await tab.Page.EvaluateAsync<string>("JSON.stringify(cart)");
        var body = $$"""{ "customer": "C-9", "reference": "CART-9", "currency": "EUR", "lines": {{lines}} }""";
        var order = await server.JsonAsync(await server.KeyAsync("shop"), "POST /v1/orders?wait=120", body);
        return order.Deserialize<Order>(ContractJson.Options);
    }
}
