namespace GearQuote.Contracts;

/// <summary>One revision of an order with the results so far: all that the next service needs.</summary>
public sealed record OrderInProgress : OrderParticulars
{
    public required string OrderId { get; init; }

    public required int Revision { get; init; }

    /// <summary>
    /// Counts the runs of this revision: an approval or a retry starts a new one. Events of an earlier run are ignored.
    /// </summary>
    public int Run { get; init; } = 1;

    /// <summary>
    /// Counts how often orders has sent this run. A result that comes from a later sending shows that the first was
    /// lost.
    /// </summary>
    public int Attempt { get; init; } = 1;

    public required string Customer { get; init; }

    public required string Reference { get; init; }

    public required string Currency { get; init; }

    /// <summary>The catalogue edition that this revision is judged under.</summary>
    public required string CatalogVersion { get; init; }

    public required DateTimeOffset SubmittedAt { get; init; }

    public required IReadOnlyList<OrderLine> Lines { get; init; }

    /// <summary>Set once an engineer has approved the open points. It never lifts a failed check.</summary>
    public Approval? Approval { get; init; }

    /// <summary>
    /// The highest serial number of a quote that orders has seen. If quote's counter is lower, it has been lost.
    /// </summary>
    public long? HighestQuoteSerial { get; init; }

    /// <summary>Set if the order has points outside its lines' results that an engineer has yet to approve.</summary>
    public bool? NeedsReview { get; init; }

    /// <summary>The seller's record of the customer, if there is one.</summary>
    public CustomerDetails? CustomerDetails { get; init; }

    public IReadOnlyList<LineDiscount>? Discounts { get; init; }
}

/// <summary>An engineer's approval of a held order, with prices for lines that the price list lacks.</summary>
public sealed record Approval(string By, DateTimeOffset At, string Reason, IReadOnlyList<GivenPrice> Prices);

/// <summary>The net unit price of a line, counted from 1.</summary>
public sealed record GivenPrice(int Line, decimal UnitPrice);
