using GearQuote.Defaults.Hosting;

namespace GearQuote.Orders;

/// <summary>What the orders service is made of.</summary>
internal static class OrdersService
{
    public static void AddOrders(this PlatformBuilder platform) => platform.Service(ServiceName.Orders);
}
