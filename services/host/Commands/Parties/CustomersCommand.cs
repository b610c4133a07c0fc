using System.CommandLine;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Host.Commands.Keeping;
using GearQuote.Host.Stores;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Customers;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Storage;

namespace GearQuote.Host.Commands.Parties;

/// <summary>
/// <c>gearquote customers</c>: on a running server, or in the store, where a server finds it at once.
/// </summary>
internal static class CustomersCommand
{
    private const string Path = "v1/customers";

    private static readonly Argument<string> Id = new("CUSTOMER") { Description = "In any letter case." };
    private static readonly Argument<string> RecordFile = new("FILE") { Description = "JSON, as \"show\" prints it." };
    private static readonly Argument<string> TableFile = new("FILE") { Description = "A row for each customer." };
    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Check the table, and store nothing.",
    };

    public static Command Create()
    {
        var list = PartyCommands.Of("list", "Lists the customers.", ListAsync);
        list.Add(Output.Json);
        var load = PartyCommands.Of("load", "Adds and changes customers from a table.", LoadAsync, TableFile);
        load.Add(DryRun);
        return new Command("customers", "Keeps the customers' records.")
        {
            list,
            PartyCommands.Of("show", "Prints a customer as JSON, by its id or an alias.", ShowAsync, Id),
            PartyCommands.Of("set", "Adds or replaces a customer.", SetAsync, Id, RecordFile),
            load,
            PartyCommands.Of("remove", "Removes a customer's record. Its orders stay.", RemoveAsync, Id),
            EraseCommand.Create(),
        };
    }

    private static async Task ListAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        var customers = server is null
            ? await InStoreAsync(call, book => AllAsync(book, cancellation), cancellation)
            : await AllAsync(server, cancellation);
        if (call.GetValue(Output.Json))
        {
            Output.WriteJson(customers);
            return;
        }

        var width = customers.Select(customer => customer.Id!.Length).DefaultIfEmpty().Max();
        var rows = customers.Select(customer => $"{customer.Id!.PadRight(width)}  {customer.Name}".TrimEnd());
        Output.WriteLines(rows.DefaultIfEmpty("There are no customers."));
    }

    private static async Task ShowAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        var customer = server is null
            ? await InStoreAsync(call, book => book.FindAsync(call.GetRequiredValue(Id), cancellation), cancellation)
            : await server.CallAsync<CustomerDetails>(HttpMethod.Get, PathOf(call), body: null, cancellation);
        Output.WriteJson(customer ?? throw NoSuchCustomer(call));
    }

    private static async Task SetAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        var given = await JsonFile.ReadAsync<CustomerDetails>(call.GetRequiredValue(RecordFile), cancellation);
        var stored = server is null
            ? await InStoreAsync(call, PutAsync, cancellation)
            : await server.CallAsync<CustomerDetails>(
                HttpMethod.Put,
                PathOf(call),
                ServerClient.Json(given),
                cancellation
            );
        Output.WriteLines([$"Stored the customer {stored.Id}."]);

        async Task<CustomerDetails> PutAsync(CustomerBook book)
        {
            var (record, refusal) = await new CustomerChanges(book).PutAsync(
                call.GetRequiredValue(Id),
                given,
                cancellation
            );
            return record ?? throw JsonFile.Refused(refusal!.Problems);
        }
    }

    private static async Task LoadAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        var isDryRun = call.GetValue(DryRun);
        var file = call.GetRequiredValue(TableFile);
        var bytes = await InputFile.ReadAsync(file, CustomerChanges.MostTableBytes, cancellation);
        var path = ServerClient.WithQuery(Path, ("dryRun", isDryRun ? "true" : null));
        var report = server is null
            ? await InStoreAsync(call, LoadAsync, cancellation)
            : await server.CallAsync<CustomerReport>(HttpMethod.Post, path, new ByteArrayContent(bytes), cancellation);
        var counts = $"{report.Added} new, {report.Replaced} changed or kept";
        Output.WriteLines([.. report.Warnings, isDryRun ? $"Nothing was stored: {counts}." : $"Stored: {counts}."]);

        async Task<CustomerReport> LoadAsync(CustomerBook book)
        {
            var (loaded, refusal) = await new CustomerChanges(book).LoadAsync(bytes, isDryRun, cancellation);
            return loaded ?? throw JsonFile.Refused(refusal!.Problems);
        }
    }

    private static async Task RemoveAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        if (server is not null)
        {
            using var answer = await server.SendAsync(HttpMethod.Delete, PathOf(call), body: null, cancellation);
        }
        else if (
            !await InStoreAsync(call, book => book.DeleteAsync(call.GetRequiredValue(Id), cancellation), cancellation)
        )
        {
            throw NoSuchCustomer(call);
        }

        Console.WriteLine("Removed the record.");
    }

    private static async Task<List<CustomerDetails>> AllAsync(CustomerBook book, CancellationToken cancellation)
    {
        List<CustomerDetails> all = [];
        Cursor? after = null;
        do
        {
            var page = await book.QueryAsync(CustomerBook.List with { After = after }, cancellation);
            all.AddRange(page.Items);
            after = page.Next;
        } while (after is not null);

        return all;
    }

    private static async Task<List<CustomerDetails>> AllAsync(ServerClient server, CancellationToken cancellation)
    {
        List<CustomerDetails> all = [];
        string? after = null;
        do
        {
            var path = ServerClient.WithQuery(Path, ("limit", "1000"), ("after", after));
            var page = await server.CallAsync<ListPage<CustomerDetails>>(
                HttpMethod.Get,
                path,
                body: null,
                cancellation
            );
            all.AddRange(page.Items);
            after = page.Next;
        } while (after is not null);

        return all;
    }

    private static async Task<T> InStoreAsync<T>(
        ParseResult call,
        Func<CustomerBook, Task<T>> work,
        CancellationToken cancellation
    )
    {
        using var installation = PlatformOptions.InstallationOf(call);
        var made = await StoreInspection.PrepareAsync(installation, [ServiceName.Orders], cancellation);
        made.ForEach(Console.Error.WriteLine);
        using var book = new CustomerBook(await installation.OpenAsync(ServiceName.Orders, cancellation));
        return await work(book);
    }

    private static string PathOf(ParseResult call) => $"{Path}/{Uri.EscapeDataString(call.GetRequiredValue(Id))}";

    private static SettingsException NoSuchCustomer(ParseResult call) =>
        new(Output.Plain($"There is no customer {call.GetRequiredValue(Id)}."));
}
