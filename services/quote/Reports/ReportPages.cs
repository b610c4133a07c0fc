using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Quote.Reports.Charts;
using GearQuote.Quote.Reports.Formulas;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Reports;

/// <summary>
/// A calculation report: the verdicts, then each loaded line from its machine to its checks, then the key.
/// </summary>
internal sealed class ReportPages(PrintReport report, Edition edition, Language language, PageFlow flow)
{
    private readonly List<Term> symbols = [];

    public void Print()
    {
        Head();
        Summary();
        foreach (var entry in report.Lines.Where(entry => HasDetails(entry.Line)))
        {
            Line(entry with { Line = entry.Line.In(language) });
        }

        Key();
    }

    private static bool HasDetails(OrderLine line) => line.Application is not null || line.Sizing?.Carried is not null;

    private static string CodeOf(OrderLine line) => line.CanonicalCode ?? line.TypeCode;

    private void Head()
    {
        flow.Row(new TextCell(language.Say("Calculation report"), Title));
        flow.Space(5);
        flow.Rule(Accent, 0.8);
        flow.Space(4);
        var reference =
            report.Revision > 1
                ? language.Say("{0} (revision {1})", report.Reference ?? "", report.Revision)
                : report.Reference;
        (string Label, string? Value)[] facts =
        [
            (language.Say("Customer"), report.Customer),
            (language.Say("Your reference"), reference),
            (language.Say("Date"), language.Day(report.JudgedOn)),
            (language.Say("Catalogue edition"), report.CatalogVersion),
        ];
        flow.Pairs(facts.Where(fact => fact.Value is not null).Select(fact => (fact.Label, fact.Value!)));
        if (report.IsApproved)
        {
            flow.Caution(language.Say("An engineer has approved what the checks leave open."));
        }
    }

    /// <summary>A single line says the same in its own heading.</summary>
    private void Summary()
    {
        if (report.Lines.Count == 1 && HasDetails(report.Lines[0].Line))
        {
            return;
        }

        flow.SectionTitle(language.Say("Overview"));
        foreach (var (number, line) in report.Lines)
        {
            var verdict = Verdicts.Of(line);
            flow.RuledRow(
                new TextCell($"{number}", Small, 0, 24),
                new TextCell(CodeOf(line), Small with { Bold = true }, 26, 205),
                new TextCell(language.Translate(line.Product?.Name) ?? "", Small, 235, 160),
                new TextCell(verdict.InWords(language), Small with { Colour = verdict.Colour() }, 397, 98, true)
            );
        }
    }

    private void Line(ReportLine entry)
    {
        var line = entry.Line;
        var title = language.Say("Line {0}: {1}", entry.Number, CodeOf(line));
        Finding[] findings = [.. line.Validation?.Findings ?? [], .. line.Sizing?.Findings ?? []];
        LineHead(title, line, findings);
        flow.Heading = Continued;

        new LoadSection(entry, language, flow).Print();
        if (line.Sizing is { } sizing)
        {
            var formulas = Product.Of(edition, line) is { } product ? new FormulaBooks(product, sizing) : null;
            symbols.AddRange(new CheckSection(formulas, language, flow).Print(sizing.Checks));
            if (sizing.Motor is not null)
            {
                new MotorSection(sizing.Motor, language, flow).Print();
            }

            Assumed(sizing);
        }

        Warnings([.. findings.Where(finding => finding.Severity == Severity.Warning)]);
        flow.Heading = null;

        void Continued()
        {
            flow.Row(new TextCell(language.Say("{0}, continued", title), Muted));
            flow.Space(6);
        }
    }

    private void LineHead(string title, OrderLine line, Finding[] findings)
    {
        var verdict = Verdicts.Of(line);
        flow.Space(22);
        flow.Keep(CycleChart.Height + 120);
        flow.Row(
            new TextCell(title, Section with { Points = 13 }, 0, 370),
            new TextCell(verdict.InWords(language), Section with { Colour = verdict.Colour() }, 372, 123, true)
        );
        if (line.Product is { } product)
        {
            var options = product.Options.Select(option =>
                language.Say("{0}: {1}", option.Label, option.Meaning ?? option.Value)
            );
            flow.Row(new TextCell(string.Join(" · ", [product.Maker, product.Name, .. options]), Muted));
        }

        foreach (var finding in findings.Where(finding => finding.Severity != Severity.Warning))
        {
            flow.Caution(finding.Message, isError: finding.Severity == Severity.Error);
        }
    }

    private void Assumed(SizingResult sizing)
    {
        if (sizing.Defaults.Count > 0)
        {
            flow.SectionTitle(language.Say("What was assumed, since it was not given"));
            flow.Pairs(sizing.Defaults.Select(new StatedFields(language).Of));
        }
    }

    private void Warnings(Finding[] warnings)
    {
        if (warnings.Length > 0)
        {
            flow.SectionTitle(language.Say("Notes"));
        }

        foreach (var warning in warnings)
        {
            flow.Row(
                new TextCell(warning.Message, Small, 0, 370),
                new(warning.Source ?? "", SmallMuted, 376, 119, true)
            );
            flow.Space(2);
        }
    }

    private void Key()
    {
        if (symbols.Count == 0)
        {
            return;
        }

        var terms = symbols
            .DistinctBy(term => (term.Symbol, term.Meaning))
            .OrderBy(term => term.Symbol, StringComparer.OrdinalIgnoreCase)
            .ToList();
        flow.SectionTitle(language.Say("How to read the formulas"), keptWith: Math.Min(600, 60 + (9 * terms.Count)));
        string[] paragraphs =
        [
            language.Say("Σ, and max with one term, run over the phases. A stated peak counts where it is higher."),
            language.Say("A cubic mean is taken with and without the phases that only creep, and the higher counts."),
            language.Say(
                "A limit with two figures is one that the catalogue only bounds. A load passes up to the first, "
                    + "fails above the second, and needs an engineer between them."
            ),
        ];
        Array.ForEach(paragraphs, paragraph => flow.Row(new TextCell(paragraph, Small)));
        flow.Space(5);
        foreach (var pair in terms.Chunk(2))
        {
            flow.RuledRow([.. pair.SelectMany(Cells)]);
        }
    }

    private TextCell[] Cells(Term term, int side)
    {
        var x = 252 * side;

        var unit = term.Unit.Length == 0 ? "" : $" [{language.Translate(term.Unit)}]";
        return [new(term.Symbol, Small, x, 42), new(language.Translate(term.Meaning) + unit, SmallMuted, x + 44, 199)];
    }
}
