using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Stober;

/// <summary>
/// A gear unit with its own servo motor: the gear unit's checks with M2N · S, and those of motor and brake.
/// </summary>
internal sealed record GearedMotor : GearUnit
{
    /// <summary>The tables round the rated speed to three digits.</summary>
    private const double RatedSpeedTolerance = 0.01;

    private readonly ServoMotor motor;
    private readonly MotorHeat heat;
    private readonly HoldingBrake? brake;
    private readonly double ratedRpm;
    private readonly double ratedNm;

    public GearedMotor(Product product)
        : base(product, isGearedMotor: true)
    {
        ratedRpm = product.Figure("nN") / I;
        ratedNm = M2N;
        M2N *= product.Figure("S");
        motor = new ServoMotor(product);
        heat = new MotorHeat(product, motor, DutyWindowMinutes);
        brake = product.Number("MBstat") is null ? null : new HoldingBrake(product, motor);
    }

    protected override LoadParts Uses =>
        (base.Uses & ~LoadParts.MotorWeight) | LoadParts.Brake | (brake is null ? 0 : LoadParts.Inertia);

    /// <summary>
    /// The catalogue prints a rated point that its own conditions rule out, and says that they are for other points.
    /// </summary>
    protected override Limit InSteadyRunning(Limit limit, Load load) =>
        IsAtRatedPoint(load)
            ? limit.OpenUpTo(
                double.PositiveInfinity,
                "the catalogue prints this as the rated point, though its conditions for other points rule it out"
            )
            : limit;

    protected override void CheckInput(Load load, double n1m, double fBT, Checklist checks)
    {
        motor.Check(load, checks);
        var objections = checks.Objections;
        heat.Check(load, n1m, fBT, InSteadyRunning(heat.M2th(n1m, fBT), load), checks);
        if (checks.Objections > objections && load.Shown.HoldingTorqueNm > 0)
        {
            checks.Warn(
                "held-by-motor",
                "brake.holdingTorqueNm",
                Source,
                $"A torque in a pause heats the motor. If a brake holds it instead, "
                    + $"give the pause no torque and state it as brake.holdingTorqueNm."
            );
        }

        if (brake is { } fitted)
        {
            fitted.Check(load, checks);
        }
        else if (load.Stated.Brake is not null)
        {
            checks.Fail("no-brake", "brake", Source, $"The application needs a brake, and this code has none.");
        }
        else if (load.RunsBackNm > 0)
        {
            checks.Review(
                "pulling-load",
                "brake",
                Source,
                $"The load pulls with {load.RunsBackNm} Nm, as when it is lowered. "
                    + $"A motor without a brake neither stops nor holds it."
            );
        }
    }

    private bool IsAtRatedPoint(Load load) =>
        load.Shown.LoadChangesPerHour == 0
        && load.Motion.TopSpeedRpm >= ratedRpm * (1 - RatedSpeedTolerance)
        && load.MaxSpeedRpm <= ratedRpm * (1 + RatedSpeedTolerance)
        && Checklist.IsWithin(load.Motion.HighestTorqueNm, ratedNm);
}
