using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace GearQuote.Platform.Json;

/// <summary>
/// Writes JSON to an array through a buffer of the thread's own. <see cref="JsonSerializer"/> would take its buffers
/// from the shared pool, which then keeps megabytes of them after one edition or long order.
/// </summary>
internal static class JsonBytes
{
    private const int MostKeptBytes = 64 * 1024;

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? idle;

    public static byte[] Of<T>(T value, JsonSerializerOptions options) =>
        Write(options.Encoder, json => JsonSerializer.Serialize(json, value, options));

    public static byte[] Write(JavaScriptEncoder? encoder, Action<Utf8JsonWriter> write)
    {
        var buffer = idle ?? new ArrayBufferWriter<byte>();
        idle = null;
        var form = new JsonWriterOptions { Encoder = encoder, SkipValidation = true };
        using (var json = new Utf8JsonWriter(buffer, form))
        {
            write(json);
        }

        var bytes = buffer.WrittenSpan.ToArray();
        if (buffer.Capacity <= MostKeptBytes)
        {
            buffer.ResetWrittenCount();
            idle = buffer;
        }

        return bytes;
    }
}
