using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using GearQuote.Orders.Submissions;
using GearQuote.Prices.Customers;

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

    private readonly HashSet<string> unusedProperties = [];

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
            Currency = ReadParticulars.Cut(currency ?? "", OrderLimits.MaxNameLength),
            Lines = [.. order.Lines.Select(line => Assemble(line, articles))],
        };
        request = ReadParticulars.OfOrder(order, request);
        CheckWhole(order, currency, currencies.Count);

        var faults = FaultsOf(order).ToList();
        var submission = new Submission(request, call.Channel, call.By) { Findings = [.. faults.Select(ToFinding)] };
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

    private static void CheckWhole(ReadOrder order, string? currency, int statedCurrencies)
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
            order.Problems.Add(new ImportProblem(order.Location, $"{problem.Field}: {problem.Message}"));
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

    private IReadOnlyList<FieldProblem> ObstaclesToStoring(OrderRequest request)
    {
        if (OrderLimits.CheckStorable(request) is { } refusal)
        {
            return refusal.Problems;
        }

        var isForAnother = call.OnlyFor is not null && !NameText.AreSame(call.OnlyFor, request.Customer);
        return isForAnother ? [new FieldProblem("customer", "This key cannot order for that customer.")] : [];
    }

    private LineRequest Assemble(ReadLine line, IReadOnlyDictionary<string, CrossReference> articles)
    {
        ReadProperties(line);
        ArticleLookup.Translate(line, articles);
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

        return beyondLimits.Count == 0
            ? request
            : new LineRequest
            {
                TypeCode = ReadParticulars.Cut(request.TypeCode, OrderLimits.MaxTextLength),
                Quantity = request.Quantity,
            };
    }

    private void ReadProperties(ReadLine line)
    {
        if (line.Properties.Count == 0)
        {
            return;
        }

        var values = new LineValues(line, columns, pointIsDecimal: true);
        foreach (var (name, value, _) in line.Properties)
        {
            if (columns.Find(name) is { } column && LineValues.Takes(columns, column))
            {
                values.Add(column, new SheetCell(value), () => $"{line.Location}, property {Quantities.Quote(name)}");
            }
            else if (unusedProperties.Add(name))
            {
                problems.Add(
                    ImportProblem.Warning(line.Location, $"The item's property {Quantities.Quote(name)} is not used.")
                );
            }
        }

        values.Finish();
    }

    /// <summary>A problem of the line with this number, or of the whole order.</summary>
    private sealed record Fault(ImportProblem Problem, int? Line);
}
