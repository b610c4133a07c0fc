using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Applies a file's changes and cancellations, under the guards of a revision or a cancellation through the API. One
/// that cannot be applied whole changes nothing.
/// </summary>
internal sealed class OrderChanges(
    ImportDesk desk,
    ImportCall call,
    OrderAssembly assembly,
    List<ImportProblem> problems
)
{
    private const int MostDigestsKept = 200;

    public async Task<Taken> TakeAsync(
        ReadOrder change,
        IReadOnlyDictionary<string, CrossReference> articles,
        CancellationToken cancellation
    )
    {
        var customer = change.Customer ?? call.Customer ?? "";
        var reference = change.Reference ?? "";
        if (ObstacleToFinding(change, customer, reference) is { } obstacle)
        {
            return Refuse(change, obstacle);
        }

        var stored = await desk.HolderAsync(customer, reference, cancellation);
        if (stored is null || stored.Placeholder is not null || !call.MayActFor(stored.Order.Customer))
        {
            return Refuse(change, "This customer has no such order. If it is still to come, send this again after it.");
        }

        var digest = DigestOf(change);
        var isCancelledAgain = change.Intent == OrderIntent.Cancel && stored.Order.Status == OrderStatus.Cancelled;
        if (isCancelledAgain || stored.Source?.Changes?.Contains(digest) == true)
        {
            return new Taken(Effect.Repeat, stored);
        }

        if (ObstacleToChanging(change, stored) is { } reason)
        {
            return Refuse(change, reason);
        }

        var statedLines = change.Lines.Count;
        if (change.Intent != OrderIntent.Cancel)
        {
            new ChangeMerge(change, stored).Merge(line => assembly.Resolve(line, articles));
        }

        var deletesAll = statedLines > 0 && change.Lines.Count == 0 && change.Problems.Count == 0;
        return change.Intent == OrderIntent.Cancel || deletesAll
            ? await CancelAsync(change, stored, digest)
            : await ReviseAsync(change, stored, digest, assembly.Assemble(change, articles), cancellation);
    }

    /// <summary>The same for the same document in another envelope of the same time.</summary>
    private static string DigestOf(ReadOrder change)
    {
        var envelope = change.Envelope!;
        var content = new
        {
            change.Intent,
            envelope.MessageId,
            envelope.Sequence,
            IssuedAt = envelope.Sequence is null ? envelope.IssuedAt : null,
            change.Note,
            change.DeliveryDate,
            change.ShipTo,
            change.BillTo,
            change.Contact,
            Lines = change.Lines.Select(line => new
            {
                line.Id,
                line.Action,
                line.TypeCode,
                line.Article,
                line.Gtin,
                line.Quantity,
                line.OpenQuantity,
                line.ExpectedPrice,
                line.Note,
                line.DeliveryDate,
                line.Deliveries,
                line.Properties,
                line.Descriptions,
                Points = line
                    .Remarks.Where(remark => remark.Severity == Severity.Review)
                    .Select(remark => remark.Message),
            }),
        };
        return OrderIds.Digest(JsonSerializer.SerializeToUtf8Bytes(content, ContractJson.Options));
    }

    private static string? ObstacleToChanging(ReadOrder change, StoredOrder stored)
    {
        var last = stored.Source?.Envelope;
        if (stored.Order.Status == OrderStatus.Accepted)
        {
            var done = change.Intent == OrderIntent.Cancel ? "cancelled" : "revised";
            return Steps.NotNow(stored.Order, done).Problems[0].Message;
        }

        if (change.Envelope!.IsTest && last?.IsTest != true)
        {
            return "The document is marked as a test, and the order is none.";
        }

        if (stored.Source?.Changes is not null && change.Envelope.Precedes(last!))
        {
            return "A later change has been applied already.";
        }

        if (change.Intent == OrderIntent.Change && OrderAssembly.WasUnreadable(stored.Order))
        {
            return "The order itself could not be read. Send it again whole.";
        }

        var keepsLines = change.Lines.Exists(line => line.Action is not (LineAction.Unstated or LineAction.Delete));
        var namesSome = change.Lines.Count > 0 && change.Lines.Count < stored.Order.Lines.Count;
        return change.Intent == OrderIntent.Cancel && (keepsLines || namesSome)
            ? "It cancels the whole order, and does not name all its lines as cancelled."
            : null;
    }

    /// <summary>A change need not repeat the addresses that its order came with.</summary>
    private static OrderSource After(StoredOrder stored, OrderSource source, string digest)
    {
        var earlier = stored.Source?.Envelope;
        var envelope = source.Envelope!;
        var sameWay = stored.Source?.Format == source.Format ? earlier : null;
        return source with
        {
            Envelope = envelope with
            {
                Sender = envelope.Sender ?? sameWay?.Sender,
                Receiver = envelope.Receiver ?? sameWay?.Receiver,
                Buyer = envelope.Buyer ?? sameWay?.Buyer,
                Seller = envelope.Seller ?? sameWay?.Seller,
                Version = envelope.Version ?? sameWay?.Version,
                OrderDate = earlier?.OrderDate ?? envelope.OrderDate,
            },
            Changes = [.. (stored.Source?.Changes ?? []).Append(digest).TakeLast(MostDigestsKept)],
            EarlierRevision = EarlierImports.LastRevisionOf(stored),
        };
    }

    private string? ObstacleToFinding(ReadOrder change, string customer, string reference)
    {
        if (change.Problems.Count > 0)
        {
            problems.AddRange(change.Problems);
            return "It could not be read whole.";
        }

        var ofIdentity = OrderLimits.Name("customer", customer).Concat(OrderLimits.Name("reference", reference));
        if (ofIdentity.FirstOrDefault() is { } problem)
        {
            return $"{problem.Field}: {problem.Message}";
        }

        if (!call.MayActFor(customer))
        {
            return "This key cannot order for that customer.";
        }

        return call.MayRevise
            ? null
            : "This server requires If-Match, which a file cannot send. Revise or cancel the order through the API.";
    }

    private async Task<Taken> CancelAsync(ReadOrder change, StoredOrder stored, string digest)
    {
        foreach (var remark in change.Remarks)
        {
            problems.Add(remark with { Severity = Severity.Warning });
        }

        var note = ReadParticulars.OneLine(change.Note);
        var reason = note is null ? null : Excerpts.Cut(note, OrderLimits.MaxReasonLength);
        var source = new OrderSource
        {
            Format = assembly.Format,
            Envelope = change.Envelope,
            Lines = stored.Source?.Lines,
        };
        var decision = call.DryRun ? Decide(stored) : await desk.ChangeAsync(stored.Order.Id, Decide);
        return decision.Refusal is { } refusal
            ? Refuse(change, refusal.Problems[0].Message)
            : new Taken(Effect.Cancel, call.DryRun ? stored : decision.Stored);

        Decision Decide(StoredOrder current) =>
            Steps.Cancel(current with { Source = After(current, source, digest) }, reason, desk.Book.ActOf(call.By));
    }

    private async Task<Taken> ReviseAsync(
        ReadOrder change,
        StoredOrder stored,
        string digest,
        Submission? read,
        CancellationToken cancellation
    )
    {
        if (read is null || !OrderAssembly.IsReadable(read))
        {
            return Refuse(change, "It could not be read whole.");
        }

        // A file names no revision, so it is first judged as a request without If-Match is.
        var submission = read with { Source = After(stored, read.Source!, digest) };
        var trial = Revisions.Revise(stored, submission, seen: null, catalogVersion: null, desk.Book.ActOf(call.By));
        if (trial.Refusal is { } refusal)
        {
            var isAnothers = refusal.Kind == RefusalKind.Unguarded;
            return Refuse(
                change,
                isAnothers
                    ? $"Someone else wrote revision {stored.Order.Revision}. Read it, and revise it through the API."
                    : refusal.Problems[0].Message
            );
        }

        var effect = ReferenceEquals(trial.Stored, stored) ? Effect.ChangeNothing : Effect.Change;
        if (call.DryRun)
        {
            return new Taken(effect, stored, submission);
        }

        var decision =
            effect == Effect.Change
                ? await desk.ReviseAsync(stored, submission, cancellation)
                : await desk.ChangeAsync(stored.Order.Id, current => WithSource(current, stored, submission.Source));
        if (decision.Refusal is null)
        {
            return new Taken(effect, decision.Stored, submission);
        }

        // The same file may have come in twice at once.
        var now = await desk.Book.GetAsync(stored.Order.Id, cancellation);
        return now?.Source?.Changes?.Contains(digest) == true
            ? new Taken(Effect.Repeat, now)
            : Refuse(change, decision.Refusal.Problems[0].Message);
    }

    private static Decision WithSource(StoredOrder current, StoredOrder seen, OrderSource source) =>
        Revisions.Guard(current.Order, seen.Order.Revision) is { } stale ? stale : current with { Source = source };

    private Taken Refuse(ReadOrder change, string reason)
    {
        var reference = Quantities.Quote(change.Reference ?? "");
        var message =
            change.Intent == OrderIntent.Cancel
                ? $"This document cancels the order {reference}, and was not applied. {reason}"
                : $"This document changes the order {reference}, and was not applied. {reason}";
        problems.Add(new ImportProblem(change.Location, message));
        return Taken.Nothing;
    }
}
