using GearQuote.Contracts;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Drives;

/// <summary>Where one part's output meets the next one's input.</summary>
/// <param name="DriverName">As a finding calls it, such as "line 10" or "motor".</param>
internal readonly record struct Joint(End Driver, string DriverName, End Driven, string DrivenName)
{
    public const string Rule = "shaft-fit";

    /// <summary>Codes give a bore to two decimals, so an inch size may differ from its shaft by this much.</summary>
    private const double SameWithinMm = 0.0051;

    private enum Outcome
    {
        Fits,
        OtherDiameter,
        TwoShafts,
        TwoBores,
        OtherJaws,
        LoneJaws,
        TooThickForAdapter,
        InAdapter,
        NotKnown,
    }

    public static Verdict VerdictOf(End driver, End driven) =>
        OutcomeOf(driver, driven) switch
        {
            Outcome.Fits => Verdict.Pass,
            Outcome.TwoBores or Outcome.InAdapter or Outcome.NotKnown => Verdict.Review,
            _ => Verdict.Fail,
        };

    public void Check(Checklist checks, string field, string source)
    {
        switch (OutcomeOf(Driver, Driven))
        {
            case Outcome.Fits:
                break;
            case Outcome.OtherDiameter or Outcome.TooThickForAdapter:
                RefuseDiameters(checks, field, source);
                break;
            case Outcome.TwoShafts:
                checks.Fail(
                    Rule,
                    field,
                    source,
                    $"Two shafts meet with nothing between them ({DriverName} and {DrivenName}). Add a coupling."
                );
                break;
            case Outcome.OtherJaws:
                checks.Fail(Rule, field, source, $"The jaws are of different sizes ({DriverName} and {DrivenName}).");
                break;
            case Outcome.LoneJaws:
                checks.Fail(
                    Rule,
                    field,
                    source,
                    $"The jaws of a coupling meet no other jaws ({DriverName} and {DrivenName}). "
                        + $"Give each half its own line."
                );
                break;
            case Outcome.TwoBores:
                checks.Review(
                    Rule,
                    field,
                    source,
                    $"Two bores meet ({DriverName} and {DrivenName}). "
                        + $"The shaft between them is not on the order, and was not checked."
                );
                break;
            case Outcome.InAdapter:
                checks.Review(
                    Rule,
                    field,
                    source,
                    $"A motor adapter is turned by something other than a motor ({DriverName} and {DrivenName}). "
                        + $"The catalogue does not rate that."
                );
                break;
            default:
                checks.Review(
                    Rule,
                    field,
                    source,
                    $"The fit cannot be checked ({DriverName} and {DrivenName}): "
                        + $"one end is a flange, or its diameter is not known."
                );
                break;
        }
    }

    private static Outcome OutcomeOf(End driver, End driven)
    {
        var isSameSize = Math.Abs((driver.Mm - driven.Mm) ?? double.NaN) <= SameWithinMm;
        return (driver.Kind, driven.Kind) switch
        {
            (EndKind.Jaws, EndKind.Jaws) => isSameSize ? Outcome.Fits : Outcome.OtherJaws,
            (EndKind.Jaws, _) or (_, EndKind.Jaws) => Outcome.LoneJaws,
            (EndKind.Shaft, EndKind.Adapter) when driver.Mm > driven.Mm => Outcome.TooThickForAdapter,
            (_, EndKind.Adapter) => Outcome.InAdapter,
            (EndKind.Other, _) or (_, EndKind.Other) => Outcome.NotKnown,
            (EndKind.Shaft, EndKind.Shaft) => Outcome.TwoShafts,
            (EndKind.Bore, EndKind.Bore) => Outcome.TwoBores,
            _ when driver.Mm is null || driven.Mm is null => Outcome.NotKnown,
            _ => isSameSize ? Outcome.Fits : Outcome.OtherDiameter,
        };
    }

    private void RefuseDiameters(Checklist checks, string field, string source)
    {
        var (shaft, shaftName) = Driver.Kind == EndKind.Shaft ? (Driver, DriverName) : (Driven, DrivenName);
        var (bore, boreName) = Driver.Kind == EndKind.Shaft ? (Driven, DrivenName) : (Driver, DriverName);
        checks.Fail(
            Rule,
            field,
            source,
            $"A shaft of {shaft.Mm!.Value} mm ({shaftName}) does not fit a bore of {bore.Mm!.Value} mm ({boreName})."
        );
    }
}
