using System.Text.Json.Serialization;
using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Orders.Model;

/// <summary>
/// An order's one document. What is still to be sent lies inside it, so a change and its messages are one atomic write.
/// </summary>
internal sealed record StoredOrder
{
    public required Order Order { get; init; }

    /// <summary>Counts the runs of this revision through the pipeline.</summary>
    public int Run { get; init; } = 1;

    /// <summary>
    /// The fingerprint of the first revision, so that a late repeat of the first request still finds its order.
    /// </summary>
    public required string FirstContent { get; init; }

    public required string Content { get; init; }

    /// <summary>The warnings and points to review that came with this revision. They stay, whatever follows.</summary>
    public IReadOnlyList<OrderFinding> IntakeFindings { get; init; } = [];

    /// <summary>The file that the order last came in, if it came in one.</summary>
    public OrderSource? Source { get; init; }

    /// <summary>The W3C trace context of the request that started this run.</summary>
    public string? TraceParent { get; init; }

    /// <summary>Set for as long as the run has no result.</summary>
    public Sending? Sending { get; init; }

    /// <summary>The places in the history of the steps that other systems have not been told of yet.</summary>
    [JsonPropertyName("untold")]
    public IReadOnlyList<int> Outbox { get; init; } = [];

    /// <summary>When any instance may take over announcing them.</summary>
    [JsonPropertyName("tellBy")]
    public DateTimeOffset? OutboxDueAt { get; init; }

    /// <summary>The numbers of the earlier revisions' quotes, which a buyer may still ask about.</summary>
    public IReadOnlyList<string>? EarlierQuotes { get; init; }

    /// <summary>The latest link that was made for the buyer, unless it has been withdrawn.</summary>
    public BuyerLink? Link { get; init; }

    /// <summary>Set if this document is no order, and only keeps its id taken.</summary>
    public Placeholder? Placeholder { get; init; }

    /// <summary>Whether the revision came with a point to review that no engineer has approved.</summary>
    [JsonIgnore]
    public bool NeedsReview =>
        Order.Approval is null && IntakeFindings.Any(finding => finding.Severity == Severity.Review);

    public OrderSubmitted ToMessage(long? highestQuoteSerial = null, CustomerDetails? customer = null)
    {
        var order = new OrderInProgress
        {
            OrderId = Order.Id,
            Revision = Order.Revision,
            Run = Run,
            Attempt = Sending!.Attempt,
            Customer = Order.Customer,
            Reference = Order.Reference,
            Currency = Order.Currency,
            CatalogVersion = Order.CatalogVersion!,
            SubmittedAt = Order.SubmittedAt,
            Lines = [.. Order.Lines.Select(line => OrderLine.From(line.ToRequest()))],
            Approval = Order.Approval,
            HighestQuoteSerial = highestQuoteSerial,
            NeedsReview = NeedsReview ? true : null,
            CustomerDetails = customer,
            Discounts = Order.Discounts,
        };
        return new OrderSubmitted(Order.CopyParticularsTo(order));
    }

    /// <summary>
    /// Takes a step. Every change of status goes through here, so the history and the outbox always agree with it.
    /// </summary>
    public StoredOrder Step(string step, OrderStatus status, Act act, string? reason = null)
    {
        var order = Order with
        {
            Status = status,
            History = [.. Order.History, new(act.At, act.By, step, Order.Revision, status, reason)],
        };
        if (status == OrderStatus.Received)
        {
            var traceId = act.TraceParent?.Split('-')[1];
            return this with
            {
                Order = order with { TraceId = traceId },
                TraceParent = act.TraceParent,
                Sending = new Sending(Attempt: 1, act.TakeOverAt),
            };
        }

        return this with
        {
            Order = order,
            Sending = null,
            Outbox = [.. Outbox, Order.History.Count],
            OutboxDueAt = act.TakeOverAt,
        };
    }

    /// <summary>What the next revision's <see cref="EarlierQuotes"/> are.</summary>
    public IReadOnlyList<string>? QuotesSoFar() =>
        Order.Quote is null ? EarlierQuotes : [.. EarlierQuotes ?? [], Order.Quote.Number];

    /// <summary>Takes steps out of the outbox, by their places in the history.</summary>
    public StoredOrder Announced(IEnumerable<int> places)
    {
        var rest = Outbox.Except(places).ToList();
        return this with { Outbox = rest, OutboxDueAt = rest.Count > 0 ? OutboxDueAt : null };
    }
}

/// <summary>How often a run has been sent into the pipeline, and when it may be sent again.</summary>
internal sealed record Sending(int Attempt, DateTimeOffset DueAt);

/// <summary>
/// Who takes a step and when. From <paramref name="TakeOverAt"/>, any instance may send what the step left to be sent.
/// </summary>
internal sealed record Act(string By, DateTimeOffset At, DateTimeOffset TakeOverAt, string? TraceParent = null)
{
    /// <summary>The name in the history for steps that nobody asked for.</summary>
    public const string System = "gearquote";
}
