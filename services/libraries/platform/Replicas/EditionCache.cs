using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;

namespace GearQuote.Platform.Replicas;

/// <summary>
/// The last few editions that were used, shared by the services of one process so that each is read once.
/// </summary>
internal sealed class EditionCache : IDisposable
{
    private const int MostKept = 3;

    private readonly SemaphoreSlim loading = new(1);
    private volatile Edition[] kept = [];

    /// <summary>An edition that is being read already. It is taken if a store holds the very same files.</summary>
    public Task<Edition>? Expected { get; init; }

    public Edition? Find(string version) => Array.Find(kept, edition => edition.Version == version);

    public async Task<Edition?> LoadAsync(
        string version,
        Func<Task<IReadOnlyList<EditionFile>?>> readFiles,
        CancellationToken cancellation
    )
    {
        await loading.WaitAsync(cancellation);
        try
        {
            if (Find(version) is { } loadedMeanwhile)
            {
                return loadedMeanwhile;
            }

            var files = await readFiles();
            if (files is null)
            {
                return null;
            }

            var edition = await ReadAsync(files);
            if (edition.Version != version)
            {
                throw new InvalidDataException($"The stored files of edition {version} have been changed.");
            }

            kept = [edition, .. kept.Take(MostKept - 1)];
            return edition;
        }
        finally
        {
            loading.Release();
        }
    }

    public void Dispose() => loading.Dispose();

    private async Task<Edition> ReadAsync(IReadOnlyList<EditionFile> files)
    {
        var expected = Expected is null ? null : await Expected;
        var isExpected = expected is not null && expected.Version == EditionReader.VersionOf(files);
        return isExpected ? expected! : EditionReader.Read(files).Whole;
    }
}
