using System.Text;
using GearQuote.Contracts;
using GearQuote.Defaults.Messaging;
using GearQuote.Defaults.Prices;
using GearQuote.Defaults.Requests;
using GearQuote.Defaults.Tables;

namespace GearQuote.Orders.PriceLists;

/// <summary>A list that is fit to load, or the problems that keep it from being one.</summary>
internal sealed record PriceListReading(PriceList? List, IReadOnlyList<FieldProblem> Problems, IReadOnlyList<string> Warnings);

/// <summary>A price list as JSON, CSV or a workbook, told apart by its content.</summary>
/// <param name="Terms">What came with the file, for a table that does not state it.</param>
internal sealed record PriceListFile(byte[] Bytes, IReadOnlyDictionary<PriceColumn, string> Terms)
{
    public const int MostBytes = 20 * 1024 * 1024;

    public static Dictionary<PriceColumn, string> TermsOf(string? currency, string? validFrom, string? validTo, string? quoteValidDays) =>
        new[] { (PriceColumn.Currency, currency), (PriceColumn.ValidFrom, validFrom), (PriceColumn.ValidTo, validTo), (PriceColumn.QuoteValidDays, quoteValidDays) }
            .Where(term => !string.IsNullOrWhiteSpace(term.Item2))
            .ToDictionary(term => term.Item1, term => term.Item2!);

    public PriceListReading Read(DateOnly today)
    {
        if (Workbooks.FormatOf(Bytes) is not null || TextDecoder.Decode(Bytes) is var decoded && decoded.Text.AsSpan().TrimStart() is not ['{' or '[', ..])
        {
            return PriceTableReader.Read(Bytes, Terms, today);
        }

        if (Terms.Count > 0)
        {
            return new PriceListReading(null, [.. Terms.Keys.Select(term => new FieldProblem(term.Field(), "A JSON list states this itself. It can be given with a table only."))], []);
        }

        var problems = StrictJson.TryRead<PriceList>(Encoding.UTF8.GetBytes(decoded.Text), out var list, out var unreadable) ? PriceListCheck.Of(list) : unreadable;
        return new PriceListReading(problems.Count == 0 ? list : null, problems, decoded.Note is null ? [] : [decoded.Note]);
    }

    /// <summary>Reads the file and hands the list to quote.</summary>
    public async Task<PriceListReport> LoadAsync(MessageBus bus, string id, string by, bool dryRun, DateTimeOffset now, CancellationToken cancellation)
    {
        var reading = Read(DateOnly.FromDateTime(now.UtcDateTime));
        var report = reading.List is null
            ? new PriceListReport { Id = id, Problems = reading.Problems }
            : await bus.AskAsync<LoadPriceList, PriceListReport>(new(id, reading.List, by, dryRun), cancellation);
        return report with { Warnings = [.. reading.Warnings, .. report.Warnings] };
    }
}
