using GearQuote.Contracts;

namespace GearQuote.Formats.OrderModel;

/// <summary>Something in a file that could not be used, and where it is.</summary>
/// <param name="OrderId">The order that was rejected or held for it, or that it stays with, if there is one.</param>
internal sealed record ImportProblem(string Location, string Message, string? OrderId = null)
{
    /// <summary>
    /// An error rejects an order or keeps it out, a point to review holds it, and a warning does neither.
    /// </summary>
    public Severity Severity { get; init; } = Severity.Error;

    public static ImportProblem Warning(string location, string message) =>
        new(location, message) { Severity = Severity.Warning };
}
