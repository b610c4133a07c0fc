using System.Text;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.Json;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Articles;

/// <summary>
/// One customer's cross-reference list. Article numbers are matched whole, whatever their letter case.
/// </summary>
internal sealed record ArticleList
{
    public const int MostArticles = 50_000;

    private const int MostBytes = DocumentStore.MaxDocumentBytes / 2;

    public required IReadOnlyList<CrossReference> Articles { get; init; }

    /// <summary>
    /// What was assumed or passed over in reading a table. It is in the answer only, and is not stored.
    /// </summary>
    public IReadOnlyList<string>? Notes { get; init; }

    /// <summary>
    /// Reads JSON, or a table with the columns article and typeCode, and any options. A list with a problem is not to
    /// be used.
    /// </summary>
    public static (ArticleList List, IReadOnlyList<FieldProblem> Problems) Read(
        byte[] bytes,
        OrderColumns columns,
        Encoding? codePage = null
    )
    {
        List<FieldProblem> problems = [];
        List<(string Location, CrossReference Entry)> entries = [];
        List<string> notes = [];
        var isJson = bytes.AsSpan().TrimStart("\uFEFF \t\r\n"u8).StartsWith("{"u8);
        if (!isJson)
        {
            var table = CrossReferenceTable.Read(bytes, columns, MostArticles + 1, codePage);
            entries = table.Entries;
            problems = table.Problems;
            notes = table.Notes;
        }
        else if (StrictJson.TryRead<ArticleList>(bytes, out var list, out var faults))
        {
            foreach (var (index, entry) in list.Articles.Index())
            {
                entries.Add(($"articles[{index}]", entry with { Article = entry.Article.Trim() }));
            }
        }
        else
        {
            problems.AddRange(faults);
        }

        var read = new ArticleList { Articles = [.. entries.Select(each => each.Entry)] };
        if (JsonSize.Of(read) > MostBytes)
        {
            return (read, [new("articles", $"A list has at most {MostBytes >> 20} MB as JSON.")]);
        }

        problems.AddRange(ProblemsOf(entries));
        return (read with { Notes = notes.Count == 0 ? null : notes }, [.. problems.Take(100)]);
    }

    public static IEnumerable<FieldProblem> ProblemsOf(CrossReference entry) =>
        ProblemsOf([("", entry)]).Select(problem => new FieldProblem(problem.Field.TrimStart('.'), problem.Message));

    public bool IsWithinLimits() => Articles.Count <= MostArticles && JsonSize.Of(this) <= MostBytes;

    private static List<FieldProblem> ProblemsOf(List<(string Location, CrossReference Entry)> entries)
    {
        if (entries.Count > MostArticles)
        {
            return [new("articles", $"A list has at most {MostArticles} articles.")];
        }

        List<FieldProblem> problems = [];
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (location, entry) in entries)
        {
            var line = new LineRequest
            {
                TypeCode = entry.TypeCode,
                Quantity = 1,
                Options = entry.Options,
            };
            problems.AddRange(OrderLimits.Name($"{location}.article", entry.Article));
            problems.AddRange(OrderLimits.Line(location, line));
            if (!seen.Add(entry.Article))
            {
                problems.Add(new($"{location}.article", "The article is listed twice."));
            }
        }

        return problems;
    }
}
