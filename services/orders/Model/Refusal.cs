using GearQuote.Contracts;

namespace GearQuote.Orders.Model;

internal enum RefusalKind
{
    Invalid,
    TooLarge,
    NotFound,

    /// <summary>The order is not in a state that allows this, or exists with other content.</summary>
    Conflict,

    /// <summary>The caller named a revision that is no longer the current one.</summary>
    Stale,

    /// <summary>The caller must name the revision that it has seen.</summary>
    Unguarded,

    /// <summary>Too many orders are waiting. The same call can succeed later.</summary>
    Busy,
}

/// <summary>Why nothing was changed.</summary>
internal sealed record Refusal(RefusalKind Kind, IReadOnlyList<FieldProblem> Problems)
{
    public Refusal(RefusalKind kind, string field, string message)
        : this(kind, [new FieldProblem(field, message)]) { }

    public static Refusal NoSuchOrder { get; } = new(RefusalKind.NotFound, "id", "There is no such order.");

    public static Refusal NoSuchRevision(Order order) =>
        new(RefusalKind.NotFound, "revision", $"The order has revisions 1 to {order.Revision}.");

    /// <summary>Null if there is no problem.</summary>
    public static Refusal? Of(IEnumerable<FieldProblem> problems)
    {
        var found = problems.Take(100).ToList();
        return found.Count == 0 ? null : new Refusal(RefusalKind.Invalid, found);
    }
}
