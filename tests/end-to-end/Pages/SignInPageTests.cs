using System.Net;
using GearQuote.Api.Access;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;
using Microsoft.Extensions.DependencyInjection;
using static GearQuote.Testing.SampleLines;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

[Collection(Site.Collection)]
public sealed class SignInPageTests(Site site)
{
    [Fact]
    public async Task With_keys_set_up_a_user_signs_in_and_sees_what_the_role_allows()
    {
        await using var keyed = await EmbeddedServer.StartAsync();
        await keyed.Http.SettleAsync(Order(Passing) with { Customer = "C-own", Reference = "Own order" });
        var keys = keyed.Services.GetRequiredService<ApiKeys>();
        var key = await keys.CreateAsync(new KeyRequest("the shop", ["shop"], "C-own", null));
        await Eventually.TrueAsync(async () =>
            (await keyed.Http.CallAsync("GET", "/v1/me")).Status == HttpStatusCode.Unauthorized
        );
        await using var tab = await site.OpenAsync("/", server: keyed.Http.BaseAddress);

        await tab.FillAsync(("API key or token", "wrong"));
        await tab.Button("Sign in").ClickAsync();
        await Expect(tab.Text("is unknown, revoked or expired")).ToBeVisibleAsync();
        await tab.CheckAsync("sign-in");
        await tab.FillAsync(("API key or token", key.Secret));
        await tab.Button("Sign in").ClickAsync();

        await Expect(tab.Locator("td[data-label=Order]")).ToHaveTextAsync(["Own order"]);
        await Expect(tab.Link("Configurator")).ToBeVisibleAsync();
        await Expect(tab.Link("Import")).ToHaveCountAsync(0);
        await tab.Page.GotoAsync("/import");
        await Expect(tab.Locator("h1")).ToHaveTextAsync("This page is not for your role");
    }
}
