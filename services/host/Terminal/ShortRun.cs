namespace GearQuote.Host.Terminal;

/// <summary>
/// For a command that reads the edition and soon ends. Nearly all that it makes stays in use, so a garbage collection
/// would only copy it.
/// </summary>
internal static class ShortRun
{
    private const long BytesWithoutCollection = 64 << 20;

    /// <summary>Collections start again by themselves once that much has been allocated.</summary>
    public static void PutOffCollections()
    {
        var hasRoom = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >= 8 * BytesWithoutCollection;
        if (hasRoom)
        {
            GC.TryStartNoGCRegion(BytesWithoutCollection);
        }
    }
}
