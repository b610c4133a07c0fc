using GearQuote.Orders.Desk.Values;
using GearQuote.Platform.Hosting;

namespace GearQuote.Orders.Desk;

internal static class DeskSetup
{
    public static void AddDesk(this ServiceBuilder orders)
    {
        orders.Run<Tallies>().Run<EventFeed>().Run<FailureMetrics>().AddShared<EventFeed>().AddShared<DeskQueries>();
        orders.Add<ValueBook>().Run<ValueChanges>().Run<ValueCount>().AddShared<ValueCount>().AddShared<ValueQueries>();
    }
}
