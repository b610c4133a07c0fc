using System.Diagnostics;
using GearQuote.Contracts;
using GearQuote.Formats.Responses;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Imports;
using Spectre.Console;
using static System.FormattableString;

namespace GearQuote.Host.Commands;

/// <summary>Shows one file's import: progress on standard error, then the results as a table or as JSON.</summary>
internal sealed class ImportView(string path, bool asJson)
{
    private const int MostRows = 200;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly List<string[]> refusedRows = [];
    private readonly List<string[]> allRows = [];
    private readonly Dictionary<string, int> outcomes = [];
    private HashSet<string> cancelled = [];
    private TimeSpan shownAt;
    private int lines;
    private bool anyRefused;

    /// <summary>A terminal's line is rewritten several times a second. A log gets a line every few seconds.</summary>
    private static TimeSpan Interval => TimeSpan.FromSeconds(Console.IsErrorRedirected ? 3 : 0.25);

    public void ShowProgress(int done, int total) =>
        Tick(Invariant($"{done:N0} of {total:N0} lines ({100L * done / Math.Max(1, total)} %)"));

    public async Task<T> WhileWaitingAsync<T>(Task<T> answer)
    {
        while (await Task.WhenAny(answer, Task.Delay(Interval)) != answer)
        {
            Tick(Invariant($"the server has been importing for {clock.Elapsed.TotalSeconds:N0} s"));
        }

        return await answer;
    }

    /// <summary>Returns the exit status.</summary>
    public async Task<int> ShowAsync<T>(ImportAnswer<T> answer, CancellationToken cancellation)
    {
        if (shownAt > TimeSpan.Zero && !Console.IsErrorRedirected)
        {
            await Console.Error.WriteLineAsync();
        }

        cancelled = [.. answer.Cancelled ?? []];
        answer = answer with { Orders = answer.Orders.Select(Note) };
        if (asJson)
        {
            await Output.WriteJsonAsync(answer, cancellation);
        }
        else
        {
            Print(answer, await answer.Orders.CountAsync(cancellation));
        }

        if (outcomes.Count == 0)
        {
            return ExitStatus.Unusable;
        }

        var hasErrors = answer.Problems.Any(problem => problem.Severity == Severity.Error);
        return anyRefused || hasErrors ? ExitStatus.Refused : ExitStatus.Passed;
    }

    private static string Counted(int count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private void Tick(string progress)
    {
        if (clock.Elapsed - shownAt >= Interval)
        {
            shownAt = clock.Elapsed;
            Console.Error.Write(
                Console.IsErrorRedirected
                    ? $"{Output.Plain(path)}: {progress}\n"
                    : $"\r{Output.Plain(path)}: {progress}"
            );
        }
    }

    private T Note<T>(T order)
    {
        if (order is Order stored)
        {
            var isGood = stored.Status is OrderStatus.Quoted or OrderStatus.Accepted || IsCancelledHere(stored);
            Add(stored.Customer, stored.Reference, Output.Name(stored.Status), isGood, LinesOf(stored));
        }
        else if (order is PreviewOrder read)
        {
            var isReadable = read.Findings.All(finding => finding.Severity != Severity.Error);
            var outcome = read.Action is null ? "readable" : $"to {read.Action}";
            Add(read.Customer, read.Reference, isReadable ? outcome : "unreadable", isReadable, LinesOf(read));
        }

        return order;
    }

    private bool IsCancelledHere(Order order) => order.Status == OrderStatus.Cancelled && cancelled.Contains(order.Id);

    private static IEnumerable<ShownLine> LinesOf(Order order)
    {
        var findings = order.Findings.ToLookup(finding => finding.Line, finding => finding.Message);
        foreach (var (index, line) in order.Lines.Index())
        {
            var ofWholeOrder = index == 0 ? findings[null] : [];
            var remark =
                order.Quote is { } quote && order.Status != OrderStatus.Cancelled
                    ? Invariant($"{quote.Lines[index].Total:N2} {quote.Currency}")
                    : Reasons(line, findings[index + 1].Concat(ofWholeOrder));
            yield return new ShownLine(line.CanonicalCode ?? line.TypeCode, line.Quantity, remark);
        }
    }

    private static IEnumerable<ShownLine> LinesOf(PreviewOrder order)
    {
        foreach (var line in order.Lines)
        {
            var options = line.Options?.Select(option => $"{option.Key} {option.Value}") ?? [];
            var load = line.Application is null ? "no load" : "with a load";
            yield return new ShownLine(
                line.TypeCode,
                line.Quantity,
                string.Join(", ", [order.Currency, .. options, load])
            );
        }
    }

    private static string Reasons(OrderLine line, IEnumerable<string> findings)
    {
        var proposal = LineTexts.ProposalsOf(line).Take(1).Select(code => $"Try {code}.");
        return string.Join(' ', findings.Concat(LineTexts.MessagesOf(line, Severity.Review)).Concat(proposal));
    }

    private void Add(string customer, string reference, string outcome, bool isGood, IEnumerable<ShownLine> orderLines)
    {
        outcomes[outcome] = outcomes.GetValueOrDefault(outcome) + 1;
        anyRefused |= !isGood;
        foreach (var (index, line) in orderLines.Index())
        {
            lines++;
            var quantity = line.Quantity > 0 ? Invariant($"{line.Quantity}") : "?";
            string[] row = [customer, reference, outcome, Invariant($"{index + 1}"), line.Code, quantity, line.Remark];
            if (allRows.Count < MostRows)
            {
                allRows.Add(row);
            }

            if (!isGood && line.Remark.Length > 0 && refusedRows.Count < MostRows)
            {
                refusedRows.Add(row);
            }
        }
    }

    private void Print<T>(ImportAnswer<T> answer, int orders)
    {
        var rows = lines <= MostRows ? allRows : refusedRows;
        if (rows.Count > 0)
        {
            PrintTable(rows, answer.DryRun ? "Read as" : "Price or reason");
        }

        var problems = answer
            .Problems.Where(problem => problem.OrderId is null || problem.Severity == Severity.Warning)
            .ToList();
        var shown = problems.Take(MostRows);
        Output.WriteLines(
            shown.Select(problem => $"{Output.Name(problem.Severity)}: {problem.Location}: {problem.Message}")
        );
        Output.WriteLines(answer.Notes.Select(note => $"note: {note}"));
        if (lines > MostRows || problems.Count > MostRows)
        {
            Console.WriteLine(
                $"Only the first {MostRows} refused lines and problems are shown. --report and --json have all."
            );
        }

        Output.WriteLines([$"{path} ({answer.Format}): {Summary(answer, orders)}"]);
    }

    private static void PrintTable(List<string[]> rows, string lastHeading)
    {
        var table = new Table().Border(TableBorder.SimpleHeavy);
        table.AddColumns("Customer", "Reference", "Order", "Line", "Type code", "Qty", lastHeading);
        table.Columns[4].NoWrap();
        table.Columns[5].RightAligned();
        rows.ForEach(row => table.AddRow(row.Select(cell => new Text(Output.Plain(cell)))));
        AnsiConsole.Profile.Width = Console.IsOutputRedirected ? 180 : AnsiConsole.Profile.Width;
        AnsiConsole.Write(table);
    }

    private string Summary<T>(ImportAnswer<T> answer, int orders)
    {
        if (orders == 0)
        {
            return "nothing is usable.";
        }

        var byName = outcomes.OrderBy(outcome => outcome.Key, StringComparer.Ordinal);
        var counts = string.Join(", ", byName.Select(outcome => Invariant($"{outcome.Value:N0} {outcome.Key}")));
        var stored = answer.DryRun ? "No order was stored" : Invariant($"{answer.Created:N0} new");
        return $"{Counted(orders, "order")} with {Counted(lines, "line")}: {counts}. {stored}.";
    }

    private sealed record ShownLine(string Code, int Quantity, string Remark);
}
