namespace GearQuote.Loads.Motions;

/// <summary>What a part makes of its output's torque at its input.</summary>
/// <param name="Pushing">The efficiency while the input drives.</param>
/// <param name="Pulled">The efficiency while the load drives.</param>
internal readonly record struct Gearing(double Ratio, double Pushing, double Pulled)
{
    public static Gearing Direct { get; } = new(1, 1, 1);

    /// <param name="topSpeedRpm">Tells a creep, which must not ease a torque that a rest would not.</param>
    public double InputTorqueNm(double speedRpm, double torqueNm, double topSpeedRpm)
    {
        if (speedRpm * torqueNm > 0)
        {
            return PushingNm(torqueNm);
        }

        return Cycle.IsRest(speedRpm, topSpeedRpm) ? torqueNm / Ratio : torqueNm * Pulled / Ratio;
    }

    public double PushingNm(double torqueNm) => torqueNm / (Ratio * Pushing);
}
