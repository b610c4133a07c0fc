using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;

namespace GearQuote.Sizing.Trains;

/// <summary>What a train may have on purpose, and more often has by mistake.</summary>
internal static class TrainSlips
{
    private const string Spider = "spider";

    public static void Warn(TrainPart part, Checklist checks)
    {
        WarnOfOpenJaws(part, checks);
        if (part.Driven is { } driven)
        {
            WarnOfQuantities(part, driven, checks);
            WarnOfSpiders(part, driven, checks);
        }
    }

    private static void WarnOfOpenJaws(TrainPart part, Checklist checks)
    {
        var own = part.Drive?.Part;
        var beginsOpen = own?.Input.Kind == EndKind.Jaws && part.Drivers.Count == 0 && part.EndBefore is null;
        var endsOpen = own?.Output.Kind == EndKind.Jaws && part.Driven is null && part.EndsAfter().Length == 0;
        if (beginsOpen || endsOpen)
        {
            checks.Warn(
                "half-coupling",
                "drives",
                TrainRules.Source,
                $"The train begins or ends with the jaws of a coupling. Its other half needs a line of its own."
            );
        }
    }

    private static void WarnOfQuantities(TrainPart part, TrainPart driven, Checklist checks)
    {
        if (part.Line.Quantity != driven.Line.Quantity)
        {
            checks.Warn(
                "train-quantity",
                "quantity",
                TrainRules.Source,
                $"This line has a quantity of {part.Line.Quantity}, and what it drives ({driven.Name}) "
                    + $"has {driven.Line.Quantity}. The load was checked for one of each."
            );
        }
    }

    private static void WarnOfSpiders(TrainPart part, TrainPart driven, Checklist checks)
    {
        var mates = part.Drive?.Part.Output.Kind == EndKind.Jaws && driven.Drive?.Part.Input.Kind == EndKind.Jaws;
        if (mates && part.Product!.Text(Spider) is { } own && driven.Product!.Text(Spider) is { } other && own != other)
        {
            checks.Warn(
                "spider-differs",
                Spider,
                TrainRules.Source,
                $"This line was checked with the spider {own}, and what it drives ({driven.Name}) with {other}. "
                    + $"A coupling has only one spider."
            );
        }
    }
}
