using GearQuote.Contracts;
using GearQuote.Orders.Announcements;
using GearQuote.Orders.Customers;
using GearQuote.Orders.Dispatch;
using GearQuote.Orders.Model;
using GearQuote.Platform.Messaging;

namespace GearQuote.Orders.Outcomes;

/// <summary>Writes the pipeline's results into their orders.</summary>
internal sealed class OutcomeConsumer(
    OrderBook book,
    OrderWatch watch,
    ResendAllowance allowance,
    Audience audience,
    CustomerBook customers
) : IConsume<OrderQuoted>, IConsume<OrderRejected>, IConsume<OrderHeld>, IConsume<OrderFaulted>
{
    public Task ConsumeAsync(OrderQuoted message, CancellationToken cancellation) =>
        SettleAsync(message.Order, OrderStatus.Quoted, [], message.Quote, cancellation);

    public Task ConsumeAsync(OrderRejected message, CancellationToken cancellation) =>
        SettleAsync(message.Order, OrderStatus.Rejected, [], null, cancellation);

    public Task ConsumeAsync(OrderHeld message, CancellationToken cancellation) =>
        SettleAsync(message.Order, OrderStatus.Review, message.Findings, null, cancellation);

    public Task ConsumeAsync(OrderFaulted message, CancellationToken cancellation) =>
        book.ChangeAsync(
            message.OrderId,
            stored => Settlement.Fault(stored, message, book.ActOf(Act.System)),
            cancellation
        );

    private async Task SettleAsync(
        OrderInProgress result,
        OrderStatus status,
        IReadOnlyList<OrderFinding> findings,
        Quotation? quote,
        CancellationToken cancellation
    )
    {
        watch.Expect(result.OrderId);
        var lacksCustomer =
            quote is not null
            && NewerFields.MayLackCustomer(result)
            && await customers.FindAsync(result.Customer, cancellation) is not null;
        var nobodyListens = await audience.IsEmptyAsync(cancellation);
        var settled = await book.ChangeAsync(result.OrderId, stored => Settle(stored), cancellation);
        if (settled.Changed && result.Attempt > 1)
        {
            allowance.LossProved();
        }

        StoredOrder Settle(StoredOrder stored)
        {
            var act = book.ActOf(Act.System);
            var after = lacksCustomer
                ? Settlement.Outdated(stored, result, act)
                : Settlement.Settle(stored, result, status, findings, quote, act);
            var hasStepped = !ReferenceEquals(after, stored);
            return nobodyListens && hasStepped ? after.Announced([stored.Order.History.Count]) : after;
        }
    }
}
