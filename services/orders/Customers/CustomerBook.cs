using GearQuote.Contracts;
using GearQuote.Platform.Storage;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Customers;

/// <summary>A name that two customers would share.</summary>
/// <param name="Index">The place of the record that was to be stored.</param>
internal sealed record NameClash(int Index, FieldProblem Problem);

/// <summary>
/// The customers' records. Each name has a document, which holds the record or leads to it. An alias counts only while
/// its record lists it, so a change that is cut off halfway never leads to another customer's terms.
/// </summary>
internal sealed class CustomerBook(DocumentStore store) : IDisposable
{
    private const string All = "all";
    private const int AtOnce = 64;

    private static readonly DocumentIndex<Named> Records = new(
        "records",
        named => named.Record is null ? [] : [All],
        _ => 0
    );
    private static readonly DocumentKind<Named> Names = new("customers", Records);

    /// <summary>For reading alone. A table is thousands of writes, so a change waits the leases out once.</summary>
    private static readonly DocumentKind<Named> LeasedNames = new(Names.Name) { IsLeased = true };

    private readonly SemaphoreSlim writing = new(1);

    /// <summary>By id, whatever its letter case.</summary>
    public static IndexQuery List { get; } = Records.Under(All);

    /// <summary>The customer with this id or alias, in any letter case.</summary>
    public async Task<CustomerDetails?> FindAsync(string? name, CancellationToken cancellation)
    {
        if (NameText.IsBlank(name))
        {
            return null;
        }

        var named = (await store.GetAsync(LeasedNames, NameText.Fold(name!), cancellation))?.Value;
        if (named?.AliasOf is null)
        {
            return named?.Record;
        }

        var record = (await store.GetAsync(LeasedNames, named.AliasOf, cancellation))?.Value.Record;
        return record is not null && KeysOf(record).Contains(NameText.Fold(name!)) ? record : null;
    }

    /// <summary>The customer with this id, which an alias does not stand in for.</summary>
    public async Task<CustomerDetails?> GetAsync(string id, CancellationToken cancellation) =>
        (await store.GetAsync(Names, NameText.Fold(id), cancellation))?.Value.Record;

    public async Task<(List<CustomerDetails> Items, Cursor? Next)> QueryAsync(
        IndexQuery query,
        CancellationToken cancellation
    )
    {
        var page = await store.QueryAsync(Names, query, cancellation);
        return ([.. page.Items.Select(item => item.Value.Record!)], page.Next);
    }

    /// <summary>Stores checked records in place of those with their ids. With any clash, nothing changes.</summary>
    public async Task<List<NameClash>> PutAsync(
        IReadOnlyList<CustomerDetails> records,
        bool dryRun,
        CancellationToken cancellation
    )
    {
        await writing.WaitAsync(cancellation);
        try
        {
            var clashes = await ClashesAsync(records, cancellation);
            if (clashes.Count > 0 || dryRun)
            {
                return clashes;
            }

            foreach (var group in records.Chunk(AtOnce))
            {
                await Task.WhenAll(group.Select(WriteAsync));
            }

            await Leases.WaitOutAsync();
            return [];
        }
        finally
        {
            writing.Release();
        }
    }

    /// <summary>False if no customer has this id.</summary>
    public async Task<bool> DeleteAsync(string id, CancellationToken cancellation)
    {
        var key = NameText.Fold(id);
        var found = false;
        while (await store.GetAsync(Names, key, cancellation) is { Value.Record: { } record } stored)
        {
            await ReleaseAsync(KeysOf(record), key);
            await store.DeleteAsync(Names, stored, cancellation);
            found = true;
        }

        await Leases.WaitOutAsync();
        return found;
    }

    public void Dispose() => writing.Dispose();

    private static IReadOnlyList<string> KeysOf(CustomerDetails record) => CustomerNames.Of(record.Id, record).Folded;

    private async Task<List<NameClash>> ClashesAsync(
        IReadOnlyList<CustomerDetails> records,
        CancellationToken cancellation
    )
    {
        var replaced = records.Select(record => NameText.Fold(record.Id!)).ToHashSet();
        Dictionary<string, CustomerDetails> claimed = [];
        List<NameClash> clashes = [];
        foreach (var (index, record) in records.Index())
        {
            foreach (var (place, name) in (record.Aliases ?? []).Prepend(record.Id!).Index())
            {
                var holder = claimed.GetValueOrDefault(NameText.Fold(name)) ?? await StayingHolderAsync(name);
                claimed.TryAdd(NameText.Fold(name), record);
                if (holder is not null && !ReferenceEquals(holder, record))
                {
                    var field = place == 0 ? "id" : $"aliases[{place - 1}]";
                    clashes.Add(new NameClash(index, new(field, $"{name} already names the customer {holder.Id}.")));
                }
            }
        }

        return clashes;

        async Task<CustomerDetails?> StayingHolderAsync(string name)
        {
            var holder = await FindAsync(name, cancellation);
            return holder is null || replaced.Contains(NameText.Fold(holder.Id!)) ? null : holder;
        }
    }

    /// <summary>It is not cancelled, since a caller that hangs up must not leave half a table behind.</summary>
    private async Task WriteAsync(CustomerDetails record)
    {
        var key = NameText.Fold(record.Id!);
        var earlier = await GetAsync(record.Id!, CancellationToken.None);
        await store.UpdateAsync(Names, key, _ => new Named(record, AliasOf: null));
        foreach (var alias in KeysOf(record).Where(name => name != key))
        {
            await store.UpdateAsync(Names, alias, named => named?.AliasOf == key ? null : new Named(Record: null, key));
        }

        await ReleaseAsync(earlier is null ? [] : KeysOf(earlier).Except(KeysOf(record)), key);
    }

    private async Task ReleaseAsync(IEnumerable<string> aliases, string key)
    {
        foreach (var alias in aliases)
        {
            var stored = await store.GetAsync(Names, alias);
            if (stored?.Value.AliasOf == key)
            {
                await store.DeleteAsync(Names, stored);
            }
        }
    }

    private sealed record Named(CustomerDetails? Record, string? AliasOf);
}
