using GearQuote.Contracts;

namespace GearQuote.Loads.Trains;

/// <summary>
/// What an application says of the motor. In a train it belongs to the first part, whichever line says it.
/// </summary>
internal sealed record MotorSide(Motor? Motor, double? WeightN, double? CenterOfGravityMm, bool? Horizontal)
{
    public static MotorSide None { get; } = new(null, null, null, null);

    /// <param name="applications">From the first part on. The first that states a figure gives it.</param>
    public static MotorSide Of(IReadOnlyList<Application> applications)
    {
        var weighed = applications.FirstOrDefault(application => application.MotorWeightN is not null);
        return new MotorSide(
            applications.Select(application => application.Motor).FirstOrDefault(motor => motor is not null),
            weighed?.MotorWeightN,
            weighed?.MotorCenterOfGravityMm,
            applications.Select(application => application.MotorHorizontal).FirstOrDefault(lies => lies is not null)
        );
    }

    /// <summary>The application with this in place of what it says itself.</summary>
    public Application PutInto(Application application) =>
        application with
        {
            Motor = Motor,
            MotorWeightN = WeightN,
            MotorCenterOfGravityMm = CenterOfGravityMm,
            MotorHorizontal = Horizontal,
        };
}
