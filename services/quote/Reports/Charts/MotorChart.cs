using GearQuote.Contracts;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Reports.Charts;

/// <summary>The motor's working points among the limits that the checks hold them to, all as magnitudes.</summary>
internal static class MotorChart
{
    public const double Height = 175;

    private const double Width = 340;

    public static void Draw(MotorResult work, PageFlow flow, Language language)
    {
        var motor = work.Figures;
        var peakNm = new[] { motor.PeakTorqueNm, motor.TorqueLimitNm }.Min();
        double[] speeds = [work.MaxSpeedRpm, motor.MaxSpeedRpm ?? 0, motor.RatedSpeedRpm ?? 0];
        double[] torques = [work.PeakTorqueNm, peakNm ?? 0, motor.StallTorqueNm ?? 0, motor.RatedTorqueNm ?? 0];
        var across = Axis.Around(language.Say("Motor speed, rpm"), [1.02 * speeds.Max()], mostSteps: 8);
        var up = Axis.Around(language.Say("Motor torque, Nm"), [1.02 * torques.Max()], mostSteps: 6);
        var canvas = flow.Reserve(Height);
        var plot = Plot.On(canvas, across, up, Width, Height, language);
        var legend = new Legend(canvas);

        if (peakNm is { } highestNm)
        {
            var stroke = new Stroke(Red, 1);
            plot.Line(stroke, (0, highestNm), (speeds.Max(), highestNm));
            legend.Line(stroke, language.Say("Highest torque of the motor"));
        }

        if (motor is { RatedTorqueNm: { } ratedNm, RatedSpeedRpm: { } ratedRpm })
        {
            var stroke = new Stroke(Green, 1);
            plot.Line(stroke, (0, motor.StallTorqueNm ?? ratedNm), (ratedRpm, ratedNm));
            legend.Line(stroke, language.Say("Continuous torque"));
        }

        if (motor.MaxSpeedRpm is { } highestRpm)
        {
            var stroke = new Stroke(Red, 1, [3, 2]);
            plot.Line(stroke, (highestRpm, 0), (highestRpm, torques.Max()));
            legend.Line(stroke, language.Say("Highest speed of the motor"));
        }

        if (work.TorqueLimitNm is { } limitNm)
        {
            var stroke = new Stroke(Amber, 1, [3, 2]);
            plot.Line(stroke, (0, limitNm), (speeds.Max(), limitNm));
            legend.Line(stroke, language.Say("Torque limit in the drive"));
        }

        foreach (var point in work.Points)
        {
            plot.Dot(Accent, Math.Abs(point.SpeedRpm), Math.Abs(point.TorqueNm), 3.5);
        }

        plot.Dot(Amber, work.MeanSpeedRpm, work.RmsTorqueNm, 6);
        if (work.Points.Count > 0)
        {
            legend.Dot(Accent, 3.5, language.Say("A phase, at its mean speed"));
        }

        legend.Dot(Amber, 6, language.Say("RMS torque at the mean speed"));
    }

    private sealed class Legend(Canvas canvas)
    {
        private double y = 8;

        public void Line(Stroke stroke, string text)
        {
            Next(text);
            canvas.Line(stroke, (Width, y), (Width + 14, y));
        }

        public void Dot(int colour, double diameter, string text)
        {
            Next(text);
            canvas.Circle(new Stroke(colour), Width + 7, y, diameter, colour);
        }

        private void Next(string text)
        {
            y += 13;
            canvas.Text(text, Small, Width + 19, y + 2.5);
        }
    }
}
