using GearQuote.Contracts;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Model;
using GearQuote.Orders.Quotes;

namespace GearQuote.Orders.Links;

/// <summary>The quote behind a link.</summary>
/// <param name="IsOver">Whether the link has ended, so that it may only say what became of the quote.</param>
internal sealed record LinkedQuote(string OrderId, PrintQuote Copy, bool IsOver);

/// <summary>Makes, withdraws and follows the links by which buyers answer quotes.</summary>
internal sealed class BuyerLinks(OrderBook book, TimeProvider clock)
{
    /// <summary>The name in the history for what was done through a link.</summary>
    public const string Buyer = "buyer's link";

    private static readonly Refusal Gone = new(RefusalKind.NotFound, "token", "The link has been withdrawn.");

    /// <summary>
    /// The result holds the link of the current revision, which stays the same until it is withdrawn.
    /// </summary>
    public Task<Decision> MakeAsync(string id, int? seen, CancellationToken cancellation) =>
        book.ChangeAsync(id, stored => Revisions.Guard(stored.Order, seen) ?? Make(stored), cancellation);

    public Task<Decision> WithdrawAsync(string id, int? seen, CancellationToken cancellation) =>
        book.ChangeAsync(id, stored => Revisions.Guard(stored.Order, seen) ?? Withdraw(stored), cancellation);

    /// <summary>Null for a token that never was one, or has been withdrawn or replaced.</summary>
    public async Task<LinkedQuote?> FollowAsync(string token, CancellationToken cancellation)
    {
        var id = LinkTokens.OrderIdOf(token);
        var stored = id is null ? null : await book.GetAsync(id, cancellation);
        if (stored?.Link is null || !LinkTokens.AreSame(token, stored.Link.Token))
        {
            return null;
        }

        var now = clock.GetUtcNow();
        var revision = await book.RevisionAsync(stored.Order, stored.Link.Revision, cancellation);
        var copy = QuoteCopies.Of(revision!, stored.Order, now);

        // The buyer can read what they have accepted for as long as they could have accepted it.
        var isInTime = DateOnly.FromDateTime(now.UtcDateTime) <= copy.Quote.ValidUntil;
        var isShown = copy.Ending is null || (copy.Ending.Kind == "accepted" && isInTime);
        return new LinkedQuote(stored.Order.Id, copy, IsOver: !isShown);
    }

    /// <summary>Takes a step, unless the link has gone or the order has been revised meanwhile.</summary>
    public Task<Decision> AnswerAsync(string token, Func<StoredOrder, Act, Decision> step)
    {
        return book.ChangeAsync(LinkTokens.OrderIdOf(token)!, Decide, CancellationToken.None);

        Decision Decide(StoredOrder stored)
        {
            if (!LinkTokens.AreSame(token, stored.Link?.Token))
            {
                return Gone;
            }

            return Revisions.Guard(stored.Order, stored.Link!.Revision) ?? step(stored, book.ActOf(Buyer));
        }
    }

    private static Decision Withdraw(StoredOrder stored) => stored.Link is null ? stored : stored with { Link = null };

    private Decision Make(StoredOrder stored)
    {
        var order = stored.Order;
        var status = OrderDocuments.ExpiryOf(order) < clock.GetUtcNow() ? OrderStatus.Expired : order.Status;
        if (status != OrderStatus.Quoted)
        {
            return Steps.NotNow(order with { Status = status }, "given a link");
        }

        var hasOne = stored.Link?.Revision == order.Revision;
        return hasOne ? stored : stored with { Link = new BuyerLink(order.Revision, LinkTokens.New(order.Id)) };
    }
}
