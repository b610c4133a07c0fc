using GearQuote.Contracts;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Customers;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Model;
using GearQuote.Orders.Motors;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Observability;
using GearQuote.Platform.Replicas;
using GearQuote.Platform.Scheduling;

namespace GearQuote.Orders.Intake;

/// <summary>
/// The one way in, for every channel. When a call returns an order, that order is on disk and will settle.
/// </summary>
internal sealed class OrderIntake(
    OrderBook book,
    Backlog backlog,
    CustomerBook customers,
    KnownArticles articles,
    EditionReplica editions,
    MotorBook motors,
    OrderSettings settings
)
{
    private static readonly Refusal Busy = new(
        RefusalKind.Busy,
        "order",
        "Too many orders are waiting. Send this one again in a moment."
    );

    /// <summary>
    /// Stores a new order, or finds the one that this repeats; <see cref="Decision.Changed"/> tells which.
    /// </summary>
    public async Task<Decision> SubmitAsync(Submission submission, CancellationToken cancellation)
    {
        if (submission.CheckLimits() is { } refusal)
        {
            return refusal;
        }

        using var activity = Telemetry
            .Source.StartActivity("order submit")
            ?.SetTag("gearquote.order.id", submission.OrderId);
        if (await FindAsSpelledAsync(submission, cancellation) is { } earlier)
        {
            return AnswerRepeat(submission, earlier);
        }

        if (!backlog.IsFull)
        {
            var catalogVersion = await editions.CurrentVersionAsync(cancellation);
            var complete = await CompleteAsync(submission, cancellation);
            await Stage.NextAsync();
            var first = complete.ToRevision(earlier: null, catalogVersion, book.ActOf(submission.By));
            if (await book.AddAsync(first, cancellation))
            {
                return new(first) { Changed = true };
            }
        }

        var existing = await book.HolderOfAsync(submission.OrderId, cancellation);
        return existing is null ? Busy : AnswerRepeat(submission, existing);
    }

    /// <summary>
    /// The order with this submission's customer and reference, unless there is none or it has been removed.
    /// </summary>
    public async Task<Order?> FindAsync(Submission submission, CancellationToken cancellation)
    {
        var holder = await FindAsSpelledAsync(submission, cancellation)
            ?? await book.HolderOfAsync(submission.OrderId, cancellation);
        return holder?.Placeholder is null ? holder?.Order : null;
    }

    /// <summary>
    /// Replaces an order's content. <paramref name="seen"/> is the revision that the caller based it on.
    /// </summary>
    public async Task<Decision> ReviseAsync(string id, Submission submission, int? seen, CancellationToken cancellation)
    {
        if (submission.CheckLimits() is { } refusal)
        {
            return refusal;
        }

        if (backlog.IsFull)
        {
            return Busy;
        }

        var catalogVersion = await editions.CurrentVersionAsync(cancellation);
        var complete = await CompleteAsync(submission, cancellation);
        return await book.ChangeAsync(
            id,
            stored => Revisions.Revise(stored, complete, seen, catalogVersion, book.ActOf(submission.By)),
            cancellation
        );
    }

    /// <summary>
    /// Adds what follows from the settings, the customer's record and its articles, and so is no part of the content.
    /// </summary>
    private async Task<Submission> CompleteAsync(Submission submission, CancellationToken cancellation)
    {
        var request = submission.Request;
        var customer = request.Language is null ? await customers.FindAsync(request.Customer, cancellation) : null;
        var (lines, ofArticles) = submission.MayNameArticles
            ? await articles.UnderstandAsync(request.Customer, request.Lines, cancellation)
            : (request.Lines, []);
        return submission with
        {
            UnderstoodLines = lines,
            Findings = [.. submission.Findings, .. ofArticles, .. LineNotes.Of(request.Lines, settings)],
            UsualLanguage = customer?.Language,
            Motors = await motors.ForAsync(request.Lines.Select(line => line.Application), cancellation),
        };
    }

    /// <summary>
    /// An order that release 0.1 stored under an unusual spelling. Most submissions need no look-up for that.
    /// </summary>
    private async ValueTask<StoredOrder?> FindAsSpelledAsync(Submission submission, CancellationToken cancellation)
    {
        var id = OrderIds.AsSpelled(submission.Request.Customer, submission.Request.Reference);
        return id == submission.OrderId ? null : await book.HolderOfAsync(id, cancellation);
    }

    private static Decision AnswerRepeat(Submission submission, StoredOrder existing)
    {
        if (existing.Placeholder is { } removed)
        {
            var day = FormattableString.Invariant($"{removed.RemovedAt?.UtcDateTime:yyyy-MM-dd}");
            return new Refusal(
                RefusalKind.Conflict,
                "reference",
                $"This customer has used the reference for order {existing.Order.Id}, which was removed on {day}. "
                    + "It is not placed again. A new order needs another reference."
            );
        }

        return submission.Repeats(existing) ? existing : ReferenceInUse(existing.Order.Id);
    }

    private static Refusal ReferenceInUse(string orderId) =>
        new(
            RefusalKind.Conflict,
            "reference",
            $"This customer has used the reference for order {orderId}, with other content. Revise that order, "
                + "or use another reference."
        );
}
