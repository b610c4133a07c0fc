using GearQuote.Orders.Model;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Articles;

/// <summary>
/// The cross-reference lists, one document for each customer. Release 0.1 kept a list under the name as it was spelled.
/// </summary>
internal sealed class ArticleBook(DocumentStore store)
{
    private static readonly DocumentKind<ArticleList> Lists = new("cross-references");

    public async Task<ArticleList?> GetAsync(string customer, CancellationToken cancellation)
    {
        var stored = await store.GetAsync(Lists, IdOf(customer), cancellation)
            ?? await AsSpelledAsync(customer, cancellation);
        return stored?.Value;
    }

    public Task PutAsync(string customer, ArticleList list, CancellationToken cancellation) =>
        store.UpdateAsync(Lists, IdOf(customer), _ => list with { Notes = null }, cancellation);

    /// <summary>Moves a list from this spelling to where every spelling finds it, unless one is there.</summary>
    public async Task AdoptAsync(string customer, CancellationToken cancellation)
    {
        var earlier = await AsSpelledAsync(customer, cancellation);
        if (earlier is not null && await store.InsertAsync(Lists, IdOf(customer), earlier.Value, cancellation))
        {
            await store.DeleteAsync(Lists, earlier, cancellation);
        }
    }

    public async Task DeleteAsync(string customer, CancellationToken cancellation)
    {
        foreach (var id in new[] { IdOf(customer), SpelledIdOf(customer) })
        {
            while (await store.GetAsync(Lists, id, cancellation) is { } stored)
            {
                await store.DeleteAsync(Lists, stored, cancellation);
            }
        }
    }

    private static string IdOf(string customer) => OrderIds.Of(customer, "");

    private static string SpelledIdOf(string customer) => OrderIds.AsSpelled(customer.Trim(), "");

    private async Task<Stored<ArticleList>?> AsSpelledAsync(string customer, CancellationToken cancellation) =>
        SpelledIdOf(customer) == IdOf(customer)
            ? null
            : await store.GetAsync(Lists, SpelledIdOf(customer), cancellation);
}
