using GearQuote.Orders.Model;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Upgrades;

/// <summary>
/// Release 0.1 had no search. This writes each of its orders once more, which lists it under its names and the numbers
/// of its earlier quotes. A run that is cut off goes on where it was, and instances can run side by side.
/// </summary>
internal sealed class SearchUpgrade(DocumentStore store)
{
    private const string Id = "search";
    private const int AtOnce = 64;

    private static readonly DocumentKind<Progress> Upgrades = new("upgrades");

    public async Task RunAsync(CancellationToken cancellation)
    {
        var progress = (await store.GetAsync(Upgrades, Id, cancellation))?.Value ?? new Progress("", IsDone: false);
        if (progress.IsDone)
        {
            return;
        }

        var documents = store.ExportAsync(OrderDocuments.Orders.Name, new IdRange(progress.After), cancellation);
        var unlisted = documents.Where(stored => !IsListed(stored)).Select(stored => stored.Document.Id);
        await foreach (var ids in unlisted.Chunk(AtOnce).WithCancellation(cancellation))
        {
            await Task.WhenAll(ids.Select(id => ListAsync(id, cancellation)));
            await RecordAsync(new Progress(ids[^1], IsDone: false), cancellation);
        }

        await RecordAsync(new Progress("", IsDone: true), cancellation);
    }

    private static bool IsListed(DocumentWrite stored) =>
        stored.Entries.Any(entry => entry.Index == OrderDocuments.Terms.Name && entry.Keys.Count > 0);

    private async Task ListAsync(string id, CancellationToken cancellation)
    {
        var revisions = store.ListAsync(OrderDocuments.Revisions, IdRange.StartingWith($"{id}/"), cancellation);
        var numbers = await revisions
            .Select(kept => kept.Value.Quote?.Number)
            .OfType<string>()
            .ToListAsync(cancellation);
        await store.UpdateAsync(OrderDocuments.Orders, id, WithQuotes, cancellation);

        StoredOrder? WithQuotes(StoredOrder? stored)
        {
            if (stored is not { Placeholder: null })
            {
                return null;
            }

            return numbers.Count == 0
                ? stored
                : stored with
                {
                    EarlierQuotes = [.. numbers.Union(stored.EarlierQuotes ?? [])],
                };
        }
    }

    private Task<Stored<Progress>?> RecordAsync(Progress progress, CancellationToken cancellation) =>
        store.UpdateAsync(Upgrades, Id, known => known?.IsDone == true ? null : progress, cancellation);

    private sealed record Progress(string After, bool IsDone);
}
