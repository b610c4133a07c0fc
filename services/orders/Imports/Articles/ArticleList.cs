using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Defaults.Requests;
using GearQuote.Defaults.Storage;
using GearQuote.Defaults.Tables;
using GearQuote.Orders.Intake;

namespace GearQuote.Orders.Imports;

/// <summary>What a buyer's own article number stands for.</summary>
internal sealed record CrossReference
{
    public required string Article { get; init; }

    public required string TypeCode { get; init; }

    public Dictionary<string, OptionValue>? Options { get; init; }
}

/// <summary>One customer's cross-reference list. Article numbers are matched whole, whatever their letter case.</summary>
internal sealed record ArticleList
{
    public const int MostArticles = 50_000;

    public required IReadOnlyList<CrossReference> Articles { get; init; }

    /// <summary>Reads JSON, or a table with the columns article and typeCode, and any options. A list with a problem is not to be used.</summary>
    public static (ArticleList List, IReadOnlyList<FieldProblem> Problems) Read(byte[] bytes, OrderColumns columns)
    {
        List<FieldProblem> problems = [];
        List<(string Location, CrossReference Entry)> entries = [];
        if (bytes.AsSpan().TrimStart("\uFEFF \t\r\n"u8) is not [(byte)'{', ..])
        {
            ReadTable(bytes, columns, entries, problems);
        }
        else if (StrictJson.TryRead<ArticleList>(bytes, out var list, out var faults))
        {
            entries.AddRange(list.Articles.Select((entry, index) => ($"articles[{index}]", entry with { Article = entry.Article.Trim() })));
        }
        else
        {
            problems.AddRange(faults);
        }

        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        problems.AddRange(entries.Count > MostArticles ? [new("articles", $"A list has at most {MostArticles} articles.")] : entries.SelectMany(each =>
            OrderLimits.Name($"{each.Location}.article", each.Entry.Article)
                .Concat(OrderLimits.Line(each.Location, new LineRequest { TypeCode = each.Entry.TypeCode, Quantity = 1, Options = each.Entry.Options }))
                .Concat(seen.Add(each.Entry.Article) ? [] : [new FieldProblem($"{each.Location}.article", "The article is listed twice.")])));
        var read = new ArticleList { Articles = [.. entries.Select(each => each.Entry)] };
        var isTooLarge = JsonSerializer.SerializeToUtf8Bytes(read, ContractJson.Options).Length > DocumentStore.MaxDocumentBytes / 2;
        return (read, isTooLarge ? [new("articles", $"A list has at most {DocumentStore.MaxDocumentBytes >> 21} MB as JSON.")] : [.. problems.Take(100)]);
    }

    private static void ReadTable(byte[] bytes, OrderColumns columns, List<(string, CrossReference)> entries, List<FieldProblem> problems)
    {
        try
        {
            var table = TableFile.Read(bytes, columns.Knows).Tables.FirstOrDefault(table => table.Header is not null);
            var named = table?.Header!.Cells.Select(cell => columns.Find(cell.Text)).ToList() ?? [];
            var (article, code) = (named.IndexOf(OrderColumns.Article), named.IndexOf(OrderColumns.TypeCode));
            if (table is null || article < 0 || code < 0)
            {
                throw new UnreadableFileException("The table needs a header with the columns article and typeCode.");
            }

            foreach (var row in table.Rows.Take(MostArticles + 1))
            {
                var line = new ReadLine(table.Locate(row));
                var options = new LineValues(line, columns, table.PointIsDecimal);
                foreach (var (place, column) in named.Index().Where(column => column.Item is not null && columns.IsOption(column.Item)))
                {
                    options.Add(column!, row[place], () => table.Locate(row, place));
                }

                var isSplit = row.Cells.Skip(named.Count).Any(cell => !cell.IsEmpty);
                var fault = row.Fault ?? (isSplit ? "The row has more cells than the header." : TableNumbers.Damage(row[article], mayLookLikeDate: true) ?? TableNumbers.Damage(row[code]));
                problems.AddRange(line.Problems.Concat(fault is null ? [] : [new(line.Location, fault)]).Select(problem => new FieldProblem(problem.Location, problem.Message)));
                entries.Add((line.Location, new CrossReference { Article = row[article].Text, TypeCode = row[code].Text, Options = line.Options }));
            }
        }
        catch (UnreadableFileException refusal)
        {
            problems.Add(new FieldProblem("body", refusal.Message));
        }
    }
}
