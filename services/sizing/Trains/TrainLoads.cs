using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Trains;

namespace GearQuote.Sizing.Trains;

/// <summary>What one part of a train carries.</summary>
internal sealed record PartLoad
{
    /// <summary>The load that its own line states.</summary>
    public Load? Stated { get; init; }

    /// <summary>The load that comes back from the part that it drives.</summary>
    public Load? Carried { get; init; }

    /// <summary>The least that the carried load can be, where an efficiency on its way is not printed.</summary>
    public Load? Easiest { get; init; }

    /// <summary>Whether the train has a load that cannot be carried back as far as this part.</summary>
    public bool IsCutOff { get; init; }

    public Load? Governing => Carried ?? Stated;
}

/// <summary>Carries a train's load from its last part back to its first.</summary>
internal sealed class TrainLoads
{
    private readonly Dictionary<TrainPart, PartLoad> known = [];

    public PartLoad Of(TrainPart part)
    {
        if (!known.TryGetValue(part, out var load))
        {
            load = WorkOut(part);
            known[part] = load;
        }

        return load;
    }

    /// <summary>No pinion sits on a coupling, so what that turns has bearings of its own.</summary>
    private static Application OwnOf(TrainPart part)
    {
        var own = part.MotorSide.PutInto(part.Application ?? new Application());
        if (own.Mechanism is { OnShaft: null, PreloadN: null or 0 } mechanism && part.Product?.Text("output") == "hub")
        {
            return own with { Mechanism = mechanism with { OnShaft = false } };
        }

        return own;
    }

    private PartLoad WorkOut(TrainPart part)
    {
        var own = OwnOf(part);
        var load = new PartLoad { Stated = Cycles.CountForms(own) > 0 ? new Load(own) : null };
        if (part.Driven is not { } driven)
        {
            return load;
        }

        var after = Of(driven);
        if (after.Governing is not { } hardest)
        {
            return load with { IsCutOff = after.IsCutOff || driven.Problems.Count > 0 };
        }

        if (driven.Drive is not { Part.Ratio: not null } drive)
        {
            return load with { IsCutOff = true };
        }

        var takenNm = new[] { drive.Sizer.HighestTorqueNm(hardest), hardest.DrivenPartsTakeNm }.Min();
        var takenHereNm = takenNm is { } outputNm ? drive.Part.Easiest.PushingNm(outputNm) : (double?)null;
        var isExact = after.Easiest is null && drive.Part.Efficiency is not null;
        return load with
        {
            Carried = Carriage.Back(hardest, drive.Part.Hardest, own) with { DrivenPartsTakeNm = takenHereNm },
            Easiest = isExact ? null : Carriage.Back(after.Easiest ?? hardest, drive.Part.Easiest, own),
            IsCutOff = after.IsCutOff,
        };
    }
}
