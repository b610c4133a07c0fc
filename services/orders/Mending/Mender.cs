using GearQuote.Orders.Intake;
using GearQuote.Orders.Model;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Mending;

/// <summary>
/// Mends one mistake in the orders that share it. Each gets a revision of its own, judged like any other.
/// </summary>
internal sealed class Mender(OrderBook book, OrderIntake intake)
{
    private const int MostRead = 2000;

    /// <summary>The newest first.</summary>
    public async Task<MendResult> FindAsync(MendRequest request, CancellationToken cancellation)
    {
        List<MendedOrder> found = [];
        var read = 0;
        var withCode = OrderDocuments.Mistakes.Under(SearchTerms.Mistake(request.TypeCode)) with { Descending = true };
        await foreach (var stored in book.ScanAsync(withCode, cancellation))
        {
            read++;
            if (found.Count == MendRequest.MostOrders || read > MostRead)
            {
                return new MendResult(found, More: true);
            }

            var item = Describe(stored.Value, request);
            if (item.Lines.Count > 0)
            {
                found.Add(item);
            }
        }

        return new MendResult(found, More: false);
    }

    public async Task<MendResult> MendAsync(MendRequest request, string by, CancellationToken cancellation)
    {
        List<MendedOrder> items = [];
        foreach (var seen in request.Orders!.DistinctBy(order => order.Id))
        {
            items.Add(await MendAsync(seen, request, by, cancellation));
        }

        return new MendResult(items, More: false);
    }

    private static MendedOrder Describe(StoredOrder stored, MendRequest request)
    {
        var order = stored.Order;
        var isCustomers = NameText.IsBlank(request.Customer) || NameText.AreSame(request.Customer, order.Customer);
        var lines = isCustomers ? Mends.LinesOf(order, request) : [];
        var problem = lines.Count == 0 ? "It no longer has this mistake." : Mends.Obstacle(order);
        return new MendedOrder(order.Id, order.Revision, order.Customer, order.Reference, lines, problem);
    }

    private async Task<MendedOrder> MendAsync(
        SeenOrder seen,
        MendRequest request,
        string by,
        CancellationToken cancellation
    )
    {
        var stored = await book.GetAsync(seen.Id, cancellation);
        if (stored is null)
        {
            return new MendedOrder(seen.Id, seen.Revision, "", "", [], Refusal.NoSuchOrder.Problems[0].Message);
        }

        var item = Describe(stored, request);
        if (item.Problem is not null)
        {
            return item;
        }

        var revised = Mends.Revised(stored, request, by);
        var decision = await intake.ReviseAsync(seen.Id, revised, seen.Revision, CancellationToken.None);
        return decision.Stored is { } after
            ? item with
            {
                Revision = after.Order.Revision,
            }
            : item with
            {
                Problem = decision.Refusal!.Problems[0].Message,
            };
    }
}
