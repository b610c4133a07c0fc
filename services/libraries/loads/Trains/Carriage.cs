using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Motions;

namespace GearQuote.Loads.Trains;

/// <summary>
/// Carries a load back through a part, to the output of the part before it, and stated figures forward. Speeds, torques
/// and the conditions of use go both ways. Forces and misalignment stay where they act.
/// </summary>
internal static class Carriage
{
    /// <param name="own">What the earlier part's line states, with the motor if that turns it.</param>
    public static Load Back(Load driven, Gearing gearing, Application own)
    {
        var conditions = own with { Phases = null, Move = null, Steady = null, Trace = null, Mechanism = null };
        var load = new Load(WithMotion(WithConditions(conditions, driven.Stated), driven, gearing));

        // A condition that came with the load is not reported as unused on every part again.
        var reported = LoadPart.Of(conditions) | LoadPart.Loads;
        return load with { Parts = load.Parts & reported, RunsBackNm = driven.RunsBackNm / gearing.Ratio };
    }

    /// <summary>What a part's line states, made as hard as what is stated at the part's input.</summary>
    /// <param name="ratio">The part's own. Without one, only the conditions of use come through.</param>
    public static Application Forward(Application atInput, double? ratio, Application own)
    {
        // A peak may come from either side, so losses are not counted on to ease it.
        var brakedNm = Harder(atInput.Brake?.HoldingTorqueNm, atInput.Brake?.PullingTorqueNm);
        var peakNm = Harder(atInput.PeakTorqueNm, brakedNm) * ratio;
        return WithUse(own, atInput) with
        {
            MaxSpeedRpm = Harder(own.MaxSpeedRpm, atInput.MaxSpeedRpm / ratio),
            PeakTorqueNm = Harder(own.PeakTorqueNm, peakNm),
            EmergencyStopTorqueNm = Harder(own.EmergencyStopTorqueNm, atInput.EmergencyStopTorqueNm * ratio),
        };
    }

    private static Application WithMotion(Application own, Load driven, Gearing gearing)
    {
        var stated = driven.Stated;
        var ratio = gearing.Ratio;
        var topSpeedRpm = driven.Motion.TopSpeedRpm;
        return own with
        {
            Phases = [.. driven.PhasesWithStops.Select(AtInput)],
            Recorded = stated.Recorded is { } recorded ? AtInputOf(gearing, recorded) : null,
            MaxSpeedRpm = Harder(own.MaxSpeedRpm, stated.MaxSpeedRpm * ratio),
            PeakTorqueNm = Harder(own.PeakTorqueNm, stated.PeakTorqueNm / (ratio * gearing.Pushing)),
            EmergencyStopTorqueNm = Harder(own.EmergencyStopTorqueNm, stated.EmergencyStopTorqueNm / ratio),
            InertiaKgm2 = Harder(own.InertiaKgm2, stated.InertiaKgm2 / (ratio * ratio)),
            Brake = Harder(own.Brake, stated.Brake, ratio),
        };

        Phase AtInput(Phase phase) =>
            new()
            {
                Seconds = phase.Seconds,
                SpeedRpm = phase.SpeedRpm * ratio,
                TorqueNm = gearing.InputTorqueNm(phase.SpeedRpm, phase.TorqueNm, topSpeedRpm),
            };
    }

    /// <summary>How hard a train is used holds for all of it. Where a part stands, its own line knows best.</summary>
    private static Application WithUse(Application own, Application other) =>
        own with
        {
            Operation = new[] { own.Operation, other.Operation }.Max(),
            Shock = new[] { own.Shock, other.Shock }.Max(),
            HoursPerDay = Harder(own.HoursPerDay, other.HoursPerDay),
            StartsPerHour = Harder(own.StartsPerHour, other.StartsPerHour),
            LoadChangesPerHour = Harder(own.LoadChangesPerHour, other.LoadChangesPerHour),
            LifeHours = Harder(own.LifeHours, other.LifeHours),
            OneDirection = new[] { own.OneDirection, other.OneDirection }.Min(),
            AmbientC = own.AmbientC ?? other.AmbientC,
            AltitudeM = own.AltitudeM ?? other.AltitudeM,
        };

    /// <summary>What concerns the motor goes back only, since no later part has one.</summary>
    private static Application WithConditions(Application own, Application driven) =>
        WithUse(own, driven) with
        {
            MassAccelerationFactor = Harder(own.MassAccelerationFactor, driven.MassAccelerationFactor),
            MotorCooling = own.MotorCooling ?? driven.MotorCooling,
            MotorInertiaKgm2 = own.MotorInertiaKgm2 ?? driven.MotorInertiaKgm2,
            LineFrequencyHz = own.LineFrequencyHz ?? driven.LineFrequencyHz,
        };

    private static double? Harder(double? one, double? other) =>
        one is null && other is null ? null : Math.Max(Math.Abs(one ?? 0), Math.Abs(other ?? 0));

    private static BrakeDuty? Harder(BrakeDuty? own, BrakeDuty? driven, double ratio)
    {
        if (driven is null)
        {
            return own;
        }

        return new BrakeDuty
        {
            HoldingTorqueNm = Harder(own?.HoldingTorqueNm, driven.HoldingTorqueNm / ratio),
            PullingTorqueNm = Harder(own?.PullingTorqueNm, driven.PullingTorqueNm / ratio),
            StopsPerHour = Harder(own?.StopsPerHour, driven.StopsPerHour),
            MaxStopSeconds = new[] { own?.MaxStopSeconds, driven.MaxStopSeconds }.Min(),
        };
    }

    /// <summary>A pooled trace's figures do not say which torques push, so all are taken to.</summary>
    private static MotionFigures AtInputOf(Gearing gearing, MotionFigures figures)
    {
        var ratio = gearing.Ratio;
        return figures with
        {
            SwingDeg = figures.SwingDeg * ratio,
            SustainedTorqueNm = gearing.PushingNm(figures.SustainedTorqueNm),
            LastingTorqueNm = gearing.PushingNm(figures.LastingTorqueNm),
            TopSpeedTorqueNm = gearing.PushingNm(figures.TopSpeedTorqueNm),
            SustainedPowerKw = figures.SustainedPowerKw / gearing.Pushing,
            HoldingTorqueNm = gearing.PushingNm(figures.HoldingTorqueNm),
            PullingTorqueNm = figures.PullingTorqueNm / ratio,
            SlowestRunRpm = figures.SlowestRunRpm * ratio,
            MeanSquareAcceleration = figures.MeanSquareAcceleration * ratio * ratio,
            MeanTorqueTimesAcceleration = figures.MeanTorqueTimesAcceleration / gearing.Pushing,
            TorqueBySpeed = [.. figures.TorqueBySpeed.Select(PointAtInput)],
            TorqueByAcceleration = [.. figures.TorqueByAcceleration.Select(PointAtInput)],
            Windows = [.. figures.Windows.Select(WindowAtInput)],
        };

        TorqueAt PointAtInput(TorqueAt point) => new(point.At * ratio, gearing.PushingNm(point.TorqueNm));

        MotionWindow WindowAtInput(MotionWindow window) =>
            window with
            {
                MeanSpeedRpm = window.MeanSpeedRpm * ratio,
                RmsTorqueNm = gearing.PushingNm(window.RmsTorqueNm),
                RunSpeedRpm = window.RunSpeedRpm * ratio,
                BusySpeedRpm = window.BusySpeedRpm * ratio,
            };
    }
}
