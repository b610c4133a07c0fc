using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Validator.Lines;

/// <summary>The shaft of the application's motor is an order detail too, and need not be stated twice.</summary>
internal sealed class MotorShafts
{
    private const string Option = "motorShaftDiameterMm";

    /// <summary>More than a train may have. It ends the search in a loop.</summary>
    private const int MostSteps = 20;

    private readonly Dictionary<string, OrderLine> byId = [];

    /// <param name="lines">Those that a line may drive. In a train, any later line may state the motor.</param>
    public MotorShafts(IEnumerable<OrderLine> lines)
    {
        foreach (var line in lines.Where(line => !string.IsNullOrWhiteSpace(line.Id)))
        {
            byId.TryAdd(line.Id!.Trim(), line);
        }
    }

    public static MotorShafts OfSingleLines { get; } = new([]);

    /// <summary>The line with that shaft among its options, if its series asks for one and it names none.</summary>
    public OrderLine AsOption(OrderLine line, Series? series)
    {
        if (MotorOf(line)?.ShaftDiameterMm is not { } shaftMm || series?.FindChoice(Option) is null)
        {
            return line;
        }

        var options = line.Options?.ToDictionary() ?? [];
        options.TryAdd(Option, Math.Round(shaftMm, 3));
        return line with { Options = options };
    }

    private Motor? MotorOf(OrderLine? line)
    {
        for (var steps = 0; line is not null && steps < MostSteps; steps++)
        {
            if (line.Application?.Motor is { } motor)
            {
                return motor;
            }

            line = line.Drives is null ? null : byId.GetValueOrDefault(line.Drives.Trim());
        }

        return null;
    }
}
