using System.Text.RegularExpressions;
using GearQuote.Api.Access;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Storage;
using GearQuote.Testing;
using Microsoft.Extensions.DependencyInjection;
using static System.Net.HttpStatusCode;

namespace GearQuote.EndToEnd.Tests.Access;

/// <summary>Sign-in through a real issuer, and the sessions that follow from it and from keys.</summary>
public sealed class SignInTests(SignInTests.Fixture fixture) : IClassFixture<SignInTests.Fixture>, IDisposable
{
    private readonly KeyedServer server = fixture.Server;
    private readonly CookieJar browser = new();

    public void Dispose() => browser.Dispose();

    [Theory]
    [InlineData("manager", "administrator", null)]
    [InlineData("clerk", "operator", null)]
    [InlineData("buyer", "erp", "C-1001")]
    public async Task Roles_and_the_customer_come_from_either_token(string user, string role, string customer)
    {
        Assert.Equal("/orders?status=review", await SignInAsync(user, "/orders?status=review"));

        var me = (await browser.SendAsync("GET", $"{server.Url}/v1/me")).Json;
        var others = await browser.SendAsync("GET", $"{server.Url}/v1/orders?customer=C-other");

        Assert.Equal((user, role), ((string)me["name"], (string)me["roles"].AsArray().Single()));
        Assert.Equal(customer, (string)me["customer"]);
        Assert.Equal(customer is null ? OK : Forbidden, others.Status);
    }

    [Theory]
    [InlineData("visitor", "no-role")]
    [InlineData("torn", "refused")]
    [InlineData("unknown", "denied")]
    public async Task A_user_who_cannot_be_let_in_is_told_why(string user, string why)
    {
        Assert.Equal($"/?signInFailed={why}", await SignInAsync(user));
        Assert.Null(await browser.NameAsync(server));
    }

    [Theory]
    [InlineData("https://other.example/")]
    [InlineData("//other.example/")]
    [InlineData("/\\other.example/")]
    [InlineData("/\t/other.example/")]
    public async Task The_way_back_leads_to_our_own_pages_only(string returnTo) =>
        Assert.Equal("/", await SignInAsync("clerk", returnTo));

    [Fact]
    public async Task A_sign_in_is_finished_once_by_the_browser_and_with_the_code_that_began_it()
    {
        using var other = new CookieJar();
        var first = await CallbackAsync("clerk");
        var second = await CallbackAsync("manager");
        var withOthersCode = Regex.Replace(second, "code=[^&]+", Regex.Match(first, "code=[^&]+").Value);

        Assert.Equal("/?signInFailed=stale", await other.RedirectOfAsync(first));
        Assert.Equal("/?signInFailed=refused", await browser.RedirectOfAsync(withOthersCode));
        Assert.Equal("/", await browser.RedirectOfAsync(first));
        Assert.Equal("/?signInFailed=stale", await browser.RedirectOfAsync(first));
        Assert.Equal(("clerk", null), (await browser.NameAsync(server), await other.NameAsync(server)));
    }

    [Fact]
    public async Task An_id_token_with_another_nonce_is_refused()
    {
        var toIssuer = await browser.RedirectOfAsync($"{server.Url}/sign-in/start");
        var callback = await browser.RedirectOfAsync($"{toIssuer.Replace("nonce=", "nonce=x")}&user=clerk");

        Assert.Equal("/?signInFailed=refused", await browser.RedirectOfAsync(callback));
    }

    [Fact]
    public async Task A_session_holds_on_an_instance_that_starts_later_and_a_sign_out_ends_it_on_all()
    {
        var signedIn = await browser.SendAsync("GET", await CallbackAsync("manager"));
        var cookie = signedIn.Headers.GetValues("Set-Cookie").Single(each => each.Contains(SessionCookie.Name));
        var copy = ("Cookie", cookie.Split(';')[0]);
        await using var second = await KeyedServer.StartAsync(fixture.Data, fixture.Issuer.Settings);
        Assert.Matches("; path=/; samesite=lax; httponly$", cookie);
        Assert.Equal(OK, await second.StatusAsync(null, "GET /v1/keys", null, copy));

        var signedOut = await browser.SendAsync("DELETE", $"{second.Url}/v1/session", CookieJar.OwnPage);

        Assert.Equal(NoContent, signedOut.Status);
        Assert.Equal(Unauthorized, await server.StatusAsync(null, "GET /v1/keys", null, copy));
        Assert.Contains("prompt=login", await browser.RedirectOfAsync($"{server.Url}/sign-in/start"));
    }

    [Fact]
    public async Task A_keys_session_and_its_event_stream_end_when_the_key_is_revoked()
    {
        var key = await server.KeyAsync("administrator");
        var started = await browser.SignInAsync(server, key);
        var cookie = ("Cookie", started.Headers.GetValues("Set-Cookie").Single().Split(';')[0]);
        using var stream = await server.SendAsync(null, "GET /v1/events", null, cookie);
        using var events = new StreamReader(await stream.EnsureSuccessStatusCode().Content.ReadAsStreamAsync());
        var own = (await browser.SendAsync("GET", $"{server.Url}/v1/keys")).Json["own"];
        var renewed = await browser.SendAsync("POST", $"{server.Url}/v1/session", CookieJar.OwnPage);
        Assert.Equal(BadRequest, renewed.Status);

        Assert.Equal(NoContent, await server.StatusAsync(key, $"DELETE /v1/keys/{own}"));

        Assert.Null(await browser.NameAsync(server));
        await events.EndAsync();
    }

    [Fact]
    public async Task A_session_ends_at_its_time_with_its_token_and_with_its_erased_customer()
    {
        var sessions = server.App.Services.GetRequiredService<Sessions>();
        var store = server.App.Services.GetRequiredKeyedService<DocumentStore>(ServiceName.Orders);
        var buyer = new Caller("token 1", "a buyer", Roles.Erp, "C-erased");
        var usual = sessions.ForUser(buyer);
        var bound = await sessions.StartAsync(usual, default);
        var ended = await sessions.StartAsync(
            sessions.ForUser(buyer with { ExpiresAt = DateTimeOffset.UtcNow }),
            default
        );
        var foreign = usual with { User = usual.User with { Issuer = "https://earlier.example" } };
        Assert.InRange((usual.EndsAt - DateTimeOffset.UtcNow).TotalHours, 11.9, 12);
        Assert.Null(await sessions.CallerOfAsync(ended, default));
        Assert.Null(await sessions.CallerOfAsync(await sessions.StartAsync(foreign, default), default));

        await sessions.DeleteEndedAsync(default);
        Assert.Equal("C-erased", (await sessions.CallerOfAsync(bound, default)).Customer);
        await Sessions.EraseAsync(store, name => name == "C-erased", default);

        Assert.Null(await sessions.CallerOfAsync(bound, default));
    }

    [Fact]
    public async Task No_route_that_changes_anything_takes_a_session_without_proof_that_the_page_is_ours()
    {
        await SignInAsync("manager");
        (string, string)[][] unproven =
        [
            [],
            [("Origin", "null")],
            [("Origin", "http://127.0.0.1:1")],
            [("Sec-Fetch-Site", "same-site"), ("Sec-Fetch-Dest", "document")],
            [("Sec-Fetch-Site", "cross-site"), ("Origin", server.Url)],
        ];
        var changes = RouteRules.All.Where(rule => rule.Roles is not null && !rule.Route.Contains("GET /"));

        foreach (var (rule, headers) in changes.SelectMany(rule => unproven.Select(headers => (rule, headers))))
        {
            var call = Regex.Replace(rule.Route, "{[^}]*}", "1").Split(' ');
            var answer = await browser.SendAsync(call[0], server.Url + call[1], headers);
            Assert.Equal((rule.Route, Forbidden), (rule.Route, answer.Status));
        }

        var logo = await browser.SendAsync("GET", $"{server.Url}/v1/seller/logo", ("Sec-Fetch-Site", "same-site"));
        Assert.Equal(Forbidden, logo.Status);
        Assert.Equal(NotFound, (await browser.PostAsync($"{server.Url}/v1/orders/1/cancel", "{}")).Status);
    }

    private async Task<string> CallbackAsync(string user, string returnTo = "/")
    {
        var start = $"{server.Url}/sign-in/start?returnTo={Uri.EscapeDataString(returnTo)}";
        return await browser.RedirectOfAsync($"{await browser.RedirectOfAsync(start)}&user={user}");
    }

    /// <summary>Returns the page that the browser ends on.</summary>
    private async Task<string> SignInAsync(string user, string returnTo = "/") =>
        await browser.RedirectOfAsync(await CallbackAsync(user, returnTo));

    public sealed class Fixture : IAsyncLifetime
    {
        internal TempFolder Data { get; } = new();

        internal RealIssuer Issuer { get; } = new();

        internal KeyedServer Server { get; private set; }

        public async ValueTask InitializeAsync()
        {
            await Issuer.InitializeAsync();
            Server = await KeyedServer.StartAsync(Data, Issuer.Settings);
        }

        public async ValueTask DisposeAsync()
        {
            await Server.DisposeAsync();
            await Issuer.DisposeAsync();
            Data.Dispose();
        }
    }
}
