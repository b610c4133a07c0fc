using GearQuote.Editions.Model;
using GearQuote.Loads.Forms;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Replicas;
using GearQuote.Prices.Pricing;
using Microsoft.Extensions.Logging;

namespace GearQuote.Sizing.Selecting;

/// <summary>Spells out and prices the catalogue's variants, so that no buyer waits for that.</summary>
internal sealed class WarmUp(EditionReplica editions, PriceReplica prices, ILogger<WarmUp> log) : Rehearsal(log)
{
    /// <summary>What can be done on one core, before there is a store.</summary>
    public static void Begin(Edition edition)
    {
        SpellOut(edition, new ParallelOptions { MaxDegreeOfParallelism = 1 });
        Select(edition, table: null, CancellationToken.None);
    }

    protected override async Task RehearseAsync(CancellationToken cancellation)
    {
        var edition = await editions.CurrentAsync(cancellation);
        var onEveryCore = new ParallelOptions
        {
            MaxDegreeOfParallelism = Environment.ProcessorCount,
            CancellationToken = cancellation,
        };
        SpellOut(edition, onEveryCore);

        var table = await prices.TableAsync(edition, currency: null, cancellation);
        Select(edition, table, cancellation);
    }

    private static void SpellOut(Edition edition, ParallelOptions options)
    {
        var assortment = Assortment.Of(edition);
        Parallel.ForEach(edition.Series, options, series => assortment.ShelfOf(assortment.OfferOf(series), []).Fill());
    }

    private static void Select(Edition edition, PriceTable? table, CancellationToken cancellation)
    {
        foreach (var request in SampleSelections.All)
        {
            cancellation.ThrowIfCancellationRequested();
            Selector.Select(edition, request, table);
        }
    }
}
