using System.CommandLine;
using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Host.Commands.Loads;
using GearQuote.Host.Hosting;
using GearQuote.Host.Terminal;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Limits;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Configuration;
using GearQuote.Sizing.Lines;
using GearQuote.Validator.Lines;
using static System.FormattableString;

namespace GearQuote.Host.Commands;

/// <summary><c>gearquote check</c>: explains codes, and checks loads. It needs no server, and stores nothing.</summary>
internal static class CheckCommand
{
    private static readonly Argument<string[]> Codes = new("CODE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Type codes. Put one that has spaces in quotes.",
        Validators = { Flags.RefuseUnknown },
    };
    private static readonly Option<string[]> Options = new("--option", "-o")
    {
        HelpName = "NAME=VALUE",
        Description = "Judge each code as an order line with this option. It can be repeated.",
    };
    private static readonly Option<string> Catalog = new("--catalog")
    {
        HelpName = "DIR",
        Description = "Use the edition in this folder, not the shipped one.",
    };
    private static readonly Option<string> ApplicationFile = new("--application")
    {
        HelpName = "FILE",
        Description = "Check each code against the application in this JSON file. Flags override it.",
    };
    private static readonly Option<bool> Cart = new("--cart")
    {
        Description = "CODE is a file with a request as for POST /v1/checks, whose lines may drive each other.",
    };

    public static Command Create()
    {
        var command = new Command("check", "Explains type codes, and checks them against a load; needs no server.")
        {
            Codes,
        };
        Array.ForEach([Options, ApplicationFile, .. LoadFlags.All, Cart, Catalog, Output.Json], command.Add);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult call, CancellationToken cancellation)
    {
        var motors = await LoadFlags.MotorsAsync(call, cancellation);
        var requests = motors.Fill(await LinesOfAsync(call, cancellation));
        var edition = BuiltInEdition.OrFromFolder(call.GetValue(Catalog));
        var lines = Judge(edition, requests, isCart: call.GetValue(Cart));
        if (call.GetValue(Output.Json))
        {
            Output.WriteJson(new { Lines = lines });
        }
        else
        {
            Output.WriteLines(
                lines.SelectMany((line, index) => index == 0 ? Describe(line) : Describe(line).Prepend(""))
            );
        }

        return lines.TrueForAll(line => VerdictOf(line) == Verdict.Pass) ? ExitStatus.Passed : ExitStatus.Refused;
    }

    private static async Task<IReadOnlyList<LineRequest>> LinesOfAsync(ParseResult call, CancellationToken cancellation)
    {
        var codes = call.GetRequiredValue(Codes);
        var options = OptionPairs.Read(call.GetValue(Options) ?? []);
        var application = await ApplicationOfAsync(call, cancellation);
        if (!call.GetValue(Cart))
        {
            return Array.ConvertAll(codes, code => new LineRequest
            {
                TypeCode = code,
                Quantity = 1,
                Options = options,
                Application = application,
            });
        }

        if (codes.Length > 1 || options is not null || application is not null)
        {
            throw new SettingsException("--cart takes one file, which has its own codes, options and loads.");
        }

        var cart = await Flags.JsonInAsync<CheckRequest>(codes[0], cancellation);
        return OrderLimits.Check(cart) is { } refusal
            ? throw Flags.Unusable(refusal.Problems)
            : OrderLimits.Reduced(cart.Lines);
    }

    private static async Task<Application?> ApplicationOfAsync(ParseResult call, CancellationToken cancellation)
    {
        var path = call.GetValue(ApplicationFile);
        var filed = path is null ? new Application() : await Flags.JsonInAsync<Application>(path, cancellation);
        var application = await LoadFlags.ApplyAsync(call, filed, cancellation);
        if (path is null && application == filed)
        {
            return null;
        }

        var problems = ApplicationLimits.Check(application, "application");
        return problems.Count == 0 ? TraceReduction.Reduce(application) : throw Flags.Unusable(problems);
    }

    /// <summary>A code with no options is judged as a code, and not yet as an order's line.</summary>
    private static List<OrderLine> Judge(Edition edition, IReadOnlyList<LineRequest> requests, bool isCart)
    {
        var validator = LineValidator.For(edition);
        var unjudged = requests.Select(OrderLine.From).ToList();
        var asOrdered = validator.Among(unjudged);
        var lines = unjudged.ConvertAll(line =>
            line.Options is null && !isCart ? validator.ValidateCode(line) : asOrdered(line)
        );
        var hasLoads = isCart || lines.Exists(line => line.Application is not null);
        return hasLoads ? lines.ConvertAll(new OrderSizer(edition, lines, new(), prices: null).Size) : lines;
    }

    /// <summary>The verdicts are declared from worst to best, with that of an unchecked load last.</summary>
    private static Verdict VerdictOf(OrderLine line) =>
        new[] { line.Validation!.Verdict, line.Sizing?.Verdict ?? Verdict.Pass }.Min();

    private static IEnumerable<string> Describe(OrderLine line)
    {
        var validation = line.Validation!;
        var id = line.Id is null ? "" : $"Line {line.Id}, ";
        yield return $"{id}{line.CanonicalCode ?? line.TypeCode}: {Output.Name(VerdictOf(line))}";
        if (line.Product is { } product)
        {
            string?[] facts =
            [
                $"{product.Maker} {line.Series}",
                product.Name,
                product.Ratio is { } i ? Invariant($"ratio {i}") : null,
                product.MassKg is { } kg ? Invariant($"{kg} kg") : null,
            ];
            yield return $"  {string.Join(", ", facts.OfType<string>())}";
            var values = product.Segments.Concat(product.Options).ToList();
            var labelWidth = values.Max(value => value.Label.Length);
            var valueWidth = values.Max(value => value.Value.Length);
            foreach (var value in values)
            {
                var isFaulty = validation.Findings.Any(finding =>
                    finding.Segment == value.Name && finding.Severity != Severity.Warning
                );
                var mark = isFaulty ? '>' : ' ';
                var meaning = value.Meaning == value.Value ? "" : value.Meaning;
                var row = $"  {mark} {value.Label.PadRight(labelWidth)}  {value.Value.PadRight(valueWidth)}  {meaning}";
                yield return row.TrimEnd();
            }
        }

        foreach (var finding in validation.Findings)
        {
            var allowed = finding.Allowed.Select(value => value.Length == 0 ? "(left out)" : value);
            var hint = finding.Allowed.Count == 0 ? "" : $" [{finding.Segment}: {string.Join(", ", allowed)}]";
            yield return $"  {Output.Name(finding.Severity)}: {finding.Message}{hint}";
        }

        foreach (var suggestion in validation.Suggestions)
        {
            yield return $"  did you mean: {suggestion}";
        }

        foreach (var text in line.Sizing is null ? [] : LoadView.Of(line.Sizing))
        {
            yield return text;
        }
    }
}
