using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Places a file's new orders. One whose identity is taken is a repeat, or mends an order that could not be read, or is
/// refused.
/// </summary>
internal sealed class NewOrders(ImportDesk desk, ImportCall call, OrderAssembly assembly, List<ImportProblem> problems)
{
    private readonly QuoteAcceptance acceptance = new(desk, call, problems);

    public async Task<Taken> TakeAsync(
        ReadOrder order,
        IReadOnlyDictionary<string, CrossReference> articles,
        CancellationToken cancellation
    )
    {
        if (assembly.Assemble(order, articles) is not { } submission)
        {
            return Taken.Nothing;
        }

        if (await FindUnderEarlierIdentityAsync(order, submission, cancellation) is { } earlier)
        {
            return await AsEarlierAsync(order, submission, earlier);
        }

        if (order.QuoteNumber is not null && OrderAssembly.IsReadable(submission))
        {
            var (accepted, finding) = await acceptance.TryAsync(order, submission, cancellation);
            if (accepted is not null)
            {
                return accepted;
            }

            submission = finding is null
                ? submission
                : submission with
                {
                    Findings = [.. submission.Findings, finding],
                };
        }

        return call.DryRun
            ? await PredictAsync(order, submission, cancellation)
            : await PlaceAsync(order, submission, cancellation);
    }

    private async Task<Taken> PlaceAsync(ReadOrder order, Submission submission, CancellationToken cancellation)
    {
        var decision = await desk.SubmitAsync(submission, cancellation);
        var isTaken = decision.Refusal?.Kind == RefusalKind.Conflict;
        var holder = isTaken ? await HolderAsync(submission, cancellation) : null;
        if (holder is { Placeholder: null })
        {
            if (Mends(submission, holder))
            {
                var source = submission.Source! with { EarlierRevision = EarlierImports.LastRevisionOf(holder) };
                decision = await desk.ReviseAsync(holder, submission with { Source = source }, cancellation);
            }
            else if (await IsEarlierAsync(order, submission, holder, cancellation))
            {
                return await AsEarlierAsync(order, submission, holder);
            }
        }

        if (decision.Refusal is { } refusal)
        {
            var reference = Quantities.Quote(submission.Request.Reference);
            var message = $"The order {reference} was not imported. {refusal.Problems[0].Message}";
            problems.Add(new ImportProblem(order.Location, message));
            return Taken.Nothing;
        }

        var stored = decision.Changed ? decision.Stored! : await AdoptAsync(decision.Stored!, submission);
        return new Taken(decision.Changed ? Effect.Create : Effect.Repeat, stored, submission);
    }

    /// <summary>A dry run shows how the order is read in any case, and says what would keep it out.</summary>
    private async Task<Taken> PredictAsync(ReadOrder order, Submission submission, CancellationToken cancellation)
    {
        var holder = await HolderAsync(submission, cancellation);
        var reference = Quantities.Quote(submission.Request.Reference);
        if (holder?.Placeholder is { } removed)
        {
            var message =
                $"The order {reference} would not be imported: it was placed before, "
                + FormattableString.Invariant($"and removed on {removed.RemovedAt?.UtcDateTime:yyyy-MM-dd}.");
            problems.Add(new ImportProblem(order.Location, message));
        }
        else if (holder is not null && !submission.Repeats(holder) && !Mends(submission, holder))
        {
            if (await IsEarlierAsync(order, submission, holder, cancellation))
            {
                return await AsEarlierAsync(order, submission, holder);
            }

            var message = $"The order {reference} would not be imported: it is there already, with other content.";
            problems.Add(ImportProblem.Warning(order.Location, message));
        }

        return new Taken(Effect.Create, Stored: null, submission);
    }

    private Task<StoredOrder?> HolderAsync(Submission submission, CancellationToken cancellation) =>
        desk.HolderAsync(submission.Request.Customer, submission.Request.Reference, cancellation);

    /// <summary>The order could not be read, or waits for a point of its file that the file no longer has.</summary>
    private bool Mends(Submission submission, StoredOrder stored)
    {
        if (!call.MayRevise || !OrderAssembly.IsReadable(submission))
        {
            return false;
        }

        var isUndecided = stored.Order.Status is OrderStatus.Received or OrderStatus.Review or OrderStatus.Rejected;
        var isReviewed = stored.Order.History.Any(step => step.Step is "approved" or "refused");
        var hasFewerPoints = PointsOf(submission.Findings) < PointsOf(stored.IntakeFindings);
        return OrderAssembly.WasUnreadable(stored.Order) || (isUndecided && !isReviewed && hasFewerPoints);

        static int PointsOf(IEnumerable<OrderFinding> findings) =>
            findings.Count(finding => finding.Rule == OrderAssembly.FileReview);
    }

    private async Task<StoredOrder?> FindUnderEarlierIdentityAsync(
        ReadOrder order,
        Submission submission,
        CancellationToken cancellation
    )
    {
        var customer = order.EarlierCustomer ?? submission.Request.Customer;
        var hasOtherIdentity = (order.EarlierCustomer ?? order.EarlierReference) is not null;
        if (!hasOtherIdentity || !call.MayActFor(customer) || await HolderAsync(submission, cancellation) is not null)
        {
            return null;
        }

        var reference = order.EarlierReference ?? submission.Request.Reference;
        var holder = await desk.HolderAsync(customer, reference, cancellation);
        var isOrder = holder is { Placeholder: null } && !OrderAssembly.WasUnreadable(holder.Order);
        return isOrder && await IsEarlierAsync(order, submission, holder!, cancellation) ? holder : null;
    }

    private async Task<bool> IsEarlierAsync(
        ReadOrder order,
        Submission submission,
        StoredOrder stored,
        CancellationToken cancellation
    )
    {
        if (EarlierImports.LastRevisionOf(stored) is not { } last)
        {
            return false;
        }

        foreach (var number in new[] { 1, last }.Distinct())
        {
            var revision = await desk.Book.RevisionAsync(stored.Order, number, cancellation);
            if (revision is not null && EarlierImports.Match(order, submission.Request, revision))
            {
                return true;
            }
        }

        return false;
    }

    private async Task<Taken> AsEarlierAsync(ReadOrder order, Submission submission, StoredOrder stored)
    {
        var message =
            $"The order {Quantities.Quote(submission.Request.Reference)} was imported by an earlier release, "
            + "which read less of its file. It stays as it is: check it against the file, and revise it if need be.";
        problems.Add(ImportProblem.Warning(order.Location, message));
        return new Taken(Effect.RepeatEarlier, await AdoptAsync(stored, submission), submission);
    }

    /// <summary>
    /// Gives an order of release 0.1 its document's envelope and line ids, so that it can be answered.
    /// </summary>
    private async Task<StoredOrder> AdoptAsync(StoredOrder stored, Submission submission)
    {
        var last = stored.Source is null ? EarlierImports.LastRevisionOf(stored) : null;
        if (call.DryRun || last is null || submission.Source!.Envelope is null)
        {
            return stored;
        }

        var source = submission.Source with { EarlierRevision = last };
        var adopted = await desk.ChangeAsync(stored.Order.Id, current =>
            current.Source is null ? current with { Source = source } : current
        );
        return adopted.Stored ?? stored;
    }
}
