using GearQuote.Contracts;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Platform.Resilience;
using GearQuote.Prices.Checking;
using GearQuote.Prices.Demo;
using GearQuote.Prices.Lists;

namespace GearQuote.Quote.Lists;

/// <summary>
/// Loads, lists and withdraws price lists. Each change is one write to the index, so it happens whole or not at all.
/// </summary>
internal sealed class PriceLists(
    PriceBook book,
    EditionReplica editions,
    MessageBus bus,
    PlatformSettings settings,
    TimeProvider time
)
    : IAnswer<LoadPriceList, PriceListReport>,
        IAnswer<GetPriceList, PriceListCopy>,
        IAnswer<ListPriceLists, PriceListIndex>,
        IAnswer<WithdrawPriceList, PriceListWithdrawn>
{
    /// <summary>The index is read for every order, so it stays small.</summary>
    public const int MostLists = 200;

    public async Task<PriceListReport> AnswerAsync(LoadPriceList question, CancellationToken cancellation)
    {
        var problems = PriceListCheck.OfId(question.Id) is { } badId ? [badId] : PriceListCheck.Of(question.List);
        if (problems.Count > 0)
        {
            return new PriceListReport { Id = question.Id, Problems = problems };
        }

        var now = time.GetUtcNow();
        var list = question.List with { Currency = question.List.Currency.ToUpperInvariant() };
        var info = PriceListVersions.Describe(question.Id, list) with { LoadedAt = now, LoadedBy = question.By };
        var edition = await editions.CurrentAsync(cancellation);
        var loaded = (await book.IndexAsync(cancellation)).Items;
        var today = DateOnly.FromDateTime(now.UtcDateTime);
        var report = ListReview.Of(info, list, edition, loaded, today);
        if (question.DryRun)
        {
            var rival = ListComparison.Rival(info, loaded, settings.Demo ? DemoPrices.For(edition).Info : null, today);
            var earlier = rival is null
                ? null
                : await AnswerAsync(new GetPriceList(rival.Id, rival.Version), cancellation);
            return report with { Changes = ListComparison.Of(list, rival, earlier?.List) };
        }

        await book.KeepAsync(info.Version, list, cancellation);
        var index = await book.ChangeIndexAsync(index => With(index, info), cancellation);
        if (!index.Items.Any(item => item.Id == info.Id))
        {
            var message = $"There are {MostLists} price lists already. Withdraw one that is no longer valid.";
            return report with { Problems = [new FieldProblem("id", message)] };
        }

        await AnnounceAsync(index, cancellation);
        return report with { Stored = true };
    }

    public async Task<PriceListCopy> AnswerAsync(GetPriceList question, CancellationToken cancellation)
    {
        if (question.Id == DemoPrices.Id)
        {
            return new PriceListCopy(
                settings.Demo ? DemoPrices.For(await editions.CurrentAsync(cancellation)).List : null
            );
        }

        var version = question.Version
            ?? (await book.IndexAsync(cancellation)).Items.FirstOrDefault(list => list.Id == question.Id)?.Version;
        return new PriceListCopy(version is null ? null : await book.ListAsync(version, cancellation));
    }

    public async Task<PriceListIndex> AnswerAsync(ListPriceLists question, CancellationToken cancellation)
    {
        var index = await book.IndexAsync(cancellation);
        if (!settings.Demo)
        {
            return index;
        }

        var demo = DemoPrices.For(await editions.CurrentAsync(cancellation));
        return index with { Items = [demo.Info, .. index.Items] };
    }

    public async Task<PriceListWithdrawn> AnswerAsync(WithdrawPriceList question, CancellationToken cancellation)
    {
        var found = false;
        var index = await book.ChangeIndexAsync(Without, cancellation);
        if (found)
        {
            await AnnounceAsync(index, cancellation);
        }

        return new PriceListWithdrawn(found);

        PriceListIndex? Without(PriceListIndex current)
        {
            var others = current.Items.Where(list => list.Id != question.Id).ToList();
            found = others.Count < current.Items.Count;
            return found ? new PriceListIndex(current.Sequence + 1, others) : null;
        }
    }

    /// <summary>The index with the list as the one loaded last; null if there is no room for it.</summary>
    private static PriceListIndex? With(PriceListIndex index, PriceListInfo info)
    {
        PriceListInfo[] items = [.. index.Items.Where(list => list.Id != info.Id), info];
        return items.Length > MostLists ? null : new PriceListIndex(index.Sequence + 1, items);
    }

    private async Task AnnounceAsync(PriceListIndex index, CancellationToken cancellation)
    {
        try
        {
            await bus.PublishAsync(new PriceListsChanged(index.Sequence), cancellation);
        }
        catch (UnavailableException)
        {
            // The change is stored, and replicas also ask on their own.
        }
    }
}
