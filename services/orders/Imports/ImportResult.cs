using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Orders.Imports;

/// <summary>
/// An order of a file. Only its id is kept, so that a long file's results are streamed from the store and never all in
/// memory.
/// </summary>
/// <param name="Locations">Where each line stands in the file.</param>
/// <param name="Preview">Set in a dry run, in which nothing is stored.</param>
internal sealed record ImportedOrder(
    string Id,
    bool IsNew,
    IReadOnlyList<string> Locations,
    PreviewOrder? Preview = null
)
{
    /// <summary>Whether the file asks for it to be cancelled.</summary>
    public bool IsCancelled { get; init; }
}

/// <summary>An order as it was read. An error among its findings would reject it.</summary>
internal sealed record PreviewOrder(
    string Customer,
    string Reference,
    string Currency,
    IReadOnlyList<LineRequest> Lines,
    IReadOnlyList<OrderFinding> Findings
) : OrderParticulars
{
    /// <summary>Set if it would <c>change</c>, <c>cancel</c> or <c>accept</c> an order that is there.</summary>
    public string? Action { get; init; }
}

internal sealed record ImportResult(
    string Format,
    bool DryRun,
    IReadOnlyList<ImportedOrder> Orders,
    IReadOnlyList<ImportProblem> Problems,
    IReadOnlyList<string> Notes
)
{
    public ImportAnswer<T> ToAnswer<T>(IAsyncEnumerable<T> orders)
    {
        var cancelled = Orders.Where(order => order.IsCancelled).Select(order => order.Id).ToList();
        return new(Format, DryRun, Orders.Count(order => order.IsNew), Problems, Notes, orders)
        {
            Cancelled = cancelled.Count > 0 ? cancelled : null,
        };
    }
}

/// <summary>The answer to an import.</summary>
/// <param name="Created">How many of the orders this import stored. The others were there already.</param>
internal sealed record ImportAnswer<T>(
    string Format,
    bool DryRun,
    int Created,
    IReadOnlyList<ImportProblem> Problems,
    IReadOnlyList<string> Notes,
    IAsyncEnumerable<T> Orders
)
{
    /// <summary>The ids of the orders that the file cancels; absent if there are none.</summary>
    public IReadOnlyList<string>? Cancelled { get; init; }
}
