using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.Model;
using GearQuote.Orders.Motors;
using GearQuote.Platform.Json;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Submissions;

/// <summary>An order's content on its way in, from any channel.</summary>
internal sealed record Submission(OrderRequest Request, string Channel, string By)
{
    private const int MaxFindings = 1000;

    /// <summary>
    /// Spaces around the customer and the reference, and the letter case of codes, carry no meaning.
    /// </summary>
    public OrderRequest Request { get; } =
        Request with
        {
            Customer = Request.Customer.Trim(),
            Reference = Request.Reference.Trim(),
            Currency = Request.Currency.ToUpperInvariant(),
            Language = Languages.CodeOf(Request.Language) ?? Blanks.Text(Request.Language),
        };

    /// <summary>
    /// What the channel found, such as a line that it could not read. An error has the order stored as rejected,
    /// and a point to review holds it for an engineer.
    /// </summary>
    public IReadOnlyList<OrderFinding> Findings { get; init; } = [];

    /// <summary>The lines with the customer's own articles looked up, where the channel has not done that.</summary>
    public IReadOnlyList<LineRequest>? UnderstoodLines { get; init; }

    /// <summary>Set by a channel whose type codes are as the buyer wrote them.</summary>
    public bool MayNameArticles { get; init; }

    /// <summary>The language of the customer's record, for an order that states none.</summary>
    public string? UsualLanguage { get; init; }

    /// <summary>Gives the figures of the motors that lines only name. They are no part of the content.</summary>
    public MotorTable Motors { get; init; } = MotorTable.Empty;

    /// <summary>Set if it comes in a file. A revision that does not keeps that of the one before.</summary>
    public OrderSource? Source { get; init; }

    /// <summary>A digest of what its file says beyond the request, such as a schedule. It counts as content.</summary>
    public string? FileContent { get; init; }

    /// <summary>The id of a new order. One that release 0.1 stored can have another.</summary>
    public string OrderId { get; } = OrderIds.Of(Request.Customer.Trim(), Request.Reference.Trim());

    private bool IsRejected => Findings.Any(finding => finding.Severity == Severity.Error);

    public Refusal? CheckLimits() => IsRejected ? OrderLimits.CheckStorable(Request) : OrderLimits.Check(Request);

    /// <summary>The same for the same content, in whatever order its fields and options were written.</summary>
    public string Fingerprint()
    {
        var faults = Findings.Where(finding => finding.Severity == Severity.Error);

        // Fingerprints are stored, so these names and their order never change, and what is absent is not written.
        var content = new
        {
            Request.Currency,
            Lines = Request.Lines.Select(Blanks.Line).Select(WithSortedOptions),
            Unread = faults.Select(finding => new { finding.Rule, finding.Line }),
            Request.Language,
            Note = Blanks.Text(Request.Note),
            Request.DeliveryDate,
            Contact = Blanks.Contact(Request.Contact),
            ShipTo = Blanks.Address(Request.ShipTo),
            BillTo = Blanks.Address(Request.BillTo),
            FileContent,
        };
        return OrderIds.Digest(JsonSerializer.SerializeToUtf8Bytes(content, LazyJson.Options));
    }

    /// <summary>Whether this has the content of the order's first revision, or of its current one.</summary>
    public bool Repeats(StoredOrder existing)
    {
        var content = Fingerprint();
        return content == existing.Content || content == existing.FirstContent;
    }

    /// <summary>
    /// The first revision, or the one after <paramref name="earlier"/>. Nothing of an earlier result or approval
    /// carries over.
    /// </summary>
    public StoredOrder ToRevision(StoredOrder? earlier, string? catalogVersion, Act act)
    {
        var content = Fingerprint();
        IReadOnlyList<OrderFinding> findings = [.. Findings.OrderBy(finding => finding.Severity).Take(MaxFindings)];
        var order = new Order
        {
            Id = earlier?.Order.Id ?? OrderId,
            Revision = (earlier?.Order.Revision ?? 0) + 1,
            Status = OrderStatus.Received,
            Customer = earlier?.Order.Customer ?? Request.Customer,
            Reference = earlier?.Order.Reference ?? Request.Reference,
            Currency = Request.Currency,
            Channel = earlier?.Order.Channel ?? Channel,
            CatalogVersion = catalogVersion,
            CreatedAt = earlier?.Order.CreatedAt ?? act.At,
            SubmittedAt = act.At,
            Lines = [.. Motors.Fill(OrderLimits.Reduced(UnderstoodLines ?? Request.Lines)).Select(OrderLine.From)],
            Findings = findings,
            History = earlier?.Order.History ?? [],
        };
        var revision = new StoredOrder
        {
            Order = Request.CopyParticularsTo(order) with { Language = Request.Language ?? UsualLanguage },
            FirstContent = earlier?.FirstContent ?? content,
            Content = content,
            Source = Source ?? earlier?.Source,
            IntakeFindings = IsRejected ? [] : findings,
            Outbox = earlier?.Outbox ?? [],
            OutboxDueAt = earlier?.OutboxDueAt,
            Link = earlier?.Link,
            EarlierQuotes = earlier?.QuotesSoFar(),
        };
        var received = revision.Step(earlier is null ? "submitted" : StepNames.Revised, OrderStatus.Received, act);
        return IsRejected ? received.Step("rejected", OrderStatus.Rejected, act with { By = Act.System }) : received;
    }

    private static LineRequest WithSortedOptions(LineRequest line)
    {
        if (line.Options is null || line.Options.Count == 0)
        {
            return line with { Options = null };
        }

        var sorted = new SortedDictionary<string, OptionValue>(line.Options.ToDictionary(), StringComparer.Ordinal);
        return line with { Options = sorted };
    }
}
