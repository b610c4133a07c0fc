using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Lets an order that names our quote and matches it accept that quote, in place of becoming a second order. A quote's
/// number names one revision, so this needs no If-Match.
/// </summary>
internal sealed class QuoteAcceptance(ImportDesk desk, ImportCall call, List<ImportProblem> problems)
{
    public const string NotAccepted = "quote-not-accepted";

    private const string NotOpen = "It is no longer open.";

    private static readonly Refusal MovedOn = new(RefusalKind.Conflict, "quote", NotOpen);

    /// <summary>
    /// What became of the order; or else nothing, and perhaps the finding that it is to be placed with.
    /// </summary>
    public async Task<(Taken? Taken, OrderFinding? Finding)> TryAsync(
        ReadOrder order,
        Submission purchase,
        CancellationToken cancellation
    )
    {
        var request = purchase.Request;
        var number = order.QuoteNumber!;
        var holder = await desk.HolderAsync(request.Customer, request.Reference, cancellation);
        if (holder is not null && !HasQuote(holder, number))
        {
            return (null, null);
        }

        var quoted = holder ?? await desk.QuotedAsync(request.Customer, number, cancellation);
        var name = Quantities.Quote(number);
        if (quoted is null)
        {
            var message = $"The order names the quote {name}, which this customer does not have. It is priced anew.";
            return (null, Finding(order, Severity.Warning, message));
        }

        var match = HasQuote(quoted, number) ? QuoteMatch.Of(purchase, quoted.Order) : new QuoteMatch([], NotOpen);
        var obstacle = match.Difference;

        // The same purchase order may have come in twice at once.
        var isAcceptedByIt = NameText.AreSame(quoted.Source?.Reference, request.Reference);
        if (holder is null && quoted.Order.Status == OrderStatus.Accepted && !isAcceptedByIt)
        {
            obstacle = "It has been accepted already.";
        }

        var decision = obstacle is null ? await AcceptAsync(quoted, purchase, match, needsAlias: holder is null) : null;
        if (decision?.Stored is { } accepted)
        {
            var effect = quoted.Order.Status == OrderStatus.Accepted ? Effect.Repeat : Effect.Accept;
            return (new Taken(effect, call.DryRun ? quoted : accepted, purchase), null);
        }

        var refusal = $"The order names the quote {name}, and does not accept it. {obstacle ?? NotOpen}";
        if (holder is null)
        {
            return (null, Finding(order, Severity.Review, refusal));
        }

        problems.Add(new ImportProblem(order.Location, refusal));
        return (Taken.Nothing, null);
    }

    private static bool HasQuote(StoredOrder stored, string number) =>
        number.Equals(stored.Order.Quote?.Number, StringComparison.OrdinalIgnoreCase);

    /// <summary>The purchase order is the buyer's later word on where and when.</summary>
    private static StoredOrder WithPurchase(StoredOrder stored, Submission purchase, QuoteMatch match)
    {
        var request = purchase.Request;
        var order = stored.Order;
        var lines = order.Lines.ToArray();
        foreach (var (line, place) in request.Lines.Zip(match.Places))
        {
            var date = line.DeliveryDate ?? request.DeliveryDate;
            lines[place - 1] = lines[place - 1] with { DeliveryDate = date ?? lines[place - 1].DeliveryDate };
        }

        var source = purchase.Source!;
        var asked = source.Lines ?? [.. request.Lines.Select(line => AskedLine.Of(line, request.DeliveryDate))];
        var warnings = purchase.Findings.Select(finding =>
            finding with
            {
                Line = finding.Line is { } line ? match.Places[line - 1] : null,
            }
        );
        return stored with
        {
            Order = order with
            {
                Lines = lines,
                Note =
                    request.Note is null || request.Note == order.Note ? order.Note : Lines(order.Note, request.Note),
                DeliveryDate = request.DeliveryDate ?? order.DeliveryDate,
                Contact = request.Contact ?? order.Contact,
                ShipTo = request.ShipTo ?? order.ShipTo,
                BillTo = request.BillTo ?? order.BillTo,
                Findings = [.. order.Findings.Union(warnings.Take(OrderLimits.MaxLines))],
            },
            Source = source with
            {
                Reference = NameText.AreSame(request.Reference, order.Reference) ? null : request.Reference,
                Lines = [.. asked.Zip(match.Places, (line, place) => line with { Place = place })],
                EarlierRevision = EarlierImports.LastRevisionOf(stored),
            },
        };

        static string Lines(string? first, string second) => first is null ? second : $"{first}\n{second}";
    }

    private OrderFinding Finding(ReadOrder order, Severity severity, string message)
    {
        problems.Add(new ImportProblem(order.Location, message) { Severity = severity });
        return new OrderFinding(NotAccepted, severity, message);
    }

    /// <summary>
    /// The purchase order's identity is taken first. So if the import stops in between, the file finds the quote under
    /// it when it is sent again.
    /// </summary>
    private async Task<Decision> AcceptAsync(StoredOrder quoted, Submission purchase, QuoteMatch match, bool needsAlias)
    {
        var trial = Decide(quoted);
        if (call.DryRun || trial.Refusal is not null)
        {
            return trial;
        }

        var isAliasOurs = needsAlias && await desk.AddAliasAsync(purchase.OrderId, quoted.Order.Id);
        if (needsAlias && !isAliasOurs)
        {
            var holder = await desk.Book.HolderOfAsync(purchase.OrderId, CancellationToken.None);
            if (holder?.Order.Id != quoted.Order.Id)
            {
                return MovedOn;
            }
        }

        var decision = await desk.ChangeAsync(quoted.Order.Id, Decide);
        if (decision.Refusal is not null && isAliasOurs)
        {
            await desk.RemoveAliasAsync(purchase.OrderId);
        }

        return decision;

        Decision Decide(StoredOrder stored)
        {
            if (stored.Order.Quote?.Number != quoted.Order.Quote!.Number)
            {
                return MovedOn;
            }

            var reference = purchase.Request.Reference;
            var isAccepted = stored.Order.Status == OrderStatus.Accepted;
            if (isAccepted && !NameText.AreSame(stored.Source?.Reference ?? stored.Order.Reference, reference))
            {
                return MovedOn;
            }

            var optional = match.Places.Where(place => stored.Order.Lines[place - 1].Optional == true).ToList();
            var taken = isAccepted ? stored : WithPurchase(stored, purchase, match);
            return QuoteAnswers.Accept(taken, $"Purchase order {reference}", optional, desk.Book.ActOf(call.By));
        }
    }
}
