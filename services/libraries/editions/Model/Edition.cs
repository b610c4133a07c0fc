using GearQuote.Contracts;

namespace GearQuote.Editions.Model;

/// <summary>
/// All makers' data as published at one time. It never changes, so any number of threads may read it.
/// </summary>
internal sealed class Edition(
    Func<string> digest,
    IReadOnlyList<EditionFile> files,
    IReadOnlyList<Maker> makers,
    IReadOnlyList<Series> series
)
{
    private readonly Dictionary<string, Series> byId = series.ToDictionary(
        each => each.Id,
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>A digest of the files: equal files give an equal version.</summary>
    public string Version => field ??= digest();

    public IReadOnlyList<EditionFile> Files { get; } = files;

    public IReadOnlyList<Maker> Makers { get; } = makers;

    public IReadOnlyList<Series> Series { get; } = series;

    public Series? FindSeries(string id) => byId.GetValueOrDefault(id);
}
