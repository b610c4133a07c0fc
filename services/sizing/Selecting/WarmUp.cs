using GearQuote.Loads.Forms;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Replicas;
using Microsoft.Extensions.Logging;

namespace GearQuote.Sizing.Selecting;

/// <summary>Spells out and prices the catalogue's variants, so that no buyer waits for that.</summary>
internal sealed class WarmUp(EditionReplica editions, PriceReplica prices, ILogger<WarmUp> log) : Rehearsal(log)
{
    protected override async Task RehearseAsync(CancellationToken cancellation)
    {
        var edition = await editions.CurrentAsync(cancellation);
        var assortment = Assortment.Of(edition);
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = Environment.ProcessorCount,
            CancellationToken = cancellation,
        };
        Parallel.ForEach(edition.Series, options, series => assortment.ShelfOf(assortment.OfferOf(series), []).Fill());

        var table = await prices.TableAsync(edition, currency: null, cancellation);
        foreach (var request in SampleSelections.All)
        {
            cancellation.ThrowIfCancellationRequested();
            Selector.Select(edition, request, table);
        }
    }
}
