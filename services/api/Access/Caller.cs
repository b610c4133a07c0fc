using System.Security.Claims;
using GearQuote.Api.Http;
using GearQuote.Prices.Customers;
using Microsoft.AspNetCore.Http;

namespace GearQuote.Api.Access;

[Flags]
internal enum Roles
{
    None = 0,
    Shop = 1,
    Erp = 2,
    Operator = 4,
    Administrator = 8,

    /// <summary>Of a key that stands in a shop's pages for all to read. It goes with no other role.</summary>
    Publishable = 16,
}

/// <summary>Who makes a request, however they signed in.</summary>
/// <param name="Id">What the rate limit counts by.</param>
/// <param name="Name">What the order history shows.</param>
/// <param name="Customer">Set for a caller that may see only this customer's orders and prices.</param>
internal sealed record Caller(
    string Id,
    string Name,
    Roles Roles,
    string? Customer = null,
    int? RequestsPerMinute = null
)
{
    /// <summary>The largest body that a publishable key may send: enough for a cart or a load.</summary>
    public const int MostBytesIfPublishable = 16 * 1024;

    /// <summary>Whoever sits at the machine while no key has been set up.</summary>
    public static Caller Local { get; } = new("local", "local", Roles.Administrator);

    /// <summary>Set for the holder of a token.</summary>
    public DateTimeOffset? ExpiresAt { get; init; }

    /// <summary>Where a publishable key may be used.</summary>
    public IReadOnlyList<string> Origins { get; init; } = [];

    public bool IsPublishable => Roles.HasFlag(Roles.Publishable);

    /// <summary>The roles of secret keys and of tokens.</summary>
    public static IReadOnlyList<string> RoleNames { get; } = NamesOf(~Roles.Publishable);

    public static string[] NamesOf(Roles roles) =>
        [
            .. Enum.GetValues<Roles>()
                .Where(role => (roles & role) != 0)
                .Select(role => role.ToString().ToLowerInvariant()),
        ];

    /// <summary>The roles of these names. A name that is not in <see cref="RoleNames"/> gives none.</summary>
    public static Roles RolesOf(IEnumerable<string> names) =>
        names
            .Where(name => RoleNames.Contains(name, StringComparer.OrdinalIgnoreCase))
            .Aggregate(Roles.None, (roles, name) => roles | Enum.Parse<Roles>(name, ignoreCase: true));
}

internal static class Callers
{
    public static Caller? SignedIn(this HttpContext http) => http.Features.Get<Caller>();

    public static void SignIn(this HttpContext http, Caller caller)
    {
        http.Features.Set(caller);
        Claim[] claims = [new(ClaimTypes.Name, caller.Name)];
        http.User = new ClaimsPrincipal(new ClaimsIdentity(claims, "gearquote"));
    }

    /// <summary>
    /// The customer to act for: the one that a bound caller is bound to, or else the one named. Naming another is
    /// refused. A publishable key acts for none.
    /// </summary>
    public static string? CustomerFor(this HttpContext http, string? named)
    {
        if (http.SignedIn()?.IsPublishable == true)
        {
            const string Reason = "A publishable key cannot name a customer. Ask from the shop's server instead.";
            return string.IsNullOrWhiteSpace(named)
                ? null
                : throw new RequestException("customer", Reason, StatusCodes.Status403Forbidden);
        }

        var own = http.SignedIn()?.Customer;
        if (own is null)
        {
            return named;
        }

        if (string.IsNullOrWhiteSpace(named) || NameText.AreSame(named, own))
        {
            return own;
        }

        throw new RequestException(
            "customer",
            $"These credentials are for customer {own} only.",
            StatusCodes.Status403Forbidden
        );
    }
}
