using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Stober;

/// <summary>STÖBER's checks of a gear unit against a duty cycle. The names are the catalogue's symbols.</summary>
internal record GearUnit : Sizer
{
    private readonly Limit n1maxDB;
    private readonly Limit n1maxZB;
    private readonly Limit m2acc;
    private readonly double m2NOT;
    private readonly ServiceFactors factors;
    private readonly double pauseRuleMinutes;
    private readonly Surroundings surroundings;
    private readonly OutputShaft shaft;
    private readonly Oscillation? oscillation;
    private readonly SmallPrint smallPrint;
    private readonly double? m1k;
    private readonly string inputSource;

    public GearUnit(Product product)
        : this(product, isGearedMotor: false) { }

    protected GearUnit(Product product, bool isGearedMotor)
        : base(product.Section("cycleSource"))
    {
        I = product.Figure("i");
        M2N = product.Figure("M2N");
        m2NOT = product.Figure("M2NOT");
        m2acc = AccelerationTorque(product);
        n1maxDB = ContinuousSpeed(product);
        n1maxZB = product.Figure("n1maxZB");
        if (I <= product.Number("reducedSpeedUpToRatio"))
        {
            n1maxZB = n1maxZB.SureUpTo(
                n1maxDB.Lower,
                "the reinforced bearing lowers the limit at this ratio, to a figure that is not printed"
            );
        }

        factors = new ServiceFactors(product);
        pauseRuleMinutes = product.Figure("pauseRuleMinutes");
        DutyWindowMinutes = product.Figure("dutyWindowMinutes");
        surroundings = new Surroundings(
            product.Number("ambientMinC") ?? 0,
            factors.AmbientMaxC,
            product.Figure("altitudeMaxM"),
            product.Number("housingMaxC")
        );
        shaft = new OutputShaft(product, averagesAxialForce: isGearedMotor);
        oscillation = Oscillation.Of(product);
        smallPrint = new SmallPrint(product, hasThermalCheck: isGearedMotor);
        m1k = product.Number("M1k");
        inputSource = product.Section("inputSource");
    }

    protected double I { get; }

    protected double M2N { get; init; }

    protected double DutyWindowMinutes { get; }

    protected override LoadParts Uses =>
        LoadParts.Forces
        | LoadParts.StopForces
        | LoadParts.MotorWeight
        | LoadParts.Hours
        | LoadParts.Altitude
        | LoadParts.LoadChanges
        | LoadParts.Starts
        | (factors.KnowsForcedCooling ? LoadParts.MotorCooling : 0)
        | (shaft.HasLifeRule ? LoadParts.Life : 0);

    public override double? HighestTorqueNm(Load load) => m2acc.Lower;

    protected override void CheckLoad(Load load, Checklist checks)
    {
        var fBT = factors.Temperature(load, checks);
        var n2m = load.Motion.Within(pauseRuleMinutes).RunSpeedRpm;
        var dutyPercent = load.Motion.Within(DutyWindowMinutes).DutyPercent;

        CheckMeanSpeed(load, n2m, fBT, checks);
        checks.Compare("max-input-speed", load.MaxSpeedRpm * I, InSteadyRunning(n1maxZB / fBT, load), "rpm", Source);
        checks.Compare(
            "acceleration-torque",
            load.PeakTorqueNm,
            factors.ForLoadChanges(m2acc, load, checks),
            "Nm",
            Source
        );
        if (load.EmergencyStopTorqueNm is { } stopTorqueNm)
        {
            checks.Compare("emergency-stop-torque", stopTorqueNm, m2NOT, "Nm", Source);
        }

        var ratedNm = M2N / (factors.Operation(load, checks) * factors.Hours(load, checks));
        checks.Compare(
            "equivalent-torque",
            load.Motion.EquivalentTorqueNm,
            InSteadyRunning(ratedNm, load),
            "Nm",
            Source
        );

        shaft.Check(load, n2m, dutyPercent, checks);
        CheckInput(load, n2m * I, fBT, checks);
        oscillation?.Check(load, checks, Source);
        surroundings.Check(load, checks, Source);
        smallPrint.Note(dutyPercent, checks, Source);
    }

    /// <summary>A limit on steady running, as it applies to this load.</summary>
    protected virtual Limit InSteadyRunning(Limit limit, Load load) => limit;

    /// <summary>
    /// Checks what is on the input side: for a gear unit, the motor that hangs on it. F1k · lsp ≤ M1k.
    /// </summary>
    protected virtual void CheckInput(Load load, double n1m, double fBT, Checklist checks)
    {
        if (load.Stated is not { MotorWeightN: { } weightN, MotorCenterOfGravityMm: { } distanceMm })
        {
            return;
        }

        if (checks.Use(new Given<bool>("motorHorizontal", load.Stated.MotorHorizontal, true)))
        {
            checks.Compare("input-tilting-moment", weightN * distanceMm / 1000, m1k, "Nm", inputSource);
        }
    }

    private static Limit AccelerationTorque(Product product)
    {
        Limit printed = product.Figure(product.Text("accelerationColumn") ?? "M2acc");
        return product.Text("accelerationFloorColumn") is { } floor
            ? printed.SureUpTo(
                product.Figure(floor),
                "the acceleration torque is printed for the shaft without key only"
            )
            : printed;
    }

    /// <summary>
    /// n1maxDB for the mounting position; with none, between the lowest and the highest of all positions.
    /// </summary>
    private static Limit ContinuousSpeed(Product product)
    {
        var exact = product.Number($"n1maxDB_{product.Text("mountingPosition")}") ?? product.Number("n1maxDB");
        if (exact is not null)
        {
            return exact;
        }

        var positions = product.Series.FindChoice("mountingPosition")?.Values ?? [];
        var all = positions.Select(position => product.Figure($"n1maxDB_{position}")).ToList();
        if (all.Count == 0)
        {
            throw new MissingFigureException("n1maxDB");
        }

        return new Limit(all.Min(), all.Max(), "the limit depends on the mounting position, which is not given");
    }

    private void CheckMeanSpeed(Load load, double n2m, double fBT, Checklist checks)
    {
        var limit = InSteadyRunning(n1maxDB / fBT, load);
        var verdict = checks.Compare("mean-input-speed", n2m * I, limit, "rpm", Source);
        var busyRpm = load.Motion.Within(pauseRuleMinutes).BusySpeedRpm * I;
        if (verdict == Verdict.Pass && !Checklist.IsWithin(busyRpm, limit.Lower))
        {
            checks.Review(
                "sustained-speed",
                "phases",
                Source,
                $"For {pauseRuleMinutes} minutes or more the input turns at a mean of {busyRpm} rpm, "
                    + $"above its limit of {limit.Lower} rpm. "
                    + $"Only slow phases or short pauses bring the cycle's mean below that.",
                offBy: busyRpm / limit.Lower
            );
        }
    }
}
