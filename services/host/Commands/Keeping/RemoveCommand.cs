using System.CommandLine;
using System.Globalization;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Retention;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands.Keeping;

/// <summary><c>gearquote orders remove</c>: removes old orders. The services can keep running.</summary>
internal static class RemoveCommand
{
    private static readonly string[] TimeFormats =
    [
        "yyyy-MM-dd",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
    ];

    private static readonly Option<string> Before = new("--before")
    {
        HelpName = "DATE",
        Required = true,
        Description = "Orders whose last step was before this day (UTC) or time, such as 2020-01-01.",
    };
    private static readonly Option<bool> IncludeOpen = new("--include-open")
    {
        Description =
            "Also orders that are received, held or faulted, have a valid quote, or are still to be announced.",
    };

    public static Command Create()
    {
        var remove = new Command("remove", "Removes orders older than a date. A repeat of one is still refused.")
        {
            Before,
            IncludeOpen,
            Consent.DryRun,
            Consent.Yes,
            PlatformOptions.Data,
            PlatformOptions.Mongo,
        };
        remove.SetAction(RemoveAsync);
        return remove;
    }

    private static async Task<int> RemoveAsync(ParseResult call, CancellationToken cancellation)
    {
        var before = TimeOf(call.GetRequiredValue(Before));
        using var installation = PlatformOptions.InstallationOf(call);
        var removal = await Removals.PrepareAsync(installation, cancellation);
        var store = await installation.RequireAsync(ServiceName.Orders, cancellation);
        var old = new OldOrders(store, before, call.GetValue(IncludeOpen), TimeProvider.System);

        var (going, open) = await old.CountAsync(cancellation);
        var time = FormattableString.Invariant($"{before.UtcDateTime:yyyy-MM-dd HH:mm:ss} UTC");
        Console.WriteLine($"Of the orders whose last step was before {time}, this will:");
        var belongings = going.Total == 0 ? "" : ", with all revisions, quotes, deliveries and counts";
        Console.WriteLine($"  remove {going}{belongings}");
        if (open.Total > 0)
        {
            Console.WriteLine($"  keep {open} as still open; --include-open removes these too");
        }

        if (await Consent.IsGivenAsync(call, cancellation))
        {
            var removed = await old.RemoveAsync(removal, cancellation);
            Console.WriteLine($"Removed {Removals.Counted(removed, "order")}.");
        }

        return ExitStatus.Passed;
    }

    /// <summary>
    /// Only ISO 8601, since 01/02/2020 is two days. A time to come is more likely a typing error than a wish.
    /// </summary>
    private static DateTimeOffset TimeOf(string text)
    {
        if (
            !DateTimeOffset.TryParseExact(
                text,
                TimeFormats,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out var time
            )
        )
        {
            throw new SettingsException("--before takes a day like 2020-01-31, or a time like 2020-01-31T12:00:00Z.");
        }

        return time <= DateTimeOffset.UtcNow
            ? time
            : throw new SettingsException("--before must not be in the future.");
    }
}
