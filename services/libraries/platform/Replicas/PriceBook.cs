using System.Collections.Concurrent;
using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Platform.Storage;
using GearQuote.Prices.Demo;
using GearQuote.Prices.Lists;
using GearQuote.Prices.Pricing;

namespace GearQuote.Platform.Replicas;

/// <summary>
/// The price lists in a service's store. A list is stored under its digest and never changes; one index document says
/// which lists count. Once a change to the index has ended, all instances on one store price by it.
/// </summary>
internal sealed class PriceBook(DocumentStore store)
{
    private const string IndexId = "index";

    private static readonly DocumentKind<PriceListIndex> Indexes = new("price-list-index") { IsLeased = true };
    private static readonly PriceListIndex Empty = new(0, []);

    /// <summary>The table last used in each currency.</summary>
    private readonly ConcurrentDictionary<string, PriceTable> tables = new();

    /// <summary>
    /// Format 2 only adds fields. Its number keeps release 0.1 from taking a price for 100, or one customer's, as
    /// everybody's price for one piece.
    /// </summary>
    public static DocumentKind<PriceList> Lists { get; } = new("price-lists") { Migrations = [_ => { }] };

    public async Task<PriceListIndex> IndexAsync(CancellationToken cancellation) =>
        (await store.GetAsync(Indexes, IndexId, cancellation))?.Value ?? Empty;

    /// <param name="change">
    /// Returns null to leave the index as it is. The lists that it names must be stored already.
    /// </param>
    public async Task<PriceListIndex> ChangeIndexAsync(
        Func<PriceListIndex, PriceListIndex?> change,
        CancellationToken cancellation
    )
    {
        var stored = await store.UpdateAsync(Indexes, IndexId, index => change(index ?? Empty), cancellation);
        return stored?.Value ?? Empty;
    }

    public async Task<PriceList?> ListAsync(string version, CancellationToken cancellation) =>
        (await store.GetAsync(Lists, version, cancellation))?.Value;

    /// <summary>It replaces what is there, which differs if a customer has been erased from it.</summary>
    public Task KeepAsync(string version, PriceList list, CancellationToken cancellation) =>
        store.UpdateAsync(Lists, version, _ => list, cancellation);

    /// <summary>The list that prices on this day, or null.</summary>
    /// <param name="currency">If null: the one currency that has a list on the day, or else the euro.</param>
    /// <param name="demoOf">Set to fall back on this edition's made-up prices where no real list is valid.</param>
    public async Task<PriceTable?> TableAsync(
        string? currency,
        DateOnly day,
        Edition? demoOf,
        CancellationToken cancellation
    )
    {
        var index = await IndexAsync(cancellation);
        currency ??= UsualCurrency(index, day);
        var info = PriceListVersions.Choose(index.Items, currency, day);
        if (info is null)
        {
            var isDemoCurrency = currency.Equals(DemoPrices.Currency, StringComparison.OrdinalIgnoreCase);
            return demoOf is not null && isDemoCurrency ? DemoPrices.For(demoOf) : null;
        }

        if (tables.TryGetValue(info.Currency, out var table) && table.Info == info)
        {
            return table;
        }

        var list = await ListAsync(info.Version, cancellation)
            ?? throw new InvalidDataException($"The store lacks version {info.Version} of the price list {info.Id}.");
        table = new PriceTable(info, list);
        tables[info.Currency] = table;
        return table;
    }

    private static string UsualCurrency(PriceListIndex index, DateOnly day)
    {
        var currencies = PriceListVersions.ValidOn(index.Items, day).Select(list => list.Currency).Distinct().ToArray();
        return currencies.Length == 1 ? currencies[0] : DemoPrices.Currency;
    }
}
