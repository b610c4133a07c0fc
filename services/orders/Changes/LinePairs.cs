using GearQuote.Contracts;

namespace GearQuote.Orders.Changes;

/// <summary>A line's places in two revisions, counted from 0. One is absent if it was added or removed.</summary>
internal sealed record LinePair(int? Earlier, int? Later);

/// <summary>
/// Finds which line became which, so that one that is put in front does not make all others look changed.
/// </summary>
internal static class LinePairs
{
    public static IEnumerable<LinePair> Of(IReadOnlyList<OrderLine> earlier, IReadOnlyList<OrderLine> later)
    {
        var origins = new int?[later.Count];
        var left = Enumerable.Range(0, earlier.Count).ToList();
        Match((one, other) => one.Id is not null && one.Id == other.Id);
        Match((one, other) => MayBeOne(one, other) && one.TypeCode == other.TypeCode && one.Quantity == other.Quantity);
        Match((one, other) => MayBeOne(one, other) && one.TypeCode == other.TypeCode);
        Match(MayBeOne);

        var kept = origins.Select((origin, index) => new LinePair(origin, index));
        return kept.Concat(left.Select(index => new LinePair(index, Later: null)));

        void Match(Func<OrderLine, OrderLine, bool> isSame)
        {
            foreach (var index in Enumerable.Range(0, later.Count).Where(index => origins[index] is null))
            {
                var place = left.FindIndex(origin => isSame(earlier[origin], later[index]));
                if (place >= 0)
                {
                    origins[index] = left[place];
                    left.RemoveAt(place);
                }
            }
        }
    }

    private static bool MayBeOne(OrderLine one, OrderLine other) => one.Id is null || other.Id is null;
}
