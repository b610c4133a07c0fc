using GearQuote.Editions.Files;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Sheets;

/// <summary>
/// Builds the sheet of a series from <c>name.sheet.json</c>, which lies beside <c>name.series.json</c>.
/// </summary>
internal sealed class SheetReader
{
    private readonly EditionFiles files;
    private readonly Series series;
    private readonly string path;
    private readonly Dictionary<string, Field> fields;
    private readonly List<JoinedTable> joins = [];

    private SheetReader(EditionFiles files, Series series, string path)
    {
        this.files = files;
        this.series = series;
        this.path = path;
        fields = new Dictionary<string, Field>(series.Fields);
    }

    /// <summary>Null if the series has no sheet file.</summary>
    /// <exception cref="EditionException">The file, or one that it names, is faulty.</exception>
    public static SeriesSheet? Read(EditionFiles files, Series series)
    {
        var path = $"{series.File[..^".series.json".Length]}.sheet.json";
        return files.Has(path) ? new SheetReader(files, series, path).Read() : null;
    }

    private SeriesSheet Read()
    {
        var own = files.ReadJson<SheetSpec>(path, path);
        List<Part> parts = [.. own.Include.Select(ReadIncluded), PartOf(path, own)];
        foreach (var part in parts)
        {
            AddFields(part);
        }

        Dictionary<string, Meaning> meanings = [];
        foreach (var part in parts)
        {
            AddMeanings(meanings, part.Spec.Symbols, part);
        }

        return new SeriesSheet
        {
            Ratings = [.. parts.SelectMany(part => ReadFigures(part.Spec.Ratings, part))],
            Properties = [.. parts.SelectMany(part => ReadFigures(part.Spec.Properties, part))],
            Dimensions =
            [
                .. parts.SelectMany(part => part.Spec.Dimensions, (part, spec) => ReadTable(spec, meanings, part)),
            ],
            Joins = joins,
            Ascending = [.. parts.SelectMany(part => part.Spec.Ascending)],
            Omissions = [.. parts.SelectMany(part => part.Spec.Omit, ReadOmission)],
            Notes = [.. parts.SelectMany(part => part.Spec.Notes, ReadNote)],
        };
    }

    private static (IReadOnlyList<string>, Proviso) ReadOmission(Part part, OmissionSpec spec) =>
        (spec.Symbols, new Proviso(part.Conditions.Read(spec.When, "omit")));

    private static EditionException NotADimension(TableRow row, string column)
    {
        var message = $"{column} must be {DimensionCell.Forms}. It is \"{row.Text(column)}\".";
        return new EditionException(row.Table.File, "not-a-dimension", message, row.Line);
    }

    private static IEnumerable<string> ValueColumns(JoinedTable table) =>
        table.Data.Columns.Except(table.Keys.Select(key => key.Name).Append("source"));

    private Part ReadIncluded(string name)
    {
        var file = Locate(name);
        var spec = files.ReadJson<SheetSpec>(file, path);
        return spec.Include.Count == 0
            ? PartOf(file, spec)
            : throw new EditionException(file, "sheet", "An included part cannot include others.");
    }

    private Part PartOf(string file, SheetSpec spec) =>
        new(file, spec, new ConditionReader(fields, series.Id, file, isShared: file != path));

    private void AddFields(Part part)
    {
        foreach (var spec in part.Spec.Tables)
        {
            var table = Join(spec.File, spec.Keys, part);
            foreach (var column in ValueColumns(table))
            {
                if (!fields.TryAdd(column, new SheetField(column, table)))
                {
                    var message = $"The name {column} is given to two fields.";
                    throw new EditionException(table.Data.File, "duplicate-field", message);
                }
            }
        }
    }

    private JoinedTable Join(string file, IReadOnlyList<string> keys, Part part)
    {
        var data = files.ReadTable(Locate(file), part.File);
        if (keys.FirstOrDefault(key => data.IndexOf(key) < 0 || !fields.ContainsKey(key)) is { } unknown)
        {
            var message = $"The key {unknown} must be both a column of {data.File} and a field of the series.";
            throw new EditionException(part.File, "dangling-reference", message);
        }

        var table = new JoinedTable(slot: -1, data, [.. keys.Select(key => fields[key])]);
        joins.Add(table);
        return table;
    }

    private void AddMeanings(Dictionary<string, Meaning> known, Dictionary<string, Meaning> added, Part part)
    {
        foreach (var (symbol, meaning) in added)
        {
            if (meaning.Role is not null && !DimensionRoles.All.Contains(meaning.Role))
            {
                var message = $"The role of {symbol} must be one of {string.Join(", ", DimensionRoles.All)}.";
                throw new EditionException(part.File, "sheet", message);
            }

            if (meaning.SameAs is not null && part.File == path)
            {
                part.Conditions.FindField(meaning.SameAs, symbol);
            }

            known[symbol] = meaning;
        }
    }

    /// <summary>An included part may list fields that only some of its series have.</summary>
    private IEnumerable<FigureEntry> ReadFigures(IEnumerable<FigureSpec> specs, Part part)
    {
        foreach (var spec in specs)
        {
            var isField = spec.Value is null && spec.Table is null;
            if (isField && part.File != path && !fields.ContainsKey(spec.Name))
            {
                continue;
            }

            CheckPlaceholders(spec.Name, part, spec.Value, spec.Source, spec.Table is null ? spec.Label : null);
            yield return new FigureEntry(
                spec,
                new Proviso(part.Conditions.Read(spec.When, spec.Name)),
                isField ? part.Conditions.FindField(spec.Name, spec.Label) : null,
                spec.Table is null ? null : FindCurve(spec, part)
            );
        }
    }

    private DataTable FindCurve(FigureSpec spec, Part part)
    {
        var table = series.Tables.GetValueOrDefault(spec.Table!)
            ?? throw part.Conditions.Dangling(spec.Label, $"the table {spec.Table}");
        string[] columns = [spec.Name, .. spec.Keys ?? [], .. new MessageTemplate(spec.Label).FieldNames];
        if (Array.Find(columns, column => table.IndexOf(column) < 0) is { } unknown)
        {
            throw part.Conditions.Dangling(spec.Label, $"the column {unknown} of table {spec.Table}");
        }

        return table;
    }

    private DimensionTable ReadTable(DimensionTableSpec spec, Dictionary<string, Meaning> shared, Part part)
    {
        var table = Join(spec.File, spec.Keys, part);
        string[] columns = [.. ValueColumns(table)];
        var symbols = columns.Select(DimensionCell.SymbolOf).ToHashSet();
        if (symbols.Count < columns.Length || symbols.Contains(""))
        {
            throw new EditionException(table.Data.File, "csv", "Every column needs a symbol of its own.");
        }

        var meanings = new Dictionary<string, Meaning>(shared);
        AddMeanings(meanings, spec.Symbols ?? [], part);
        return new DimensionTable
        {
            Group = spec.Group,
            Rows = table,
            Cells = [.. table.Data.Rows.Select(row => ReadCells(row, columns).ToArray())],
            Meanings = meanings,
            When = new Proviso(part.Conditions.Read(spec.When, spec.File)),
            Otherwise = spec.Otherwise,
        };
    }

    private IEnumerable<DimensionCell> ReadCells(TableRow row, string[] columns)
    {
        foreach (var column in columns)
        {
            if (row.Text(column) is { } text)
            {
                yield return DimensionCell.Read(column, text, FindField) ?? throw NotADimension(row, column);
            }
        }

        Field FindField(string name)
        {
            var message = $"Series {series.Id} has no field {name}.";
            return fields.GetValueOrDefault(name)
                ?? throw new EditionException(row.Table.File, "dangling-reference", message, row.Line);
        }
    }

    private (NoteSpec, Proviso) ReadNote(Part part, NoteSpec spec)
    {
        CheckPlaceholders(spec.Text, part, spec.Text, spec.Source);
        return (spec, new Proviso(part.Conditions.Read(spec.When, spec.Text)));
    }

    private void CheckPlaceholders(string entry, Part part, params string?[] texts)
    {
        var names = texts.OfType<string>().SelectMany(text => new MessageTemplate(text).FieldNames);
        if (names.FirstOrDefault(name => series.FindField(name) is null) is { } unknown)
        {
            throw part.Conditions.Dangling(entry, $"the field {unknown}");
        }
    }

    private string Locate(string file) => $"{EditionReader.FolderOf(path)}/{file}";

    private sealed record Part(string File, SheetSpec Spec, ConditionReader Conditions);
}
