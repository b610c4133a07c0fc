using GearQuote.Catalog.Checking;
using GearQuote.Catalog.Comparing;
using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.Testing;

namespace GearQuote.Catalog.Tests;

public sealed class SheetCheckTests
{
    private const string Sheet = """
        {
          "tables": [{ "name": "noise", "file": "noise.csv", "keys": ["size"] }],
          "properties": [{ "name": "LpA", "label": "Noise", "source": "{output}" }],
          "dimensions": [{ "group": "Gear unit", "file": "sizes.csv", "keys": ["size"] }],
          "symbols": {
            "d": { "role": "shaft" },
            "l": { "role": "shaft-length", "sameAs": "shaftLengthMm" },
            "u": { "role": "key" },
            "t": { "role": "key-height" },
            "b": { "role": "pilot" },
            "e": { "role": "bolt-circle" },
            "lg": { "role": "overall-length" }
          },
          "ascending": [["h", "H"]],
          "omit": [{ "symbols": ["u"], "when": { "bearing": ["H"] } }]
        }
        """;

    [Fact]
    public void A_sound_sheet_passes() => Assert.Empty(EditionCheck.Check(Files()).Problems);

    [Theory]
    [InlineData("50 h6,63", "70 h6,63", "dimension-order")]
    [InlineData("50 h6,63", "12 h6,63", "dimension-order")]
    [InlineData(",140,", ",14,", "dimension-order")]
    [InlineData("31,62", "62,31", "dimension-order")]
    [InlineData("A4×4×14", "A4×4×140", "key-fit")]
    [InlineData("13.5", "18.5", "key-fit")]
    [InlineData("13.5", "12", "key-fit")]
    [InlineData("A4×4×14", "M4", "key-fit")]
    [InlineData("12 k6", "M12", "not-a-number")]
    [InlineData("13.5", "\"13,5\"", "not-a-dimension")]
    [InlineData("12 k6", "-12", "not-a-dimension")]
    [InlineData("12 k6", "0", "not-a-dimension")]
    [InlineData("12 k6", "12 fine", "not-a-dimension")]
    [InlineData("12 k6", "{shaftMm}", "dangling-reference")]
    [InlineData("\n60,", "\n61,", "dangling-reference")]
    public void A_faulty_row_is_named(string passage, string replacement, string rule)
    {
        var problems = EditionCheck.Check(Files().Changing("sizes.csv", passage, replacement)).Problems;

        Assert.Equal([("example-maker/sizes.csv", (int?)2, rule)], problems.Select(Place).Distinct());
    }

    [Fact]
    public void A_dimension_must_agree_with_the_figure_that_the_load_checks_use()
    {
        var problem = Assert.Single(EditionCheck.Check(Files().Changing("sizes.csv", "k6,28", "k6,99")).Problems);

        Assert.Equal(
            ("dimension-mismatch", "l = 99 contradicts shaftLengthMm = 28 in example-maker/shaft-loads.csv."),
            (problem.Rule, problem.Message)
        );
    }

    [Fact]
    public void Two_rows_for_one_variant_are_refused()
    {
        var problems = EditionCheck.Check(Files().Changing("sizes.csv", "31,62\n", "31,62\n60,14,,,,,,,,\n")).Problems;

        Assert.Equal([("example-maker/sizes.csv", (int?)3, "duplicate-row")], problems.Select(Place));
    }

    [Theory]
    [InlineData("\"LpA\"", "\"Lpa\"", "dangling-reference")]
    [InlineData("{output}", "{input}", "dangling-reference")]
    [InlineData("\"shaftLengthMm\"", "\"lengthMm\"", "dangling-reference")]
    [InlineData("sizes.csv", "size.csv", "dangling-reference")]
    [InlineData("[\"H\"] }", "[\"X\"] }", "dangling-reference")]
    [InlineData("\"pilot\"", "\"spigot\"", "sheet")]
    [InlineData("\"omit\"", "\"omits\"", "json")]
    public void A_faulty_sheet_file_is_named(string passage, string replacement, string rule)
    {
        var problem = Assert.Single(
            EditionCheck.Check(Files().Changing("xg.sheet.json", passage, replacement)).Problems
        );

        Assert.Equal(("example-maker/xg.sheet.json", rule), (problem.File, problem.Rule));
    }

    [Fact]
    public void A_keyway_must_fit_its_bore()
    {
        var files = ShippedEdition.Value.Files.Changing("dimensions/kl.csv", "22.8", "32.8");

        var problems = SheetCheck.Check(EditionReader.Read(files).Whole, checksKeys: true);

        Assert.Equal(["key-fit"], problems.Select(problem => problem.Rule).Distinct());
    }

    [Fact]
    public void A_changed_dimension_is_reported_by_its_keys()
    {
        var after = EditionReader.Read(Files().Changing("sizes.csv", ",63,", ",65,")).Whole;

        var changes = EditionDiff.Compare(EditionReader.Read(Files()).Whole, after);

        Assert.Equal([new EditionChange("example-maker/sizes.csv", "changed", "size 60: Øe", "63", "65")], changes);
    }

    private static (string, int?, string) Place(EditionProblem problem) => (problem.File, problem.Row, problem.Rule);

    private static List<EditionFile> Files() =>
        [
            .. ExampleEdition.Files(),
            new("example-maker/xg.sheet.json", Sheet),
            new("example-maker/noise.csv", "size,LpA\n60,59\n"),
            new("example-maker/sizes.csv", "size,Ød,l,u,t,Øb,Øe,lg,h,H\n60,12 k6,28,A4×4×14,13.5,50 h6,63,140,31,62\n"),
        ];
}
