using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;
using GearQuote.Editions.Sheets;
using GearQuote.Testing;

namespace GearQuote.Catalog.Tests;

public sealed class DataSheetTests
{
    private static readonly Edition Edition = ShippedEdition.Value;

    public static TheoryData<string> SeriesIds => [.. Edition.Series.Select(series => series.Id)];

    [Theory]
    [MemberData(nameof(SeriesIds))]
    public void Every_rating_row_has_a_sheet_with_its_figures_and_their_sections(string id)
    {
        var series = Edition.FindSeries(id);
        Assert.NotNull(DataSheets.SheetOf(Edition, series));
        foreach (var row in series.Rows)
        {
            var draft = Product.Of(series, row);
            var product = Completions.Complete(draft) ?? new Browsing.ProductEntry(draft).Product;

            var sheet = DataSheets.Of(Edition, product);

            var isUndimensioned = id == "RM" && product.Text("ratio") == "1.5";
            Assert.Equal((product.Code, isUndimensioned), (product.Code, sheet.Dimensions.Count == 0));
            Assert.Equal(series.Method == "unrated", sheet.Ratings.Count == 0);
            Assert.Equal(product.Number("M2N"), NumberOf(sheet, "M2N"));
            var sources = sheet
                .Dimensions.Select(each => each.Source)
                .Concat(Figures(sheet).Select(each => each.Source));
            Assert.DoesNotContain(sources, source => !source.Contains(", ", StringComparison.Ordinal));
            Assert.Distinct(Figures(sheet).Select(figure => figure.Name));
            if (series.Method == "stober-gear-unit")
            {
                Assert.Empty(
                    "efficiency J1 C2 protection massKg".Split(' ').Except(sheet.Properties.Select(each => each.Name))
                );
                Assert.Single(sheet.Properties, figure => figure.Unit == "arcmin");
            }
        }
    }

    [Theory]
    [MemberData(nameof(SeriesIds))]
    public void Every_variant_of_a_gear_unit_has_its_own_table(string id)
    {
        var series = Edition.FindSeries(id);
        var rows = series.Rows.DistinctBy(row => (Product.Of(series, row).Type, row.Text("adapter")));
        foreach (var product in rows.SelectMany(row => Completions.Codes(series, row)))
        {
            var sheet = DataSheets.Of(Edition, product);

            Assert.NotEmpty(sheet.Dimensions);
            if (series.Method == "stober-gear-unit")
            {
                var hasOpenBore = sheet.Notes.Any(note => note.Text.Contains("hollowShaftBoreMm"));
                var roles = sheet.Dimensions.Select(dimension => dimension.Role);
                Assert.True(hasOpenBore || roles.Intersect(["shaft", "bore", "output-pilot"]).Any(), product.Code);
                Assert.Equal(product.Text("adapter") != "MEL", sheet.Dimensions.Any(each => each.Symbol == "b6"));
            }
        }
    }

    /// <summary>
    /// The values are those of the printed tables. A dash stands for a symbol that the variant lacks.
    /// </summary>
    [Theory]
    [InlineData("P431SGSS0100ME", null, "d=22 k6; l=36; b1=70 h6; e1=85; lg=165.5; u=-; r=-")]
    [InlineData("P432SPDS0200ME", null, "ap=100; u=A6×6×28; t=24.5; lg=202.5; r=0.025; d2max=19")]
    [InlineData("P431SGSS0100MEL", null, "d=22 k6; lg=-; b6=-")]
    [InlineData("P731SPSS0050KX701VF0030MF", null, "d=40 k6; mp=172.5; b6=130 H7")]
    [InlineData("PH331SFSS0050KX301VF0010MF", null, "bf=40 h7; ef=-")]
    [InlineData("C202N0280ME20", null, "h=115 -0.5; m=133; b1=-; u=A8×7×50")]
    [InlineData("C202F0280ME20", null, "a1=200; b1=130 j6; h=112")]
    [InlineData("C202F0280ME20", "flangeDiameterMm=250", "a1=250; b1=180 j6; e1=215; d=30 k6")]
    [InlineData("C202F0280ME20", "shaftKey=false", "d=30 k6; u=-; t=-; l1=-")]
    [InlineData("F202AG0700ME20", null, "dh=25 H7; b=95; dd=11 +0.5; m=119; d=-")]
    [InlineData("F202VF0700ME20", null, "d=30 k6; b1=130 j6; m=157; dh=-")]
    [InlineData("K402AG0560ME20", null, "dh=40 H7; uh=12 JS9; b=110 j6; h=90; H=240; m=187; a1=-")]
    [InlineData("K402SNG0560ME20", null, "ds1=40 H7/h9; dh=-")]
    [InlineData("K102AG0040ME10", null, "dh=-; th=-; Dh=40")]
    [InlineData("K102AG0040ME10", "hollowShaftBoreMm=30", "dh=30 H7; th=32; le=93.5")]
    [InlineData("KL202PG0080MQ", null, "d=20 k6; b=75 j6; m=88.5")]
    [InlineData("EZHP2511UFADB1O097", null, "lf3=243.1; lf4=-; df1=28")]
    [InlineData("EZHP2511UFADB1P097", null, "lf3=-; lf4=298.4; q1=211.4")]
    [InlineData("MR 3I 3 PC3E – 63A 6 230.400 B5/6,57", null, "H=90; D=25; E=50; Y=198; Y1=381")]
    [InlineData("MR 3I 3 PC3E – F0 63A 6 230.400 B5/6,57", null, "Y=229; Y1=412; W1=189")]
    [InlineData("MR 3I 3 PC3E – 63A 6 B5/6,57", "motorSupply=none", "D=25; P1=140; Y1=-")]
    [InlineData("KNK060-A-19/24", null, "D1=19 H7; D2=24 H7; A=78; E=M6")]
    [InlineData("VW60 – LA972-A – 19/24", null, "LA=972; D5=60")]
    [InlineData("075-0", null, "D=-; da=45")]
    [InlineData("RM 24 - 1", null, "D1=24 j6; A=208; C1=40×8×7")]
    [InlineData("RM 24 - 4 D", null, "D1=19 j6; D2=24 j6; A=260")]
    [InlineData("RM 32 - 1 H M 090", null, "D1=24; D2=32; D7=130; M=140; C1=-")]
    public void A_sheet_shows_the_very_variant(string code, string option, string expected)
    {
        var sheet = SheetOf(code, option);

        var shown = sheet.Dimensions.ToDictionary(each => each.Symbol, each => $"{each.Value} {each.Tolerance}".Trim());
        var symbols = expected.Split("; ").Select(pair => pair.Split('=')[0]);
        Assert.Equal(
            expected,
            string.Join("; ", symbols.Select(symbol => $"{symbol}={shown.GetValueOrDefault(symbol, "-")}"))
        );
    }

    [Theory]
    [InlineData("P431SGSS0100ME", null, "dphi2", "dphi2red")]
    [InlineData("P431SGSR0100ME", null, "dphi2red", "dphi2")]
    [InlineData("P431SGSR0100ME", null, "M2accHT", "C2k")]
    [InlineData("PH532SFSS0250ME", null, "C2k", "M2accHT")]
    [InlineData("K402AG0560ME20", "backlashClass=II", "dphi2redII", "dphi2")]
    [InlineData("EZHP2511UFADB1P097", null, "MBstat", "efficiency")]
    [InlineData("EZHP2511UFADB1O097", null, "protection", "MBstat")]
    [InlineData("RM 24 - 1", null, "M2@2800", "throughTorqueNm")]
    public void The_figures_follow_the_variant(string code, string option, string shown, string hidden)
    {
        var names = Figures(SheetOf(code, option)).Select(figure => figure.Name).ToList();

        Assert.Contains(shown, names);
        Assert.DoesNotContain(hidden, names);
    }

    [Fact]
    public void The_largest_motor_shaft_is_never_shown_larger_than_its_rating_row_has_it()
    {
        var series = Edition.FindSeries("K");
        var row = series.Rows.First(row => row.Text("adapter") == "ME20" && row.Text("dMW") == "24");

        var sheet = DataSheets.Of(Edition, Completions.Codes(series, row).First());

        Assert.Equal(24, NumberOf(sheet, "dMW"));
        Assert.DoesNotContain(sheet.Dimensions, dimension => dimension.Symbol == "d2max");
    }

    [Theory]
    [InlineData(null)]
    [InlineData("{ \"ratings\": 5 }")]
    public void An_edition_without_a_sound_sheet_file_loads_and_gets_a_thinner_sheet(string sheetFile)
    {
        var files = ExampleEdition.Files();
        if (sheetFile is not null)
        {
            files.Add(new EditionFile("example-maker/xg.sheet.json", sheetFile));
        }

        var edition = EditionReader.Read(files).Whole;
        var series = edition.Series[0];

        var sheet = DataSheets.Of(edition, Completions.Codes(series, series.Rows[0]).First());

        Assert.Equal(["i", "M2N"], sheet.Ratings.Select(figure => figure.Name));
        Assert.Equal("Output shaft length, mm", Assert.Single(sheet.Dimensions).Label);
    }

    [Theory]
    [InlineData("KNK450-A-40/35", "rim speed of 20 m/s", true)]
    [InlineData("MR 3I 5 PC3E – F0 90L 4 230.400 B5/50,3", "brake's torque", true)]
    [InlineData("MR 3I 5 PC3E – F0 90L 4 230.400 B5/50,3", "no mass", true)]
    [InlineData("MR 3I 5 PC3E – 71A 4 230.400 B5/9,89", "brake's torque", false)]
    [InlineData("MR 3I 5 PC3E – 71A 4 230.400 B5/9,89", "no mass", false)]
    public void A_sheet_says_which_figure_the_catalogue_lacks(string code, string words, bool isSaid) =>
        Assert.Equal(
            isSaid,
            SheetOf(code, null).Notes.Any(note => note.Text.Contains(words, StringComparison.Ordinal))
        );

    private static DataSheet SheetOf(string code, string option)
    {
        (string, string)[] options = option?.Split('=') is [var name, var value] ? [(name, value)] : [];
        return DataSheets.Of(Edition, ShippedEdition.Product(code, options));
    }

    private static IEnumerable<SheetFigure> Figures(DataSheet sheet) => sheet.Ratings.Concat(sheet.Properties);

    private static double? NumberOf(DataSheet sheet, string name) =>
        Editions.Values.Cell.Parse(Figures(sheet).FirstOrDefault(figure => figure.Name == name)?.Value.Text);
}
