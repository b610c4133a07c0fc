using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Turns what a file states into a submission. An order with any fault keeps all its lines, and is stored as rejected.
/// </summary>
internal sealed class OrderAssembly(ImportCall call, OrderColumns columns, List<ImportProblem> problems)
{
    public const string UnreadableLine = "unreadable-line";
    public const string UnreadableOrder = "unreadable-order";
    public const string FileReview = "file-review";
    public const string FileNote = "file-note";
    public const string Schedule = "delivery-schedule";

    private const int MostDeliveries = 3000;

    private readonly Wishes wishes = new(columns.Series);

    /// <summary>The name of the file's format.</summary>
    public string Format { get; init; } = "unknown";

    /// <summary>
    /// Whether an order's own note holds it where it asks for something special, as a line's always does.
    /// </summary>
    public bool ReviewsNotes { get; init; } = true;

    public static bool IsReadable(Submission submission) =>
        submission.Findings.All(finding => finding.Severity != Severity.Error);

    public static bool WasUnreadable(Order order) =>
        order.Status == OrderStatus.Rejected
        && order.Findings.Any(finding => finding.Rule is UnreadableLine or UnreadableOrder);

    /// <summary>Null for an order that cannot even be stored as rejected. The problems say why.</summary>
    public Submission? Assemble(ReadOrder order, IReadOnlyDictionary<string, CrossReference> articles)
    {
        var currencies = order
            .Lines.Select(line => line.Currency)
            .Prepend(order.Currency)
            .OfType<string>()
            .Select(code => code == "€" ? "EUR" : code.ToUpperInvariant())
            .Distinct()
            .ToList();
        var currency = currencies.FirstOrDefault() ?? call.Currency;
        ReadParticulars.KeepIdsApart(order);
        var request = new OrderRequest
        {
            Customer = order.Customer ?? call.Customer ?? "",
            Reference = order.Reference ?? "",
            Currency = Excerpts.Cut(currency ?? "", OrderLimits.MaxNameLength),
            Lines = [.. order.Lines.Select(line => Assemble(line, articles))],
        };
        request = ReadParticulars.OfOrder(order, request);
        CheckWhole(order, currency, currencies.Count);

        var faults = FaultsOf(order).ToList();
        var isReadable = faults.TrueForAll(fault => fault.Problem.Severity != Severity.Error);
        var submission = new Submission(request, call.Channel, call.By)
        {
            Findings = [.. faults.Select(ToFinding), .. isReadable ? SchedulesOf(order) : []],
            Source = SourceOf(order, request, isReadable),
            FileContent = isReadable ? FileContentOf(order, faults) : null,
        };
        var obstacles = ObstaclesToStoring(submission.Request);
        var isStored = obstacles.Count == 0 && !call.DryRun;
        foreach (var fault in faults)
        {
            problems.Add(fault.Problem with { OrderId = isStored ? submission.OrderId : null });
        }

        foreach (var obstacle in obstacles)
        {
            var message = $"The order was not imported. {obstacle.Field}: {obstacle.Message}";
            problems.Add(new ImportProblem(order.Location, message));
        }

        return obstacles.Count == 0 ? submission : null;
    }

    /// <summary>Turns a line's properties into options and a load, and its article into a type code.</summary>
    public void Resolve(ReadLine line, IReadOnlyDictionary<string, CrossReference> articles)
    {
        if (!line.IsResolved)
        {
            line.IsResolved = true;
            ItemProperties.Read(line, columns);
            ArticleLookup.Translate(line, articles);
            wishes.JudgeDescriptions(line);
        }
    }

    private static IEnumerable<Fault> FaultsOf(ReadOrder order)
    {
        var ofOrder = order.Problems.Concat(order.Remarks).Select(problem => new Fault(problem, Line: null));
        var ofLines = order.Lines.SelectMany(
            (line, index) => line.Problems.Concat(line.Remarks).Select(problem => new Fault(problem, index + 1))
        );
        return ofOrder.Concat(ofLines);
    }

    private static OrderFinding ToFinding(Fault fault)
    {
        var problem = fault.Problem;
        var rule = problem.Severity switch
        {
            Severity.Review => FileReview,
            Severity.Warning => FileNote,
            _ => fault.Line is null ? UnreadableOrder : UnreadableLine,
        };
        return new OrderFinding(rule, problem.Severity, $"{problem.Location}: {problem.Message}", fault.Line);
    }

    private static IEnumerable<OrderFinding> SchedulesOf(ReadOrder order)
    {
        foreach (var (index, line) in order.Lines.Index().Where(each => each.Item.Deliveries is not null))
        {
            var parts = line.Deliveries!.Select(part =>
                FormattableString.Invariant($"{part.Quantity} ({part.Date:O})")
            );
            var listed = string.Join(", ", parts).Replace(" ()", "", StringComparison.Ordinal);
            yield return new OrderFinding(
                Schedule,
                Severity.Warning,
                $"Line {index + 1} is wanted in parts: {listed}.",
                index + 1
            );
        }
    }

    /// <summary>
    /// What makes one file's order another than a second's, though their requests are the same: the schedules, and what
    /// the points to review quote. The wording of those may change, and is left out.
    /// </summary>
    private static string? FileContentOf(ReadOrder order, List<Fault> faults)
    {
        var held = faults.FindAll(fault => fault.Problem.Severity == Severity.Review);
        if (held.Count == 0 && order.Lines.TrueForAll(line => line.Deliveries is null))
        {
            return null;
        }

        var content = new
        {
            Held = held.Select(fault => new { fault.Line, Quoted = QuotedIn(fault.Problem.Message) }),
            Deliveries = order.Lines.Select(line => line.Deliveries),
        };
        return OrderIds.Digest(JsonSerializer.SerializeToUtf8Bytes(content, ContractJson.Options));

        static IEnumerable<string> QuotedIn(string message) => message.Split('"').Where((_, index) => index % 2 == 1);
    }

    private OrderSource SourceOf(ReadOrder order, OrderRequest request, bool isReadable)
    {
        var asked = request.Lines.Zip(order.Lines, (line, read) =>
            AskedLine.Of(line, request.DeliveryDate) with
            {
                Deliveries = read.Deliveries,
            }
        );
        return new OrderSource
        {
            Format = Format,
            Envelope = order.Envelope,
            Lines = order.Envelope is not null && isReadable ? [.. asked] : null,
        };
    }

    private void CheckWhole(ReadOrder order, string? currency, int statedCurrencies)
    {
        if (currency is null)
        {
            order.Refuse("The order states no currency, and the import was given none.");
        }
        else if (statedCurrencies > 1)
        {
            order.Refuse("The order's lines are in different currencies.");
        }

        var ofCurrency = currency is null ? [] : OrderLimits.Currency(currency);
        foreach (var problem in ofCurrency.Concat(OrderLimits.LineCount(order.Lines.Count)))
        {
            order.Refuse($"{problem.Field}: {problem.Message}");
        }

        if (order.Lines.Sum(line => line.Deliveries?.Count) > MostDeliveries)
        {
            order.Refuse($"An order has at most {MostDeliveries} deliveries.");
        }

        if (ReviewsNotes)
        {
            wishes.JudgeNote(order);
        }

        if (order.QuoteNumber is not null && (order.IsEnquiry || Titles.DeniesPurchase(order.Note ?? "")))
        {
            order.Warn(
                $"An enquiry does not accept the quote {Quantities.Quote(order.QuoteNumber)}. It is priced anew."
            );
            order.QuoteNumber = null;
        }
    }

    private IReadOnlyList<FieldProblem> ObstaclesToStoring(OrderRequest request)
    {
        if (OrderLimits.CheckStorable(request) is { } refusal)
        {
            return refusal.Problems;
        }

        return call.MayActFor(request.Customer)
            ? []
            : [new FieldProblem("customer", "This key cannot order for that customer.")];
    }

    private LineRequest Assemble(ReadLine line, IReadOnlyDictionary<string, CrossReference> articles)
    {
        Resolve(line, articles);
        if (line.Problems.Count == 0 && (line.TypeCode is null || line.Quantity is null))
        {
            line.Refuse(line.TypeCode is null ? "The line has no type code." : "The line has no quantity.");
        }

        var request = new LineRequest
        {
            Id = ReadParticulars.OneLine(line.Id),
            Article = ReadParticulars.OneLine(line.Article),
            Gtin = ReadParticulars.OneLine(line.Gtin),
            Note = ReadParticulars.Paragraphs(line.Note),
            DeliveryDate = line.DeliveryDate,
            ExpectedUnitPrice = ReadParticulars.UnitPriceOf(line),
            Optional = line.Optional,
            Drives = ReadParticulars.OneLine(line.Drives),
            TypeCode = line.TypeCode ?? line.Article ?? line.Gtin ?? "",
            Quantity = line.Quantity ?? 0,
            Options = line.Options,
            Application = line.Application,
        };
        var beyondLimits = OrderLimits.Line("", request).Take(10).ToList();
        foreach (var problem in line.Problems.Count == 0 ? beyondLimits : [])
        {
            line.Refuse($"{problem.Field.TrimStart('.')}: {problem.Message}");
        }

        if (beyondLimits.Count == 0)
        {
            return request;
        }

        // The id stays if it can, so that the answer names the line.
        return new LineRequest
        {
            Id = request.Id?.Length <= ParticularsCheck.LongestId ? request.Id : null,
            TypeCode = Excerpts.Cut(request.TypeCode, OrderLimits.MaxTextLength),
            Quantity = request.Quantity,
        };
    }

    /// <summary>A problem of the line with this number, or of the whole order.</summary>
    private sealed record Fault(ImportProblem Problem, int? Line);
}
