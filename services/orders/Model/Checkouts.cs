namespace GearQuote.Orders.Model;

/// <summary>Whether buyers are checking carts or placing orders just now, so that bulk work should hold back.</summary>
internal sealed class Checkouts(TimeProvider clock)
{
    private static readonly TimeSpan Memory = TimeSpan.FromSeconds(2);

    private long goOnUntilTicks;

    public bool AreGoingOn => clock.GetUtcNow().UtcTicks < Volatile.Read(ref goOnUntilTicks);

    public void Note() => Volatile.Write(ref goOnUntilTicks, (clock.GetUtcNow() + Memory).UtcTicks);
}
