using System.Buffers.Text;
using System.Globalization;
using System.Text;

namespace GearQuote.Platform.Storage;

/// <summary>
/// A stretch of one index key. Its cost depends on what it returns, never on how many documents are stored.
/// </summary>
internal sealed record IndexQuery(string Index, string Key)
{
    /// <summary>The lowest position, inclusive.</summary>
    public long From { get; init; } = long.MinValue;

    /// <summary>The highest position, inclusive.</summary>
    public long To { get; init; } = long.MaxValue;

    public bool Descending { get; init; }

    /// <summary>The <see cref="Page{T}.Next"/> of the page before.</summary>
    public Cursor? After { get; init; }

    public int Limit { get; init; } = 100;
}

/// <summary>
/// A page may end before its limit, to bound memory. Only a missing <paramref name="Next"/> marks the end.
/// </summary>
internal sealed record Page<T>(IReadOnlyList<Stored<T>> Items, Cursor? Next);

/// <summary>A place in an index. It stays valid while documents come and go.</summary>
internal sealed record Cursor(long Position, string Id)
{
    /// <summary>The cursor that <see cref="ToString"/> wrote, or null.</summary>
    public static Cursor? Parse(string text)
    {
        if (!Base64Url.IsValid(text))
        {
            return null;
        }

        var parts = Encoding.UTF8.GetString(Base64Url.DecodeFromChars(text)).Split(':', 2);
        var isNumber = long.TryParse(
            parts[0],
            NumberStyles.AllowLeadingSign,
            CultureInfo.InvariantCulture,
            out var position
        );
        return isNumber && parts.Length == 2 ? new Cursor(position, parts[1]) : null;
    }

    public override string ToString() =>
        Base64Url.EncodeToString(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{Position}:{Id}")));
}

/// <summary>The keys of an index from <paramref name="From"/>, and below <paramref name="Before"/>.</summary>
internal sealed record KeyRange(string Index, string From, string Before, int Limit)
{
    /// <summary>For keys without control characters, and without those beyond U+FFFF.</summary>
    public static KeyRange StartingWith(string index, string start, int limit) =>
        new(index, start, $"{start}\uFFFF", limit);

    public KeyRange Above(string key) => this with { From = $"{key}\u0001" };

    public bool Holds(string key) => string.CompareOrdinal(key, From) >= 0 && string.CompareOrdinal(key, Before) < 0;
}

/// <summary>A document as an index lists it under one key.</summary>
internal sealed record ListedDocument(string Key, Cursor Place);
