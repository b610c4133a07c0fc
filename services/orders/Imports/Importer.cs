using System.Diagnostics;
using System.Runtime.CompilerServices;
using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.OrderFiles;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Intake;
using GearQuote.Orders.Model;
using GearQuote.Orders.Outcomes;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Replicas;
using GearQuote.Platform.Resilience;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Sends a file's orders through the intake. The whole file is read before anything is stored, and an order's id
/// follows from its identity, so importing a file again, also after a crash halfway, adds only what is missing.
/// </summary>
internal sealed class Importer(
    OrderIntake intake,
    OrderBook book,
    OrderWatch watch,
    Checkouts checkouts,
    ArticleBook articles,
    EditionReplica editions,
    ImportSettings settings
)
{
    private static readonly TimeSpan BusyPatience = TimeSpan.FromSeconds(30);

    /// <param name="progress">Told the lines done and the lines in all.</param>
    /// <exception cref="UnavailableException">The import stopped halfway. Running it again is safe.</exception>
    public async Task<ImportResult> ImportAsync(
        byte[] bytes,
        ImportCall call,
        Action<int, int>? progress,
        CancellationToken cancellation
    )
    {
        call = call with { Customer = call.Customer ?? call.OnlyFor, Currency = call.Currency ?? settings.Currency };
        var columns = await ColumnsAsync(cancellation);
        var file = OrderFile.Read(bytes, columns, call.Customer, TextDecoder.FindCodePage(settings.CodePage));
        var assembly = new OrderAssembly(call, columns, file.Problems);
        var pace = new ImportPace(book, watch, checkouts);
        Dictionary<string, Dictionary<string, CrossReference>> articlesByCustomer = [];
        Dictionary<string, ImportedOrder> imported = [];
        var done = 0;
        var total = file.Orders.Sum(order => order.Lines.Count);
        foreach (var order in file.Orders)
        {
            var customer = order.Customer ?? call.Customer ?? "";
            if (!articlesByCustomer.TryGetValue(customer, out var ownArticles))
            {
                ownArticles = await ArticlesOfAsync(customer, call, cancellation);
                articlesByCustomer[customer] = ownArticles;
            }

            if (assembly.Assemble(order, ownArticles) is { } submission)
            {
                await TakeAsync(order, submission);
            }

            done += order.Lines.Count;
            progress?.Invoke(done, total);
            order.Lines.Clear();
        }

        return new ImportResult(file.Format, call.DryRun, [.. imported.Values], file.Problems, file.Notes);

        async Task TakeAsync(ReadOrder order, Submission submission)
        {
            var reference = Quantities.Quote(submission.Request.Reference);
            var decision = call.DryRun ? null : await SubmitAsync(submission, call, cancellation);
            if (decision?.Refusal is { } refusal)
            {
                var message = $"The order {reference} was not imported. {refusal.Problems[0].Message}";
                file.Problems.Add(new ImportProblem(order.Location, message));
                return;
            }

            var id = decision?.Stored!.Order.Id ?? submission.OrderId;
            if (id != submission.OrderId)
            {
                Readdress(file.Problems, submission.OrderId, id);
            }

            if (imported.ContainsKey(id))
            {
                var message = $"The order {reference} is in the file twice, and counts once.";
                file.Problems.Add(ImportProblem.Warning(order.Location, message));
                return;
            }

            imported[id] = new ImportedOrder(
                id,
                IsNew: decision?.Changed == true,
                Locations: [.. order.Lines.Select(line => line.Location)],
                Preview: call.DryRun ? Preview(submission) : null
            );
            if (decision is not null)
            {
                await pace.AfterAsync(decision.Stored!.Order, cancellation);
            }
        }
    }

    /// <summary>Replaces a customer's cross-reference list. A list with a problem changes nothing.</summary>
    public async Task<(ArticleList List, IReadOnlyList<FieldProblem> Problems)> LoadArticlesAsync(
        string customer,
        byte[] bytes,
        CancellationToken cancellation
    )
    {
        var codePage = TextDecoder.FindCodePage(settings.CodePage);
        var (list, problems) = ArticleList.Read(bytes, await ColumnsAsync(cancellation), codePage);
        problems = [.. OrderLimits.Name("customer", customer), .. problems];
        if (problems.Count == 0)
        {
            await articles.PutAsync(customer, list, cancellation);
        }

        return (list, problems);
    }

    /// <summary>
    /// The orders of a result as they stand once they have settled, or when <paramref name="patience"/> for all of them
    /// has run out.
    /// </summary>
    public async IAsyncEnumerable<(ImportedOrder Source, Order Order)> OutcomesAsync(
        ImportResult result,
        TimeSpan patience,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var clock = Stopwatch.StartNew();
        foreach (var imported in result.Orders)
        {
            var stored = await book.GetAsync(imported.Id, cancellation);
            if (stored is not null)
            {
                yield return (imported, await watch.SettledAsync(stored.Order, patience - clock.Elapsed, cancellation));
            }
        }
    }

    /// <summary>A caller that is bound to one customer never reads another's list.</summary>
    private async Task<Dictionary<string, CrossReference>> ArticlesOfAsync(
        string customer,
        ImportCall call,
        CancellationToken cancellation
    )
    {
        var mayRead = call.OnlyFor is null || NameText.AreSame(call.OnlyFor, customer);
        var list = mayRead ? await articles.GetAsync(customer, cancellation) : null;
        return (list?.Articles ?? []).ToDictionary(entry => entry.Article, StringComparer.OrdinalIgnoreCase);
    }

    private async Task<OrderColumns> ColumnsAsync(CancellationToken cancellation) =>
        new(await editions.CurrentAsync(cancellation), settings.Columns);

    /// <summary>Points an order's problems, which are the last ones, to the id that release 0.1 gave it.</summary>
    private static void Readdress(List<ImportProblem> problems, string expectedId, string id)
    {
        for (var index = problems.Count - 1; index >= 0 && problems[index].OrderId == expectedId; index--)
        {
            problems[index] = problems[index] with { OrderId = id };
        }
    }

    private static PreviewOrder Preview(Submission submission) =>
        new(
            submission.Request.Customer,
            submission.Request.Reference,
            submission.Request.Currency,
            submission.Request.Lines,
            submission.Findings
        )
        {
            Language = submission.Request.Language,
            Note = submission.Request.Note,
            DeliveryDate = submission.Request.DeliveryDate,
            Contact = submission.Request.Contact,
            ShipTo = submission.Request.ShipTo,
            BillTo = submission.Request.BillTo,
        };

    /// <summary>
    /// A mended file revises an order that was rejected because it could not be read. Any other change of content is
    /// refused.
    /// </summary>
    private async Task<Decision> SubmitAsync(Submission submission, ImportCall call, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < BusyPatience)
        {
            cancellation.ThrowIfCancellationRequested();
            var decision = await intake.SubmitAsync(submission, CancellationToken.None);
            var isReadable = submission.Findings.All(finding => finding.Severity != Severity.Error);
            if (decision.Refusal?.Kind == RefusalKind.Conflict && isReadable && call.MayRevise)
            {
                var earlier = await intake.FindAsync(submission, cancellation);
                if (earlier is not null && WasUnreadable(earlier))
                {
                    decision = await intake.ReviseAsync(
                        earlier.Id,
                        submission,
                        earlier.Revision,
                        CancellationToken.None
                    );
                }
            }

            if (decision.Refusal?.Kind != RefusalKind.Busy)
            {
                return decision;
            }

            await Task.Delay(250, cancellation);
        }

        throw new UnavailableException(
            "Too many orders are waiting, so the import stopped halfway. Send the file again: "
                + "nothing will be created twice."
        );
    }

    private static bool WasUnreadable(Order order) =>
        order.Status == OrderStatus.Rejected
        && order.Findings.Any(finding => finding.Rule is OrderAssembly.UnreadableLine or OrderAssembly.UnreadableOrder);
}
