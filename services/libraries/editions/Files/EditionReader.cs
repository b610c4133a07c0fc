using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Editions.Files;

/// <summary>Reads an edition from its files. It never throws for faulty data.</summary>
internal static partial class EditionReader
{
    public static EditionReading Read(IEnumerable<EditionFile> given)
    {
        List<EditionProblem> problems = [];
        var files = Tidy(given, problems);
        var opened = new EditionFiles(files);
        Dictionary<string, Maker> makers = [];
        List<Series> series = [];

        var paths = files.ConvertAll(file => file.Path);
        var readingAhead = Task.Run(() => ReadRatingsAhead(opened, paths));
        foreach (var path in paths.Where(path => path == $"{FolderOf(path)}/maker.json"))
        {
            Try(problems, () => makers.Add(FolderOf(path), MakerReader.Read(opened, path)));
        }

        var seriesPaths = paths.FindAll(path => path.EndsWith(".series.json", StringComparison.Ordinal));
        foreach (var task in seriesPaths.ConvertAll(path => Task.Run(() => ReadSeries(opened, path, makers))))
        {
            var reading = task.GetAwaiter().GetResult();
            problems.AddRange(reading.Problems);
            if (reading.Series is { } read)
            {
                Try(problems, () => AddSeries(read));
            }
        }

        readingAhead.GetAwaiter().GetResult();
        if (series.Count == 0 && problems.Count == 0)
        {
            var message = "The edition has no file named <maker>/<name>.series.json.";
            problems.Add(new EditionProblem("", null, "empty-edition", message));
        }

        var edition = new Edition(() => Digest(files), files, [.. makers.Values], series);
        return new EditionReading(edition, [.. problems.Distinct()]);

        void AddSeries(Series read)
        {
            var twin = series.Find(other => other.Id.Equals(read.Id, StringComparison.OrdinalIgnoreCase));
            if (twin is not null)
            {
                throw new EditionException(read.File, "duplicate-series", $"{twin.File} also has the id {read.Id}.");
            }

            series.Add(read);
        }
    }

    /// <summary>The version that <see cref="Read"/> would give, without reading the files' content.</summary>
    public static string VersionOf(IEnumerable<EditionFile> given) => Digest(Tidy(given, []));

    public static bool IsVersion(string text) => text.Length == 16 && text.All(char.IsAsciiHexDigitLower);

    public static string FolderOf(string path) => path.Split('/')[0];

    /// <summary>
    /// Whether the path stays inside an edition's folder on any system, and names a file that an edition may hold.
    /// </summary>
    public static bool IsEditionPath(string path) => EditionPath().IsMatch(path);

    /// <summary>
    /// Gives another core work while the first JSON is read. A fault is reported when a series asks for its table.
    /// </summary>
    private static void ReadRatingsAhead(EditionFiles files, List<string> paths)
    {
        foreach (var path in paths.Where(path => path.Contains("/ratings/", StringComparison.Ordinal)))
        {
            Try([], () => files.ReadTable(path, path));
        }
    }

    private static SeriesReading ReadSeries(EditionFiles files, string path, Dictionary<string, Maker> makers)
    {
        if (!makers.TryGetValue(FolderOf(path), out var maker))
        {
            var message = $"The series needs a readable {FolderOf(path)}/maker.json.";
            return new SeriesReading(null, [new EditionProblem(path, null, "dangling-reference", message)]);
        }

        List<EditionProblem> problems = [];
        Series? series = null;
        Try(problems, () => series = new SeriesReader(files, path, maker, problems).Read());
        return new SeriesReading(series, problems);
    }

    /// <summary>
    /// Sorts the files and evens out what editors add, so that the version depends on the content alone.
    /// </summary>
    private static List<EditionFile> Tidy(IEnumerable<EditionFile> given, List<EditionProblem> problems)
    {
        List<EditionFile> files = [];
        HashSet<string> paths = new(StringComparer.OrdinalIgnoreCase);
        foreach (var file in given.OrderBy(file => file.Path, StringComparer.Ordinal))
        {
            if (!IsEditionPath(file.Path) || paths.Contains(file.Path))
            {
                var message =
                    "A file needs a path of its own, such as maker/name.csv or maker/name.json, "
                    + "in letters, digits, dots, dashes and underscores.";
                problems.Add(new EditionProblem(file.Path, null, "file-name", message));
                continue;
            }

            paths.Add(file.Path);
            var text = file.Text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal);
            files.Add(file with { Text = text });
        }

        return files;
    }

    private static string Digest(List<EditionFile> files)
    {
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var file in files)
        {
            digest.AppendData(Encoding.UTF8.GetBytes($"{file.Path}\0{file.Text}\0"));
        }

        return Convert.ToHexStringLower(digest.GetHashAndReset().AsSpan(0, 8));
    }

    private static void Try(List<EditionProblem> problems, Action read)
    {
        try
        {
            read();
        }
        catch (EditionException fault)
        {
            problems.Add(fault.Problem);
        }
    }

    [GeneratedRegex(@"^(?:[A-Za-z0-9][A-Za-z0-9._-]{0,80}/){1,5}[A-Za-z0-9][A-Za-z0-9._-]{0,80}\.(?:json|csv)\z")]
    private static partial Regex EditionPath();

    private sealed record SeriesReading(Series? Series, List<EditionProblem> Problems);
}
