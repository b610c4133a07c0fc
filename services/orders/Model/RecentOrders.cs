using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Model;

/// <summary>
/// Small orders as this instance last wrote them, for as long as they have something to send. It saves reading each
/// back at every step. A copy can be out of date, so it is never shown to a caller, and a write from it is checked by
/// its version.
/// </summary>
internal sealed class RecentOrders
{
    private const int MostLinesAndPhases = 30;

    /// <summary>An order that another instance settles stays behind, so all are dropped at this many.</summary>
    private const int MostOrders = 1024;

    private readonly Dictionary<string, Stored<StoredOrder>> byId = [];
    private readonly Lock gate = new();

    public Stored<StoredOrder>? Find(string id)
    {
        lock (gate)
        {
            return byId.GetValueOrDefault(id);
        }
    }

    public void Keep(Stored<StoredOrder> written)
    {
        var hasSomethingToSend = written.Value.Sending is not null || written.Value.OutboxDueAt is not null;
        var worthKeeping = hasSomethingToSend && IsSmall(written.Value);
        lock (gate)
        {
            if (byId.GetValueOrDefault(written.Id)?.Version > written.Version)
            {
                return;
            }

            byId.Remove(written.Id);
            if (byId.Count == MostOrders)
            {
                byId.Clear();
            }

            if (worthKeeping)
            {
                byId.Add(written.Id, written);
            }
        }
    }

    public void Forget(string id)
    {
        lock (gate)
        {
            byId.Remove(id);
        }
    }

    private static bool IsSmall(StoredOrder stored) =>
        stored.Order.Lines.Sum(line => 1 + (line.Application?.Phases?.Count ?? 0)) <= MostLinesAndPhases;
}
