using System.Globalization;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Quote.Reports.Charts;
using GearQuote.Quote.Reports.Formulas;
using GearQuote.Testing;
using GearQuote.Texts.Speaking;

namespace GearQuote.EndToEnd.Tests.Reports;

/// <summary>The formulas of the calculation report are those that sizing uses.</summary>
[Collection(nameof(PrintingServer))]
public sealed class FormulaTests(EmbeddedServer server)
{
    private static readonly string[] Functions = ["max", "min"];

    public static TheoryData<string> Cases => [.. ReportCases.All.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task Each_formula_works_out_to_the_figures_of_its_check(string name)
    {
        var line = (await JudgeAsync(name))[0];
        List<string> faults = [];

        Assert.NotEmpty(line.Sizing.Checks);
        foreach (var check in line.Sizing.Checks)
        {
            var explanation = Explain(line, check);
            var known = Known(line, explanation, ReportCases.All[name]);
            var bounds = explanation.Formula.Limit.Split('…', StringSplitOptions.TrimEntries);
            Compare(explanation.Formula.Actual, check.Actual);
            Compare(bounds[0], check.Limit);
            Compare(bounds.ElementAtOrDefault(1), check.UpperLimit ?? check.Limit);
            foreach (var term in explanation.Terms.Where(term => term.Value is not null))
            {
                Compare(term.Symbol, term.Value.Value);
            }

            void Compare(string formula, double expected)
            {
                var value = string.IsNullOrEmpty(formula) ? expected : known.Evaluate(formula);
                if (!(Math.Abs(value - expected) <= 2e-4 * Math.Abs(expected)))
                {
                    faults.Add($"{check.Rule}: {formula} gives {value}, not {expected}");
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public async Task The_cases_meet_every_check_that_sizing_makes()
    {
        var sources = Directory.GetFiles(Checkout.PathOf("services/sizing"), "*.cs", SearchOption.AllDirectories);
        var made = sources
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), @"Compare(?:IfLoaded)?\(\s*""([a-z-]+)"""))
            .Select(call => call.Groups[1].Value)
            .Append("inertia-ratio")
            .ToHashSet();

        var met = (await JudgeAsync(ReportCases.All.Keys)).SelectMany(line => line.Sizing.Checks);

        Assert.Equal(made.Order(), met.Select(check => check.Rule).Distinct().Order());
    }

    [Fact]
    public async Task Every_symbol_has_a_meaning_in_every_language()
    {
        var lines = await JudgeAsync(ReportCases.All.Keys);
        var explanations = lines.SelectMany(line => line.Sizing.Checks, Explain).ToList();

        Assert.Empty(
            explanations.SelectMany(each =>
                each.Formula.Symbols.Except(Functions).Except(each.Terms.Select(term => term.Symbol))
            )
        );
        var meanings = explanations.SelectMany(each => each.Terms).Select(term => term.Meaning).Distinct();
        Assert.All(["de", "fr"], tag =>
            Assert.DoesNotContain(meanings, meaning => !Languages.Of(tag).TryTranslate(meaning).IsComplete)
        );
    }

    private static Explanation Explain(OrderLine line, LoadCheck check) =>
        new FormulaBooks(Product.Of(ShippedEdition.Value, line), line.Sizing).Explain(check)
        ?? throw new InvalidOperationException($"The report has no formula for {check.Rule}.");

    /// <summary>A definition and a given value come before the value that the report shows.</summary>
    private static Arithmetic Known(OrderLine line, Explanation explanation, ReportCase example)
    {
        var phases = line.Sizing.Phases ?? line.Application.Phases;
        var speeds = CycleChart.Speeds(phases, hasRamps: true);
        var definitions = explanation
            .Formula.Where.Select(each => each.Split(" = "))
            .ToDictionary(p => p[0], p => p[1]);
        var given = example
            .Given.Split(' ')
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => double.Parse(pair[1], CultureInfo.InvariantCulture));
        return new Arithmetic(phases.Count, ValueOf);

        double ValueOf(string symbol, int? place)
        {
            if (definitions.TryGetValue(symbol, out var definition))
            {
                return new Arithmetic(phases.Count, ValueOf).Evaluate(definition, place);
            }

            return (place is null ? null : InPhase(symbol, place.Value))
                ?? (given.TryGetValue(symbol, out var value) ? value : (double?)null)
                ?? explanation.Terms.FirstOrDefault(term => term.Symbol == symbol)?.Value
                ?? throw new InvalidOperationException($"{symbol} has no value.");
        }

        double? InPhase(string symbol, int place) =>
            symbol switch
            {
                "t" => phases[place].Seconds,
                "n" => phases[place].SpeedRpm,
                "M" => phases[place].TorqueNm,
                "Fr" => phases[place].RadialForceN ?? 0,
                "Fa" => phases[place].AxialForceN ?? 0,
                "a" => (speeds[place + 1].Value - speeds[place].Value) / phases[place].Seconds,
                "n1" => Math.Max(speeds[place].Value, speeds[place + 1].Value) * line.Product.Ratio,
                _ => null,
            };
    }

    private async Task<IReadOnlyList<OrderLine>> JudgeAsync(params IEnumerable<string> names) =>
        (await server.Http.CallAsync("POST", "/v1/checks", ReportCases.CartOf(names))).As<CheckResult>().Lines;
}
