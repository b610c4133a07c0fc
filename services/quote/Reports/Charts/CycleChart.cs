using GearQuote.Contracts;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Reports.Charts;

/// <summary>The speed and the torque at the output over one cycle.</summary>
internal static class CycleChart
{
    public const double Height = 2 * PanelHeight;

    private const double PanelHeight = 105;

    public static void Draw(IReadOnlyList<Phase> phases, bool hasRamps, PageFlow flow, Language language)
    {
        var speeds = Speeds(phases, hasRamps);
        var time = Axis.Around(language.Say("Time, s"), [speeds[^1].Seconds], mostSteps: 12);
        flow.Keep(Height);
        Panel(language.Say("Output speed, rpm"), speeds, Accent);
        Panel(language.Say("Output torque, Nm"), Steps(phases, phase => phase.TorqueNm), Amber);

        void Panel(string title, List<(double Seconds, double Value)> points, int colour)
        {
            var up = Axis.Around(title, points.Select(point => point.Value), mostSteps: 4);
            var plot = Plot.On(flow.Reserve(PanelHeight), time, up, PageFlow.Width, PanelHeight, language);
            plot.Line(new Stroke(colour, phases.Count > 100 ? 0.5 : 1.2), points);
        }
    }

    /// <summary>
    /// A phase holds a mean speed. Only of a move or a mechanism is it known that the speed changes evenly from rest,
    /// so that a phase ends as far above its mean as it began below.
    /// </summary>
    public static List<(double Seconds, double Value)> Speeds(IReadOnlyList<Phase> phases, bool hasRamps)
    {
        if (!hasRamps)
        {
            return Steps(phases, phase => phase.SpeedRpm);
        }

        List<(double Seconds, double Value)> points = [(0, 0)];
        foreach (var phase in phases)
        {
            // Rounded figures would add up to a speed that is not quite 0 at a rest.
            var endRpm = (2 * phase.SpeedRpm) - points[^1].Value;
            var isAtRest = phase.SpeedRpm == 0 || Math.Abs(endRpm) < 1e-3 * Math.Abs(phase.SpeedRpm);
            points.Add((points[^1].Seconds + phase.Seconds, isAtRest ? 0 : endRpm));
        }

        return points;
    }

    private static List<(double Seconds, double Value)> Steps(IReadOnlyList<Phase> phases, Func<Phase, double> valueOf)
    {
        List<(double Seconds, double Value)> points = [];
        var seconds = 0.0;
        foreach (var phase in phases)
        {
            points.Add((seconds, valueOf(phase)));
            seconds += phase.Seconds;
            points.Add((seconds, valueOf(phase)));
        }

        return points;
    }
}
