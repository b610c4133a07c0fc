using GearQuote.Contracts;
using GearQuote.Defaults;
using GearQuote.Defaults.Editions;
using GearQuote.Defaults.Messaging;
using GearQuote.Defaults.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GearQuote.Catalog.Publishing;

/// <summary>Stores publications, and tells the other services of each until the broker has confirmed it.</summary>
internal sealed partial class Publisher(DocumentStore store, EditionShelf shelf, MessageBus bus, TimeProvider time, ILogger<Publisher> log) : BackgroundService, IConsume<EditionWanted>
{
    private const string LogId = "log";

    private static readonly DocumentKind<PublicationLog> Logs = new("publications");

    public async Task<PublicationLog> LogAsync(CancellationToken cancellation) => (await store.GetAsync(Logs, LogId, cancellation))?.Value ?? PublicationLog.Empty;

    /// <summary>The edition of this version, or the current one; null if none such was published.</summary>
    public async Task<Edition?> FindAsync(string? version, CancellationToken cancellation) =>
        await PublicationOfAsync(version, cancellation) is { } publication ? await shelf.FindAsync(publication.Version, cancellation) : null;

    /// <summary>Announces the current edition at every start, since an in-memory bus forgets what it was carrying.</summary>
    public async Task StartUpAsync(CancellationToken cancellation)
    {
        var files = EmbeddedFiles.ShippedEdition();
        var version = EditionReader.VersionOf(files);
        if ((await LogAsync(cancellation)).TakesShipped(version))
        {
            await shelf.KeepAsync(version, files, cancellation);
            await ChangeAsync(known => known.TakesShipped(version) ? known.Publish(version, PublicationLog.Shipped, null, time.GetUtcNow()) : null, cancellation);
        }

        await AnnounceAsync((await LogAsync(cancellation)).Current()!, cancellation);
    }

    /// <summary>Makes a checked edition current, unless <paramref name="basedOn"/> is given and is not. Returns the log afterwards.</summary>
    public async Task<PublicationLog> PublishAsync(Edition edition, string? basedOn, string by, string? note, CancellationToken cancellation)
    {
        await shelf.KeepAsync(edition.Version, edition.Files, cancellation);
        var after = await ChangeAsync(
            known => known.Current()?.Version is var current && current != edition.Version && (basedOn ?? current) == current
                ? known.Publish(edition.Version, by, note, time.GetUtcNow())
                : null,
            cancellation);
        await AnnounceIfDueAsync(cancellation);
        return after;
    }

    public async Task ConsumeAsync(EditionWanted message, CancellationToken cancellation)
    {
        if (await PublicationOfAsync(message.Version, cancellation) is { } publication)
        {
            await AnnounceAsync(publication, cancellation);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(5));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await AnnounceIfDueAsync(stoppingToken);
        }
    }

    [LoggerMessage(LogLevel.Warning, "A publication may still be unannounced, and will be tried again: {Reason}")]
    private static partial void LogUnannounced(ILogger log, string reason);

    private async Task<Publication?> PublicationOfAsync(string? version, CancellationToken cancellation) =>
        (await LogAsync(cancellation)).Items.FirstOrDefault(item => version is null || item.Version == version);

    private async Task AnnounceIfDueAsync(CancellationToken cancellation)
    {
        try
        {
            if (await LogAsync(cancellation) is { IsAnnounced: false, Items: [var newest, ..] })
            {
                await AnnounceAsync(newest, cancellation);
            }
        }
        catch (UnavailableException outage)
        {
            LogUnannounced(log, outage.Message);
        }
    }

    private async Task AnnounceAsync(Publication publication, CancellationToken cancellation)
    {
        var files = await shelf.FilesAsync(publication.Version, cancellation) ?? throw new InvalidDataException($"The store has lost edition {publication.Version}.");
        await bus.PublishAsync(new CatalogPublished(publication.Version, publication.Sequence, publication.PublishedAt, files), cancellation);
        await ChangeAsync(known => !known.IsAnnounced && known.Current()?.Sequence == publication.Sequence ? known with { IsAnnounced = true } : null, cancellation);
    }

    private async Task<PublicationLog> ChangeAsync(Func<PublicationLog, PublicationLog?> change, CancellationToken cancellation) =>
        (await store.UpdateAsync(Logs, LogId, known => change(known ?? PublicationLog.Empty), cancellation))?.Value ?? PublicationLog.Empty;
}
