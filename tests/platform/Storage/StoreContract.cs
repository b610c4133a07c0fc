using System.Globalization;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Platform.Resilience;
using GearQuote.Platform.Storage;
using GearQuote.Platform.Storage.Backups;
using GearQuote.Testing;

namespace GearQuote.Platform.Tests.Storage;

/// <summary>
/// What both stores must do alike. Each test has a store of its own, and can open it several times, as several
/// processes would.
/// </summary>
public abstract class StoreContract : IAsyncLifetime
{
    private static readonly DocumentIndex<Note> ByTag = new("tags", note => note.Tags, note => note.Position);
    private static readonly DocumentKind<Note> Notes = new("notes", ByTag);

    private readonly List<DocumentStore> opened = [];

    private protected DocumentStore Store => opened[0];

    public async ValueTask InitializeAsync() => await OpenAsync();

    public virtual ValueTask DisposeAsync()
    {
        opened.ForEach(store => store.Dispose());
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    [Fact]
    public async Task A_leased_document_is_reused_and_yet_every_instance_sees_a_change_once_it_has_ended()
    {
        var leased = new DocumentKind<Note>("settings") { IsLeased = true };
        var other = await OpenAsync();
        var reused = 0;
        for (var round = 0; round < 10; round++)
        {
            var change = Store.UpdateAsync(leased, "a", _ => new Note("") { Position = round });
            while (!change.IsCompleted)
            {
                var read = await other.GetAsync(leased, "a");
                reused += read is not null && ReferenceEquals(read, await other.GetAsync(leased, "a")) ? 1 : 0;
                await Task.Delay(1);
            }

            Assert.Equal((await change).Version, (await other.GetAsync(leased, "a")).Version);
        }

        Assert.True(await Store.DeleteAsync(leased, await Store.GetAsync(leased, "a")));
        Assert.Null(await other.GetAsync(leased, "a"));
        Assert.True(reused > 0);
    }

    [Fact]
    public async Task A_document_is_inserted_once_replaced_at_its_version_only_and_deleted()
    {
        Assert.Null(await Store.GetAsync(Notes, "a"));
        Assert.True(await Store.InsertAsync(Notes, "a", new("first")));
        Assert.False(await Store.InsertAsync(Notes, "a", new("other")));
        var first = await Store.GetAsync(Notes, "a");
        Assert.Equal((1, "first"), (first.Version, first.Value.Text));

        Assert.True(await Store.ReplaceAsync(Notes, first, new("second")));
        Assert.False(await Store.ReplaceAsync(Notes, first, new("stale")));
        Assert.False(await Store.DeleteAsync(Notes, first));
        var second = await (await OpenAsync()).GetAsync(Notes, "a");
        Assert.Equal((2, "second"), (second.Version, second.Value.Text));

        Assert.True(await Store.DeleteAsync(Notes, second));
        Assert.False(await Store.ReplaceAsync(Notes, second, new("gone")));
        Assert.Null(await Store.GetAsync(Notes, "a"));
    }

    [Fact]
    public async Task Ids_are_exact_and_kinds_are_apart()
    {
        string[] ids = ["17", "0017", "a", "A", "a ", "ä", "$ne", "a'--"];
        foreach (var id in ids)
        {
            Assert.True(await Store.InsertAsync(Notes, id, new(id)));
        }

        Assert.Equal(ids, await Task.WhenAll(ids.Select(async id => (await Store.GetAsync(Notes, id)).Value.Text)));
        Assert.Null(await Store.GetAsync(new DocumentKind<Note>("others"), "17"));
    }

    [Fact]
    public async Task Of_concurrent_inserts_of_one_key_exactly_one_wins()
    {
        DocumentStore[] stores = [Store, await OpenAsync(), await OpenAsync()];

        var won = await Task.WhenAll(
            Enumerable
                .Range(0, 30)
                .Select(n => Task.Run(() => stores[n % 3].InsertAsync(Notes, "a", new($"{n}") { Tags = [$"t{n}"] })))
        );

        Assert.Single(won, true);
        Assert.Equal($"{Array.IndexOf(won, true)}", (await Store.GetAsync(Notes, "a")).Value.Text);
        Assert.Equal(
            won,
            await Task.WhenAll(
                Enumerable.Range(0, 30).Select(async n => await Store.CountAsync(Notes, ByTag.Under($"t{n}"), 5) == 1)
            )
        );
    }

    [Fact]
    public async Task Of_concurrent_replacements_of_one_version_exactly_one_wins()
    {
        DocumentStore[] stores = [Store, await OpenAsync(), await OpenAsync()];
        await Store.InsertAsync(Notes, "a", new("first"));
        var read = await Store.GetAsync(Notes, "a");

        var won = await Task.WhenAll(
            Enumerable.Range(0, 30).Select(n => Task.Run(() => stores[n % 3].ReplaceAsync(Notes, read, new($"{n}"))))
        );

        Assert.Single(won, true);
        var after = await Store.GetAsync(Notes, "a");
        Assert.Equal((2, $"{Array.IndexOf(won, true)}"), (after.Version, after.Value.Text));
    }

    [Fact]
    public async Task A_counter_gives_each_number_once_across_instances()
    {
        DocumentStore[] stores = [Store, await OpenAsync()];

        var numbers = await Task.WhenAll(
            Enumerable.Range(0, 20).Select(n => Task.Run(() => stores[n % 2].IncrementAsync("numbers")))
        );

        Assert.Equal(Enumerable.Range(1, 20).Select(n => (long)n), numbers.Order());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Pages_cover_a_range_once_and_in_order_even_where_positions_tie(bool descending)
    {
        var all = Enumerable
            .Range(0, 40)
            .Select(n =>
                (
                    Id: $"n{n:D2}",
                    Note: new Note("")
                    {
                        Position = long.MaxValue - 20 + (n * 7 % 10),
                        Tags = n % 4 == 0 ? ["other"] : ["x", "y"],
                    }
                )
            )
            .ToList();
        await Task.WhenAll(all.Select(item => Store.InsertAsync(Notes, item.Id, item.Note)));
        var query = ByTag.Under("x") with
        {
            From = long.MaxValue - 18,
            To = long.MaxValue - 13,
            Descending = descending,
            Limit = 3,
        };

        var expected = all.Where(item =>
                item.Note.Tags.Contains("x") && item.Note.Position >= query.From && item.Note.Position <= query.To
            )
            .OrderBy(item => item.Note.Position)
            .Select(item => item.Id)
            .ToList();
        Assert.Equal(
            descending ? expected.AsEnumerable().Reverse() : expected,
            await Store.ScanAsync(Notes, query).Select(item => item.Id).ToListAsync()
        );
        Assert.Equal(expected.Count, await Store.CountAsync(Notes, query, 1000));
        Assert.Equal(4, await Store.CountAsync(Notes, query, 4));
        Assert.Null((await Store.QueryAsync(Notes, query with { Limit = expected.Count })).Next);
        var outside = new Cursor(descending ? long.MaxValue : 0, "");
        Assert.Equal(
            expected.Count,
            (await Store.QueryAsync(Notes, query with { After = outside, Limit = 100 })).Items.Count
        );
    }

    [Fact]
    public async Task Index_entries_follow_the_document()
    {
        await Store.InsertAsync(Notes, "a", new("") { Tags = ["old", "kept", "kept"], Position = 1 });

        var changed = await Store.UpdateAsync(Notes, "a", note => note with { Tags = ["kept", "new"], Position = 2 });

        Assert.Empty((await Store.QueryAsync(Notes, ByTag.Under("old"))).Items);
        Assert.Empty((await Store.QueryAsync(Notes, ByTag.Under("kept") with { To = 1 })).Items);
        Assert.Single((await Store.QueryAsync(Notes, ByTag.Under("kept"))).Items);
        Assert.Single((await Store.QueryAsync(Notes, ByTag.Under("new"))).Items);
        await Store.DeleteAsync(Notes, changed);
        Assert.Equal(0, await Store.CountAsync(Notes, ByTag.Under("new"), 5));
    }

    [Fact]
    public async Task Money_numbers_times_and_users_keys_come_back_as_they_went_in()
    {
        string[] keys = ["a.b", "$set", "%2E", "", "nul\0", "_id", "Größe 💡", "a", "A"];
        var note = new Note("line\nbreak \0 é")
        {
            Money =
            [
                640.00m,
                0.10m,
                -0.01m,
                0.00m,
                decimal.MaxValue,
                0.0000000000000000000000000001m,
                1234567890.123456789012345678m,
            ],
            Numbers = [0.1, 1e-7, 1e300, double.Epsilon, double.MaxValue, 1.0 / 3, 9007199254740993, -2.5],
            Options = keys.ToDictionary(key => key, key => (OptionValue)key),
            At = DateTimeOffset.Parse("2026-01-02T03:04:05.1234567+05:30", CultureInfo.InvariantCulture),
        };

        await Store.InsertAsync(Notes, "a", note);

        Assert.Equal(
            JsonSerializer.Serialize(note),
            JsonSerializer.Serialize((await Store.GetAsync(Notes, "a")).Value)
        );
    }

    [Fact]
    public async Task Large_documents_fit_a_page_is_bounded_and_an_oversized_one_is_refused()
    {
        var large = new Note(new string('x', 4_500_000)) { Tags = ["x"] };
        foreach (var id in new[] { "a", "b", "c" })
        {
            await Store.InsertAsync(Notes, id, large);
        }

        Assert.Equal(2, (await Store.QueryAsync(Notes, ByTag.Under("x"))).Items.Count);
        Assert.Equal(
            3,
            await Store.ScanAsync(Notes, ByTag.Under("x")).CountAsync(item => item.Value.Text == large.Text)
        );
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>(() =>
            Store.InsertAsync(Notes, "d", new(new string('x', DocumentStore.MaxDocumentBytes)))
        );
    }

    [Fact]
    public async Task An_older_format_is_migrated_and_a_newer_one_refused()
    {
        var newer = new DocumentKind<Note>("notes")
        {
            Migrations = [note => note["text"] = $"{note["text"]} migrated"],
        };
        await Store.InsertAsync(Notes, "a", new("old"));

        var read = await Store.GetAsync(newer, "a");
        await Store.ReplaceAsync(newer, read, read.Value);

        Assert.Equal("old migrated", (await Store.GetAsync(newer, "a")).Value.Text);
        var refusal = await Assert.ThrowsAsync<StoreFormatException>(() => Store.GetAsync(Notes, "a"));
        Assert.Contains("notes/a has format 2", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_store_in_a_newer_layout_is_refused()
    {
        await MarkLayoutAsync(99);

        await Assert.ThrowsAsync<StoreFormatException>(OpenAsync);
    }

    [Fact]
    public async Task A_document_of_small_numbers_is_stored_though_it_would_pass_16_MiB_as_BSON()
    {
        var numbers = new Note("dense") { Tags = ["x"], Numbers = [.. Enumerable.Repeat(0.5, 700_000)] };

        Assert.True(await Store.InsertAsync(Notes, "a", numbers));

        var read = await Store.ScanAsync(Notes, ByTag.Under("x")).SingleAsync();
        Assert.True(numbers.Numbers.SequenceEqual(read.Value.Numbers));
    }

    [Fact]
    public async Task Documents_are_listed_and_deleted_by_the_start_of_their_ids()
    {
        string[] ids = ["a.1", "a/1", "a/10", "a/2", "a0", "b/1"];
        await Task.WhenAll(ids.Select(id => Store.InsertAsync(Notes, id, new(id) { Tags = ["x"] })));
        var ofA = IdRange.StartingWith("a/") with { Limit = 2 };

        Assert.Equal(["a/1", "a/10", "a/2"], await Store.ListAsync(Notes, ofA).Select(note => note.Id).ToListAsync());
        await Store.DeleteAllAsync(Notes.Name, ofA);

        var left = Store.ScanAsync(Notes, ByTag.Under("x")).Select(note => note.Id);
        Assert.Equal(["a.1", "a0", "b/1"], await left.ToListAsync());
        Assert.Equal(["notes"], await Store.KindsAsync());
    }

    [Fact]
    public async Task A_restore_replaces_what_an_unfinished_one_left_and_brings_back_indexes_and_formats()
    {
        using var folder = new TempFolder();
        var path = Path.Combine(folder.Path, "backup.zip");
        var newer = new DocumentKind<Note>("newer") { Migrations = [note => note["text"] = "migrated twice"] };
        var note = new Note("Müller\n\"x\"")
        {
            Tags = ["x", "y"],
            Position = 7,
            Money = [640.10m],
        };
        await Store.InsertAsync(Notes, "a", note);
        await Store.InsertAsync(newer, "n", new("new"));
        await Store.IncrementAsync("numbers", 41);
        await BackupWriter.WriteAsync(path, [("quote", Store)], DateTimeOffset.UtcNow, default);
        Assert.False(await Restoration.MayFillAsync(Store, default));
        await Restoration.BeginAsync(Store, default);
        await Store.InsertAsync(Notes, "left", note);

        Assert.True(await Restoration.MayFillAsync(Store, default));
        using var backup = await BackupFile.OpenAsync(path, default);
        await Restoration.BeginAsync(Store, default);
        await Restoration.FillAsync(Store, backup.ReadAsync("quote", default), default);
        Assert.True(await Restoration.IsUnfinishedAsync(Store, default));
        await Restoration.FinishAsync(Store, default);

        var restored = await Store.ScanAsync(Notes, ByTag.Under("y") with { From = 7, To = 7 }).SingleAsync();
        Assert.Equal(JsonSerializer.Serialize(note), JsonSerializer.Serialize(restored.Value));
        Assert.Equal("new", (await Store.GetAsync(newer, "n")).Value.Text);
        Assert.Equal(42, await Store.IncrementAsync("numbers"));
        Assert.False(await Restoration.IsUnfinishedAsync(Store, default));
    }

    [Fact]
    public async Task A_store_that_vanishes_while_it_is_open_is_not_ready_and_takes_no_more_writes()
    {
        await Store.InsertAsync(Notes, "a", new(""));
        Assert.True(await Store.ExistsAsync());

        await DropAsync();

        Assert.False(await Store.ExistsAsync());
        await Eventually.TrueAsync(async () => await Record.ExceptionAsync(() => Store.IsReadyAsync()) is not null);
        var refusal = await Assert.ThrowsAsync<UnavailableException>(() => Store.InsertAsync(Notes, "b", new("")));
        Assert.IsType<StoreDamagedException>(refusal.InnerException);
    }

    [Fact]
    public async Task A_range_of_keys_gives_each_entry_in_it_up_to_its_limit()
    {
        await Store.InsertAsync(Notes, "a", new("") { Tags = ["AB", "ABÖ", "Z"], Position = 1 });
        await Store.InsertAsync(Notes, "b", new("") { Tags = ["AB1"], Position = 2 });
        await Store.InsertAsync(Notes, "around", new("") { Tags = ["AA", "AC", "ab"], Position = 3 });
        var range = KeyRange.StartingWith(ByTag.Name, "AB", limit: 10);

        Assert.Equal(["AB 1 a", "AB1 2 b", "ABÖ 1 a"], await SampleAsync(range));
        Assert.Equal(["AB1 2 b"], await SampleAsync(range.Above("AB") with { Before = "ABÖ" }));
        Assert.Equal(2, (await SampleAsync(range with { Limit = 2 })).Length);

        async Task<string[]> SampleAsync(KeyRange keys)
        {
            var entries = await Store.SampleAsync(Notes, keys);
            return
            [
                .. entries
                    .Select(entry => $"{entry.Key} {entry.Place.Position} {entry.Place.Id}")
                    .Order(StringComparer.Ordinal),
            ];
        }
    }

    private protected abstract Task DropAsync();

    private protected abstract Task<IStoreAdapter> ConnectAsync();

    private protected abstract Task MarkLayoutAsync(int layout);

    private async Task<DocumentStore> OpenAsync()
    {
        var store = new DocumentStore("test", await ConnectAsync());
        opened.Add(store);
        await store.OpenAsync();
        return store;
    }

    private protected sealed record Note(string Text)
    {
        public IReadOnlyList<string> Tags { get; init; } = [];

        public long Position { get; init; }

        public IReadOnlyList<decimal> Money { get; init; }

        public IReadOnlyList<double> Numbers { get; init; }

        public IReadOnlyDictionary<string, OptionValue> Options { get; init; }

        public DateTimeOffset? At { get; init; }
    }
}
