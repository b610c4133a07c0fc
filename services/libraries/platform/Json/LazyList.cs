using System.Collections;
using System.Text.Json;

namespace GearQuote.Platform.Json;

/// <summary>A list that stays the JSON that it came as, until someone looks at its items.</summary>
internal sealed class LazyList<T>(ReadOnlyMemory<byte> json, int count) : IReadOnlyList<T>
{
    private T[]? items;

    /// <summary>A list that has been written already.</summary>
    public LazyList(ReadOnlyMemory<byte> json, T[] items)
        : this(json, items.Length)
    {
        this.items = items;
    }

    public ReadOnlySpan<byte> Json => json.Span;

    public int Count => count;

    /// <summary>Threads that race here read equal items.</summary>
    private T[] Items => items ??= JsonSerializer.Deserialize<T[]>(Json, LazyJson.ForReading)!;

    public T this[int index] => Items[index];

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
