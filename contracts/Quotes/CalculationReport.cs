using MassTransit;

namespace GearQuote.Contracts;

/// <summary>
/// Asks quote to print how judged lines were checked. It shows no prices. Answered with <see cref="PrintedDocument"/>.
/// </summary>
[MessageUrn("gearquote:print-report")]
[EntityName("gearquote.print-report")]
public sealed record PrintReport(string CatalogVersion, DateOnly JudgedOn, IReadOnlyList<ReportLine> Lines)
{
    public string? Language { get; init; }

    public string? Customer { get; init; }

    /// <summary>Absent for a check without an order.</summary>
    public string? Reference { get; init; }

    public int? Revision { get; init; }

    /// <summary>Whether an engineer has approved what the checks left open.</summary>
    public bool IsApproved { get; init; }
}

/// <summary>A judged line in English. <paramref name="Number"/> is its place in the order, from 1.</summary>
public sealed record ReportLine(int Number, OrderLine Line)
{
    /// <summary>Whether its phases are those of a move or a mechanism, whose speed changes evenly from rest.</summary>
    public bool HasRamps { get; init; }

    /// <summary>Whether its phases are pooled from a long trace, and so not in the order of time.</summary>
    public bool IsPooled { get; init; }
}
