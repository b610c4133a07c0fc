using System.Collections.Concurrent;
using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Articles;

/// <summary>
/// Understands a type code that is one of the customer's own articles, in orders and carts that come as JSON. A list
/// can be large, so it is kept in memory for as long as its stamp in the store stays the same.
/// </summary>
internal sealed class KnownArticles(ArticleBook book, TimeProvider clock)
{
    public const string Rule = "own-article";

    private const int MostCustomers = 10_000;
    private const int MostArticles = 200_000;

    /// <summary>A crash can come between a list and its stamp.</summary>
    private static readonly TimeSpan LongestKept = TimeSpan.FromMinutes(1);

    private readonly ConcurrentDictionary<string, Kept> byCustomer = new();
    private int keptArticles;

    /// <summary>The lines as they are to be judged, and a warning for each that was read as another code.</summary>
    public async Task<(IReadOnlyList<LineRequest> Lines, List<OrderFinding> Findings)> UnderstandAsync(
        string? customer,
        IReadOnlyList<LineRequest> lines,
        CancellationToken cancellation
    )
    {
        var articles = NameText.IsBlank(customer) ? null : await OfAsync(customer!, cancellation);
        if (articles is not { Count: > 0 })
        {
            return (lines, []);
        }

        List<LineRequest> understood = [];
        List<OrderFinding> findings = [];
        foreach (var (index, line) in lines.Index())
        {
            var listed = articles.GetValueOrDefault(line.TypeCode.Trim());
            understood.Add(listed is null ? line : As(listed, line));
            if (listed is not null)
            {
                var message = $"Line {index + 1} names your article \"{listed.Article}\", which is {listed.TypeCode}.";
                findings.Add(new OrderFinding(Rule, Severity.Warning, message, index + 1));
            }
        }

        return (understood, findings);
    }

    /// <summary>The line's own options go before those of the list.</summary>
    private static LineRequest As(CrossReference listed, LineRequest line)
    {
        var own = line.Options ?? new Dictionary<string, OptionValue>();
        var options = own.UnionBy(listed.Options ?? [], option => option.Key).ToDictionary();
        return line with
        {
            TypeCode = listed.TypeCode,
            Article = line.Article ?? listed.Article,
            Options = options.Count == 0 ? null : options,
        };
    }

    private async Task<Dictionary<string, CrossReference>> OfAsync(string customer, CancellationToken cancellation)
    {
        var stamp = await book.StampAsync(customer, cancellation);
        var kept = byCustomer.GetValueOrDefault(customer);
        if (kept?.Stamp == stamp && clock.GetElapsedTime(kept.ReadAt) < LongestKept)
        {
            return kept.Articles;
        }

        var list = (await book.GetAsync(customer, cancellation))?.Articles ?? [];
        var articles = list.ToDictionary(entry => entry.Article, StringComparer.OrdinalIgnoreCase);
        var added = Interlocked.Add(ref keptArticles, articles.Count);
        if (added > MostArticles || byCustomer.Count >= MostCustomers)
        {
            byCustomer.Clear();
            Volatile.Write(ref keptArticles, articles.Count);
        }

        byCustomer[customer] = new Kept(stamp, clock.GetTimestamp(), articles);
        return articles;
    }

    private sealed record Kept(Guid Stamp, long ReadAt, Dictionary<string, CrossReference> Articles);
}
