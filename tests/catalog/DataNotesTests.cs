using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GearQuote.Testing;
using Microsoft.VisualBasic.FileIO;

namespace GearQuote.Catalog.Tests;

/// <summary>Holds docs/reference/data-notes.md to the shipped data.</summary>
public partial class DataNotesTests
{
    private static readonly string Page = File.ReadAllText(Checkout.PathOf("docs/reference/data-notes.md"));

    [Fact]
    public void The_page_counts_every_correction_by_file_and_column()
    {
        var recorded = Directory
            .GetDirectories(Checkout.PathOf("services/catalog/data"))
            .SelectMany(Corrections)
            .CountBy(correction => correction)
            .Select(group => (group.Key.File, group.Key.Column, Rows: group.Value));
        var listed = CorrectionRow()
            .Matches(Page)
            .Select(row =>
                (
                    File: row.Groups["file"].Value,
                    Column: row.Groups["column"].Value,
                    Rows: int.Parse(row.Groups["rows"].Value, CultureInfo.InvariantCulture)
                )
            )
            .ToList();

        Assert.NotEmpty(listed);
        Assert.Equal(recorded.OrderBy(Name, StringComparer.Ordinal), listed.OrderBy(Name, StringComparer.Ordinal));

        static string Name((string File, string Column, int Rows) entry) => $"{entry.File} {entry.Column}";
    }

    [Fact]
    public void The_page_names_every_rule_that_holds_a_code_for_review()
    {
        var rules = Directory
            .GetFiles(Checkout.PathOf("services/catalog/data"), "*.json", System.IO.SearchOption.AllDirectories)
            .Select(file => JsonNode.Parse(File.ReadAllText(file)))
            .SelectMany(part =>
                (part["rules"]?.AsArray() ?? [])
                    .Where(rule => (string)rule["severity"] == "review")
                    .Concat(part["gaps"]?.AsArray() ?? [])
            )
            .Select(rule => (string)rule["rule"])
            .ToHashSet();

        Assert.NotEmpty(rules);
        Assert.All(rules, rule => Assert.Contains($"`{rule}`", Page, StringComparison.Ordinal));
    }

    private static IEnumerable<(string File, string Column)> Corrections(string makerFolder)
    {
        using var csv = new TextFieldParser(Path.Combine(makerFolder, "corrections.csv")) { Delimiters = [","] };
        var header = csv.ReadFields();
        while (csv.ReadFields() is { } cells)
        {
            yield return (
                $"{Path.GetFileName(makerFolder)}/{cells[Array.IndexOf(header, "file")]}",
                cells[Array.IndexOf(header, "column")]
            );
        }
    }

    [GeneratedRegex(@"^\| `(?<file>[^`]+\.csv)` \| (?<column>[^|]+) \| (?<rows>\d+) \|", RegexOptions.Multiline)]
    private static partial Regex CorrectionRow();
}
