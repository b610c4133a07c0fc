using System.Globalization;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Formats.OrderModel;
using GearQuote.Prices.Amounts;

namespace GearQuote.Formats.Responses;

/// <summary>Sets an order as it stands against what its buyer asked for.</summary>
internal sealed class AnswerDraft
{
    private readonly Order order;
    private readonly OrderSource? source;
    private readonly Func<string, string> translate;
    private readonly Reply reply;
    private readonly Quotation? quote;
    private readonly ILookup<int?, string> findings;
    private readonly HashSet<string> takenIds;

    private AnswerDraft(Order order, OrderSource? source, Func<string, string> translate)
    {
        this.order = order;
        this.source = source;
        this.translate = translate;
        reply = order.Status switch
        {
            OrderStatus.Quoted or OrderStatus.Accepted => Reply.Accepted,
            OrderStatus.Rejected or OrderStatus.Cancelled or OrderStatus.Expired => Reply.Rejected,
            _ => Reply.Pending,
        };
        quote = reply == Reply.Accepted ? order.Quote : null;
        findings = order
            .Findings.Where(finding => !IsAboutReading(finding))
            .ToLookup(finding => finding.Line, finding => finding.Message);
        takenIds = [.. (source?.Lines ?? []).Select(line => line.Id).OfType<string>()];
    }

    /// <param name="translate">Puts a message into the order's language.</param>
    public static OrderAnswer Of(
        Order order,
        OrderSource? source,
        Responder responder,
        Func<string, string> translate
    ) => new AnswerDraft(order, source, translate).Answer(responder);

    /// <summary>A price for a dozen has no exact price for one piece.</summary>
    public static bool IsSamePrice(decimal expected, PricedLine price, string currency)
    {
        var decimals = Money.DecimalsOf(currency);
        var pieces = price.Per ?? 1;
        var isSameForAll = Money.Round(expected * pieces, decimals) == Money.Round(price.UnitPrice * pieces, decimals);
        return expected == price.UnitPrice || (price.Per is not null && isSameForAll);
    }

    /// <summary>Which segments and elements of a document were not used is for the seller to know.</summary>
    private static bool IsAboutReading(OrderFinding finding) =>
        finding.Severity == Severity.Warning && finding.Message.Contains(": The file's ", StringComparison.Ordinal);

    private static bool IsSameProduct(AskedLine asked, OrderLine line)
    {
        // A purchase order that accepts a quote need not repeat its options.
        var code = CodeText.Normalize(asked.TypeCode);
        var isSameCode =
            code == CodeText.Normalize(line.TypeCode) || code == CodeText.Normalize(line.CanonicalCode ?? "");
        return isSameCode && (asked.Place is not null || asked.Options == AskedLine.DigestOf(line.Options));
    }

    private OrderAnswer Answer(Responder responder)
    {
        var asked = source?.AskedFor(order.Lines) ?? new AskedLine?[order.Lines.Count];
        var answered = new HashSet<object?>(asked, ReferenceEqualityComparer.Instance);
        var isAcceptance = asked.Any(line => line?.Place is not null);
        var ids = order.Lines.Select((line, index) => asked[index]?.Id ?? OwnId(line)).ToList();
        List<AnswerLine> lines =
        [
            .. Enumerable
                .Range(0, order.Lines.Count)
                .Where(index => !isAcceptance || asked[index] is not null)
                .Select(index => LineOf(index, asked[index], ids[index] ?? FreeId(index + 1))),
        ];
        foreach (var dropped in (source?.Lines ?? []).Where(line => !answered.Contains(line)))
        {
            lines.Add(Dropped(dropped, dropped.Id ?? FreeId(lines.Count + 1)));
        }

        var isChanged = reply == Reply.Accepted && lines.Exists(line => line.Reply != Reply.Accepted);
        var notes = findings[null].Concat(quote?.Notes ?? []).Select(translate).Append(order.History[^1].Reason);
        return new OrderAnswer
        {
            Order = order,
            Format = source?.Format,
            Envelope = source?.Envelope ?? new Envelope(),
            Responder = responder,
            Reference = source?.Reference ?? order.Reference,
            Reply = isChanged ? Reply.Changed : reply,
            Quote = quote,
            Notes = [.. notes.OfType<string>().Distinct()],
            Lines = lines,
        };
    }

    private string? OwnId(OrderLine line) =>
        !string.IsNullOrWhiteSpace(line.Id) && takenIds.Add(line.Id.Trim()) ? line.Id.Trim() : null;

    private string FreeId(int place)
    {
        var id = place.ToString(CultureInfo.InvariantCulture);
        while (!takenIds.Add(id))
        {
            place += order.Lines.Count;
            id = place.ToString(CultureInfo.InvariantCulture);
        }

        return id;
    }

    private AnswerLine Dropped(AskedLine asked, string id) =>
        new()
        {
            Id = id,
            Reply = reply == Reply.Pending ? Reply.Pending : Reply.Rejected,
            Asked = asked,
            TypeCode = asked.TypeCode,
            Quantity = asked.Quantity,
            Notes = [translate("The line is not part of the order as it stands.")],
        };

    private AnswerLine LineOf(int index, AskedLine? known, string id)
    {
        var line = order.Lines[index];
        var asked = known ?? AskedLine.Of(line.ToRequest(), order.DeliveryDate);
        var price = quote?.Lines.ElementAtOrDefault(index);
        var deviations = price is null ? Deviations.None : DeviationsOf(asked, line, price);
        var lineReply = deviations == Deviations.None ? reply : Reply.Changed;
        if (reply == Reply.Accepted && known is null && source?.Lines is not null)
        {
            lineReply = Reply.Added;
        }

        if (line.Optional == true && order.Acceptance?.OptionalLines.Contains(index + 1) == false)
        {
            lineReply = Reply.Rejected;
        }

        return new AnswerLine
        {
            Id = id,
            Reply = lineReply,
            Deviations = deviations,
            Asked = asked,
            TypeCode = line.CanonicalCode ?? line.TypeCode,
            Name = line.Product?.Name is { } name ? translate(name) : null,
            Quantity = line.Quantity,
            Price = lineReply == Reply.Rejected ? null : price,
            Promised = price?.LeadDays is null || lineReply == Reply.Rejected ? [] : Promised(asked, line, price),
            Notes = [.. NotesOf(index, deviations).Select(translate)],
        };
    }

    private IEnumerable<string> NotesOf(int index, Deviations deviations)
    {
        var line = order.Lines[index];
        List<string> notes = [.. findings[index + 1], .. LineTexts.MessagesOf(line)];
        if (deviations.HasFlag(Deviations.Product))
        {
            var options = (line.Options ?? new Dictionary<string, OptionValue>()).Select(each =>
                $"{each.Key}={each.Value}"
            );
            var offered = string.Join(", ", options.Prepend(line.CanonicalCode ?? line.TypeCode));
            notes.Add($"Another product is offered than was asked for: {offered}");
        }

        if (line.Optional == true && order.Status == OrderStatus.Quoted)
        {
            notes.Add("The line is optional, and outside the total.");
        }

        var proposals = string.Join(" | ", LineTexts.ProposalsOf(line));
        return proposals.Length == 0 ? notes : notes.Append($"Would do instead: {proposals}");
    }

    private Deviations DeviationsOf(AskedLine asked, OrderLine line, PricedLine price)
    {
        var deviations = IsSameProduct(asked, line) ? Deviations.None : Deviations.Product;
        if (asked.Quantity != line.Quantity)
        {
            deviations |= Deviations.Quantity;
        }

        if (asked.UnitPrice is { } expected && !IsSamePrice(expected, price, order.Currency))
        {
            deviations |= Deviations.Price;
        }

        var date = line.DeliveryDate ?? order.DeliveryDate;
        var isMoved = asked.DeliveryDate is not null && date is not null && date != asked.DeliveryDate;
        if (isMoved || asked.DeliveryDate < EarliestOf(price))
        {
            deviations |= Deviations.Date;
        }

        return deviations;
    }

    /// <summary>Lead times run from the acceptance, which for an open quote is on its own day at best.</summary>
    private DateOnly EarliestOf(PricedLine price)
    {
        var start = order.Status == OrderStatus.Accepted ? order.History[^1].At : quote!.IssuedAt;
        return DateOnly.FromDateTime(start.UtcDateTime).AddDays(price.LeadDays ?? 0);
    }

    private List<Delivery> Promised(AskedLine asked, OrderLine line, PricedLine price)
    {
        var earliest = EarliestOf(price);
        var date = line.DeliveryDate ?? order.DeliveryDate ?? asked.DeliveryDate;
        var keepsSchedule = asked.Quantity == line.Quantity && date == asked.DeliveryDate;
        var parts = (keepsSchedule ? asked.Deliveries : null) ?? [new Delivery(line.Quantity, date)];
        return [.. parts.Select(part => part with { Date = part.Date > earliest ? part.Date : earliest })];
    }
}
