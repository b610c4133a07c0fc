using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Limits;
using GearQuote.Loads.Trains;
using GearQuote.Sizing.Drives;
using GearQuote.Sizing.Methods;

namespace GearQuote.Sizing.Trains;

/// <summary>A line of a train, with its neighbours.</summary>
internal sealed class TrainPart
{
    private readonly List<TrainPart> drivers = [];
    private readonly Drive? asWritten;

    private TrainPart(Edition edition, OrderLine line)
    {
        Line = line;
        Product = Product.Of(edition, line);
        asWritten = Product is null ? null : new Drive(Sizers.For(Product), new Part(Product));
        Problems = line.Application is null
            ? []
            : ApplicationLimits.Check(line.Application, "application", TrainLinks.Drives(line));
    }

    public OrderLine Line { get; }

    /// <summary>Null if the line's code names none.</summary>
    public Product? Product { get; }

    /// <summary>Why its application cannot be used.</summary>
    public IReadOnlyList<FieldProblem> Problems { get; }

    /// <summary>Null if it has none that can be used.</summary>
    public Application? Application => Problems.Count == 0 ? Line.Application : null;

    public TrainPart? Driven { get; private set; }

    /// <summary>The one that is not optional comes first.</summary>
    public IReadOnlyList<TrainPart> Drivers => drivers;

    public bool HasApplicationBefore =>
        drivers.Exists(driver => driver.Line.Application is not null || driver.HasApplicationBefore);

    /// <summary>As a finding calls it. Only a first part can be without an id.</summary>
    public string Name =>
        string.IsNullOrWhiteSpace(Line.Id) ? Line.CanonicalCode ?? Line.TypeCode : $"line {Line.Id.Trim()}";

    /// <summary>The product, turned the way in which it fits its neighbours best.</summary>
    public Drive? Drive => field ??= Fitted();

    /// <summary>What turns it: the output of the part before it, or the motor's shaft.</summary>
    public End? EndBefore =>
        drivers.Count > 0 ? drivers[0].Drive?.Part.Output : End.ShaftOf(MotorSide.Motor?.ShaftDiameterMm);

    /// <summary>All that the train's lines say of the motor, if this is a first part.</summary>
    public MotorSide MotorSide => drivers.Count > 0 ? MotorSide.None : MotorSide.Of(ApplicationsOnwards);

    /// <summary>Its own, and those of the parts after it.</summary>
    public List<Application> ApplicationsOnwards
    {
        get
        {
            var later = Driven?.ApplicationsOnwards ?? [];
            return Application is null ? later : [Application, .. later];
        }
    }

    /// <param name="places">Those of one train among the lines.</param>
    /// <returns>A part for each place.</returns>
    public static List<TrainPart> Link(
        Edition edition,
        IReadOnlyList<OrderLine> lines,
        TrainLinks links,
        List<int> places
    )
    {
        var parts = places.ToDictionary(place => place, place => new TrainPart(edition, lines[place]));
        foreach (var place in places.OrderBy(place => lines[place].Optional == true))
        {
            if (links.DrivenBy(place) is { } target)
            {
                parts[place].Driven = parts[target];
                parts[target].drivers.Add(parts[place]);
            }
        }

        return places.ConvertAll(place => parts[place]);
    }

    /// <summary>The ends that may meet its output: the next part's, or the machine's shaft.</summary>
    public End[] EndsAfter()
    {
        if (Driven is null)
        {
            return End.ShaftOf(Application?.MachineShaftDiameterMm) is { } machine ? [machine] : [];
        }

        if (Driven.asWritten?.Part is not { } next)
        {
            return [];
        }

        return next.IsReversible ? [next.Input, next.Output] : [next.Input];
    }

    private Drive? Fitted() =>
        asWritten is { } drive ? drive with { Part = drive.Part.Facing(EndBefore, EndsAfter()) } : null;
}
