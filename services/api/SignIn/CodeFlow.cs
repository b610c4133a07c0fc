using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using GearQuote.Api.Access;
using GearQuote.Platform.Resilience;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace GearQuote.Api.SignIn;

/// <summary>OpenID Connect's authorization code flow, with PKCE. The tokens never reach the browser.</summary>
internal sealed class CodeFlow(OidcTokens tokens, AccessSettings settings, TokenLog log) : IDisposable
{
    private readonly HttpClient http = new(
        new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(5) }
    )
    {
        Timeout = TimeSpan.FromSeconds(10),
        MaxResponseContentBufferSize = 1 << 20,
    };

    /// <summary>The issuer's page to send the browser to.</summary>
    /// <param name="asksAgain">Has the issuer ask who is there, although it may remember someone.</param>
    public async Task<string> AddressAsync(
        SignInAttempt attempt,
        string redirectUri,
        bool asksAgain,
        CancellationToken cancellation
    )
    {
        var issuer = await tokens.DescriptionAsync(cancellation);
        var request = new OpenIdConnectMessage
        {
            IssuerAddress = issuer.AuthorizationEndpoint,
            EnableTelemetryParameters = false,
            ClientId = settings.OidcClientId,
            ResponseType = OpenIdConnectResponseType.Code,
            RedirectUri = redirectUri,
            Scope = settings.OidcScopes,
            State = attempt.State,
            Nonce = attempt.Nonce,
            Prompt = asksAgain ? OpenIdConnectPrompt.Login : null,
        };
        request.SetParameter("code_challenge", attempt.Challenge);
        request.SetParameter("code_challenge_method", "S256");
        return request.CreateAuthenticationRequestUrl();
    }

    /// <summary>Who has signed in; null if the code or the tokens do not hold. The log says why.</summary>
    public async Task<Caller?> RedeemAsync(
        string code,
        SignInAttempt attempt,
        string redirectUri,
        CancellationToken cancellation
    )
    {
        var issuer = await tokens.DescriptionAsync(cancellation);
        using var request = TokenRequest(issuer, code, attempt, redirectUri);
        var answer = await SendAsync(request, cancellation);
        if (string.IsNullOrEmpty(answer.IdToken))
        {
            log.SignInFailed("The issuer gave no ID token for the code.", answer.Error);
            return null;
        }

        var identity = await tokens.ValidateAsync(answer.IdToken, settings.OidcClientId!);
        if (!identity.IsValid)
        {
            log.Refused(answer.IdToken, identity.Exception);
            return null;
        }

        var idToken = (JsonWebToken)identity.SecurityToken;
        var isForAnother = idToken.Azp is { Length: > 0 } party && party != settings.OidcClientId;
        if (isForAnother || !idToken.TryGetPayloadValue("nonce", out string nonce) || nonce != attempt.Nonce)
        {
            log.SignInFailed("The ID token is that of another sign-in.");
            return null;
        }

        return await CallerOfAsync(idToken, answer.AccessToken);
    }

    public void Dispose() => http.Dispose();

    /// <summary>
    /// Issuers differ in which token holds the roles. An access token that is meant for us decides them where it has
    /// any. A customer in either token binds the user.
    /// </summary>
    private async Task<Caller?> CallerOfAsync(JsonWebToken idToken, string? accessToken)
    {
        var user = tokens.Read(idToken);
        if (user is null || accessToken is null || !tokens.CanRead(accessToken))
        {
            return user;
        }

        var access = await tokens.ValidateAsync(accessToken, settings.OidcAudience!);
        if (!access.IsValid)
        {
            return user;
        }

        var holder = tokens.Read((JsonWebToken)access.SecurityToken);
        if (holder is null)
        {
            return null;
        }

        if (user.Customer is not null && holder.Customer is not null && user.Customer != holder.Customer)
        {
            log.SignInFailed("The ID token and the access token name different customers.");
            return null;
        }

        return user with
        {
            Roles = holder.Roles == Roles.None ? user.Roles : holder.Roles,
            Customer = holder.Customer ?? user.Customer,
        };
    }

    private HttpRequestMessage TokenRequest(
        OpenIdConnectConfiguration issuer,
        string code,
        SignInAttempt attempt,
        string redirectUri
    )
    {
        var request = new HttpRequestMessage(HttpMethod.Post, issuer.TokenEndpoint);
        Dictionary<string, string> form = new()
        {
            ["grant_type"] = OpenIdConnectGrantTypes.AuthorizationCode,
            ["code"] = code,
            ["redirect_uri"] = redirectUri,
            ["client_id"] = settings.OidcClientId!,
            ["code_verifier"] = attempt.Verifier,
        };
        if (settings.OidcClientSecret is { Length: > 0 } secret)
        {
            if (issuer.TokenEndpointAuthMethodsSupported.Contains("client_secret_post"))
            {
                form["client_secret"] = secret;
            }
            else
            {
                var pair = $"{WebUtility.UrlEncode(settings.OidcClientId)}:{WebUtility.UrlEncode(secret)}";
                var encoded = Convert.ToBase64String(Encoding.UTF8.GetBytes(pair));
                request.Headers.Authorization = new AuthenticationHeaderValue("Basic", encoded);
            }
        }

        request.Content = new FormUrlEncodedContent(form);
        return request;
    }

    private async Task<OpenIdConnectMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        try
        {
            using var response = await http.SendAsync(request, cancellation);
            return new OpenIdConnectMessage(await response.Content.ReadAsStringAsync(cancellation));
        }
        catch (Exception error) when (IsIssuersFault(error) && !cancellation.IsCancellationRequested)
        {
            log.SignInFailed($"The issuer's token endpoint gave no answer in JSON ({error.GetType().Name}).");
            throw new UnavailableException("The issuer of tokens cannot be reached.", error);
        }
    }

    private static bool IsIssuersFault(Exception error) =>
        error is HttpRequestException or TaskCanceledException or JsonException or ArgumentException;
}
