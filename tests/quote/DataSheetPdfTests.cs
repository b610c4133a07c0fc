using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Model;
using GearQuote.Editions.Sheets;
using GearQuote.Quote.Sheets;
using GearQuote.Testing;
using GearQuote.Texts.Speaking;
using UglyToad.PdfPig;

namespace GearQuote.Quote.Tests;

[Collection(nameof(OneAtATime))]
public sealed class DataSheetPdfTests
{
    private static readonly Edition Edition = ShippedEdition.Value;

    [Fact]
    public void A_sheet_of_every_series_shows_each_symbol_within_its_margins()
    {
        foreach (var (index, series) in Edition.Series.Index())
        {
            var sheet = DataSheets.Of(Edition, Completions.Complete(Product.Open(series)));

            var pdf = SheetPrinter.Print(sheet, Languages.Of(index % 2 == 0 ? "de" : "fr"));

            var text = Printed.Text(pdf);
            Assert.All(sheet.Dimensions, dimension => Assert.Contains($"{dimension.Shape}{dimension.Symbol} ", text));
            Assert.DoesNotContain("□", text.Replace("□a", "").Replace("□g", "").Replace("□D", ""));
            Assert.Equal((series.Id, ""), (series.Id, Printed.Overflow(pdf)));
        }
    }

    [Theory]
    [InlineData("en", "Nominal torque M2N 424 Nm", "i2 49.5", "bolts 10.9")]
    [InlineData("de", "M2N 424 Nm", "i2 49,5", "Befestigungsschrauben 10.9")]
    [InlineData("fr", "Couple nominal M2N 424 Nm", "i2 49,5", "fixation 10.9")]
    public void Numbers_follow_the_language_and_a_strength_class_does_not(string tag, params string[] passages)
    {
        var text = Printed.Text(SheetPrinter.Print(SheetOf("K402VF0560ME20"), Languages.Of(tag)));

        Assert.All(passages, passage => Assert.Contains(passage, text));
    }

    [Theory]
    [InlineData("de")]
    [InlineData("fr")]
    public void Every_word_of_every_sheet_file_is_translated(string tag)
    {
        var language = Languages.Of(tag);
        var sheets = Edition.Series.Select(series => DataSheets.SheetOf(Edition, series));

        var missing = sheets.SelectMany(TextsOf).OfType<string>().Distinct().Where(text => !IsKnown(text));

        Assert.Empty(missing);

        bool IsKnown(string text) =>
            language.Phrasebook.Phrases.ContainsKey(text) || language.TryTranslate(text).IsComplete;

        static IEnumerable<string> TextsOf(SeriesSheet sheet) =>
            [
                .. sheet.Ratings.Concat(sheet.Properties).Select(entry => entry.Spec.Label),
                .. sheet.Notes.Select(note => note.Spec.Text),
                .. sheet.Dimensions.SelectMany(table => new[] { table.Group, table.Otherwise }),
                .. sheet.Dimensions.SelectMany(table => table.Meanings.Values).Select(meaning => meaning.Label),
            ];
    }

    [Fact]
    public void The_shaft_is_drawn_at_the_scale_that_the_sheet_states()
    {
        var pdf = SheetPrinter.Print(SheetOf("K402VF0560ME20"), Languages.English);

        Assert.Contains("Shaft, 1:3", Printed.Text(pdf));
        using var document = PdfDocument.Open(pdf);
        var boxes = document.GetPages().SelectMany(page => page.Paths).Select(path => path.GetBoundingRectangle());
        var sizes = boxes.Where(box => box is not null).Select(box => (Mm(box.Value.Width), Mm(box.Value.Height)));
        Assert.Contains((80.0, 40.0), sizes);

        static double Mm(double points) => Math.Round(points / 72 * 25.4 * 3, 1);
    }

    [Fact]
    public void Nothing_is_drawn_where_no_dimension_has_a_known_place() =>
        Assert.DoesNotContain("Drawn from", Printed.Text(SheetPrinter.Print(SheetOf("LMA 60 - 1"), Languages.English)));

    private static DataSheet SheetOf(string code) => DataSheets.Of(Edition, ShippedEdition.Product(code));
}
