using GearQuote.Contracts;
using GearQuote.Loads.Forms;

namespace GearQuote.Loads.Limits;

/// <summary>Says why an application cannot be checked.</summary>
internal sealed class ApplicationLimits : FieldLimits
{
    public const int MostPhases = TraceReduction.MostPhases;
    public const int MostSamples = 200_000;

    private readonly string path;

    private ApplicationLimits(string path)
        : base(path) => this.path = path;

    /// <param name="path">Where the application stands in its request, such as <c>lines[0].application</c>.</param>
    /// <param name="drives">Whether its line drives another, and so may take its load from there.</param>
    public static IReadOnlyList<FieldProblem> Check(Application application, string path, bool drives = false)
    {
        var limits = new ApplicationLimits(path);
        var isCarried = drives && Cycles.CountForms(application) == 0;
        if (!isCarried)
        {
            limits.CheckCycle(application);
        }

        limits.CheckRecorded(application);
        limits.CheckConditions(application);
        limits.CheckAttachments(application, isCarried);
        limits.CheckDrive(application, drives);
        return limits.Problems;
    }

    private void CheckCycle(Application application)
    {
        const string OneForm = "Give the load as exactly one of phases, move, steady, trace and mechanism.";
        if (!Require("phases", Cycles.CountForms(application) == 1, OneForm))
        {
            return;
        }

        switch (application)
        {
            case { Phases: { } phases }:
                CheckPhases(phases);
                break;
            case { Move: { } move }:
                CheckMove(move);
                break;
            case { Steady: { } steady }:
                CheckSteady(steady);
                break;
            case { Trace: { } trace }:
                CheckTrace(trace);
                break;
            default:
                Problems.AddRange(MechanismLimits.Check(application, $"{path}.mechanism"));
                break;
        }
    }

    private void CheckSteady(SteadyLoad steady)
    {
        Moving("steady.speedRpm", steady.SpeedRpm);
        Signed(
            ("steady.powerKw", steady.PowerKw),
            ("steady.torqueNm", steady.TorqueNm),
            ("steady.radialForceN", steady.RadialForceN),
            ("steady.axialForceN", steady.AxialForceN)
        );
        Require(
            "steady.powerKw",
            steady.PowerKw is null != steady.TorqueNm is null,
            "Give either powerKw or torqueNm."
        );
    }

    private void CheckDrive(Application application, bool drives)
    {
        if (application.Motor is { } motor)
        {
            Problems.AddRange(MotorLimits.Check(motor, $"{path}.motor"));
        }

        Within("machineShaftDiameterMm", application.MachineShaftDiameterMm, 1, 1000);
        Require(
            "machineShaftDiameterMm",
            !drives || application.MachineShaftDiameterMm is null,
            "This line drives another. Give the machine's shaft on the last line of the train."
        );
    }

    private void CheckRecorded(Application application)
    {
        if (application.Recorded is { } recorded && Problems.Count == 0)
        {
            Require(
                "recorded",
                application.Phases is { } phases && RecordedSeal.Holds(recorded, phases),
                "It belongs to the phases that a trace was pooled into, and one of the two has been changed. "
                    + "Send the trace again, or phases in their true order without this field."
            );
        }
    }

    private void CheckPhases(IReadOnlyList<Phase?> phases)
    {
        if (
            !Require(
                "phases",
                phases.Count is >= 1 and <= MostPhases,
                $"A cycle has 1 to {MostPhases} phases. Send a longer one as a trace."
            )
        )
        {
            return;
        }

        foreach (var (index, phase) in phases.Index())
        {
            var at = $"phases[{index}]";
            if (Require(at, phase is not null, "A phase cannot be null."))
            {
                Positive(($"{at}.seconds", phase!.Seconds));
                Signed(
                    ($"{at}.speedRpm", phase.SpeedRpm),
                    ($"{at}.torqueNm", phase.TorqueNm),
                    ($"{at}.radialForceN", phase.RadialForceN),
                    ($"{at}.axialForceN", phase.AxialForceN)
                );
            }
        }

        Require(
            "phases",
            phases.Any(phase => !(Math.Abs(phase?.SpeedRpm ?? 0) < Tiny)),
            "The cycle never moves: at least one phase needs a speed."
        );
    }

    private void CheckMove(Move move)
    {
        Moving("move.speedRpm", move.SpeedRpm);
        Positive(
            ("move.accelerationSeconds", move.AccelerationSeconds),
            ("move.decelerationSeconds", move.DecelerationSeconds),
            ("move.emergencyStopSeconds", move.EmergencyStopSeconds)
        );
        NotNegative(
            ("move.inertiaKgm2", move.InertiaKgm2),
            ("move.runSeconds", move.RunSeconds),
            ("move.pauseSeconds", move.PauseSeconds)
        );
        Signed(
            ("move.loadTorqueNm", move.LoadTorqueNm),
            ("move.holdingTorqueNm", move.HoldingTorqueNm),
            ("move.radialForceN", move.RadialForceN),
            ("move.axialForceN", move.AxialForceN)
        );
    }

    private void CheckTrace(IReadOnlyList<TraceSample?> trace)
    {
        if (!Require("trace", trace.Count is >= 2 and <= MostSamples, $"A trace has 2 to {MostSamples} samples."))
        {
            return;
        }

        for (var index = 0; index < trace.Count && Problems.Count < MostProblems; index++)
        {
            var sample = trace[index];
            var isLater = index == 0 || !(sample?.TimeSeconds - trace[index - 1]?.TimeSeconds < Tiny);

            // Only a faulty sample is worth spelling out its path.
            if (sample is null || !isLater || !IsInRange(sample))
            {
                var at = $"trace[{index}]";
                Require(at, sample is not null, "A sample cannot be null.");
                Require($"{at}.timeSeconds", isLater, "Each sample must be later than the one before.");
                Within($"{at}.timeSeconds", sample?.TimeSeconds, -Huge * 10, Huge * 10);
                Signed(($"{at}.speedRpm", sample?.SpeedRpm), ($"{at}.torqueNm", sample?.TorqueNm));
            }
        }

        Require(
            "trace",
            trace.SkipLast(1).Any(sample => !(Math.Abs(sample?.SpeedRpm ?? 0) < Tiny)),
            "The trace never moves: at least one sample before the last needs a speed."
        );
    }

    private static bool IsInRange(TraceSample sample) =>
        Math.Abs(sample.TimeSeconds) <= Huge * 10
        && Math.Abs(sample.SpeedRpm) <= Huge
        && Math.Abs(sample.TorqueNm) <= Huge;

    private void CheckConditions(Application application)
    {
        Require(
            "hoursPerDay",
            application.HoursPerDay is null or (> 0 and <= 24),
            "It must be above 0, and at most 24."
        );
        Within("ambientC", application.AmbientC, -273, 1000);
        Within("altitudeM", application.AltitudeM, -12_000, 100_000);
        Signed(
            ("maxSpeedRpm", application.MaxSpeedRpm),
            ("peakTorqueNm", application.PeakTorqueNm),
            ("emergencyStopTorqueNm", application.EmergencyStopTorqueNm)
        );
        NotNegative(
            ("loadChangesPerHour", application.LoadChangesPerHour),
            ("startsPerHour", application.StartsPerHour)
        );
        NotNegative(
            ("radialForceOffsetMm", application.RadialForceOffsetMm),
            ("axialForceOffsetMm", application.AxialForceOffsetMm)
        );
        Positive(("lifeHours", application.LifeHours), ("motorInertiaKgm2", application.MotorInertiaKgm2));
        NotNegative(
            ("inertiaKgm2", application.InertiaKgm2),
            ("massAccelerationFactor", application.MassAccelerationFactor)
        );
        Require("lineFrequencyHz", application.LineFrequencyHz is null or 50 or 60, "It must be 50 or 60.");
    }

    private void CheckAttachments(Application application, bool isCarried)
    {
        NotNegative(
            ("motorWeightN", application.MotorWeightN),
            ("motorCenterOfGravityMm", application.MotorCenterOfGravityMm)
        );
        Require(
            application.MotorWeightN is null ? "motorWeightN" : "motorCenterOfGravityMm",
            application.MotorWeightN is null == application.MotorCenterOfGravityMm is null,
            "Give both motorWeightN and motorCenterOfGravityMm, or neither."
        );
        Positive(
            ("driveElement.diameterMm", application.DriveElement?.DiameterMm),
            ("brake.maxStopSeconds", application.Brake?.MaxStopSeconds)
        );
        NotNegative(("brake.stopsPerHour", application.Brake?.StopsPerHour));
        Signed(
            ("brake.holdingTorqueNm", application.Brake?.HoldingTorqueNm),
            ("brake.pullingTorqueNm", application.Brake?.PullingTorqueNm)
        );
        Require(
            "inertiaKgm2",
            application.Brake is null or { StopsPerHour: null or 0, MaxStopSeconds: null }
                || application is { InertiaKgm2: not null } or { Move: not null } or { Mechanism: not null }
                || isCarried,
            "A stop by the brake can only be checked with the inertia that it stops."
        );
        Signed(
            ("throughTorqueNm", application.ThroughTorqueNm),
            ("inputRadialForceN", application.InputRadialForceN),
            ("inputAxialForceN", application.InputAxialForceN)
        );
        Signed(
            ("angularMisalignmentDeg", application.AngularMisalignmentDeg),
            ("radialMisalignmentMm", application.RadialMisalignmentMm),
            ("axialMisalignmentMm", application.AxialMisalignmentMm)
        );
    }
}
