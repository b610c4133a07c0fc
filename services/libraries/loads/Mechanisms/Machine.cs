using GearQuote.Contracts;

namespace GearQuote.Loads.Mechanisms;

/// <summary>A mechanism with its defaults filled in, and the terms of its equation at its own shaft.</summary>
internal sealed class Machine
{
    public const double Gravity = 9.81;
    public const double UsualEfficiency = 0.9;
    public const double UsualPressureAngleDeg = 20;

    /// <param name="application">One that has a mechanism with all that its kind needs.</param>
    public Machine(Application application)
    {
        var stated = application.Mechanism!;
        Stated = stated;
        MassKg = stated.MassKg ?? 0;
        CounterweightKg = stated.CounterweightKg ?? 0;
        RadiusM = stated.LeadMm is { } leadMm ? leadMm / 1000 / Math.Tau : (stated.DiameterMm ?? 0) / 2000;
        Ratio = stated.Ratio ?? 1;
        Efficiency = stated.Efficiency ?? UsualEfficiency;
        Returns = stated.Returns ?? (Kind is MechanismKind.Hoist or MechanismKind.Screw or MechanismKind.Rack);

        var inclineDeg = stated.InclineDeg ?? (Kind == MechanismKind.Hoist ? 90 : 0);
        Sine = double.SinPi(inclineDeg / 180);
        Cosine = double.CosPi(inclineDeg / 180);

        var signedSpeed = stated.SpeedMPerS ?? stated.SpeedRpm!.Value;
        Direction = Math.Sign(signedSpeed);
        RadiansPerSecond = Math.Abs(stated.SpeedMPerS is null ? signedSpeed * Math.Tau / 60 : signedSpeed / RadiusM);

        CylindersKgm2 = stated.Cylinders?.Sum(Cylinders.InertiaKgm2) ?? 0;
        CylindersKg = stated.Cylinders?.Sum(Cylinders.MassKg) ?? 0;
        var hasPartBetween = Ratio != 1 || application.DriveElement is not null;
        var hasOwnShaft = hasPartBetween || application.MachineShaftDiameterMm is not null;
        IsOnShaft = stated.OnShaft ?? (Kind == MechanismKind.Rack && !hasOwnShaft);
    }

    public Mechanism Stated { get; }

    public MechanismKind Kind => Stated.Kind;

    public double MassKg { get; }

    public double CounterweightKg { get; }

    /// <summary>The travel in one radian.</summary>
    public double RadiusM { get; }

    public double Ratio { get; }

    public double Efficiency { get; }

    public bool Returns { get; }

    public bool IsOnShaft { get; }

    public double Sine { get; }

    public double Cosine { get; }

    /// <summary>The sign of the first stroke's speed.</summary>
    public int Direction { get; }

    public double RadiansPerSecond { get; }

    public double CylindersKgm2 { get; }

    public double CylindersKg { get; }

    public bool IsSteady => Stated.AccelerationSeconds is null;

    public double ShaftRpm => RadiansPerSecond * 60 / Math.Tau;

    /// <summary>The weight's pull along the way, which is there at rest too.</summary>
    public double WeightForceN => Gravity * ((MassKg * Sine) - CounterweightKg);

    public double FrictionForceN => (Stated.Friction ?? 0) * MassKg * Gravity * Cosine;

    public double ResistingForceN => FrictionForceN + (Stated.ForceN ?? 0);

    public double WeightTorqueNm => RadiusM * WeightForceN;

    public double ResistingTorqueNm => (RadiusM * ResistingForceN) + (Stated.LoadTorqueNm ?? 0);

    public double MassInertiaKgm2 => (MassKg + CounterweightKg) * RadiusM * RadiusM;

    public double InertiaKgm2 => (Stated.InertiaKgm2 ?? 0) + CylindersKgm2 + MassInertiaKgm2;

    /// <summary>
    /// At the product's output: by how much the weight outdoes the friction, and so runs the drive back.
    /// </summary>
    public double RunsBackNm => Math.Max(0, Math.Abs(WeightTorqueNm) - (RadiusM * FrictionForceN)) / Ratio;

    public double ShaftTorqueNm(Stage stage) =>
        WeightTorqueNm + (stage.Direction * ResistingTorqueNm) + (InertiaKgm2 * stage.RadiansPerSecond2);

    /// <summary>The force along the way that moves the masses.</summary>
    public double ForceN(Stage stage)
    {
        var inertiaN = (MassKg + CounterweightKg) * RadiusM * stage.RadiansPerSecond2;
        return WeightForceN + (stage.Direction * ResistingForceN) + inertiaN;
    }

    public double OutputTorqueNm(Stage stage)
    {
        var losslessNm = ShaftTorqueNm(stage) / Ratio;
        if (stage.Direction == 0)
        {
            return losslessNm;
        }

        var drivePushes = losslessNm * stage.Direction > 0;
        return drivePushes ? losslessNm / Efficiency : losslessNm * Efficiency;
    }

    /// <summary>
    /// A stop in the direction in which the weight pulls. Friction and losses would help it, and are not counted on.
    /// </summary>
    public Stage? EmergencyStop()
    {
        if (Stated.EmergencyStopSeconds is not { } seconds)
        {
            return null;
        }

        var withWeight = WeightForceN < 0 ? -1 : 1;
        return new Stage("Emergency stop", seconds, 0, 0, withWeight * RadiansPerSecond / seconds);
    }
}
