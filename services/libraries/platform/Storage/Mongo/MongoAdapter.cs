using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GearQuote.Platform.Configuration;
using MongoDB.Bson;
using MongoDB.Driver;

namespace GearQuote.Platform.Storage.Mongo;

/// <summary>
/// A store in one MongoDB database, a collection for each kind. Writes wait for a journalled majority, reads see only
/// such writes, and every write names its document by <c>_id</c>, so the same calls serve a lone server, a replica set
/// and shards.
/// </summary>
internal sealed class MongoAdapter : IStoreAdapter
{
    private const int Layout = 1;
    private const string LayoutCollection = "store";

    private readonly ConcurrentDictionary<(string Kind, string Index), bool> indexed = new();
    private readonly MongoClient client;
    private readonly IMongoDatabase database;

    public MongoAdapter(string connectionString, string databaseName)
    {
        var settings = Parse(connectionString);
        settings.ApplicationName ??= databaseName;
        settings.ServerSelectionTimeout = TimeSpan.FromSeconds(3);
        settings.WriteConcern = WriteConcern.WMajority.With(journal: true);
        settings.ReadConcern = ReadConcern.Majority;
        settings.ReadPreference = ReadPreference.Primary;
        client = new MongoClient(settings);
        database = client.GetDatabase(databaseName);
        var servers = settings.Servers.Select(server => $"{server.Host}:{server.Port}");
        Location = $"mongodb://{string.Join(',', servers)}/{databaseName}";
    }

    public string Location { get; }

    public Task<bool> ExistsAsync(CancellationToken cancellation) =>
        Collection(LayoutCollection).Find(new BsonDocument("_id", "layout")).AnyAsync(cancellation);

    public async Task OpenAsync(CancellationToken cancellation)
    {
        await InsertAsync(
            LayoutCollection,
            new BsonDocument { { "_id", "layout" }, { "format", Layout } },
            cancellation
        );
        var marker = await Collection(LayoutCollection)
            .Find(new BsonDocument("_id", "layout"))
            .FirstOrDefaultAsync(cancellation);
        var layout = marker?["format"].ToInt32() ?? Layout;
        if (layout > Layout)
        {
            throw new StoreFormatException($"The database {database.DatabaseNamespace}", layout, Layout);
        }
    }

    public async Task<bool> WriteAsync(DocumentWrite write, CancellationToken cancellation)
    {
        var raw = write.Document;
        var indexes = new BsonDocument();
        foreach (var entry in write.Entries.Where(entry => entry.Keys.Count > 0))
        {
            await EnsureIndexAsync(write.Kind, entry.Index, cancellation);
            indexes[entry.Index] = new BsonDocument
            {
                { "keys", new BsonArray(entry.Keys) },
                { "position", entry.Position },
            };
        }

        var document = new BsonDocument
        {
            { "_id", raw.Id },
            { "version", raw.Version },
            { "format", raw.Format },
            { "writeId", raw.WriteId },
            { "indexes", indexes },
            { "body", BsonJson.ToBson(raw.Json) },
        };
        if (raw.Version == 1)
        {
            return await InsertAsync(write.Kind, document, cancellation);
        }

        var previous = At(raw.Id, raw.Version - 1);
        var result = await Collection(write.Kind).ReplaceOneAsync(previous, document, cancellationToken: cancellation);
        return result.MatchedCount == 1;
    }

    public async Task<bool> DeleteAsync(string kind, string id, long version, CancellationToken cancellation) =>
        (await Collection(kind).DeleteOneAsync(At(id, version), cancellation)).DeletedCount == 1;

    public async Task<RawDocument?> GetAsync(string kind, string id, CancellationToken cancellation)
    {
        var document = await Collection(kind).Find(new BsonDocument("_id", id)).FirstOrDefaultAsync(cancellation);
        return document is null ? null : ToRaw(document);
    }

    public async IAsyncEnumerable<(long Position, RawDocument Document)> QueryAsync(
        string kind,
        IndexQuery query,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await EnsureIndexAsync(kind, query.Index, cancellation);
        var direction = query.Descending ? -1 : 1;
        using var batches = await Collection(kind)
            .Find(Stretch(query))
            .Sort(new BsonDocument { { PositionPath(query.Index), direction }, { "_id", direction } })
            .Limit(query.Limit)
            .ToCursorAsync(cancellation);
        while (await batches.MoveNextAsync(cancellation))
        {
            foreach (var document in batches.Current)
            {
                yield return (document["indexes"][query.Index]["position"].ToInt64(), ToRaw(document));
            }
        }
    }

    public async Task<int> CountAsync(string kind, IndexQuery query, CancellationToken cancellation)
    {
        await EnsureIndexAsync(kind, query.Index, cancellation);
        return (int)
            await Collection(kind)
                .CountDocumentsAsync(Stretch(query), new CountOptions { Limit = query.Limit }, cancellation);
    }

    /// <summary>It asks for no order, since sorting by an array would read every match.</summary>
    public async Task<IReadOnlyList<ListedDocument>> SampleAsync(
        string kind,
        KeyRange range,
        CancellationToken cancellation
    )
    {
        await EnsureIndexAsync(kind, range.Index, cancellation);
        var oneKey = new BsonDocument(
            "$elemMatch",
            new BsonDocument { { "$gte", range.From }, { "$lt", range.Before } }
        );
        var documents = await Collection(kind)
            .Find(new BsonDocument(KeysPath(range.Index), oneKey.Add("$exists", true)))
            .Project(new BsonDocument($"indexes.{range.Index}", 1))
            .Limit(range.Limit)
            .ToListAsync(cancellation);
        var entries =
            from document in documents
            let entry = ToEntry(document["indexes"].AsBsonDocument.GetElement(range.Index))
            from key in entry.Keys.Where(range.Holds)
            select new ListedDocument(key, new Cursor(entry.Position, document["_id"].AsString));
        return [.. entries.Take(range.Limit)];
    }

    public async Task<IReadOnlyList<string>> KindsAsync(CancellationToken cancellation)
    {
        using var cursor = await database.ListCollectionNamesAsync(cancellationToken: cancellation);
        var names = await cursor.ToListAsync(cancellation);
        var own = names.Where(name =>
            name != LayoutCollection && !name.StartsWith("system.", StringComparison.Ordinal)
        );
        return [.. own.Order(StringComparer.Ordinal)];
    }

    public async IAsyncEnumerable<DocumentWrite> ListAsync(
        string kind,
        IdRange range,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var bounds = new BsonDocument("$gt", range.After);
        if (range.Before is not null)
        {
            bounds["$lt"] = range.Before;
        }

        using var batches = await Collection(kind)
            .Find(new BsonDocument("_id", bounds))
            .Sort(new BsonDocument("_id", 1))
            .Limit(range.Limit)
            .ToCursorAsync(cancellation);
        while (await batches.MoveNextAsync(cancellation))
        {
            foreach (var document in batches.Current)
            {
                yield return new DocumentWrite(
                    kind,
                    ToRaw(document),
                    [.. document["indexes"].AsBsonDocument.Select(ToEntry)]
                );
            }
        }
    }

    /// <summary>
    /// The server checks its own pages. It also makes a dropped database anew at the next write, and says nothing.
    /// </summary>
    public async Task VerifyAsync(CancellationToken cancellation)
    {
        if (!await ExistsAsync(cancellation))
        {
            throw new StoreDamagedException(Location, "The database has been dropped.");
        }
    }

    /// <summary>The server's files, journal and oplog are out of a client's reach.</summary>
    public Task ScrubAsync(CancellationToken cancellation) => Task.CompletedTask;

    public bool IsOutage(Exception error) => error is MongoException or TimeoutException or IOException;

    public void Dispose() => client.Dispose();

    private static MongoClientSettings Parse(string connectionString)
    {
        try
        {
            return MongoClientSettings.FromConnectionString(connectionString);
        }
        catch (Exception error) when (error is MongoConfigurationException or ArgumentException or FormatException)
        {
            // The driver's own message can repeat the password.
            throw new SettingsException("The setting GearQuote:Mongo is not a MongoDB connection string.");
        }
    }

    private static string KeysPath(string index) => $"indexes.{index}.keys";

    private static string PositionPath(string index) => $"indexes.{index}.position";

    private static BsonDocument At(string id, long version) => new() { { "_id", id }, { "version", version } };

    private static RawDocument ToRaw(BsonDocument document) =>
        new(
            document["_id"].AsString,
            document["version"].ToInt64(),
            document["format"].ToInt32(),
            document["writeId"].ToInt64(),
            BsonJson.ToJson(document["body"])
        );

    private static IndexEntry ToEntry(BsonElement index)
    {
        var keys = index.Value["keys"].AsBsonArray.Select(key => key.AsString);
        return new IndexEntry(index.Name, [.. keys], index.Value["position"].ToInt64());
    }

    private static BsonDocument Stretch(IndexQuery query)
    {
        var position = PositionPath(query.Index);
        var from = query is { After: not null, Descending: false }
            ? Math.Max(query.From, query.After.Position)
            : query.From;
        var to = query is { After: not null, Descending: true } ? Math.Min(query.To, query.After.Position) : query.To;
        var filter = new BsonDocument
        {
            { KeysPath(query.Index), query.Key },
            {
                position,
                new BsonDocument { { "$gte", from }, { "$lte", to } }
            },
        };
        if (query.After is { } after)
        {
            var beyond = query.Descending ? "$lt" : "$gt";
            filter["$or"] = new BsonArray
            {
                new BsonDocument(position, new BsonDocument(beyond, after.Position)),
                new BsonDocument("_id", new BsonDocument(beyond, after.Id)),
            };
        }

        return filter;
    }

    private IMongoCollection<BsonDocument> Collection(string kind) => database.GetCollection<BsonDocument>(kind);

    private async Task<bool> InsertAsync(string kind, BsonDocument document, CancellationToken cancellation)
    {
        try
        {
            await Collection(kind).InsertOneAsync(document, cancellationToken: cancellation);
            return true;
        }
        catch (MongoWriteException error)
            when (error is { WriteError.Category: ServerErrorCategory.DuplicateKey, WriteConcernError: null })
        {
            return false;
        }
    }

    private async Task EnsureIndexAsync(string kind, string index, CancellationToken cancellation)
    {
        if (!indexed.ContainsKey((kind, index)))
        {
            // Only the keys are an array, so an equality on them leaves the index in order of position and id.
            var keys = new BsonDocument
            {
                { KeysPath(index), 1 },
                { PositionPath(index), 1 },
                { "_id", 1 },
            };
            var options = new CreateIndexOptions<BsonDocument>
            {
                Name = index,
                PartialFilterExpression = new BsonDocument(KeysPath(index), new BsonDocument("$exists", true)),
            };
            await Collection(kind)
                .Indexes.CreateOneAsync(
                    new CreateIndexModel<BsonDocument>(keys, options),
                    cancellationToken: cancellation
                );
            indexed[(kind, index)] = true;
        }
    }
}
