using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Drives;

/// <summary>Whether the buyer's motor goes onto a part's input. The maker's method checks its weight.</summary>
internal static class MotorFit
{
    public const string ShaftOption = "motorShaftDiameterMm";

    /// <summary>The option has three decimals.</summary>
    public const double SameShaftWithinMm = 0.001;

    private const string ShaftField = "motor.shaftDiameterMm";

    public static void Check(Part part, Load load, Checklist checks)
    {
        var shaftMm = load.Stated.Motor!.ShaftDiameterMm;
        switch (part.Input.Kind)
        {
            case EndKind.Adapter:
                CheckAdapter(part, load, checks);
                break;
            case EndKind.Shaft:
                checks.Warn(
                    "motor-coupling",
                    "motor",
                    part.Source,
                    $"The input is a shaft of {part.Input.Mm!.Value} mm. "
                        + $"The motor needs a coupling and a support of its own, which were not checked."
                );
                break;
            default:
                if (End.ShaftOf(shaftMm) is { } shaft)
                {
                    new Joint(shaft, "motor", part.Input, "this product").Check(checks, ShaftField, part.Source);
                }

                checks.Warn(
                    "motor-mounting",
                    "motor",
                    part.Source,
                    $"The motor's flange and weight were not checked against this product."
                );
                break;
        }
    }

    private static void CheckAdapter(Part part, Load load, Checklist checks)
    {
        var stated = load.Stated;
        var motor = stated.Motor!;
        if (motor.ShaftDiameterMm is { } shaftMm)
        {
            checks.Compare("motor-shaft", shaftMm, part.Input.Mm, "mm", part.Source, isLoad: false);
        }

        if (motor.MassKg is null || stated.MotorHorizontal == false)
        {
            return;
        }

        if (stated.MotorCenterOfGravityMm is null)
        {
            checks.Review(
                "input-tilting-moment",
                "motor.lengthMm",
                part.Source,
                $"The motor's weight cannot be checked without its length."
            );
        }
        else if (stated.MotorCenterOfGravityMm == motor.LengthMm / 2)
        {
            checks.Use(new Given<double>("motorCenterOfGravityMm", null, stated.MotorCenterOfGravityMm.Value));
        }
    }
}
