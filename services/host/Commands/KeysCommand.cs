using System.CommandLine;
using GearQuote.Api.Access;
using GearQuote.Host.Stores;
using GearQuote.Host.Terminal;
using GearQuote.Platform.Configuration;
using static System.FormattableString;

namespace GearQuote.Host.Commands;

/// <summary>
/// <c>gearquote keys</c>: works on the store of orders, so a change counts at once on every server that uses that
/// store.
/// </summary>
internal static class KeysCommand
{
    private static readonly Argument<string> Name = new("NAME")
    {
        Description = "Who holds the key, as the order history will show it.",
    };
    private static readonly Argument<string> Which = new("ID")
    {
        Description = "The key's id, or its name if only one valid key has it.",
    };
    private static readonly Option<string[]> Role = new("--role")
    {
        HelpName = "ROLE",
        Required = true,
        Description = $"One of {string.Join(", ", KeyRequest.RoleNames)}. It can be repeated.",
    };
    private static readonly Option<string> Customer = new("--customer")
    {
        HelpName = "C",
        Description = "Bind the key to this customer's orders and prices.",
    };
    private static readonly Option<string[]> Origin = new("--origin")
    {
        HelpName = "URL",
        Description = "Where a publishable key may be used, such as https://shop.example. It can be repeated.",
    };
    private static readonly Option<int?> Rate = new("--rate")
    {
        CustomParser = words => WholeNumbers.One(words),
        HelpName = "N",
        Description = "Requests a minute, in place of the server's setting.",
    };

    public static Command Create() =>
        new("keys", "Makes, lists and revokes API keys.")
        {
            Verb(
                new("create", "Makes a key and prints it, this once.") { Name, Role, Customer, Origin, Rate },
                CreateAsync
            ),
            Verb(new("list", "Lists the keys, without their secrets."), ListAsync),
            Verb(new("revoke", "Revokes a key for good.") { Which }, RevokeAsync),
        };

    private static Command Verb(Command command, Func<ParseResult, ApiKeys, CancellationToken, Task> run)
    {
        command.Add(PlatformOptions.Data);
        command.Add(PlatformOptions.Mongo);
        command.SetAction(
            async (call, cancellation) =>
            {
                using var installation = PlatformOptions.InstallationOf(call);
                var made = await StoreInspection.PrepareAsync(installation, [ServiceName.Orders], cancellation);
                made.ForEach(Console.Error.WriteLine);
                var store = await installation.OpenAsync(ServiceName.Orders, cancellation);
                await run(call, new ApiKeys(store, TimeProvider.System), cancellation);
                return ExitStatus.Passed;
            }
        );
        return command;
    }

    private static async Task CreateAsync(ParseResult call, ApiKeys keys, CancellationToken cancellation)
    {
        var request = new KeyRequest(
            call.GetRequiredValue(Name),
            call.GetRequiredValue(Role),
            call.GetValue(Customer),
            call.GetValue(Rate)
        )
        {
            Origins = call.GetValue(Origin),
        };
        if (request.Check() is { } problem)
        {
            throw new SettingsException($"{problem.Field}: {problem.Message}");
        }

        // Standard output has the secret alone, for a script to take.
        var (key, secret) = await keys.CreateAsync(request, cancellation);
        await Console.Error.WriteLineAsync(
            $"Made key {key.Id} for {key.Name}. Keep it now: it is stored only as a hash."
        );
        Console.WriteLine(secret);
    }

    private static async Task ListAsync(ParseResult call, ApiKeys keys, CancellationToken cancellation)
    {
        var all = await keys.ListAsync(cancellation);
        Console.WriteLine(string.Join(Environment.NewLine, all.Select(Describe).DefaultIfEmpty("There is no key.")));
    }

    private static string Describe(ApiKey key)
    {
        string?[] columns =
        [
            key.Id,
            Invariant($"{key.CreatedAt:yyyy-MM-dd}"),
            key.RevokedAt is null ? "valid  " : "revoked",
            string.Join(',', key.Roles).PadRight(13),
            key.Name,
            key.Customer is null ? null : $"(customer {key.Customer})",
            key.Origins is null ? null : $"(for {string.Join(", ", key.Origins)})",
            key.RequestsPerMinute is null ? null : Invariant($"({key.RequestsPerMinute} a minute)"),
        ];
        return string.Join("  ", columns.OfType<string>());
    }

    private static async Task RevokeAsync(ParseResult call, ApiKeys keys, CancellationToken cancellation)
    {
        var which = call.GetRequiredValue(Which);
        var all = await keys.ListAsync(cancellation);
        var matches = all.FindAll(key => key.Id == which || (key.Name == which && key.RevokedAt is null));
        if (matches.Count == 0)
        {
            throw new SettingsException("There is no such key in this store. See gearquote keys list.");
        }

        if (matches.Count > 1)
        {
            var ids = string.Join(", ", matches.Select(key => key.Id));
            throw new SettingsException($"Several keys have that name. Give one id: {ids}.");
        }

        await keys.RevokeAsync(matches[0].Id, cancellation);
        Console.WriteLine($"Revoked key {matches[0].Id} of {matches[0].Name}.");
    }
}
