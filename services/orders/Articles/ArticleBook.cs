using GearQuote.Formats.CrossReferences;
using GearQuote.Orders.Model;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Articles;

/// <summary>
/// The cross-reference lists, one document for each customer. Release 0.1 kept a list under the name as it was spelled.
/// </summary>
internal sealed class ArticleBook(DocumentStore store)
{
    private static readonly DocumentKind<ArticleList> Lists = new("cross-references");
    private static readonly DocumentKind<Stamp> Stamps = new("cross-reference-stamps") { IsLeased = true };

    public async Task<ArticleList?> GetAsync(string customer, CancellationToken cancellation)
    {
        var stored = await store.GetAsync(Lists, IdOf(customer), cancellation)
            ?? await AsSpelledAsync(customer, cancellation);
        return stored?.Value;
    }

    /// <summary>Changes whenever the list does, and is cheap to read.</summary>
    public async Task<Guid> StampAsync(string customer, CancellationToken cancellation) =>
        (await store.GetAsync(Stamps, IdOf(customer), cancellation))?.Value.Change ?? Guid.Empty;

    public async Task PutAsync(string customer, ArticleList list, CancellationToken cancellation)
    {
        await store.UpdateAsync(Lists, IdOf(customer), _ => list with { Notes = null }, cancellation);
        await RestampAsync(customer);
    }

    /// <summary>Adds an article, or changes what it stands for.</summary>
    public async Task<Refusal?> AddAsync(string customer, CrossReference entry, CancellationToken cancellation)
    {
        await AdoptAsync(customer, cancellation);
        var fits = true;
        ArticleList? Add(ArticleList? list)
        {
            var others = (list?.Articles ?? []).Where(listed =>
                !listed.Article.Equals(entry.Article, StringComparison.OrdinalIgnoreCase)
            );
            var longer = new ArticleList { Articles = [.. others, entry] };
            fits = longer.IsWithinLimits();
            return fits ? longer : null;
        }

        await store.UpdateAsync(Lists, IdOf(customer), Add, cancellation);
        await RestampAsync(customer);
        return fits ? null : Refusal.Of([new("article", "The customer's list is full.")]);
    }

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

        await RestampAsync(customer);
    }

    /// <summary>Not cancelled, since the list has changed already.</summary>
    private Task<Stored<Stamp>?> RestampAsync(string customer) =>
        store.UpdateAsync(Stamps, IdOf(customer), _ => new Stamp(Guid.NewGuid()), CancellationToken.None);

    private static string IdOf(string customer) => OrderIds.Of(customer, "");

    private static string SpelledIdOf(string customer) => OrderIds.AsSpelled(customer.Trim(), "");

    private async Task<Stored<ArticleList>?> AsSpelledAsync(string customer, CancellationToken cancellation) =>
        SpelledIdOf(customer) == IdOf(customer)
            ? null
            : await store.GetAsync(Lists, SpelledIdOf(customer), cancellation);

    private sealed record Stamp(Guid Change);
}
