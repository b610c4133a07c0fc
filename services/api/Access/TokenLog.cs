using System.Globalization;
using System.Threading.RateLimiting;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace GearQuote.Api.Access;

/// <summary>
/// Logs why a token was refused, which its sender is not told. The reasons are worded here, since the library's own can
/// quote the token. Anyone can send tokens, so only so many are logged.
/// </summary>
internal sealed partial class TokenLog(AccessSettings settings, ILogger<TokenLog> log) : IDisposable
{
    private readonly FixedWindowRateLimiter allowance = new(
        new() { PermitLimit = 60, Window = TimeSpan.FromMinutes(1) }
    );

    public void Refused(string token, Exception? fault) => Refused(ReasonOf(token, fault));

    public void Refused(string reason)
    {
        using var lease = allowance.AttemptAcquire();
        if (lease.IsAcquired)
        {
            LogRefused(log, reason);
        }
    }

    public void NoRole()
    {
        var wanted = string.Join(", ", Caller.RoleNames.Select(role => settings.OidcRolePrefix + role));
        Refused($"Its claim {settings.OidcRoleClaim} names none of the roles {wanted}.");
    }

    /// <param name="error">The issuer's word for what went wrong, if it gave one.</param>
    public void SignInFailed(string reason, string? error = null)
    {
        using var lease = allowance.AttemptAcquire();
        if (lease.IsAcquired)
        {
            LogSignInFailed(log, error is null ? reason : $"{reason} Its error is {Quote(error)}.");
        }
    }

    public void Dispose() => allowance.Dispose();

    [LoggerMessage(LogLevel.Warning, "A token was refused. {Reason}")]
    private static partial void LogRefused(ILogger log, string reason);

    [LoggerMessage(LogLevel.Warning, "A sign-in failed. {Reason}")]
    private static partial void LogSignInFailed(ILogger log, string reason);

    /// <summary>A claim's value as one short line.</summary>
    private static string Quote(string? claim) =>
        $"\"{string.Concat((claim ?? "").Where(character => character is >= ' ' and <= '~').Take(200))}\"";

    private static string Moment(DateTime time) => time.ToString("u", CultureInfo.InvariantCulture);

    private static string AudiencesOf(string token) => string.Join(", ", new JsonWebToken(token).Audiences);

    private string ReasonOf(string token, Exception? fault) =>
        fault switch
        {
            SecurityTokenExpiredException expired => $"It expired at {Moment(expired.Expires)}.",
            SecurityTokenNotYetValidException early => $"It is not valid before {Moment(early.NotBefore)}.",
            SecurityTokenNoExpirationException => "It has no claim exp.",
            SecurityTokenInvalidLifetimeException => "It expires before it begins.",
            SecurityTokenInvalidAudienceException =>
                $"Its audience is {Quote(AudiencesOf(token))}, and OidcAudience is {Quote(settings.OidcAudience)}.",
            SecurityTokenInvalidIssuerException other =>
                $"Its issuer is {Quote(other.InvalidIssuer)}, which is not that of {Quote(settings.OidcAuthority)}.",
            SecurityTokenSignatureKeyNotFoundException => "It is signed with a key that the issuer does not publish.",
            SecurityTokenInvalidSignatureException => "Its signature is missing or wrong.",
            _ => $"It cannot be read as a signed JWT ({fault?.GetType().Name}).",
        };
}
