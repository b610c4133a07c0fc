using System.Text.Json.Serialization;

namespace GearQuote.Contracts;

/// <summary>One revision of an order with its results.</summary>
public sealed record Order : OrderParticulars
{
    public required string Id { get; init; }

    public required int Revision { get; init; }

    public required OrderStatus Status { get; init; }

    public required string Customer { get; init; }

    public required string Reference { get; init; }

    public required string Currency { get; init; }

    /// <summary>The way that the order came in, such as <c>api</c> or <c>rabbitmq</c>.</summary>
    public required string Channel { get; init; }

    /// <summary>The edition that this revision is judged under. Absent only while no edition is known yet.</summary>
    public string? CatalogVersion { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    /// <summary>When this revision was submitted.</summary>
    public required DateTimeOffset SubmittedAt { get; init; }

    public required IReadOnlyList<OrderLine> Lines { get; init; }

    /// <summary>What concerns the order as a whole, or a line outside its validation and sizing.</summary>
    public IReadOnlyList<OrderFinding> Findings { get; init; } = [];

    public Quotation? Quote { get; init; }

    public Approval? Approval { get; init; }

    /// <summary>An operator's discounts on this revision.</summary>
    public IReadOnlyList<LineDiscount>? Discounts { get; init; }

    /// <summary>Set once the quote has been accepted.</summary>
    public Acceptance? Acceptance { get; init; }

    /// <summary>Every step of every revision so far, oldest first.</summary>
    public IReadOnlyList<OrderStep> History { get; init; } = [];

    /// <summary>The trace that follows the latest run through the services.</summary>
    public string? TraceId { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<OrderStatus>))]
public enum OrderStatus
{
    Received,
    Quoted,
    Rejected,
    Review,
    Faulted,
    Accepted,
    Expired,
    Cancelled,
}

/// <summary>What happened, who did it, and the status that it led to.</summary>
public sealed record OrderStep(
    DateTimeOffset At,
    string By,
    string Step,
    int Revision,
    OrderStatus Status,
    string? Reason = null
);
