using MassTransit;

namespace GearQuote.Contracts;

/// <summary>
/// Asks quote to print a quote with the judged lines that it was issued for. Answered with <see cref="PrintedQuote"/>.
/// </summary>
[MessageUrn("gearquote:print-quote")]
[EntityName("gearquote.print-quote")]
public sealed record PrintQuote(
    string Customer,
    string Reference,
    int Revision,
    IReadOnlyList<OrderLine> Lines,
    Quotation Quote
) : OrderParticulars
{
    /// <summary>What has become of the quote; absent while it can be accepted.</summary>
    public QuoteEnding? Ending { get; init; }

    public Acceptance? Acceptance { get; init; }

    /// <summary>The order's warnings, such as a date that is not met.</summary>
    public IReadOnlyList<OrderFinding>? Findings { get; init; }

    /// <summary>Whether the data sheet of each product follows the quote.</summary>
    public bool? Datasheets { get; init; }
}

/// <summary>
/// <paramref name="Kind"/> is <c>accepted</c>, <c>declined</c>, <c>cancelled</c>, <c>expired</c> or <c>superseded</c>.
/// </summary>
public sealed record QuoteEnding(string Kind, DateOnly On);

/// <summary>The PDF; base64 in JSON.</summary>
[MessageUrn("gearquote:printed-quote")]
[EntityName("gearquote.printed-quote")]
public sealed record PrintedQuote(ReadOnlyMemory<byte> Pdf);
