using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Limits;
using GearQuote.Loads.Trains;
using GearQuote.Orders.Model;
using GearQuote.Platform.Json;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Submissions;

/// <summary>What an order may hold, on every channel.</summary>
internal static class OrderLimits
{
    public const int MaxLines = 1000;
    public const int MaxQuantity = 1_000_000;
    public const int MaxOptions = 50;
    public const int MaxNameLength = 100;
    public const int MaxTextLength = 300;
    public const int MaxReasonLength = 1000;

    /// <summary>
    /// The lines as compact JSON. With the budget for results and a quote, they stay below the 16 MiB of a message and
    /// of a document.
    /// </summary>
    public const int MaxBytes = 2 * 1024 * 1024;

    public static Refusal? Check(OrderRequest order)
    {
        var problems = Identity(order).Concat(Currency(order.Currency)).Concat(Lines(order.Lines));
        return Refusal.Of(problems.Concat(ParticularsCheck.OfOrder(order))) ?? Size(order.Lines);
    }

    public static Refusal? Check(CheckRequest cart)
    {
        var ofCustomer = cart.Customer is null ? [] : Name("customer", cart.Customer);
        var ofCurrency = cart.Currency is null ? [] : Currency(cart.Currency);
        var problems = ofCustomer.Concat(ofCurrency).Concat(Lines(cart.Lines));
        return Refusal.Of(problems.Concat(ParticularsCheck.OfOrder(cart))) ?? Size(cart.Lines);
    }

    /// <summary>What even an order that is stored as rejected must keep to.</summary>
    public static Refusal? CheckStorable(OrderRequest order)
    {
        var problems = Identity(order).Concat(Length("currency", order.Currency, MaxNameLength));
        return Refusal.Of(problems) ?? Size(order.Lines);
    }

    /// <summary>
    /// The lines as they are stored and sent: a recorded trace is replaced by the phases that it reduces to.
    /// </summary>
    public static IReadOnlyList<LineRequest> Reduced(IReadOnlyList<LineRequest> lines) => [.. lines.Select(Reduced)];

    public static IEnumerable<FieldProblem> Name(string field, string text)
    {
        if (NameText.IsBlank(text))
        {
            return [new(field, "It must not be empty.")];
        }

        if (text.Any(char.IsControl))
        {
            return [new(field, "It must not hold control characters, such as a line break.")];
        }

        return Length(field, text, MaxNameLength);
    }

    public static IEnumerable<FieldProblem> Length(string field, string? text, int most) =>
        text?.Length > most ? [new(field, $"It must have at most {most} characters.")] : [];

    public static IEnumerable<FieldProblem> Currency(string code)
    {
        if (code.Length != 3 || !code.All(char.IsAsciiLetter))
        {
            return [new("currency", "It must be a three-letter ISO 4217 code, such as EUR.")];
        }

        return Money.IsCurrency(code) ? [] : [new("currency", $"{code} is not an ISO 4217 currency, such as EUR.")];
    }

    public static FieldProblem[] LineCount(int count) =>
        count is 0 or > MaxLines ? [new("lines", $"There must be from 1 to {MaxLines} lines.")] : [];

    public static IEnumerable<FieldProblem> Line(string path, LineRequest line)
    {
        List<FieldProblem> problems = [.. ParticularsCheck.OfLine(path, line)];
        if (string.IsNullOrWhiteSpace(line.TypeCode))
        {
            problems.Add(new($"{path}.typeCode", "It must not be empty."));
        }
        else
        {
            problems.AddRange(Length($"{path}.typeCode", line.TypeCode, MaxTextLength));
        }

        if (line.Quantity is < 1 or > MaxQuantity)
        {
            problems.Add(new($"{path}.quantity", $"It must be a whole number from 1 to {MaxQuantity}."));
        }

        if (line.Options is not null)
        {
            problems.AddRange(Options($"{path}.options", line.Options));
        }

        if (line.Application is not null)
        {
            problems.AddRange(
                ApplicationLimits.Check(line.Application, $"{path}.application", TrainLinks.Drives(line))
            );
        }

        return problems;
    }

    public static IEnumerable<FieldProblem> Options(string path, IReadOnlyDictionary<string, OptionValue> options)
    {
        if (options.Count > MaxOptions)
        {
            return [new(path, $"There must be at most {MaxOptions} options.")];
        }

        if (options.Keys.Any(name => name.Length > MaxNameLength))
        {
            return [new(path, $"An option's name must have at most {MaxNameLength} characters.")];
        }

        return options.SelectMany(option => Length($"{path}.{option.Key}", option.Value.Text, MaxTextLength));
    }

    private static LineRequest Reduced(LineRequest line)
    {
        if (line.Application?.Trace is null || ApplicationLimits.Check(line.Application, "").Count > 0)
        {
            return line;
        }

        return line with
        {
            Application = TraceReduction.Reduce(line.Application),
        };
    }

    private static IEnumerable<FieldProblem> Identity(OrderRequest order) =>
        Name("customer", order.Customer).Concat(Name("reference", order.Reference));

    private static IEnumerable<FieldProblem> Lines(IReadOnlyList<LineRequest> lines)
    {
        var wrongCount = LineCount(lines.Count);
        if (wrongCount.Length > 0)
        {
            return wrongCount;
        }

        return lines
            .SelectMany((line, index) => Line($"lines[{index}]", line))
            .Concat(ParticularsCheck.OfIds(lines))
            .Concat(TrainLinks.Check(lines));
    }

    private static Refusal? Size(IReadOnlyList<LineRequest> lines)
    {
        var bytes = JsonSize.Of(Reduced(lines), LazyJson.Options);
        if (bytes <= MaxBytes)
        {
            return null;
        }

        return new Refusal(
            RefusalKind.TooLarge,
            "lines",
            $"The lines take {bytes} bytes as compact JSON, and at most {MaxBytes} are allowed. Split the order."
        );
    }
}
