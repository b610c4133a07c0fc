namespace GearQuote.Testing;

/// <summary>A file in the checkout that is made from the code.</summary>
internal static class Snapshot
{
    /// <summary>The file's text. With <c>GEARQUOTE_UPDATE_SNAPSHOTS=1</c> it is first overwritten with <paramref name="current"/>.</summary>
    public static string Read(string relativePath, string current)
    {
        var path = Checkout.PathOf(relativePath);
        if (Environment.GetEnvironmentVariable("GEARQUOTE_UPDATE_SNAPSHOTS") == "1")
        {
            File.WriteAllText(path, current);
        }

        return File.ReadAllText(path);
    }
}
