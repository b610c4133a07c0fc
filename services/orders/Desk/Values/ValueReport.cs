namespace GearQuote.Orders.Desk.Values;

/// <summary>The net value of the orders that were created in a range of days, as they stand now.</summary>
/// <param name="To">The first day after the range.</param>
/// <param name="Counting">Set while earlier orders are being read. The figures are incomplete until then.</param>
/// <param name="Step">What one of a currency's steps covers: <c>day</c>, <c>week</c> or <c>month</c>.</param>
/// <param name="Currencies">The one with the most orders first.</param>
internal sealed record ValueReport(
    DateOnly From,
    DateOnly To,
    bool Counting,
    string Step,
    IReadOnlyList<CurrencyValues> Currencies
);

internal sealed record OrdersWorth(long Orders, decimal Value);

internal sealed record CurrencyValues
{
    public required string Currency { get; init; }

    /// <summary>The open, the accepted and the lost together.</summary>
    public required OrdersWorth Quoted { get; init; }

    public required OrdersWorth Open { get; init; }

    public required OrdersWorth Accepted { get; init; }

    /// <summary>The declined, the expired and the cancelled together.</summary>
    public required OrdersWorth Lost { get; init; }

    public required OrdersWorth Declined { get; init; }

    public required OrdersWorth Expired { get; init; }

    public required OrdersWorth Cancelled { get; init; }

    /// <summary>Of the quoted, those that had been rejected before.</summary>
    public required OrdersWorth Mended { get; init; }

    /// <summary>Of the quoted, those at made-up prices.</summary>
    public required OrdersWorth Demo { get; init; }

    /// <summary>The accepted share of the value that is accepted or lost; absent while there is none.</summary>
    public decimal? WinRate { get; init; }

    public required FailureCost Failed { get; init; }

    /// <summary>Steps without a quote are left out.</summary>
    public required IReadOnlyList<ValueStep> Steps { get; init; }
}

/// <summary>Orders that were rejected and not mended. They have no prices, so their value is an estimate.</summary>
/// <param name="MeanLineValue">Of the quoted lines in this range and currency; absent if there is none.</param>
/// <param name="EstimatedValue">The lines, each at that mean.</param>
/// <param name="EstimatedCost">That value at the win rate: the sales that would probably have followed.</param>
internal sealed record FailureCost(
    long Orders,
    long Lines,
    decimal? MeanLineValue,
    decimal? EstimatedValue,
    decimal? EstimatedCost
);

internal sealed record ValueStep(DateOnly Start, decimal Open, decimal Accepted, decimal Lost);
