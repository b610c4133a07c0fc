using System.CommandLine;
using GearQuote.Api.Access;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Retention;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Storage;
using GearQuote.Quote.Lists;
using static GearQuote.Host.Commands.Keeping.Removals;

namespace GearQuote.Host.Commands.Keeping;

/// <summary>
/// <c>gearquote customers erase</c>: takes a customer out of every store. The services can keep running.
/// </summary>
internal static class EraseCommand
{
    private static readonly Argument<string> Customer = new("CUSTOMER")
    {
        Description = "The name, as orders have it. Letter case counts, unless the customer has a record.",
    };

    public static Command Create()
    {
        var erase = new Command("erase", "Erases a customer's orders and all else that names the customer.")
        {
            Customer,
            Consent.DryRun,
            Consent.Yes,
            PlatformOptions.Data,
            PlatformOptions.Mongo,
        };
        erase.SetAction(EraseAsync);
        return erase;
    }

    private static async Task<int> EraseAsync(ParseResult call, CancellationToken cancellation)
    {
        var customer = call.GetRequiredValue(Customer).Trim();
        if (customer.Length == 0)
        {
            throw new SettingsException("Name the customer.");
        }

        using var installation = PlatformOptions.InstallationOf(call);
        var removal = await Removals.PrepareAsync(installation, cancellation);
        var orders = await installation.RequireAsync(ServiceName.Orders, cancellation);
        var quote = await installation.FindAsync(ServiceName.Quote, cancellation);
        var sizing = await installation.FindAsync(ServiceName.Sizing, cancellation);
        var keys = new ApiKeys(orders, TimeProvider.System);
        var records = await CustomerRecords.OfAsync(orders, customer, TimeProvider.System, cancellation);
        var discounts = quote is null ? null : new DiscountErasure(quote, records.Names);

        var found = await records.FindAsync(cancellation);
        var boundKeys = (await keys.ListAsync(cancellation)).Where(key => records.Names(key.Customer)).ToList();
        var lists = discounts is null ? 0 : await discounts.CountAsync(cancellation);
        Output.WriteLines(Plan(customer, found, boundKeys.Count, lists, installation.UsesMongo));
        if (!await Consent.IsGivenAsync(call, cancellation))
        {
            return ExitStatus.Passed;
        }

        // The keys go first, so that no new order comes in with them.
        foreach (var name in boundKeys.Select(key => key.Customer!).Distinct())
        {
            await keys.EraseAsync(name, cancellation);
        }

        await Sessions.EraseAsync(orders, records.Names, cancellation);
        if (discounts is not null)
        {
            await discounts.ReplaceListsInUseAsync(cancellation);
            await discounts.RewriteVersionsAsync(cancellation);
        }

        if (sizing is not null)
        {
            await new DiscountErasure(sizing, records.Names).RewriteVersionsAsync(cancellation);
        }

        var removed = await records.EraseAsync(found, removal, cancellation);

        foreach (var store in new[] { orders, quote, sizing }.OfType<DocumentStore>())
        {
            await store.ScrubAsync(cancellation);
        }

        Console.WriteLine($"Removed {Counted(removed, "order")}, and erased the name \"{customer}\".");
        Console.WriteLine("Backups and imported files are as they were.");
        return ExitStatus.Passed;
    }

    private static IEnumerable<string> Plan(
        string customer,
        CustomerFindings found,
        int keys,
        int lists,
        bool usesMongo
    )
    {
        var isKnown =
            found.Orders.Total + found.Webhooks + keys + lists > 0 || found.HasArticles || found.Record is not null;
        if (!isKnown)
        {
            yield return $"No order, key, webhook or list names \"{customer}\". Letter case counts.";
        }

        yield return $"For the customer \"{customer}\", this will:";
        if (found.Record is { } record)
        {
            var aliases = Counted(record.Aliases?.Count ?? 0, "other name");
            yield return $"  delete the record of {record.Id}, and treat its {aliases} and any letter case alike";
        }

        if (found.Orders.Total > 0)
        {
            yield return $"  remove {found.Orders}, with all revisions, quotes and deliveries";
        }

        if (found.HasArticles)
        {
            yield return "  delete the cross-reference list";
        }

        if (found.Webhooks > 0)
        {
            yield return $"  delete {Counted(found.Webhooks, "webhook")}";
        }

        if (keys > 0)
        {
            yield return $"  revoke and blank {Counted(keys, "key")}";
        }

        if (lists > 0)
        {
            yield return $"  take the discount out of {Counted(lists, "price list version")}";
        }

        yield return "  take the name out of the event stream and the desk's counts";
        if (!usesMongo)
        {
            yield return "  write the SQLite files anew, without their free pages; a server's writes wait meanwhile";
        }
    }
}
