using System.Buffers;
using System.Text.Json;
using GearQuote.Contracts;

namespace GearQuote.Editions.Values;

/// <summary>
/// Measures a value as compact JSON without keeping the JSON, which escaping can make six times the text.
/// </summary>
internal static class JsonSize
{
    /// <param name="options">Any that write what <see cref="ContractJson"/> does.</param>
    public static long Of<T>(T value, JsonSerializerOptions? options = null)
    {
        using var writer = new Utf8JsonWriter(new Scratch());
        JsonSerializer.Serialize(writer, value, options ?? ContractJson.Options);
        return writer.BytesCommitted + writer.BytesPending;
    }

    /// <summary>Hands out the same memory again and again.</summary>
    private sealed class Scratch : IBufferWriter<byte>
    {
        private byte[] buffer = new byte[1024];

        public void Advance(int count) { }

        public Memory<byte> GetMemory(int sizeHint = 0)
        {
            if (buffer.Length < sizeHint)
            {
                buffer = new byte[sizeHint];
            }

            return buffer;
        }

        public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
    }
}
