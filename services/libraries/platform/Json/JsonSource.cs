namespace GearQuote.Platform.Json;

/// <summary>
/// The bytes that this thread is reading, from its creation until it is disposed. A reader does not give them to a
/// converter. They must not change afterwards, since lazy lists keep parts of them.
/// </summary>
internal readonly ref struct JsonSource
{
    [ThreadStatic]
    private static byte[]? current;

    private readonly byte[]? outer;

    public JsonSource(byte[] json)
    {
        outer = current;
        current = json;
    }

    public static byte[]? Current => current;

    public void Dispose() => current = outer;
}
