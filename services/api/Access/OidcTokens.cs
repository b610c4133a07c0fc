using System.Text.Json;
using GearQuote.Platform.Resilience;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace GearQuote.Api.Access;

/// <summary>
/// Checks bearer tokens against the keys that the issuer publishes, which are fetched again when it changes them.
/// </summary>
internal sealed class OidcTokens(AccessSettings settings, TokenLog log)
{
    private static readonly JsonWebTokenHandler Handler = new();

    private readonly ConfigurationManager<OpenIdConnectConfiguration>? issuer = settings.UsesOidc
        ? IssuerAt(settings.OidcAuthority!)
        : null;

    public bool CanRead(string credential) => issuer is not null && Handler.CanReadToken(credential);

    /// <summary>Logs why a credential that is no key was not checked as a token either.</summary>
    public void NoteUnread(string credential)
    {
        if (issuer is null && Handler.CanReadToken(credential))
        {
            log.Refused("OidcAuthority is not set.");
        }
        else if (issuer is not null && !credential.StartsWith(ApiKeys.Prefix, StringComparison.Ordinal))
        {
            log.Refused("It is neither a key nor a JWT. Opaque tokens are not taken.");
        }
    }

    /// <summary>
    /// Null unless signature, issuer, audience and lifetime hold, and the token names its subject and at most one
    /// customer.
    /// </summary>
    public async Task<Caller?> CallerOfAsync(string token, CancellationToken cancellation)
    {
        await DescriptionAsync(cancellation);
        var result = await ValidateAsync(token, settings.OidcAudience!);
        if (!result.IsValid)
        {
            log.Refused(token, result.Exception);
            return null;
        }

        var verified = (JsonWebToken)result.SecurityToken;
        var caller = Read(verified);
        if (caller is null)
        {
            return null;
        }

        if (caller.Roles == Roles.None)
        {
            log.NoRole();
        }

        return caller with
        {
            ExpiresAt = new DateTimeOffset(verified.ValidTo, TimeSpan.Zero),
        };
    }

    /// <summary>The issuer's endpoints and keys.</summary>
    public async Task<OpenIdConnectConfiguration> DescriptionAsync(CancellationToken cancellation)
    {
        try
        {
            return await issuer!.GetConfigurationAsync(cancellation);
        }
        catch (InvalidOperationException error)
        {
            log.Refused($"The issuer's keys cannot be fetched: {error.GetBaseException().Message}");
            throw new UnavailableException("The issuer of tokens cannot be reached.", error);
        }
    }

    /// <summary>Checks signature, issuer, audience and lifetime.</summary>
    public Task<TokenValidationResult> ValidateAsync(string token, string audience) =>
        Handler.ValidateTokenAsync(
            token,
            new TokenValidationParameters
            {
                ConfigurationManager = issuer,
                ValidAudience = audience,
                ClockSkew = TimeSpan.FromMinutes(1),
            }
        );

    /// <summary>Null unless the token names its subject and at most one customer.</summary>
    public Caller? Read(JsonWebToken verified)
    {
        using var payload = JsonDocument.Parse(Base64UrlEncoder.DecodeBytes(verified.EncodedPayload));
        var (caller, fault) = TokenClaims.Read(payload.RootElement, settings);
        if (caller is null)
        {
            log.Refused(fault!);
        }

        return caller;
    }

    private static ConfigurationManager<OpenIdConnectConfiguration> IssuerAt(string authority)
    {
        var retriever = new HttpDocumentRetriever(new HttpClient { Timeout = TimeSpan.FromSeconds(10) })
        {
            RequireHttps = new Uri(authority).Scheme == Uri.UriSchemeHttps,
        };
        var address = $"{authority.TrimEnd('/')}/.well-known/openid-configuration";
        return new(address, new OpenIdConnectConfigurationRetriever(), retriever);
    }
}
