using GearQuote.Contracts;
using GearQuote.Platform.Replicas;
using GearQuote.Platform.Storage;
using GearQuote.Prices.Lists;

namespace GearQuote.Quote.Lists;

/// <summary>
/// Takes a customer's discount and net prices out of every price list in a store, earlier versions too.
/// </summary>
internal sealed class DiscountErasure(DocumentStore store, Func<string?, bool> isCustomer)
{
    private readonly PriceBook book = new(store);

    /// <summary>The stored versions that name the customer.</summary>
    public ValueTask<int> CountAsync(CancellationToken cancellation) => Naming(cancellation).CountAsync(cancellation);

    /// <summary>
    /// Gives each list in use a new version without the discount, which running services then follow.
    /// </summary>
    public async Task ReplaceListsInUseAsync(CancellationToken cancellation)
    {
        var index = await book.IndexAsync(cancellation);
        foreach (var info in index.Items)
        {
            var list = await book.ListAsync(info.Version, cancellation);
            if (list is null || !NamesCustomer(list))
            {
                continue;
            }

            var erased = Without(list);
            var described = PriceListVersions.Describe(info.Id, erased);
            await book.KeepAsync(described.Version, erased, cancellation);
            await book.ChangeIndexAsync(current => WithVersion(current, info.Version, described), cancellation);
        }
    }

    /// <summary>Earlier versions keep their names, by which other customers' quotes refer to them.</summary>
    public async Task RewriteVersionsAsync(CancellationToken cancellation)
    {
        await foreach (var stored in Naming(cancellation))
        {
            await book.KeepAsync(stored.Id, Without(stored.Value), cancellation);
        }
    }

    private static PriceListIndex WithVersion(PriceListIndex index, string old, PriceListInfo erased)
    {
        var items = index.Items.Select(item =>
            item.Version == old ? item with { Version = erased.Version, PriceCount = erased.PriceCount } : item
        );
        return new PriceListIndex(index.Sequence + 1, [.. items]);
    }

    private IAsyncEnumerable<Stored<PriceList>> Naming(CancellationToken cancellation) =>
        store.ListAsync(PriceBook.Lists, new IdRange(), cancellation).Where(stored => NamesCustomer(stored.Value));

    private bool NamesCustomer(PriceList list) =>
        (list.CustomerDiscounts ?? []).Any(discount => isCustomer(discount.Customer))
        || list.Prices.Any(price => isCustomer(price.Customer));

    private PriceList Without(PriceList list) =>
        list with
        {
            Prices = [.. list.Prices.Where(price => !isCustomer(price.Customer))],
            CustomerDiscounts = list.CustomerDiscounts?.Where(discount => !isCustomer(discount.Customer)).ToList(),
        };
}
