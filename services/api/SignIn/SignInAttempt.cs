using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using GearQuote.Api.Access;

namespace GearQuote.Api.SignIn;

/// <summary>
/// A sign-in on its way through the issuer. It lies in a cookie of the browser that began it, so any instance can
/// finish it, no other browser can, and someone who is not signed in can make us store nothing.
/// </summary>
/// <param name="Verifier">The secret of PKCE. The state and the nonce follow from it, and do not give it away.</param>
/// <param name="ReturnPath">The page to go back to.</param>
internal sealed record SignInAttempt(string Verifier, string ReturnPath)
{
    private const int LongestPath = 2000;

    public static TimeSpan Life { get; } = TimeSpan.FromMinutes(15);

    public string Challenge => Digest(Verifier);

    public string State => Digest($"state {Verifier}");

    public string Nonce => Digest($"nonce {Verifier}");

    public string CookieValue => Verifier + ReturnPath;

    public static SignInAttempt Begin(string? returnPath) => new(Sessions.NewSecret(), OwnPath(returnPath));

    /// <summary>Each attempt has a cookie of its own, so that several tabs can sign in at once.</summary>
    public static string CookieNameOf(string state) => $"gearquote-sign-in-{Digest(state)[..12]}";

    /// <summary>Null unless the cookie is that of the attempt with this state.</summary>
    public static SignInAttempt? Read(string? cookie, string state)
    {
        var pathStart = cookie?.IndexOf('/', StringComparison.Ordinal) ?? -1;
        if (pathStart < 0)
        {
            return null;
        }

        var attempt = new SignInAttempt(cookie![..pathStart], OwnPath(cookie[pathStart..]));
        return attempt.State == state ? attempt : null;
    }

    /// <summary>Anything that a browser could take for another site's address becomes the first page.</summary>
    private static string OwnPath(string? path)
    {
        if (path is null || Uri.EscapeDataString(path).Length > LongestPath)
        {
            return "/";
        }

        var isPlain = !path.AsSpan().ContainsAnyExceptInRange('!', '~') && !path.Contains('\\');
        var isOwn = path.StartsWith('/') && !path.StartsWith("//", StringComparison.Ordinal);
        return isPlain && isOwn ? path : "/";
    }

    private static string Digest(string text) =>
        Base64Url.EncodeToString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
