using GearQuote.Contracts;

namespace GearQuote.Platform.Fairness;

/// <summary>Tells large work, which takes turns, from small work, which overtakes it.</summary>
internal static class WorkSize
{
    public const int MostSmallLines = 10;
    public const int MostLinesInOnePlace = 100;

    private const int MostSmallPhases = 500;

    public static bool IsLarge(IReadOnlyList<OrderLine> lines) =>
        lines.Count > MostSmallLines || lines.Sum(PhasesOf) > MostSmallPhases;

    /// <summary>
    /// The places that large work takes in its turn. The longest takes two, since two of those at a time keep two
    /// services busy at once, and so both cores of a small machine.
    /// </summary>
    public static int PlacesFor(IReadOnlyList<OrderLine> lines) => lines.Count > MostLinesInOnePlace ? 2 : 1;

    public static bool IsLargeMessage(object message)
    {
        var lines = message switch
        {
            ValidateLines question => question.Lines,
            SizeLines question => question.Lines,
            PriceLines question => question.Lines,
            PrintQuote question => question.Lines,
            _ => OrderIn(message)?.Lines,
        };
        return lines is not null && IsLarge(lines);
    }

    /// <summary>The order that an event of the pipeline carries; null for any other message.</summary>
    public static OrderInProgress? OrderIn(object message) =>
        message switch
        {
            OrderSubmitted submitted => submitted.Order,
            CodesValidated validated => validated.Order,
            LoadsChecked sized => sized.Order,
            OrderRejected rejected => rejected.Order,
            OrderHeld held => held.Order,
            OrderQuoted quoted => quoted.Order,
            _ => null,
        };

    private static int PhasesOf(OrderLine line) => line.Application?.Phases?.Count ?? 0;
}
