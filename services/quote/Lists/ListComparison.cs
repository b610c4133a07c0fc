using GearQuote.Contracts;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Lists;

namespace GearQuote.Quote.Lists;

/// <summary>What loading a list would change for buyers.</summary>
internal static class ListComparison
{
    public const int MostOfAKind = 200;

    /// <summary>
    /// The list that would otherwise price on the new one's first day. If the new one does not win on that day, it
    /// only takes the place of the list with its id.
    /// </summary>
    /// <param name="fallback">The list that prices where no other does.</param>
    public static PriceListInfo? Rival(
        PriceListInfo info,
        IReadOnlyList<PriceListInfo> loaded,
        PriceListInfo? fallback,
        DateOnly today
    )
    {
        var firstDay = info.ValidFrom > today ? info.ValidFrom : today;
        var namesake = loaded.FirstOrDefault(other => other.Id == info.Id && other.Currency == info.Currency);
        if (PriceListVersions.Choose(AfterLoading(info, loaded), info.Currency, firstDay) != info)
        {
            return namesake;
        }

        var outranked = PriceListVersions.Choose(loaded, info.Currency, firstDay);
        return outranked ?? namesake ?? (fallback?.Currency == info.Currency ? fallback : null);
    }

    /// <summary>Set if the list takes the id of the one that prices today, and does not price in its place.</summary>
    public static string? GapWarning(PriceListInfo info, IReadOnlyList<PriceListInfo> loaded, DateOnly today)
    {
        var replaced = loaded.FirstOrDefault(other => other.Id == info.Id);
        if (replaced is null || PriceListVersions.Choose(loaded, replaced.Currency, today) != replaced)
        {
            return null;
        }

        var heir = PriceListVersions.Choose(AfterLoading(info, loaded), replaced.Currency, today);
        if (heir == info)
        {
            return null;
        }

        var outcome = heir is null ? "no list does" : $"{heir.Id} does";
        return $"It replaces the list that prices {replaced.Currency} orders today, and then {outcome}. "
            + "Load it under another id to keep both.";
    }

    public static PriceListChanges Of(PriceList list, PriceListInfo? against, PriceList? earlier)
    {
        var before = ByKey(earlier is null ? [] : ListEntry.AllOf(earlier));
        var after = ByKey(ListEntry.AllOf(list));
        var changes = before
            .Keys.Union(after.Keys)
            .Select(key => ChangeOf(before.GetValueOrDefault(key), after.GetValueOrDefault(key)))
            .ToList();
        var unchanged = changes.Count(change => change is null);
        if (earlier is not null)
        {
            changes.Add(ChangeOf(ListEntry.ValidityOf(earlier), ListEntry.ValidityOf(list)));
        }

        var byKind = changes.OfType<PriceChange>().ToLookup(change => change.Change);
        return new PriceListChanges
        {
            Against = against,
            Added = byKind[PriceChangeKind.Added].Count(),
            Removed = byKind[PriceChangeKind.Removed].Count(),
            Dearer = byKind[PriceChangeKind.Dearer].Count(),
            Cheaper = byKind[PriceChangeKind.Cheaper].Count(),
            Changed = byKind[PriceChangeKind.Changed].Count(),
            Unchanged = unchanged,
            Entries = [.. byKind.OrderBy(kind => kind.Key).SelectMany(Weightiest)],
        };
    }

    private static PriceListInfo[] AfterLoading(PriceListInfo info, IReadOnlyList<PriceListInfo> loaded) =>
        [.. loaded.Where(other => other.Id != info.Id), info];

    private static Dictionary<(PriceEntryKind, string, int, string), ListEntry> ByKey(IEnumerable<ListEntry> entries) =>
        entries.DistinctBy(entry => entry.Key).ToDictionary(entry => entry.Key);

    /// <summary>One surcharge or discount can move every price, so the terms are never cut off for prices.</summary>
    private static IEnumerable<PriceChange> Weightiest(IEnumerable<PriceChange> changes) =>
        changes
            .OrderBy(change => change.Entry == PriceEntryKind.Price)
            .ThenByDescending(change => Math.Abs(change.Percent ?? 0))
            .Take(MostOfAKind);

    private static PriceChange? ChangeOf(ListEntry? before, ListEntry? after)
    {
        var kind = KindOf(before, after);
        if (kind is null)
        {
            return null;
        }

        var entry = after ?? before!;
        var isMovedPrice = entry.Kind == PriceEntryKind.Price && before is not null && after is not null;
        return new PriceChange
        {
            Change = kind.Value,
            Entry = entry.Kind,
            Subject = entry.Subject,
            From = entry.From,
            Customer = entry.Customer,
            Before = before?.Figures,
            After = after?.Figures,
            Percent = isMovedPrice ? LargestMove(before!, after!) : null,
        };
    }

    private static PriceChangeKind? KindOf(ListEntry? before, ListEntry? after)
    {
        if (before is null)
        {
            return PriceChangeKind.Added;
        }

        if (after is null)
        {
            return PriceChangeKind.Removed;
        }

        var moves = CostsOf(before).Zip(CostsOf(after), (then, now) => now - then).ToList();
        var rises = moves.Exists(move => move > 0);
        var falls = moves.Exists(move => move < 0);
        if (rises != falls)
        {
            return rises ? PriceChangeKind.Dearer : PriceChangeKind.Cheaper;
        }

        var differs = rises || before.Figures.Days != after.Figures.Days;
        return differs ? PriceChangeKind.Changed : null;
    }

    /// <summary>The entry's figures for one piece, each signed so that more is dearer.</summary>
    private static decimal[] CostsOf(ListEntry entry)
    {
        var figures = entry.Figures;
        var pieces = figures.Per ?? 1;
        var percent = figures.Percent ?? 0;
        return
        [
            (figures.Amount ?? 0) / pieces,
            (figures.PricePerMetre ?? 0) / pieces,
            entry.Kind == PriceEntryKind.Surcharge ? percent : -percent,
        ];
    }

    private static decimal? LargestMove(ListEntry before, ListEntry after)
    {
        var moved = CostsOf(before).Zip(CostsOf(after)).Where(cost => cost.First > 0 && cost.First != cost.Second);
        var percents = moved.Select(cost => ((cost.Second / cost.First) - 1) * 100).ToList();
        return percents.Count == 0 ? null : Money.Round(percents.MaxBy(Math.Abs), decimals: 2);
    }
}
