using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.Imports;

/// <summary>What an order of a file does, or in a dry run would do.</summary>
internal enum Effect
{
    /// <summary>Nothing is stored, and the problems say why.</summary>
    None,
    Create,

    /// <summary>It has been sent before.</summary>
    Repeat,

    /// <summary>It is what release 0.1 imported. What is now found in it is not among that order's findings.</summary>
    RepeatEarlier,
    Change,

    /// <summary>It is a new change, and states what the order has already.</summary>
    ChangeNothing,
    Cancel,
    Accept,
}

/// <summary>What became of one order of a file.</summary>
/// <param name="Stored">The order that it concerns. In a dry run that is unchanged, or absent.</param>
/// <param name="Submission">What it was read as, if it has lines of its own.</param>
internal sealed record Taken(Effect Effect, StoredOrder? Stored = null, Submission? Submission = null)
{
    public static Taken Nothing { get; } = new(Effect.None);

    public string? Id => Stored?.Order.Id ?? Submission?.OrderId;
}
