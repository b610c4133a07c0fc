using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Motions;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Drives;

/// <summary>
/// What the buyer's motor must do to turn one part. Where the part's efficiency or inertia is not printed, a torque is
/// that of the hardest case, and the easiest stands beside it.
/// </summary>
internal readonly struct MotorWork
{
    private readonly Part part;
    private readonly Load load;

    /// <param name="part">One with a ratio.</param>
    /// <param name="load">One with a motor.</param>
    public MotorWork(Part part, Load load)
    {
        this.part = part;
        this.load = load;
        var rotorKgm2 = load.Stated.MotorInertiaKgm2 ?? 0;
        var hardest = load.MotorCycle!.Torques(part.Hardest, rotorKgm2 + part.MostInertiaKgm2);
        var isExact = part.Efficiency is not null && part.InertiaKgm2 is not null;
        var easiest = isExact ? hardest : load.MotorCycle.Torques(part.Easiest, rotorKgm2 + (part.InertiaKgm2 ?? 0));
        PeakNm = Math.Max(hardest.PeakNm, easiest.PeakNm);
        LeastPeakNm = Math.Min(hardest.PeakNm, easiest.PeakNm);
        RmsNm = Math.Max(hardest.RmsNm, easiest.RmsNm);
        LeastRmsNm = Math.Min(hardest.RmsNm, easiest.RmsNm);
    }

    public Motor Motor => load.Stated.Motor!;

    public double Ratio => part.Ratio!.Value;

    public double PeakNm { get; }

    public double LeastPeakNm { get; }

    public double RmsNm { get; }

    public double LeastRmsNm { get; }

    public double MaxSpeedRpm => load.MaxSpeedRpm * Ratio;

    public double MeanSpeedRpm => load.MotorCycle!.MeanSpeedRpm * Ratio;

    public Limit Continuous => MotorRatings.Continuous(Motor, MeanSpeedRpm);

    /// <summary>Null where the machine's inertia is not known.</summary>
    public double? LoadInertiaKgm2 => (load.Stated.InertiaKgm2 / (Ratio * Ratio)) + part.MostInertiaKgm2;

    public double? InertiaRatio => LoadInertiaKgm2 / load.Stated.MotorInertiaKgm2;

    public double? LeastInertiaRatio =>
        ((load.Stated.InertiaKgm2 / (Ratio * Ratio)) + (part.InertiaKgm2 ?? 0)) / load.Stated.MotorInertiaKgm2;

    /// <summary>What the motor is known to put out through the part, at the most.</summary>
    public double MostOutputNm => MotorRatings.Peak(Motor).Lower * Ratio * part.Easiest.Pushing;

    /// <summary>The highest torque at the output that the part, and those after it, are sure to take.</summary>
    public double? TakenNm(Sizer sizer) => new[] { sizer.HighestTorqueNm(load), load.DrivenPartsTakeNm }.Min();

    /// <summary>
    /// The limit that keeps the motor within that, rounded down to three digits; null if it needs none.
    /// </summary>
    public double? LimitToSetNm(Sizer sizer)
    {
        if (TakenNm(sizer) is not { } takenNm || Checklist.IsWithin(MostOutputNm, takenNm))
        {
            return null;
        }

        var exactNm = part.Easiest.PushingNm(takenNm);
        var lastDigitNm = Math.Pow(10, Math.Floor(Math.Log10(exactNm)) - 2);
        return Mechanics.Shown(Math.Floor(exactNm / lastDigitNm) * lastDigitNm);
    }

    public MotorResult ToResult(Sizer sizer) =>
        new()
        {
            Figures = Motor,
            Efficiency = part.Hardest.Pushing,
            Points = load.MotorCycle!.Points(part.Hardest, (load.Stated.MotorInertiaKgm2 ?? 0) + part.MostInertiaKgm2),
            PeakTorqueNm = Mechanics.Shown(PeakNm),
            RmsTorqueNm = Mechanics.Shown(RmsNm),
            MeanSpeedRpm = Mechanics.Shown(MeanSpeedRpm),
            MaxSpeedRpm = Mechanics.Shown(MaxSpeedRpm),
            ContinuousTorqueNm = Continuous.Lower > 0 ? Mechanics.Shown(Continuous.Lower) : null,
            LoadInertiaKgm2 = LoadInertiaKgm2 is { } inertiaKgm2 ? Mechanics.Shown(inertiaKgm2) : null,
            InertiaRatio = InertiaRatio is { } ratio ? Mechanics.Shown(ratio) : null,
            TorqueLimitNm = LimitToSetNm(sizer),
        };
}
