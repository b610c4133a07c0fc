using GearQuote.Contracts;
using GearQuote.Testing;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

[Collection(Site.Collection)]
public sealed class ConfiguratorPageTests(Site site)
{
    [Fact]
    public async Task An_order_is_configured_from_a_load()
    {
        await using var tab = await site.OpenAsync("/configure", Tab.German);
        await tab.Button("Start from a load").ClickAsync();
        await tab.FillAsync(("Speed, rpm", "47,7"), ("Torque, Nm", "200"), ("Ratio from", "40"), ("Ratio to", "60"));
        await tab.Field("Layout").SelectOptionAsync("right-angle");
        await Expect(tab.Locator("[aria-busy=false] h2")).ToContainTextAsync("products carry this load");
        await tab.CheckAsync("selection");
        var code = await tab.Locator("td code").First.TextContentAsync();
        await tab.Button($"Use {code}").ClickAsync();
        await Expect(tab.Text("Load passes")).ToBeVisibleAsync();
        await tab.FillAsync(("Customer", "C-7"), ("Reference", "From a load"));
        await tab.CheckAsync("configurator");

        await tab.Button("Place order").ClickAsync();

        await Expect(tab.Locator("[role=status]")).ToContainTextAsync("Quoted");
        var line = Assert.Single(await site.Http.ListAsync("customer=C-7")).Lines[0];
        Assert.Equal((code, Verdict.Pass), (line.CanonicalCode, line.Sizing.Verdict));
        Assert.Equal(47.7, line.Application.Steady.SpeedRpm);
    }

    [Fact]
    public async Task A_product_is_chosen_step_by_step_and_half_a_load_cannot_be_ordered()
    {
        await using var tab = await site.OpenAsync("/configure");
        foreach (var (name, value) in new[] { ("series", "PE"), ("ratio", "0200"), ("size", "4"), ("adapter", "ME") })
        {
            await tab.Locator($"select[name={name}]").SelectOptionAsync(value);
        }

        await Expect(tab.Locator(".code-title")).ToHaveTextAsync("PE422SPSS0200ME");
        await Expect(tab.Button("Place order")).ToBeEnabledAsync();
        await tab.Button("Steady").ClickAsync();
        await tab.FillAsync(("Speed, rpm", "100"));
        await Expect(tab.Text("The load is not complete")).ToBeVisibleAsync();
        await Expect(tab.Button("Place order")).ToBeDisabledAsync();
        await tab.FillAsync(("Torque, Nm", "5000"));
        await Expect(tab.Text("Load fails")).ToBeVisibleAsync();
    }
}
