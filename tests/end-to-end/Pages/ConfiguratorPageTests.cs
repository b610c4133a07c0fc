using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Testing;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

[Collection(Site.Collection)]
public sealed class ConfiguratorPageTests(Site site)
{
    [Fact]
    public async Task A_product_goes_from_the_catalogue_through_its_data_sheet_to_an_order()
    {
        await using var tab = await site.OpenAsync("/catalogue", Tab.German);
        await Expect(tab.Text("Helical bevel gear unit").First).ToBeVisibleAsync();
        await tab.CheckAsync("catalogue");
        await tab.Locator("a[href='/catalogue?series=K']").ClickAsync();
        await Expect(tab.Locator("h1")).ToContainTextAsync("K – ");
        await tab.FillAsync(("Ratio from", "55,5"), ("Ratio to", "55,8"));
        await tab.Button("Search").Last.ClickAsync();
        await Expect(tab.Link("K402AG0560ME20")).ToBeVisibleAsync();
        await tab.CheckAsync("catalogue-series");
        await tab.Link("K402AG0560ME20").ClickAsync();
        await Expect(tab.Locator("tr:has(th:text-is('Nominal torque'))")).ToContainTextAsync("424 Nm");
        await tab.CheckAsync("data-sheet");

        await tab.Link("Configure").ClickAsync();
        await tab.Button("Set mounting position to EL1").ClickAsync();
        await tab.Field("Kind of load").SelectOptionAsync("steady");
        await tab.FillAsync(("Speed, rpm", "47,7"), ("Torque, Nm", "200"));
        await Expect(tab.Text("Load passes")).ToBeVisibleAsync();
        await tab.Page.ReloadAsync();
        await Expect(tab.Locator("select[name=mountingPosition]")).ToHaveValueAsync("EL1");
        await tab.CheckAsync("configurator");
        await tab.FillAsync(("Reference", "From the catalogue"), ("Customer", "C-7"));
        await tab.Button("Place order").ClickAsync();

        await Expect(tab.Page).ToHaveURLAsync(new Regex("/orders/"));
        var line = (await site.Http.SettledAsync(new Uri(tab.Page.Url).Segments[^1])).Lines[0];
        Assert.Equal(("K402AG0560ME20", Verdict.Pass), (line.CanonicalCode, line.Sizing.Verdict));
        Assert.Equal(47.7, line.Application.Steady.SpeedRpm);
    }

    [Fact]
    public async Task Half_a_configuration_survives_a_reload_and_half_a_load_cannot_be_ordered()
    {
        await using var tab = await site.OpenAsync("/configure");
        await ChooseAsync(tab, ("series", "PE"), ("ratio", "0200"));
        await Expect(tab.Page).ToHaveURLAsync(new Regex("0200"));
        await tab.Page.ReloadAsync();
        await ChooseAsync(tab, ("size", "4"), ("adapter", "ME"));
        await Expect(tab.Locator(".code-title")).ToHaveTextAsync("PE422SPSS0200ME");
        await Expect(tab.Button("Place order")).ToBeEnabledAsync();

        await tab.Field("Kind of load").SelectOptionAsync("phases");
        await tab.FillAsync(("Time, s, phase 1", "1"), ("Speed, rpm, phase 1", "100"));
        await Expect(tab.Text("Still to fill in or mend: Torque of phase 1.")).ToBeVisibleAsync();
        await Expect(tab.Button("Place order")).ToBeDisabledAsync();
        await tab.Button("Add a phase").ClickAsync();
        await tab.FillAsync(("Time, s, phase 2", "2"), ("Speed, rpm, phase 2", "50"), ("Torque, Nm, phase 2", "5000"));
        await tab.Button("Remove phase 1").ClickAsync();

        await Expect(tab.Text("Load fails")).ToBeVisibleAsync();
        await Expect(tab.Field("Torque, Nm, phase 1")).ToHaveValueAsync("5000");
        await tab.CheckAsync("configurator-overloaded");
    }

    [Fact]
    public async Task A_typed_value_that_is_refused_stays_and_displaces_no_choice()
    {
        await using var tab = await site.OpenAsync("/configure?code=KNK300-A-40/35");
        await Expect(tab.Field("First bore, mm")).ToHaveValueAsync("40");

        await tab.FillAsync(("First bore, mm", "8"));

        await Expect(tab.Text("Possible: 20 to 45")).ToBeVisibleAsync();
        await Expect(tab.Locator("select[name=size]")).ToHaveValueAsync("300");
        await Expect(tab.Field("Type code")).ToHaveValueAsync("");
        await Expect(tab.Button("Place order")).ToBeDisabledAsync();
    }

    private static async Task ChooseAsync(Tab tab, params (string Name, string Value)[] choices)
    {
        foreach (var (name, value) in choices)
        {
            await tab.Locator($"select[name={name}]").SelectOptionAsync(value);
        }
    }
}
