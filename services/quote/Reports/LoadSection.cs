using GearQuote.Contracts;
using GearQuote.Quote.Reports.Charts;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Reports;

/// <summary>The way from what the buyer stated to the cycle that was checked.</summary>
/// <param name="entry">With its line in the language.</param>
internal sealed class LoadSection(ReportLine entry, Language language, PageFlow flow)
{
    /// <summary>A chart shows any number of phases or working points, and a table so many.</summary>
    public const int MostRows = 24;

    private readonly StatedFields fields = new(language);
    private readonly Application? stated = entry.Line.Application;
    private readonly SizingResult? sizing = entry.Line.Sizing;

    public void Print()
    {
        Machine();
        Stated();
        Cycle();
    }

    private void Machine()
    {
        if (stated?.Mechanism is null)
        {
            return;
        }

        flow.SectionTitle(language.Say("The machine"));
        flow.Pairs(fields.Of(stated.Mechanism, "mechanism"));
        flow.Space(8);
        if (sizing?.Mechanism is not null)
        {
            Remark(
                language.Say(
                    "In these steps, i and η are those of what follows the product. "
                        + "What is neither given nor assumed is 0, and i is then 1."
                )
            );
        }

        foreach (var step in sizing?.Mechanism?.Steps ?? [])
        {
            flow.RuledRow(
                new TextCell(step.Label, Small, 0, 185),
                new TextCell(language.InSymbols(step.Formula), Small, 190, 220),
                new TextCell(language.Quantity(step.Value, step.Unit), Small with { Bold = true }, 412, 83, true)
            );
        }
    }

    /// <summary>The motor has a section of its own where it was checked.</summary>
    private void Stated()
    {
        var rest = (stated ?? new Application()) with
        {
            Phases = null,
            Mechanism = null,
            Motor = sizing?.Motor is null ? stated?.Motor : null,
        };
        var pairs = fields.Of(rest).ToList();
        if (pairs.Count > 0)
        {
            flow.SectionTitle(language.Say("What was stated"));
            flow.Pairs(pairs);
        }
    }

    private void Cycle()
    {
        var phases = sizing?.Phases ?? stated?.Phases ?? [];
        if (phases.Count == 0)
        {
            return;
        }

        flow.SectionTitle(language.Say("The cycle at the output"), keptWith: CycleChart.Height + 25);
        if (sizing?.Carried is { } carried)
        {
            Remark(
                language.Say(
                    "This is the load of the line with the id {0}, carried back through a ratio of {1} "
                        + "at an efficiency of {2}.",
                    carried.From,
                    carried.Ratio,
                    carried.Efficiency
                )
            );
        }

        if (phases.Count == 1)
        {
            Remark(language.Say("The load is constant, and is shown as one phase."));
        }

        if (entry.IsPooled)
        {
            Remark(language.Say("A long trace was pooled into these phases. They are not in the order of time."));
        }

        CycleChart.Draw(phases, entry.HasRamps, flow, language);
        Table(phases);
    }

    private void Table(IReadOnlyList<Phase> phases)
    {
        var names = sizing?.Mechanism?.PhaseNames ?? [];
        flow.Keep(13 * (Math.Min(phases.Count, 8) + 1));
        flow.FigureRow(
            Column,
            language.Say("Phase"),
            "t, s",
            $"n, {language.Translate("rpm")}",
            "M, Nm",
            "Fr, N",
            "Fa, N"
        );
        foreach (var (index, phase) in phases.Take(MostRows).Index())
        {
            double?[] figures = [phase.Seconds, phase.SpeedRpm, phase.TorqueNm, phase.RadialForceN, phase.AxialForceN];
            var name = $"{index + 1}  {names.ElementAtOrDefault(index)}";
            flow.FigureRow(
                Small,
                name,
                [.. figures.Select(figure => figure is null ? "" : language.Number(figure.Value))]
            );
        }

        if (phases.Count > MostRows)
        {
            Remark(language.Say("The table shows the first {0} of {1}, and the chart all.", MostRows, phases.Count));
        }
    }

    private void Remark(string text)
    {
        flow.Row(new TextCell(text, SmallMuted));
        flow.Space(3);
    }
}
