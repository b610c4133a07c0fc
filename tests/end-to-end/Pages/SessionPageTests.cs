using GearQuote.EndToEnd.Tests.Access;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

[Collection(Site.Collection)]
public sealed class SessionPageTests(Site site, SignInTests.Fixture fixture) : IClassFixture<SignInTests.Fixture>
{
    private const string SignIn = "Sign in with your company account";

    private readonly KeyedServer server = fixture.Server;

    [Fact]
    public async Task The_button_signs_in_every_tab_and_a_sign_out_ends_them_all()
    {
        await using var tab = await OpenAsync("/keys?from=a-link");
        var other = await tab.Page.Context.NewPageAsync();
        await other.GotoAsync("/prices");
        await Expect(other.Locator("h1")).ToHaveTextAsync("Sign in");

        await SignInAsync(tab, "visitor");
        await Expect(tab.Alert).ToContainTextAsync("no role");
        await tab.CheckAsync("sign-in-button");
        await SignInAsync(tab, "manager");

        await Expect(tab.Locator("h1")).ToHaveTextAsync("Keys");
        await Expect(tab.Page).ToHaveURLAsync($"{server.Url}/keys?from=a-link");
        await Expect(other.Locator("h1")).ToHaveTextAsync("Price lists");
        Assert.Equal("", await other.EvaluateAsync<string>("document.cookie"));
        await tab.Button("Sign out").ClickAsync();
        await Expect(other.GetByText("Your session has ended.")).ToBeVisibleAsync();
    }

    /// <summary>To a browser, another port is the same site, so that page's requests do carry the cookie.</summary>
    [Theory]
    [InlineData("127.0.0.1", 403)]
    [InlineData("localhost", 401)]
    public async Task Another_origins_forms_and_scripts_cannot_use_the_session(string host, int status)
    {
        const string Script = """
            async action => {
              const asked = await fetch(action, { method: "POST", credentials: "include" }).catch(() => "unreadable");
              const form = Object.assign(document.createElement("form"), { action, method: "post" });
              document.body.append(form);
              setTimeout(() => form.submit());
              return String(asked);
            }
            """;
        var key = await server.KeyAsync("shop");
        var request = $$"""
            { "customer": "C-1", "reference": "{{host}}", "currency": "EUR",
              "lines": [{ "typeCode": "X", "quantity": 1 }] }
            """;
        var order = $"/v1/orders/{(await server.JsonAsync(key, "POST /v1/orders?wait=120", request))["id"]}";
        var cancel = $"{server.Url}{order}/cancel";
        await using var elsewhere = await StartOtherSiteAsync();
        await using var tab = await OpenAsync("/keys");
        await SignInAsync(tab, "manager");
        await Expect(tab.Locator("h1")).ToHaveTextAsync("Keys");

        var foreign = await tab.Page.Context.NewPageAsync();
        await foreign.GotoAsync(elsewhere.Urls.Single().Replace("127.0.0.1", host));
        var posted = await foreign.RunAndWaitForResponseAsync(
            async () => Assert.Equal("unreadable", await foreign.EvaluateAsync<string>(Script, cancel)),
            response => response.Request.IsNavigationRequest
        );

        Assert.Equal(status, posted.Status);
        Assert.Equal("rejected", (string)(await server.JsonAsync(key, $"GET {order}"))["status"]);
        const string Own = "async action => (await fetch(action, { method: 'POST' })).status";
        Assert.Equal(200, await tab.Page.EvaluateAsync<int>(Own, cancel));
    }

    private static async Task<WebApplication> StartOtherSiteAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        app.Run(http => http.Response.WriteAsync("<!doctype html><p>Another site"));
        await app.StartAsync();
        return app;
    }

    private static async Task SignInAsync(Tab tab, string user)
    {
        await tab.Link(SignIn).ClickAsync();
        await tab.Link(user).ClickAsync();
    }

    private async Task<Tab> OpenAsync(string path)
    {
        var tab = await site.OpenAsync(path, Tab.English, new Uri(server.Url));
        tab.Hosts.Add(new Uri(fixture.Issuer.Url).Authority);
        return tab;
    }
}
