using GearQuote.Testing;
using static System.Net.HttpStatusCode;

namespace GearQuote.EndToEnd.Tests.Access;

public sealed class KeyRouteTests
{
    [Fact]
    public async Task Keys_are_made_listed_and_revoked_without_ever_locking_the_administrator_out()
    {
        const string Widget = """{ "name": "widget", "roles": ["publishable"], "origins": ["https://shop.example"] }""";
        using var data = new TempFolder();
        await using var server = await KeyedServer.StartAsync(data, ("GearQuote:Access:PagesUrl", "https://q.example"));
        using var browser = new CookieJar();
        var keys = $"{server.Url}/v1/keys";

        var early = await browser.PostAsync(keys, Widget);
        Assert.Equal((Conflict, "roles"), (early.Status, early.Fields.Single()));
        Assert.Equal("local", await browser.NameAsync(server));

        var first = (await browser.PostAsync(keys, """{ "name": "office", "roles": ["administrator"] }""")).Json;
        Assert.Equal("office", await browser.NameAsync(server));
        Assert.Equal(Unauthorized, await server.StatusAsync(null, "GET /v1/keys"));

        var slow = await browser.PostAsync(keys, """{ "name": "x", "roles": ["shop"], "requestsPerMinute": 0 }""");
        var widget = (await browser.PostAsync(keys, Widget)).Json;
        var list = await browser.SendAsync("GET", keys);
        Assert.Equal(["requestsPerMinute"], slow.Fields);
        Assert.Equal("https://shop.example", (string)list.Json["items"][1]["origins"][0]);
        Assert.Equal((string)first["key"]["id"], (string)list.Json["own"]);
        Assert.DoesNotContain("gq_", list.Text);

        var origin = ("Origin", "https://shop.example");
        var secret = (string)first["secret"];
        Assert.Equal(Forbidden, await server.StatusAsync((string)widget["secret"], "POST /v1/session", null, origin));
        Assert.Equal(Conflict, await server.StatusAsync(secret, $"DELETE /v1/keys/{first["key"]["id"]}"));
        Assert.Equal(NotFound, await server.StatusAsync(secret, "DELETE /v1/keys/none"));

        // Behind a proxy, the page's origin is the one in the settings, and the cookie is for TLS only.
        var proxied = ("Origin", "https://q.example");
        Assert.Equal(NoContent, (await browser.SendAsync("DELETE", $"{keys}/{widget["key"]["id"]}", proxied)).Status);
        Assert.NotNull((await browser.SendAsync("GET", keys)).Json["items"][1]["revokedAt"]);
        using var started = await server.SendAsync(secret, "POST /v1/session", null, proxied);
        Assert.Contains("; secure", started.Headers.GetValues("Set-Cookie").Single());
    }
}
