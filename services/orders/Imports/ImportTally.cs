using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Orders.Imports;

/// <summary>Gathers what became of a file's orders into its result.</summary>
internal sealed class ImportTally(ReadFile file, bool isDryRun)
{
    private readonly OrderedDictionary<string, ImportedOrder> imported = [];
    private int firstProblem = file.Problems.Count;

    public ImportResult Result => new(file.Format, isDryRun, [.. imported.Values], file.Problems, file.Notes);

    public void Add(ReadOrder order, Taken taken)
    {
        AddressProblems(taken);
        if (taken.Id is { } id)
        {
            Add(id, order, taken);
        }

        firstProblem = file.Problems.Count;
    }

    private static PreviewOrder Preview(Taken taken)
    {
        var stored = taken.Stored?.Order;
        var request = taken.Submission?.Request;
        var preview = new PreviewOrder(
            request?.Customer ?? stored!.Customer,
            request?.Reference ?? stored!.Reference,
            request?.Currency ?? stored!.Currency,
            request?.Lines ?? [.. stored!.Lines.Select(line => line.ToRequest())],
            taken.Submission?.Findings ?? []
        )
        {
            Action = taken.Effect switch
            {
                Effect.Change => "change",
                Effect.Cancel => "cancel",
                Effect.Accept => "accept",
                _ => null,
            },
        };
        return (request ?? (OrderParticulars)stored!).CopyParticularsTo(preview);
    }

    /// <summary>
    /// An order's problems name it only if they are among its findings. It may have an id of release 0.1.
    /// </summary>
    private void AddressProblems(Taken taken)
    {
        var areStored = !isDryRun && taken.Effect is not (Effect.None or Effect.RepeatEarlier);
        for (var index = firstProblem; index < file.Problems.Count; index++)
        {
            var problem = file.Problems[index];
            if (problem.OrderId is not null && (!areStored || problem.OrderId != taken.Id))
            {
                file.Problems[index] = problem with { OrderId = areStored ? taken.Id : null };
            }
        }
    }

    private void Add(string id, ReadOrder order, Taken taken)
    {
        var reference = Quantities.Quote(order.Reference ?? "");
        var note = taken.Effect switch
        {
            Effect.Change => $"It changes the order {reference}.",
            Effect.ChangeNothing => $"It states what the order {reference} has already, and so changes nothing.",
            Effect.Cancel => $"It cancels the order {reference}.",
            Effect.Accept => $"The order {reference} accepts the quote {taken.Stored!.Order.Quote!.Number}.",
            Effect.Repeat when order.Intent != OrderIntent.New => $"The order {reference} has had this change before.",
            _ => null,
        };
        var earlier = imported.GetValueOrDefault(id);
        if (note is not null)
        {
            file.Notes.Add($"{order.Location}: {note}");
        }
        else if (earlier is not null)
        {
            var message = $"The order {reference} is in the file twice, and counts once.";
            file.Problems.Add(ImportProblem.Warning(order.Location, message));
            return;
        }

        var isLineForLine = taken.Submission is not null && taken.Effect != Effect.Accept;
        imported[id] = new ImportedOrder(
            id,
            IsNew: earlier?.IsNew == true || (taken.Effect == Effect.Create && !isDryRun),
            Locations: isLineForLine ? [.. order.Lines.Select(line => line.Location)] : [order.Location],
            Preview: isDryRun ? Preview(taken) : null
        )
        {
            IsCancelled = taken.Effect == Effect.Cancel || order.Intent == OrderIntent.Cancel,
        };
    }
}
