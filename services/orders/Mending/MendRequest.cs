using GearQuote.Contracts;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.Mending;

/// <summary>A mistake, and what it should be.</summary>
internal sealed record MendRequest
{
    public const int MostOrders = 200;

    /// <summary>The code as the buyers typed it. Spacing and letter case do not count.</summary>
    public required string TypeCode { get; init; }

    public required Remedy To { get; init; }

    public string? Customer { get; init; }

    /// <summary>The orders to revise, as the caller has seen them. Without them, nothing changes.</summary>
    public IReadOnlyList<SeenOrder>? Orders { get; init; }

    public IEnumerable<FieldProblem> Problems()
    {
        var mistaken = new LineRequest { TypeCode = TypeCode, Quantity = 1 };
        var mended = mistaken with { TypeCode = To.TypeCode, Options = To.Options };
        FieldProblem[] ofCount =
            Orders?.Count > MostOrders ? [new("orders", $"There may be at most {MostOrders}.")] : [];
        var ofMistake = OrderLimits.Line("", mistaken).Select(problem => problem with { Field = "typeCode" });
        return [.. ofMistake, .. OrderLimits.Line("to", mended), .. ofCount];
    }
}

internal sealed record Remedy
{
    public required string TypeCode { get; init; }

    public IReadOnlyDictionary<string, OptionValue>? Options { get; init; }
}

internal sealed record SeenOrder(string Id, int Revision);

/// <param name="Lines">The lines with the mistake, counted from 1.</param>
/// <param name="Problem">Why the order is left as it is.</param>
internal sealed record MendedOrder(
    string Id,
    int Revision,
    string Customer,
    string Reference,
    IReadOnlyList<int> Lines,
    string? Problem = null
);

/// <param name="More">Whether further orders have the mistake.</param>
internal sealed record MendResult(IReadOnlyList<MendedOrder> Items, bool More);
