using System.ComponentModel.DataAnnotations;

namespace GearQuote.Api.Access;

/// <summary>The section <c>GearQuote:Access</c>.</summary>
internal sealed record AccessSettings : IValidatableObject
{
    public const string Section = "Access";

    /// <summary>A secret that becomes an administrator's key at start.</summary>
    public string? BootstrapKey { get; init; }

    /// <summary>A file that holds the <see cref="BootstrapKey"/>.</summary>
    public string? BootstrapKeyFile { get; init; }

    /// <summary>For each key or token subject, on each instance. A key can have its own.</summary>
    [Range(1, RateLimits.MostPerMinute)]
    public int RequestsPerMinute { get; init; } = 6000;

    /// <summary>Serves <c>/metrics</c> without credentials.</summary>
    public bool PublicMetrics { get; init; }

    /// <summary>Refuses a change of an order that does not name the revision that it is meant for.</summary>
    public bool RequireIfMatch { get; init; }

    /// <summary>The issuer whose bearer tokens are taken.</summary>
    public string? OidcAuthority { get; init; }

    public string? OidcAudience { get; init; }

    /// <summary>A claim's name, or a path with points, such as <c>realm_access.roles</c>.</summary>
    [Required]
    public string OidcRoleClaim { get; init; } = "roles";

    /// <summary>What the issuer writes before a role's name, such as <c>gearquote-</c>.</summary>
    public string? OidcRolePrefix { get; init; }

    [Required]
    public string OidcCustomerClaim { get; init; } = "customer";

    /// <summary>GearQuote's client at the issuer. With it, the pages have a button to sign in.</summary>
    public string? OidcClientId { get; init; }

    /// <summary>Absent for a public client.</summary>
    public string? OidcClientSecret { get; init; }

    [Required]
    public string OidcScopes { get; init; } = "openid profile";

    /// <summary>What the button calls the issuer.</summary>
    [Required]
    public string OidcName { get; init; } = "your company account";

    /// <summary>How long after signing in a session ends, whether it is used or not.</summary>
    [Range(1, 24 * 30)]
    public int SessionHours { get; init; } = 12;

    /// <summary>Where browsers open the pages, if a proxy changes the scheme or the host.</summary>
    public string? PagesUrl { get; init; }

    public bool UsesOidc => !string.IsNullOrWhiteSpace(OidcAuthority);

    public bool HasSignInButton => !string.IsNullOrWhiteSpace(OidcClientId);

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (UsesOidc && !IsSafeAddress(OidcAuthority))
        {
            yield return new ValidationResult(
                "It must be an https address; http will do on loopback only.",
                [nameof(OidcAuthority)]
            );
        }

        if (UsesOidc && string.IsNullOrWhiteSpace(OidcAudience))
        {
            yield return new ValidationResult(
                "It is required with an authority, so that tokens meant for other systems are refused.",
                [nameof(OidcAudience)]
            );
        }

        if (HasSignInButton && !UsesOidc)
        {
            yield return new ValidationResult("It is required with a client id.", [nameof(OidcAuthority)]);
        }

        if (!OidcScopes.Split(' ').Contains("openid"))
        {
            yield return new ValidationResult("They must include openid.", [nameof(OidcScopes)]);
        }

        if (!string.IsNullOrEmpty(PagesUrl) && !IsOrigin(PagesUrl))
        {
            yield return new ValidationResult(
                "It must be an address with no path, like https://quotes.example.",
                [nameof(PagesUrl)]
            );
        }

        if (!string.IsNullOrEmpty(BootstrapKey) && !string.IsNullOrEmpty(BootstrapKeyFile))
        {
            yield return new ValidationResult("Give the key or its file, not both.", [nameof(BootstrapKeyFile)]);
        }
    }

    /// <summary>Leaves the settings out: some are secrets.</summary>
    public override string ToString() => Section;

    private static bool IsOrigin(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var url)
        && url is { Scheme: "http" or "https", PathAndQuery: "/" };

    private static bool IsSafeAddress(string? address)
    {
        if (!Uri.TryCreate(address, UriKind.Absolute, out var issuer))
        {
            return false;
        }

        return issuer.Scheme == Uri.UriSchemeHttps || (issuer.Scheme == Uri.UriSchemeHttp && issuer.IsLoopback);
    }
}
