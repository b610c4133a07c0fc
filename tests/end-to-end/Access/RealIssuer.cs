using System.Net;
using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Tokens;
using OpenIddict.Abstractions;
using OpenIddict.Server;
using OpenIddict.Server.AspNetCore;
using static OpenIddict.Abstractions.OpenIddictConstants;

namespace GearQuote.EndToEnd.Tests.Access;

/// <summary>
/// OpenIddict's server on loopback. It requires PKCE and the client's secret. Its sign-in page has a link for each
/// user, and no passwords.
/// </summary>
public sealed class RealIssuer : IAsyncLifetime
{
    private const string ClientId = "gearquote-pages";
    private const string ClientSecret = "a secret & more";
    private const string Audience = "gearquote";
    private const string Id = Destinations.IdentityToken;
    private const string Access = Destinations.AccessToken;

    /// <summary>Each user's claims, with the token that they go into.</summary>
    private static readonly Dictionary<string, (string Claim, string Value, string Token)[]> Users = new()
    {
        ["manager"] = [("roles", "administrator", Access)],
        ["clerk"] = [("roles", "operator", Id)],
        ["buyer"] = [("roles", "erp", Access), ("customer", "C-1001", Id)],
        ["torn"] = [("roles", "erp", Access), ("customer", "C-1", Id), ("customer", "C-2", Id)],
        ["visitor"] = [("roles", "reader", Access)],
    };

    private WebApplication app;

    /// <summary>It has another host name than the server, so to a browser it is another site.</summary>
    internal string Url => app.Urls.Single().Replace("127.0.0.1", "localhost", StringComparison.Ordinal);

    internal (string Key, string Value)[] Settings =>
        [
            ("GearQuote:Access:OidcAuthority", Url),
            ("GearQuote:Access:OidcAudience", Audience),
            ("GearQuote:Access:OidcClientId", ClientId),
            ("GearQuote:Access:OidcClientSecret", ClientSecret),
        ];

    public async ValueTask InitializeAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        builder.Services.AddOpenIddict().AddServer(Configure);
        app = builder.Build();
        app.UseAuthentication();
        app.MapGet("/authorize", Authorize);
        await app.StartAsync();

        // Its first answers are slow, and a server waits for an issuer for ten seconds only.
        using var http = new HttpClient();
        await http.GetStringAsync($"{app.Urls.Single()}/.well-known/openid-configuration");
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static void Configure(OpenIddictServerBuilder server)
    {
        server.SetAuthorizationEndpointUris("authorize").SetTokenEndpointUris("token").RegisterScopes(Scopes.Profile);
        server.AllowAuthorizationCodeFlow().RequireProofKeyForCodeExchange();
        server.AddEncryptionKey(new SymmetricSecurityKey(RandomNumberGenerator.GetBytes(32)));
        server.AddEphemeralSigningKey().DisableAccessTokenEncryption();
        server.UseAspNetCore().EnableAuthorizationEndpointPassthrough().DisableTransportSecurityRequirement();

        // With no database of clients, these two handlers say which one is known.
        server.EnableDegradedMode();
        server.AddEventHandler<OpenIddictServerEvents.ValidateAuthorizationRequestContext>(handler =>
            handler.UseInlineHandler(request =>
                Require(request, request.ClientId == ClientId && new Uri(request.RedirectUri).IsLoopback)
            )
        );
        server.AddEventHandler<OpenIddictServerEvents.ValidateTokenRequestContext>(handler =>
            handler.UseInlineHandler(request =>
                Require(request, request.ClientId == ClientId && request.Request.ClientSecret == ClientSecret)
            )
        );
    }

    private static ValueTask Require(OpenIddictServerEvents.BaseValidatingContext request, bool isKnown)
    {
        if (!isKnown)
        {
            request.Reject(Errors.InvalidClient);
        }

        return ValueTask.CompletedTask;
    }

    private static IResult Authorize(HttpRequest request)
    {
        const string Scheme = OpenIddictServerAspNetCoreDefaults.AuthenticationScheme;
        var user = request.Query["user"].ToString();
        if (user.Length == 0)
        {
            var query = WebUtility.HtmlEncode(request.QueryString.Value);
            var links = Users.Keys.Select(name => $"<p><a href='{query}&amp;user={name}'>{name}</a>");
            return Results.Content($"<!doctype html><link rel=icon href=data:,>{string.Concat(links)}", "text/html");
        }

        if (!Users.TryGetValue(user, out var claims))
        {
            return Results.Forbid(authenticationSchemes: [Scheme]);
        }

        var identity = new ClaimsIdentity(Scheme);
        identity.AddClaim(new Claim(Claims.Subject, $"id of {user}"));
        identity.AddClaim(new Claim(Claims.PreferredUsername, user).SetDestinations(Id));
        identity.AddClaims(claims.Select(each => new Claim(each.Claim, each.Value).SetDestinations(each.Token)));
        identity.SetScopes(Scopes.OpenId, Scopes.Profile).SetResources(Audience);
        return Results.SignIn(new ClaimsPrincipal(identity), authenticationScheme: Scheme);
    }
}
