using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;
using GearQuote.Platform.Replicas;
using GearQuote.Testing;

namespace GearQuote.Platform.Tests.Replicas;

public sealed class EditionCacheTests : IDisposable
{
    private static readonly Edition Shipped = ShippedEdition.Value;

    private readonly EditionCache cache = new() { Expected = Task.FromResult(Shipped) };

    [Fact]
    public async Task The_expected_edition_is_not_read_again() =>
        Assert.Same(Shipped, await LoadAsync(Shipped.Version, Shipped.Files));

    [Fact]
    public async Task It_never_stands_in_for_files_that_are_missing_changed_or_of_another_edition()
    {
        var others = ExampleEdition.Files();

        Assert.Null(await LoadAsync(Shipped.Version, files: null));
        await Assert.ThrowsAsync<InvalidDataException>(() => LoadAsync(Shipped.Version, others));
        var other = await LoadAsync(EditionReader.VersionOf(others), others);
        Assert.NotEqual(Shipped.Version, other.Version);
    }

    public void Dispose() => cache.Dispose();

    private Task<Edition> LoadAsync(string version, IReadOnlyList<EditionFile> files) =>
        cache.LoadAsync(version, () => Task.FromResult(files), TestContext.Current.CancellationToken);
}
