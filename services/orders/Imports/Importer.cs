using System.Diagnostics;
using System.Runtime.CompilerServices;
using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.OrderFiles;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Model;
using GearQuote.Orders.Outcomes;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Replicas;
using GearQuote.Platform.Resilience;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Sends a file's orders through the intake. The whole file is read before anything is stored, and an order's id
/// follows from its identity, so importing a file again, also after a crash halfway, adds only what is missing.
/// </summary>
internal sealed class Importer(
    ImportDesk desk,
    OrderBook book,
    OrderWatch watch,
    Checkouts checkouts,
    ArticleBook articles,
    EditionReplica editions,
    OrderSettings orderSettings,
    ImportSettings settings
)
{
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
        var assembly = new OrderAssembly(call, columns, file.Problems)
        {
            Format = file.Format,
            ReviewsNotes = orderSettings.ReviewLineNotes,
        };
        var newOrders = new NewOrders(desk, call, assembly, file.Problems);
        var changes = new OrderChanges(desk, call, assembly, file.Problems);
        var tally = new ImportTally(file, call.DryRun);
        var pace = new ImportPace(book, watch, checkouts);
        Dictionary<string, Dictionary<string, CrossReference>> articlesByCustomer = [];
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

            done += order.Lines.Count;
            var taken =
                order.Intent == OrderIntent.New
                    ? await newOrders.TakeAsync(order, ownArticles, cancellation)
                    : await changes.TakeAsync(order, ownArticles, cancellation);
            tally.Add(order, taken);
            if (taken.Stored is not null && !call.DryRun)
            {
                await pace.AfterAsync(taken.Stored.Order, cancellation);
            }

            progress?.Invoke(done, total);
            order.Lines.Clear();
        }

        return tally.Result;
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
        var list = call.MayActFor(customer) ? await articles.GetAsync(customer, cancellation) : null;
        return (list?.Articles ?? []).ToDictionary(entry => entry.Article, StringComparer.OrdinalIgnoreCase);
    }

    private async Task<OrderColumns> ColumnsAsync(CancellationToken cancellation) =>
        new(await editions.CurrentAsync(cancellation), settings.Columns);
}
