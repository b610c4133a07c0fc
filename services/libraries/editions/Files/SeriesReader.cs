using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Files;

/// <summary>Builds one series from its file, the parts that it includes, and its tables.</summary>
/// <param name="problems">Takes the faults after which reading can go on; the others are thrown.</param>
internal sealed partial class SeriesReader(EditionFiles files, string path, Maker maker, List<EditionProblem> problems)
{
    private static readonly string[] Layouts = ["inline", "right-angle", "offset", "component"];

    private readonly Dictionary<string, Field> fields = [];

    public Series Read()
    {
        var spec = files.ReadJson<SeriesSpec>(path, path);
        if (!SeriesId().IsMatch(spec.Id) || !Layouts.Contains(spec.Layout))
        {
            var layouts = string.Join(", ", Layouts);
            throw Fault(
                "series",
                $"A series needs an id of letters, digits and dashes, and a layout out of {layouts}."
            );
        }

        List<Part> parts =
        [
            .. spec.Include.Select(Locate).Select(file => new Part(file, files.ReadPart(file, path))),
            new Part(path, spec),
        ];
        var ratings = files.ReadTable(Locate(spec.Ratings), path);
        if (ratings.Rows.Count == 0)
        {
            throw new EditionException(ratings.File, "csv", "The file has no rating rows.");
        }

        var choices = ReadChoices(
            spec.Code,
            Merge(parts, part => part.Segments, each => each.Name),
            Merge(parts, part => part.Options, each => each.Name),
            ratings
        );
        var rows = IndexRatings(ratings, choices);
        foreach (var (name, value) in Merge(parts, part => part.Constants))
        {
            Add(new ConstantField(name, new Cell(value.Text)));
        }

        var tables = Merge(parts, part => part.Tables, each => each.Name)
            .Select(table => new { Spec = table, Data = files.ReadTable(Locate(table.File), path) })
            .ToList();
        var joins = tables
            .Where(table => table.Spec.Keys is not null)
            .Select((table, slot) => Join(table.Spec, table.Data, slot))
            .ToList();
        var readers = parts
            .Select(part => new
            {
                part.Spec,
                Reader = new RuleReader(fields, spec, part.File, isShared: part.File != path),
            })
            .ToList();
        Rule[] rules = [.. readers.SelectMany(part => ReadEach(part.Spec.Rules, part.Reader.ReadRule))];
        foreach (var choice in choices)
        {
            choice.BlockingRules = [.. rules.Where(rule => rule.Blocks && (rule.DependsOn & choice.DependsOn) != 0)];
        }

        return new Series
        {
            Id = spec.Id,
            Maker = maker,
            Name = spec.Name,
            Layout = spec.Layout,
            Method = spec.Method,
            Source = spec.Source,
            File = path,
            Code = TemplateReader.Read(spec.Code, fields, path),
            Type = TemplateReader.Read(spec.Type, fields, path),
            WrittenAs = ReadEach(spec.WrittenAs, text => PatternReader.Read(text, path, Series.CodeGroup)),
            Choices = choices,
            Segments = [.. choices.Where(choice => choice.IsSegment)],
            Options = [.. choices.Where(choice => !choice.IsSegment)],
            Fields = fields,
            Ratings = rows,
            Joins = joins,
            Tables = tables.ToDictionary(table => table.Spec.Name, table => table.Data),
            Rules = rules,
            Gaps = [.. readers.SelectMany(part => ReadEach(part.Spec.Gaps, part.Reader.ReadGap))],
            Phrases = [.. readers.SelectMany(part => ReadEach(part.Spec.Phrases, part.Reader.ReadPhrase))],
            Figures = Shown(Merge(parts, part => part.Figures)),
            Dimensions = Shown(Merge(parts, part => part.Dimensions)),
        };
    }

    /// <summary>The entries of all parts; a later one replaces an earlier one of the same name, in its place.</summary>
    private static List<T> Merge<T>(List<Part> parts, Func<PartSpec, IEnumerable<T>> entries, Func<T, string> name) =>
        [.. parts.SelectMany(part => entries(part.Spec)).GroupBy(name).Select(twins => twins.Last())];

    private static Dictionary<string, T> Merge<T>(List<Part> parts, Func<PartSpec, Dictionary<string, T>> entries)
    {
        Dictionary<string, T> merged = [];
        foreach (var part in parts)
        {
            foreach (var (name, value) in entries(part.Spec))
            {
                merged[name] = value;
            }
        }

        return merged;
    }

    private static IEnumerable<string> FigureColumns(DataTable table, IEnumerable<Field> keys) =>
        table.Columns.Except(keys.Select(key => key.Name).Append("source"));

    private Choice[] ReadChoices(string code, List<ChoiceSpec> segments, List<ChoiceSpec> options, DataTable ratings)
    {
        List<ChoiceEntry> entries = [];
        foreach (var (name, isOptional) in TemplateReader.SegmentsIn(code))
        {
            var segment = segments.Find(segment => segment.Name == name)
                ?? throw Fault("dangling-reference", $"The code names the segment {name}, which is not defined.");
            entries.Add(new ChoiceEntry(segment, IsSegment: true, isOptional));
        }

        entries.AddRange(options.Select(option => new ChoiceEntry(option, IsSegment: false, IsOptional: false)));
        if (entries.Count > Series.MostChoices)
        {
            throw Fault("series", $"A series can have at most {Series.MostChoices} segments and options.");
        }

        var choices = new Choice[entries.Count];
        for (var slot = 0; slot < choices.Length; slot++)
        {
            var entry = entries[slot];
            choices[slot] = new ChoiceReader(entry.Spec, entry.IsSegment, ratings, path).Read(slot, entry.IsOptional);
            Add(choices[slot]);
        }

        return choices;
    }

    private RatingRows IndexRatings(DataTable ratings, Choice[] choices)
    {
        Choice[] keys = [.. choices.Where(choice => choice.IsKey)];
        var dependsOn = Field.DependenciesOf(keys);
        foreach (var column in FigureColumns(ratings, keys))
        {
            Add(new RatingField(column, ratings.IndexOf(column), dependsOn));
        }

        try
        {
            return new RatingRows(ratings, keys);
        }
        catch (OverflowException)
        {
            throw new EditionException(ratings.File, "csv", "The key segments have too many combinations of values.");
        }
    }

    private JoinedTable Join(TableSpec spec, DataTable data, int slot)
    {
        Field[] keys = [.. spec.Keys!.Select(key => FindKey(key, data))];
        var table = new JoinedTable(slot, data, keys);
        foreach (var column in FigureColumns(data, keys))
        {
            Add(new JoinedField(column, table, data.IndexOf(column)));
        }

        return table;
    }

    private Field FindKey(string key, DataTable data)
    {
        if (data.IndexOf(key) < 0 || !fields.TryGetValue(key, out var field))
        {
            var message = $"The key {key} must be both a column of {data.File} and a field of the series.";
            throw Fault("dangling-reference", message);
        }

        return field;
    }

    private Dictionary<string, string> Shown(Dictionary<string, string> labels)
    {
        Dictionary<string, string> shown = [];
        foreach (var (name, label) in labels)
        {
            if (fields.ContainsKey(name))
            {
                shown[name] = label;
            }
            else
            {
                problems.Add(Fault("dangling-reference", $"There is no field {name} to show.").Problem);
            }
        }

        return shown;
    }

    private List<TResult> ReadEach<TSpec, TResult>(IEnumerable<TSpec> specs, Func<TSpec, TResult> read)
    {
        List<TResult> results = [];
        foreach (var spec in specs)
        {
            try
            {
                results.Add(read(spec));
            }
            catch (EditionException fault)
            {
                problems.Add(fault.Problem);
            }
        }

        return results;
    }

    private void Add(Field field)
    {
        if (!fields.TryAdd(field.Name, field))
        {
            throw Fault("duplicate-field", $"The name {field.Name} is given to two fields.");
        }
    }

    private string Locate(string file) => $"{EditionReader.FolderOf(path)}/{file}";

    private EditionException Fault(string rule, string message) => new(path, rule, message);

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9-]{0,31}\z")]
    private static partial Regex SeriesId();

    // These are classes, since .NET has its collections compiled for classes, and would compile them anew for a tuple.
    private sealed record Part(string File, PartSpec Spec);

    private sealed record ChoiceEntry(ChoiceSpec Spec, bool IsSegment, bool IsOptional);
}
