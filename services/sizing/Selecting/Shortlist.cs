namespace GearQuote.Sizing.Selecting;

/// <summary>Where a fit stands. The lower comes first, and a key that is missing ranks last.</summary>
/// <param name="IsSetBack">Puts it behind all that are not, whatever the keys.</param>
internal readonly record struct Rank(double? First, double? Second, double? Third = 0, bool IsSetBack = false)
{
    public int CompareTo(Rank other) => Keys.CompareTo(other.Keys);

    private (bool, double, double, double) Keys =>
        (
            IsSetBack,
            First ?? double.PositiveInfinity,
            Second ?? double.PositiveInfinity,
            Third ?? double.PositiveInfinity
        );
}

/// <summary>
/// Keeps the few fits with the lowest ranks, without sorting all that it is shown. Of equals, the earlier wins.
/// </summary>
internal sealed class Shortlist(int length)
{
    private static readonly Comparer<Place> WorstFirst = Comparer<Place>.Create((one, other) => other.CompareTo(one));

    private readonly PriorityQueue<Fit, Place> kept = new(WorstFirst);

    /// <summary>How many fits it was shown.</summary>
    public int Seen { get; private set; }

    public IEnumerable<Fit> InOrder =>
        kept.UnorderedItems.OrderByDescending(item => item.Priority, WorstFirst).Select(item => item.Element);

    public void Add(Fit fit, Rank rank)
    {
        var place = new Place(rank, Seen);
        Seen++;
        if (kept.Count < length)
        {
            kept.Enqueue(fit, place);
        }
        else if (kept.TryPeek(out _, out var worst) && place.CompareTo(worst) < 0)
        {
            kept.DequeueEnqueue(fit, place);
        }
    }

    private readonly record struct Place(Rank Rank, int Arrival)
    {
        public int CompareTo(Place other)
        {
            var byRank = Rank.CompareTo(other.Rank);
            return byRank == 0 ? Arrival.CompareTo(other.Arrival) : byRank;
        }
    }
}
