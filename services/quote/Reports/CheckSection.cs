using GearQuote.Contracts;
using GearQuote.Quote.Reports.Formulas;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Reports;

/// <summary>Each check with its figures, its formula, the values in that, and its source.</summary>
/// <param name="formulas">Null if the line names no product.</param>
internal sealed class CheckSection(FormulaBooks? formulas, Language language, PageFlow flow)
{
    private const double BarX = 385;
    private const double BarWidth = 34;

    /// <summary>Returns the symbols that it has used.</summary>
    /// <param name="checks">In the language.</param>
    public List<Term> Print(IReadOnlyList<LoadCheck> checks)
    {
        List<Term> used = [];
        if (checks.Count == 0)
        {
            return used;
        }

        flow.SectionTitle(language.Say("The checks"), keptWith: 80);
        flow.RuledRow(
            Columns(
                Column,
                Column,
                language.Say("Load check"),
                language.Say("Actual"),
                language.Say("Limit"),
                language.Say("Used"),
                language.Say("Result")
            )
        );
        foreach (var check in checks)
        {
            var explanation = formulas?.Explain(check);
            used.AddRange(explanation?.Terms ?? []);
            Print(check, explanation);
        }

        return used;
    }

    private static TextCell[] Columns(TextStyle style, TextStyle ofResult, params string[] texts) =>
        [
            new(texts[0], style, 0, 175),
            new(texts[1], style, 176, 68, AlignRight: true),
            new(texts[2], style, 246, 94, AlignRight: true),
            new(texts[3], style, 341, 40, AlignRight: true),
            new(texts[4], ofResult, 422, 73, AlignRight: true),
        ];

    private void Print(LoadCheck check, Explanation? explanation)
    {
        var bold = Small with { Bold = true };
        var figures = Columns(
            bold,
            bold with
            {
                Colour = check.Verdict.Colour(),
            },
            check.Name!,
            language.Quantity(check.Actual, check.Unit),
            LimitOf(check),
            IsUnrated(check) ? "" : $"{language.Figure(Math.Round(check.Utilization * 100))} %",
            check.Verdict.InWords(language)
        );
        TextCell[] formula =
        [
            new(explanation is null ? "" : Inequality(explanation.Formula), Small, 8, 340),
            new(check.Source, SmallMuted, 350, 145, AlignRight: true),
        ];
        var values = new TextCell(explanation is null ? "" : Values(explanation), SmallMuted, 8, PageFlow.Width - 8);

        flow.Keep(flow.HeightOf(figures) + flow.HeightOf(formula) + flow.HeightOf(values) + 5);
        flow.Space(2.5);
        if (!IsUnrated(check))
        {
            flow.Box(Hairline, BarX, 3.2, BarWidth, 4);
            flow.Box(check.Verdict.Colour(), BarX, 3.2, BarWidth * Math.Clamp(check.Utilization, 0.01, 1), 4);
        }

        flow.Row(figures);
        flow.Row(formula);
        if (values.Text.Length > 0)
        {
            flow.Row(values);
        }

        flow.Space(2.5);
        flow.Rule(Hairline, 0.3);
    }

    private static bool IsUnrated(LoadCheck check) => check.Limit == 0 && check.UpperLimit is null;

    private string LimitOf(LoadCheck check)
    {
        if (IsUnrated(check))
        {
            return "–";
        }

        return check.UpperLimit is { } upper
            ? $"{language.Number(check.Limit)} … {language.Quantity(upper, check.Unit)}"
            : language.Quantity(check.Limit, check.Unit);
    }

    private string Inequality(Formula formula) =>
        language.InSymbols(formula.Limit.Length == 0 ? formula.Actual : $"{formula.Actual}  ≤  {formula.Limit}");

    private string Values(Explanation explanation)
    {
        var known = explanation.Terms.Where(term => term.Value is not null);
        var values = known.Select(term => $"{term.Symbol} = {language.Quantity(term.Value!.Value, term.Unit)}");
        return string.Join(";  ", explanation.Formula.Where.Select(language.InSymbols).Concat(values));
    }
}
