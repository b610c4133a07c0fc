using GearQuote.Contracts;
using GearQuote.Loads.Mechanisms;
using static System.FormattableString;

namespace GearQuote.Loads.Limits;

/// <summary>
/// Says why a mechanism cannot be worked out. A field that its kind has no use for is refused, so that nothing that a
/// designer states is without effect.
/// </summary>
internal sealed class MechanismLimits : FieldLimits
{
    private const int MostCylinders = 20;
    private const int MostPieces = 10_000;
    private const double HighestFriction = 2;

    private readonly Mechanism stated;

    private MechanismLimits(Mechanism stated, string path)
        : base(path) => this.stated = stated;

    private bool IsRotary => stated.Kind == MechanismKind.Rotary;

    /// <param name="path">That of the mechanism itself.</param>
    public static IReadOnlyList<FieldProblem> Check(Application application, string path)
    {
        var limits = new MechanismLimits(application.Mechanism!, path);
        limits.CheckRanges();
        limits.CheckCylinders();
        limits.CheckBody();
        limits.CheckTimes();
        limits.CheckShaft();
        if (limits.Problems.Count == 0)
        {
            limits.CheckOutcome(new MachineLoad(application));
        }

        return limits.Problems;
    }

    private void CheckRanges()
    {
        Within("massKg", stated.MassKg, IsRotary ? 0 : Tiny, Huge);
        Positive(
            ("diameterMm", stated.DiameterMm),
            ("leadMm", stated.LeadMm),
            ("ratio", stated.Ratio),
            ("accelerationSeconds", stated.AccelerationSeconds),
            ("decelerationSeconds", stated.DecelerationSeconds),
            ("emergencyStopSeconds", stated.EmergencyStopSeconds),
            ("distanceM", stated.DistanceM),
            ("angleDeg", stated.AngleDeg)
        );
        NotNegative(
            ("counterweightKg", stated.CounterweightKg),
            ("forceN", stated.ForceN),
            ("inertiaKgm2", stated.InertiaKgm2),
            ("loadTorqueNm", stated.LoadTorqueNm),
            ("runSeconds", stated.RunSeconds),
            ("pauseSeconds", stated.PauseSeconds),
            ("preloadN", stated.PreloadN)
        );
        Within("friction", stated.Friction, 0, HighestFriction);
        Within("adhesion", stated.Adhesion, Tiny, HighestFriction);
        Within("inclineDeg", stated.InclineDeg, -90, 90);
        Within("pressureAngleDeg", stated.PressureAngleDeg, 0, 45);
        Within("helixAngleDeg", stated.HelixAngleDeg, 0, 45);
        Within("wheels", stated.Wheels, 1, MostPieces);
        Within("drivenWheels", stated.DrivenWheels, 1, Math.Max(1, stated.Wheels ?? MostPieces));
        Require(
            "efficiency",
            stated.Efficiency is null or (>= 0.01 and <= 1),
            "It is a share from 0.01 to 1, such as 0.9 for 90 %."
        );
    }

    private void CheckCylinders()
    {
        IReadOnlyList<Cylinder?> cylinders = stated.Cylinders ?? [];
        if (!Require("cylinders", cylinders.Count <= MostCylinders, $"There are at most {MostCylinders}."))
        {
            return;
        }

        foreach (var (index, cylinder) in cylinders.Index())
        {
            if (Require($"cylinders[{index}]", cylinder is not null, "A cylinder cannot be null."))
            {
                CheckCylinder($"cylinders[{index}]", cylinder!);
            }
        }
    }

    private void CheckCylinder(string at, Cylinder cylinder)
    {
        Positive(
            ($"{at}.diameterMm", cylinder.DiameterMm),
            ($"{at}.massKg", cylinder.MassKg),
            ($"{at}.lengthMm", cylinder.LengthMm)
        );
        NotNegative(($"{at}.boreMm", cylinder.BoreMm), ($"{at}.offsetMm", cylinder.OffsetMm));
        Within($"{at}.densityKgPerM3", cylinder.DensityKgPerM3, 25, 25_000);
        Within($"{at}.count", cylinder.Count, 1, MostPieces);
        Require($"{at}.boreMm", !(cylinder.BoreMm >= cylinder.DiameterMm), "It must be below the diameter.");

        var isByMass = cylinder is { MassKg: not null, LengthMm: null, DensityKgPerM3: null };
        var isByLength = cylinder is { MassKg: null, LengthMm: not null };
        Require($"{at}.massKg", isByMass || isByLength, "Give either massKg, or lengthMm with any densityKgPerM3.");

        var isUnbalanced = cylinder.OffsetMm > 0 && !(cylinder.Count > 1);
        Require(
            $"{at}.offsetMm",
            !isUnbalanced || (IsRotary && stated.InclineDeg is null or 0),
            "One piece off the axis is for a level rotary table. On a tilted one, give it as massKg at diameterMm."
        );
    }

    private void CheckBody()
    {
        if (IsRotary)
        {
            CheckTable();
            return;
        }

        Needed("massKg", stated.MassKg);
        CheckSpeed("speedMPerS", stated.SpeedMPerS);
        Unused("speedRpm", stated.SpeedRpm, "Only a rotary table takes it. Give speedMPerS.");
        Unused("angleDeg", stated.AngleDeg, "Only a rotary table takes it. Give distanceM.");
        if (stated.Kind == MechanismKind.Screw)
        {
            Needed("leadMm", stated.LeadMm);
            Unused("diameterMm", stated.DiameterMm, "A screw goes by its leadMm. For its inertia, give cylinders.");
        }
        else
        {
            Needed("diameterMm", stated.DiameterMm);
            Unused("leadMm", stated.LeadMm, "Only a screw takes it. Give diameterMm.");
        }

        if (stated.Kind != MechanismKind.Hoist)
        {
            Needed("friction", stated.Friction);
        }
    }

    private void CheckTable()
    {
        CheckSpeed("speedRpm", stated.SpeedRpm);
        Unused("speedMPerS", stated.SpeedMPerS, "A rotary table goes by its speedRpm.");
        Unused("distanceM", stated.DistanceM, "A rotary table goes by its angleDeg.");
        Unused("leadMm", stated.LeadMm, "Only a screw takes it.");

        var hasInertia = stated.InertiaKgm2 is not null || stated.Cylinders?.Count > 0;
        var actsAtRim = stated.Friction > 0 || stated.ForceN > 0 || stated.CounterweightKg > 0;
        var isTilted = stated.MassKg > 0 && stated.InclineDeg is not (null or 0);
        Require(
            "diameterMm",
            stated.DiameterMm is not null || !(actsAtRim || isTilted || (stated.MassKg > 0 && !hasInertia)),
            "It is needed: mass, friction and force act at this diameter. Give a solid disc under cylinders."
        );
        Require(
            "massKg",
            stated.MassKg > 0 || !(stated.Friction > 0),
            "Friction acts on this mass. Give it, or give the friction as loadTorqueNm."
        );

        var hasMass = hasInertia || stated.MassKg > 0;
        var isSteadyTorque = stated.AccelerationSeconds is null && (stated.LoadTorqueNm ?? stated.ForceN) is not null;
        Require("inertiaKgm2", hasMass || isSteadyTorque, "Give it, or cylinders, or massKg at diameterMm.");
    }

    private void CheckSpeed(string field, double? speed)
    {
        Needed(field, speed);
        if (speed is not null)
        {
            Moving(field, speed.Value);
        }
    }

    private void CheckTimes()
    {
        var way = stated.DistanceM ?? stated.AngleDeg;
        var hasStroke = (stated.DecelerationSeconds ?? stated.PauseSeconds ?? stated.RunSeconds ?? way) is not null;
        Require(
            "accelerationSeconds",
            stated.AccelerationSeconds is not null || !(hasStroke || stated.Returns == true),
            "A stroke needs it. For steady running, leave out all times, the way and returns."
        );
        Require("runSeconds", stated.RunSeconds is null || way is null, "Give the stroke's time or its way, not both.");
    }

    private void CheckShaft()
    {
        if (stated.Kind != MechanismKind.Rack)
        {
            Unused("pressureAngleDeg", stated.PressureAngleDeg, "Only a rack takes it.");
            Unused("helixAngleDeg", stated.HelixAngleDeg, "Only a rack takes it.");
        }

        if (stated.Kind == MechanismKind.Travel)
        {
            var needsWheels = stated.OnShaft == true || stated.DrivenWheels is not null;
            Require("wheels", stated.Wheels is not null || !needsWheels, "It is needed for the load on one wheel.");
            Require(
                "drivenWheels",
                stated.DrivenWheels is not null || stated.Adhesion is null,
                "Slip can only be checked with wheels and drivenWheels."
            );
        }
        else
        {
            Unused("wheels", stated.Wheels ?? stated.DrivenWheels, "Only a travel drive has wheels.");
        }

        var canSlip = stated.Kind is MechanismKind.Travel or MechanismKind.Conveyor;
        Require("adhesion", canSlip || stated.Adhesion is null, "Only a travel drive and a conveyor take it.");
        if (stated.OnShaft == true)
        {
            CheckOnShaft();
        }
    }

    private void CheckOnShaft()
    {
        Require("onShaft", stated.Ratio is null or 1, "With a ratio between, the machine has a shaft of its own.");
        Require(
            "preloadN",
            stated.Kind != MechanismKind.Conveyor || stated.PreloadN is not null,
            "A drum on the shaft needs it: the tension of both runs of the belt together."
        );
        Require(
            "massKg",
            !IsRotary || stated.MassKg > 0 || stated.Cylinders?.Count > 0,
            "A table on the shaft needs its mass, here or as cylinders."
        );
    }

    private void CheckOutcome(MachineLoad load)
    {
        var machine = load.Machine;
        Require("preloadN", machine.IsOnShaft || !(stated.PreloadN > 0), "It acts only with onShaft set to true.");
        Require(
            "inclineDeg",
            machine.Cosine > 0 || (stated.Kind != MechanismKind.Travel && stated.Adhesion is null),
            "Nothing grips by its weight on an upright track. Give it as a hoist or a rack."
        );
        if (Stroke.Of(machine) is { RunSeconds: < -Stroke.InstantSeconds } stroke)
        {
            var radians = stroke.RampWaySeconds * machine.RadiansPerSecond;
            var (field, way) = IsRotary
                ? ("angleDeg", Invariant($"{double.RadiansToDegrees(radians):G4}°"))
                : ("distanceM", Invariant($"{radians * machine.RadiusM:G4} m"));
            Require(field, false, $"The ramps alone take {way}. Lower the speed, or shorten the ramps.");
        }

        var speedRpm = load.Phases.Max(phase => Math.Abs(phase.SpeedRpm));
        var torqueNm = load.Phases.Max(phase => Math.Abs(phase.TorqueNm));
        double?[] figures =
        [
            speedRpm,
            torqueNm,
            load.InertiaKgm2,
            load.StopTorqueNm,
            load.Phases.Max(phase => phase.Seconds),
            load.Phases.Max(phase => phase.RadialForceN),
            load.Phases.Max(phase => phase.AxialForceN),
        ];
        Require(
            "kind",
            speedRpm >= Tiny && figures.Max() <= Huge,
            Invariant($"The machine works out to {torqueNm:G3} Nm at {speedRpm:G3} rpm, with a figure beyond any ")
                + "drive. Check the units."
        );
    }

    private void Needed(string field, double? value) =>
        Require(field, value is not null, "This kind of mechanism needs it.");

    private void Unused(string field, double? value, string why) => Require(field, value is null, why);
}
