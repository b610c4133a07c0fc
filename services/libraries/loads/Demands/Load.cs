using GearQuote.Contracts;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Mechanisms;
using GearQuote.Loads.Motions;
using GearQuote.Loads.Motors;

namespace GearQuote.Loads.Demands;

/// <summary>A motion with what the application states beside it, worked out once for any number of products.</summary>
internal sealed record Load
{
    /// <summary>Up to so many starts an hour, a steady load is still continuous operation.</summary>
    private const double ContinuousUpToPerHour = 1;

    /// <param name="application">An application within its limits.</param>
    public Load(Application application)
    {
        Machine = application.Mechanism is null ? null : new MachineLoad(application);
        Stated = MotorData.FeedInto(Machine?.AsPhases(application) ?? Cycles.AsPhases(application));
        PhasesWithStops = Cycles.WithStop(Stated.Phases!, application.Move);
        Motion = new Motion(Stated.Phases!, Stated.Recorded);
        Parts = PartsOf(application);
        RunsBackNm = Machine?.Machine.RunsBackNm ?? 0;

        var brakedNm = Math.Max(
            Math.Abs(Stated.Brake?.HoldingTorqueNm ?? 0),
            Math.Abs(Stated.Brake?.PullingTorqueNm ?? 0)
        );
        MaxSpeedRpm = Math.Max(Motion.TopSpeedRpm, Math.Abs(Stated.MaxSpeedRpm ?? 0));
        DrivenPeakNm = Math.Max(Motion.HighestTorqueNm, Math.Abs(Stated.PeakTorqueNm ?? 0));
        PeakTorqueNm = Math.Max(DrivenPeakNm, brakedNm);
        EmergencyStopTorqueNm = Stated.EmergencyStopTorqueNm is { } stopNm ? Math.Abs(stopNm) : null;

        if (Stated.Motor is not null)
        {
            MotorCycle = new MotorCycle(PhasesWithStops, Motion, isPooled: Stated.Recorded is not null, DrivenPeakNm);
        }

        StartsPerHour = new("startsPerHour", Stated.StartsPerHour, Shown.StartsPerHour);
        LoadChangesPerHour = new(
            "loadChangesPerHour",
            Stated.LoadChangesPerHour,
            Math.Max(Shown.LoadChangesPerHour, Stated.StartsPerHour ?? 0)
        );
        Operation = new("operation", Stated.Operation, ShownOperation());
        HoursPerDay = new("hoursPerDay", Stated.HoursPerDay, 24);
        AmbientC = new("ambientC", Stated.AmbientC, 40);
        AltitudeM = new("altitudeM", Stated.AltitudeM, 1000);
        MotorCooling = new("motorCooling", Stated.MotorCooling, Contracts.MotorCooling.Convection);
        Shock = new("shock", Stated.Shock, Contracts.Shock.Heavy);
        Disputes = [.. Dispute.In(this, ShownOperation())];
    }

    /// <summary>The application, with its load as phases.</summary>
    public Application Stated { get; }

    /// <summary>The optional parts that the application states.</summary>
    public LoadParts Parts { get; init; }

    /// <summary>Set where the load was given as a mechanism.</summary>
    public MachineLoad? Machine { get; }

    /// <summary>Set where the buyer's motor turns the product.</summary>
    public MotorCycle? MotorCycle { get; }

    /// <summary>The phases from which ramps can be told, with the instant's stop of a move that has no pause.</summary>
    public IReadOnlyList<Phase> PhasesWithStops { get; }

    /// <summary>The torque with which a machine's weight turns the drive back once that is switched off.</summary>
    public double RunsBackNm { get; init; }

    /// <summary>In a train: the highest torque at this output that all the later parts are sure to take.</summary>
    public double? DrivenPartsTakeNm { get; init; }

    public Motion Motion { get; }

    /// <summary>What the motion shows, whatever the application states.</summary>
    public MotionFigures Shown => Motion.Figures;

    /// <summary>The stated figures that are milder than the motion.</summary>
    public Dispute[] Disputes { get; init; } = [];

    public double MaxSpeedRpm { get; }

    /// <summary>The highest torque that a motor gives, with a stated peak that the phases do not show.</summary>
    public double DrivenPeakNm { get; }

    /// <summary>The highest torque in regular use, with what a brake holds through the gears.</summary>
    public double PeakTorqueNm { get; }

    public double? EmergencyStopTorqueNm { get; }

    /// <summary>The highest torque of all, for a product that has one rating for every kind of peak.</summary>
    public double UtmostTorqueNm => Math.Max(PeakTorqueNm, EmergencyStopTorqueNm ?? 0);

    public Given<Operation> Operation { get; init; }

    public Given<double> LoadChangesPerHour { get; init; }

    public Given<double> StartsPerHour { get; init; }

    public Given<double> HoursPerDay { get; init; }

    public Given<double> AmbientC { get; }

    public Given<double> AltitudeM { get; }

    public Given<MotorCooling> MotorCooling { get; }

    public Given<Shock> Shock { get; }

    /// <summary>
    /// Where the radial force acts: as stated, or else at the product's usual point or a long drum's middle.
    /// </summary>
    public Given<double> RadialForceOffsetMm(double usualMm) =>
        new("radialForceOffsetMm", Stated.RadialForceOffsetMm, Math.Max(usualMm, Machine?.OverhangMm ?? 0));

    private LoadParts PartsOf(Application application)
    {
        var parts = LoadPart.Of(application);
        parts |= Motion.Forces.Any ? LoadParts.Forces : LoadParts.None;
        parts |= Machine?.HasHarderStop == true ? LoadParts.StopForces : LoadParts.None;

        // The motor's own check uses the inertia, whatever the product's method does.
        return application.Motor is null ? parts : parts & ~LoadParts.Inertia;
    }

    /// <summary>
    /// The operation that the motion shows, and that stated starts or load changes make of a steady one.
    /// </summary>
    private Operation ShownOperation()
    {
        var statedPerHour = Math.Max(Stated.StartsPerHour ?? 0, Stated.LoadChangesPerHour ?? 0);
        var isInterrupted = Shown.Operation == Contracts.Operation.Continuous && statedPerHour > ContinuousUpToPerHour;
        return isInterrupted ? Contracts.Operation.Cyclic : Shown.Operation;
    }
}
