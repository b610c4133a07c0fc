using System.Diagnostics;
using GearQuote.Orders.Intake;
using GearQuote.Orders.Model;
using GearQuote.Orders.Search;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Resilience;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Imports;

/// <summary>
/// An import's way to the orders. A write is never cancelled halfway, and waits while too many orders are unsettled.
/// </summary>
internal sealed class ImportDesk(OrderIntake intake, OrderBook book, DocumentStore store)
{
    /// <summary>A quote's number may also start the reference of an order that names it.</summary>
    private const int MostCandidates = 20;

    private static readonly TimeSpan BusyPatience = TimeSpan.FromSeconds(30);

    public OrderBook Book => book;

    /// <summary>The order that has taken this identity, or the placeholder of its removal.</summary>
    public async Task<StoredOrder?> HolderAsync(string customer, string reference, CancellationToken cancellation)
    {
        var id = OrderIds.Of(customer, reference);
        var asSpelled = OrderIds.AsSpelled(customer.Trim(), reference.Trim());
        var earlier = asSpelled == id ? null : await book.HolderOfAsync(asSpelled, cancellation);
        return earlier ?? await book.HolderOfAsync(id, cancellation);
    }

    /// <summary>The customer's order that has the quote with this number, or had it in an earlier revision.</summary>
    public async Task<StoredOrder?> QuotedAsync(string customer, string number, CancellationToken cancellation)
    {
        var filter = new OrderFilter(Customer: customer);
        var page = OrderDocuments.List(filter) with { Limit = MostCandidates };
        var found = await new OrderSearch(store).FindAsync(number, filter, page, cancellation);
        foreach (var candidate in found.Orders)
        {
            var stored = await book.GetAsync(candidate.Id, cancellation);
            string?[] numbers = [stored?.Order.Quote?.Number, .. stored?.EarlierQuotes ?? []];
            if (numbers.Contains(number, StringComparer.OrdinalIgnoreCase))
            {
                return stored;
            }
        }

        return null;
    }

    public Task<Decision> SubmitAsync(Submission submission, CancellationToken cancellation) =>
        PatientlyAsync(() => intake.SubmitAsync(submission, CancellationToken.None), cancellation);

    public Task<Decision> ReviseAsync(StoredOrder seen, Submission submission, CancellationToken cancellation) =>
        PatientlyAsync(
            () => intake.ReviseAsync(seen.Order.Id, submission, seen.Order.Revision, CancellationToken.None),
            cancellation
        );

    public Task<Decision> ChangeAsync(string id, Func<StoredOrder, Decision> decide) =>
        book.ChangeAsync(id, decide, CancellationToken.None);

    /// <summary>Lets a purchase order's identity stand for the order that it accepts. False if it is taken.</summary>
    public Task<bool> AddAliasAsync(string id, string orderId) =>
        store.InsertAsync(OrderDocuments.Orders, id, new Placeholder { SameAs = orderId }.At(id));

    public async Task RemoveAliasAsync(string id)
    {
        var alias = await store.GetAsync(OrderDocuments.Orders, id);
        if (alias?.Value.Placeholder?.SameAs is not null)
        {
            await store.DeleteAsync(OrderDocuments.Orders, alias);
        }
    }

    private static async Task<Decision> PatientlyAsync(Func<Task<Decision>> write, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < BusyPatience)
        {
            cancellation.ThrowIfCancellationRequested();
            var decision = await write();
            if (decision.Refusal?.Kind != RefusalKind.Busy)
            {
                return decision;
            }

            await Task.Delay(250, cancellation);
        }

        throw new UnavailableException(
            "Too many orders are waiting, so the import stopped halfway. Send the file again: "
                + "nothing will be created twice."
        );
    }
}
