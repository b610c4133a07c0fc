using GearQuote.Contracts;

namespace GearQuote.Orders.Model;

/// <summary>
/// A service of release 0.1 drops the fields that it does not know, and judges what is left. Its lines come back
/// without them, which shows that the result is not that of the order.
/// </summary>
internal static class DriveFields
{
    public const string Outdated =
        "A service of an earlier release took part, and it knows nothing of mechanisms, motors and drive trains. "
        + "Try again once every service is upgraded.";

    public static bool WereDropped(IReadOnlyList<OrderLine> sent, IReadOnlyList<OrderLine> returned) =>
        returned.Sum(CountIn) < sent.Sum(CountIn);

    /// <summary>Today's sizing names every candidate. An earlier one takes a mechanism for no load at all.</summary>
    public static bool WereIgnored(SelectionRequest request, SelectedProducts answer)
    {
        if (answer.Selection is not { } selection)
        {
            var missesLoad = answer.Problems.Any(problem => problem.Field == "application.phases");
            return missesLoad && request.Application.Mechanism is not null;
        }

        var asksForMore =
            CountIn(request.Application) > 0 || request.OwnMotor is not null || request.BestPerType == true;
        return asksForMore && selection.Candidates.Any(candidate => candidate.Name is null);
    }

    private static int CountIn(OrderLine line) => CountIn(line.Application) + CountOf(line.Drives);

    private static int CountIn(Application? application) =>
        CountOf(application?.Mechanism) + CountOf(application?.Motor) + CountOf(application?.MachineShaftDiameterMm);

    private static int CountOf(object? field) => field is null ? 0 : 1;
}
