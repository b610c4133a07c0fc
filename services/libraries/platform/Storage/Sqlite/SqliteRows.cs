namespace GearQuote.Platform.Storage.Sqlite;

/// <summary>Changes a document's row together with its index entries, inside the writer's transaction.</summary>
internal sealed class SqliteRows(SqliteSession session)
{
    private const int MostRememberedBytes = 2048;

    /// <summary>The entries of recent writes, so that the next step of an order need not parse them again.</summary>
    private readonly (long WriteId, IReadOnlyList<IndexEntry>? Entries)[] recent = new (
        long,
        IReadOnlyList<IndexEntry>?
    )[1024];

    /// <param name="entries">Those of the write, as JSON.</param>
    public bool Write(DocumentWrite write, byte[] entries)
    {
        var document = write.Document;
        if (document.Version == 1 ? !Insert(write, entries) : !Replace(write, entries))
        {
            return false;
        }

        if (entries.Length <= MostRememberedBytes)
        {
            recent[SlotOf(document.WriteId)] = (document.WriteId, write.Entries);
        }

        return true;
    }

    public bool Delete(string kind, string id, long version)
    {
        if (Find(kind, id, version) is not { } row)
        {
            return false;
        }

        session.Execute("DELETE FROM documents WHERE rowid = ?1", row.Id);
        Reindex(kind, id, row.Entries, []);
        return true;
    }

    /// <summary>The keys of an entry that the others do not list at the same position.</summary>
    private static IEnumerable<string> KeysOnlyIn(IndexEntry entry, IReadOnlyList<IndexEntry> others)
    {
        for (var index = 0; index < others.Count && entry.Keys.Count > 0; index++)
        {
            var other = others[index];
            if (other.Index == entry.Index && other.Position == entry.Position)
            {
                return entry.Keys.SequenceEqual(other.Keys) ? [] : entry.Keys.Except(other.Keys);
            }
        }

        return entry.Keys;
    }

    private bool Insert(DocumentWrite write, byte[] entries)
    {
        var document = write.Document;
        session.Execute(
            """
            INSERT INTO documents (kind, id, version, format, write_id, entries, body)
            VALUES (?1, ?2, 1, ?3, ?4, CAST(?5 AS TEXT), ?6) ON CONFLICT (kind, id) DO NOTHING
            """,
            write.Kind,
            document.Id,
            document.Format,
            document.WriteId,
            entries,
            document.Json
        );
        if (session.ChangedRows == 0)
        {
            return false;
        }

        Reindex(write.Kind, document.Id, [], write.Entries);
        return true;
    }

    private bool Replace(DocumentWrite write, byte[] entries)
    {
        var document = write.Document;
        if (Find(write.Kind, document.Id, document.Version - 1) is not { } row)
        {
            return false;
        }

        session.Execute(
            """
            UPDATE documents SET version = ?2, format = ?3, write_id = ?4, entries = CAST(?5 AS TEXT), body = ?6
            WHERE rowid = ?1
            """,
            row.Id,
            document.Version,
            document.Format,
            document.WriteId,
            entries,
            document.Json
        );
        Reindex(write.Kind, document.Id, row.Entries, write.Entries);
        return true;
    }

    /// <summary>Null unless the document is there, at this version.</summary>
    private Row? Find(string kind, string id, long version)
    {
        const string Sql =
            "SELECT rowid, write_id, entries FROM documents WHERE kind = ?1 AND id = ?2 AND version = ?3";
        using var row = session.Query(Sql, kind, id, version);
        if (!row.Next())
        {
            return null;
        }

        var writeId = row.Number(1);
        var known = recent[SlotOf(writeId)];
        var entries = known.WriteId == writeId ? known.Entries : null;
        if (entries is not null)
        {
            // The row is about to change, and what is kept here costs every collection.
            recent[SlotOf(writeId)] = default;
        }

        return new Row(row.Number(0), entries ?? EntriesJson.Read(row.Bytes(2)));
    }

    private ulong SlotOf(long writeId) => (ulong)writeId % (ulong)recent.Length;

    private void Reindex(string kind, string id, IReadOnlyList<IndexEntry> before, IReadOnlyList<IndexEntry> after)
    {
        const string Remove =
            "DELETE FROM entries WHERE kind = ?1 AND name = ?2 AND key = ?3 AND position = ?4 AND id = ?5";
        const string Add = "INSERT OR IGNORE INTO entries VALUES (?1, ?2, ?3, ?4, ?5)";
        Run(Remove, before, after);
        Run(Add, after, before);

        void Run(string sql, IReadOnlyList<IndexEntry> these, IReadOnlyList<IndexEntry> others)
        {
            foreach (var entry in these)
            {
                foreach (var key in KeysOnlyIn(entry, others))
                {
                    session.Execute(sql, kind, entry.Index, key, entry.Position, id);
                }
            }
        }
    }

    private readonly record struct Row(long Id, IReadOnlyList<IndexEntry> Entries);
}
