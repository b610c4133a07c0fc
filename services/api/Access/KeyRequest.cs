using GearQuote.Contracts;

namespace GearQuote.Api.Access;

/// <summary>What a new API key is to be.</summary>
internal sealed record KeyRequest(
    string Name,
    IReadOnlyList<string> Roles,
    string? Customer = null,
    int? RequestsPerMinute = null
)
{
    public const string PublishableRole = "publishable";

    private const int MostOrigins = 20;
    private const string OneLine = "It must be one line of 1 to 100 characters.";

    public static IReadOnlyList<string> RoleNames { get; } = [.. Caller.RoleNames, PublishableRole];

    /// <summary>
    /// For a publishable key: the origins of the pages that may use it, such as https://shop.example.
    /// </summary>
    public IReadOnlyList<string>? Origins { get; init; }

    public static bool IsPublishable(IEnumerable<string> roles) =>
        roles.Contains(PublishableRole, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// An empty customer is refused, so that an unset variable in a script never makes a key for all customers.
    /// </summary>
    public FieldProblem? Check()
    {
        if (!IsLine(Name))
        {
            return new("name", OneLine);
        }

        if (Name.Trim() == ApiKeys.BootstrapName)
        {
            return new("name", "It is kept for the key from the settings.");
        }

        if (Roles.Count == 0 || Roles.Except(RoleNames, StringComparer.OrdinalIgnoreCase).Any())
        {
            return new("role", $"It must be one of {string.Join(", ", RoleNames)}.");
        }

        if (Customer is not null && !IsLine(Customer))
        {
            return new("customer", OneLine);
        }

        var isStaff = (Caller.RolesOf(Roles) & (Access.Roles.Operator | Access.Roles.Administrator)) != 0;
        if (Customer is not null && (isStaff || IsPublishable(Roles)))
        {
            return new("customer", "Only a shop or erp key can be bound to a customer.");
        }

        if (RequestsPerMinute is < 1 or > RateLimits.MostPerMinute)
        {
            return new("rate", $"It must be from 1 to {RateLimits.MostPerMinute}.");
        }

        if (IsPublishable(Roles))
        {
            return CheckPublishable();
        }

        return Origins is { Count: > 0 } ? new("origin", "Only a publishable key is bound to origins.") : null;
    }

    private FieldProblem? CheckPublishable()
    {
        if (Caller.RolesOf(Roles) != Access.Roles.None)
        {
            return new("role", "Anyone can read a publishable key, so it can have no other role.");
        }

        if (Origins is not { Count: > 0 and <= MostOrigins })
        {
            return new("origin", $"A publishable key needs from 1 to {MostOrigins}, such as https://shop.example.");
        }

        if (Origins.Any(origin => Access.Origins.Read(origin) is null))
        {
            return new("origin", "Each must be like https://shop.example, with no path and no wildcard.");
        }

        return null;
    }

    private static bool IsLine(string text) => text.Trim().Length is > 0 and <= 100 && !text.Any(char.IsControl);
}
