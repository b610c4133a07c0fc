using GearQuote.Orders.Model;
using GearQuote.Platform.Storage;
using GearQuote.Prices.Customers;
using GearQuote.Prices.Parties;

namespace GearQuote.Orders.Comments;

/// <param name="Revision">The revision that the order was at.</param>
internal sealed record Comment(DateTimeOffset At, string By, int Revision, string Text);

/// <summary>
/// What the staff tell each other about an order. It lies apart from the order, so no buyer ever gets it.
/// </summary>
internal sealed class OrderComments(DocumentStore store, TimeProvider clock)
{
    private const int LongestText = 4000;
    private const int MostComments = 500;

    private static readonly DocumentKind<Thread> Threads = new("comments");

    public static Task DeleteAsync(DocumentStore store, string orderId, CancellationToken cancellation) =>
        store.DeleteAllAsync(Threads.Name, IdRange.StartingWith($"{orderId}/"), cancellation);

    /// <summary>The oldest first.</summary>
    public async Task<IReadOnlyList<Comment>> ListAsync(string orderId, CancellationToken cancellation) =>
        (await store.GetAsync(Threads, IdOf(orderId), cancellation))?.Value.Items ?? [];

    /// <summary>The author's last comment, sent again, is not added twice.</summary>
    public async Task<(Comment? Added, Refusal? Refusal)> AddAsync(
        StoredOrder stored,
        string by,
        string text,
        CancellationToken cancellation
    )
    {
        var refusal = NameText.IsBlank(text)
            ? new Refusal(RefusalKind.Invalid, "text", "It must not be empty.")
            : Refusal.Of(PartyCheck.Paragraphs("text", text, LongestText));
        if (refusal is not null)
        {
            return (null, refusal);
        }

        var comment = new Comment(clock.GetUtcNow(), by, stored.Order.Revision, text.Trim());
        var thread = await store.UpdateAsync(Threads, IdOf(stored.Order.Id), Append, cancellation);
        var last = thread!.Value.Items[^1];
        return IsSame(last)
            ? (last, null)
            : (null, new Refusal(RefusalKind.Conflict, "text", $"An order has at most {MostComments} comments."));

        bool IsSame(Comment other) => other with { At = comment.At } == comment;

        Thread? Append(Thread? known)
        {
            var items = known?.Items ?? [];
            var isLeft = items.Count >= MostComments || (items.Count > 0 && IsSame(items[^1]));
            return isLeft ? null : new Thread([.. items, comment]);
        }
    }

    private static string IdOf(string orderId) => $"{orderId}/staff";

    private sealed record Thread(IReadOnlyList<Comment> Items);
}
