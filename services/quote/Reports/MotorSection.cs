using GearQuote.Contracts;
using GearQuote.Quote.Reports.Charts;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Reports;

/// <summary>The buyer's motor: its data, its working points, and what they come to.</summary>
internal sealed class MotorSection(MotorResult work, Language language, PageFlow flow)
{
    public void Print()
    {
        flow.SectionTitle(language.Say("The motor and its working points"), keptWith: MotorChart.Height + 80);
        flow.Pairs(new StatedFields(language).Of(work.Figures, "motor"));
        flow.Space(8);
        MotorChart.Draw(work, flow, language);
        Points();
        flow.Space(8);
        (string Label, double? Value, string Unit)[] results =
        [
            (language.Say("Highest torque in the cycle"), work.PeakTorqueNm, "Nm"),
            (language.Say("Highest speed in the cycle"), work.MaxSpeedRpm, "rpm"),
            (language.Say("RMS torque"), work.RmsTorqueNm, "Nm"),
            (language.Say("Mean speed of the motor"), work.MeanSpeedRpm, "rpm"),
            (language.Say("Continuous torque at that speed"), work.ContinuousTorqueNm, "Nm"),
            (language.Say("Inertia of the load at the motor"), work.LoadInertiaKgm2, "kg m²"),
            (language.Say("Inertia ratio"), work.InertiaRatio, ""),
            (language.Say("Torque limit to set in the drive"), work.TorqueLimitNm, "Nm"),
        ];
        var known = results.Where(result => result.Value is not null);
        flow.Pairs(known.Select(result => (result.Label, language.Quantity(result.Value!.Value, result.Unit))));
    }

    private void Points()
    {
        if (work.Points.Count == 0)
        {
            return;
        }

        flow.Keep(13 * (Math.Min(work.Points.Count, 8) + 1));
        flow.FigureRow(Column, language.Say("Working point"), "t, s", $"n1, {language.Translate("rpm")}", "M1, Nm");
        foreach (var (index, point) in work.Points.Take(LoadSection.MostRows).Index())
        {
            double[] figures = [point.Seconds, point.SpeedRpm, point.TorqueNm];
            flow.FigureRow(Small, $"{index + 1}", [.. figures.Select(language.Number)]);
        }

        if (work.Points.Count > LoadSection.MostRows)
        {
            var count = work.Points.Count;
            var rest = language.Say(
                "The table shows the first {0} of {1}, and the chart all.",
                LoadSection.MostRows,
                count
            );
            flow.Row(new TextCell(rest, SmallMuted));
        }
    }
}
