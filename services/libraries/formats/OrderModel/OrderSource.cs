using System.Security.Cryptography;
using System.Text;
using GearQuote.Contracts;

namespace GearQuote.Formats.OrderModel;

/// <summary>
/// The file that an order last came in, as far as an answer or a later file needs it. It lies in the order's own
/// document, and so goes when that goes.
/// </summary>
internal sealed record OrderSource
{
    public required string Format { get; init; }

    /// <summary>Absent for tables and JSON.</summary>
    public Envelope? Envelope { get; init; }

    /// <summary>The number of the purchase order that accepted the quote, where that is not the order's own.</summary>
    public string? Reference { get; init; }

    /// <summary>What a document asked for. The seller may since have revised the order to something else.</summary>
    public IReadOnlyList<AskedLine>? Lines { get; init; }

    /// <summary>The digests of the changes that have been made, by which one that is sent again is known.</summary>
    public IReadOnlyList<string>? Changes { get; init; }

    /// <summary>The last revision that release 0.1 imported, if it imported any.</summary>
    public int? EarlierRevision { get; init; }

    /// <summary>For each of the order's lines what was asked for; null for one that was not.</summary>
    public AskedLine?[] AskedFor(IReadOnlyList<OrderLine> lines)
    {
        var asked = Lines ?? [];
        if (asked.Any(line => line.Place is not null))
        {
            var byPlace = asked.ToLookup(line => line.Place);
            return [.. lines.Select((_, index) => byPlace[index + 1].FirstOrDefault())];
        }

        var byId = asked.ToLookup(line => line.Id);
        var isParallel = asked.Count == lines.Count && lines.All(line => line.Id is null);
        return [.. lines.Select((line, index) => line.Id is null ? AtPlace(index) : byId[line.Id].FirstOrDefault())];

        AskedLine? AtPlace(int index)
        {
            var there = asked.ElementAtOrDefault(index);
            return isParallel || there?.Id is null ? there : null;
        }
    }
}

/// <summary>A line as the buyer's document had it.</summary>
internal sealed record AskedLine
{
    public string? Id { get; init; }

    public required string TypeCode { get; init; }

    /// <summary>See <see cref="DigestOf"/>.</summary>
    public string? Options { get; init; }

    public required int Quantity { get; init; }

    public string? Article { get; init; }

    public string? Gtin { get; init; }

    public decimal? UnitPrice { get; init; }

    public DateOnly? DeliveryDate { get; init; }

    public IReadOnlyList<Delivery>? Deliveries { get; init; }

    /// <summary>The line of the quote that this one accepted, counted from 1.</summary>
    public int? Place { get; init; }

    public static AskedLine Of(LineRequest line, DateOnly? dateOfOrder) =>
        new()
        {
            Id = line.Id,
            TypeCode = line.TypeCode,
            Options = DigestOf(line.Options),
            Quantity = line.Quantity,
            Article = line.Article,
            Gtin = line.Gtin,
            UnitPrice = line.ExpectedUnitPrice,
            DeliveryDate = line.DeliveryDate ?? dateOfOrder,
        };

    /// <summary>Short, and the same for the same options in any order; null for none.</summary>
    public static string? DigestOf(IReadOnlyDictionary<string, OptionValue>? options)
    {
        if (options is null || options.Count == 0)
        {
            return null;
        }

        var pairs = options.Select(option => $"{option.Key}\t{option.Value.Text}").Order(StringComparer.Ordinal);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', pairs))), 0, 8);
    }
}
