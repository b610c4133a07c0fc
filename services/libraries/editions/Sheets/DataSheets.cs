using System.Runtime.CompilerServices;
using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;

namespace GearQuote.Editions.Sheets;

/// <summary>
/// Makes the data sheets of validated lines. The sheet files of a series are read when its first sheet is wanted, so
/// they cost nothing to whoever only judges orders.
/// </summary>
internal static class DataSheets
{
    private static readonly ConditionalWeakTable<Series, Lazy<SeriesSheet?>> BySeries = [];

    /// <summary>In English. Null if the line names no single product of the edition.</summary>
    public static DataSheet? Of(Edition edition, OrderLine line)
    {
        if (Product.Of(edition, line) is not { } product)
        {
            return null;
        }

        var reviews = (line.Validation?.Findings ?? []).Where(finding => finding.Severity == Severity.Review);
        var sheet = Of(edition, product);
        return sheet with
        {
            Segments = line.Product!.Segments,
            Options = line.Product.Options,
            Notes =
            [
                .. reviews.Select(finding => new SheetNote(finding.Message, finding.Source) { NeedsReview = true }),
                .. sheet.Notes,
            ],
        };
    }

    /// <summary>Equal for the lines that have the same sheet.</summary>
    public static string KeyOf(OrderLine line)
    {
        var options = (line.Product?.Options ?? []).Select(option => $"{option.Name}={option.Value}");
        return string.Join('\n', options.Prepend(line.CanonicalCode));
    }

    /// <summary>The sheet without what validation adds: the decoded code, and the reasons for a review.</summary>
    public static DataSheet Of(Edition edition, Product product)
    {
        var series = product.Series;
        var heading = new DataSheet
        {
            TypeCode = product.Code,
            Type = product.Type,
            Series = series.Id,
            Maker = series.Maker.Name,
            Name = series.Name,
            CatalogVersion = edition.Version,
        };
        if (SheetOf(edition, series) is not { } sheet)
        {
            return AsBrowsed(heading, product);
        }

        return heading with
        {
            Ratings = [.. sheet.Ratings.SelectMany(entry => entry.Of(product))],
            Properties = [.. sheet.Properties.SelectMany(entry => entry.Of(product))],
            Dimensions = sheet.DimensionsOf(product),
            Notes = [.. sheet.NotesOf(product)],
        };
    }

    /// <summary>
    /// The sheet of a line that names a product which can be had, or else the errors that say why not.
    /// </summary>
    public static ProductDescription Describe(Edition edition, OrderLine line)
    {
        var series = edition.FindSeries(line.Series ?? "");
        var errors = (line.Validation?.Findings ?? []).Where(finding => finding.Severity == Severity.Error);
        List<Finding> objections = [.. errors.Where(error => !AsksForOrderDetail(error, line, series))];
        return new ProductDescription(objections.Count == 0 ? Of(edition, line) : null, objections);
    }

    /// <summary>
    /// Null if the series has no sheet file, or a faulty one: an earlier release publishes such files unchecked.
    /// </summary>
    public static SeriesSheet? SheetOf(Edition edition, Series series)
    {
        return BySeries.GetValue(series, _ => new Lazy<SeriesSheet?>(Read)).Value;

        SeriesSheet? Read()
        {
            try
            {
                return SheetReader.Read(new EditionFiles(edition.Files), series);
            }
            catch (EditionException)
            {
                return null;
            }
        }
    }

    /// <summary>An order must add details such as the mounting position. A sheet can do without them.</summary>
    private static bool AsksForOrderDetail(Finding error, OrderLine line, Series? series)
    {
        var isGiven = line.Product?.Options.Any(option => option.Name == error.Segment) == true;
        var ofRule = (series?.Rules ?? []).Where(rule => rule.Name == error.Rule && rule.Target?.Name == error.Segment);
        return !isGiven && ofRule.Any(rule => rule.Target is { IsSegment: false, Default: null });
    }

    /// <summary>
    /// The figures that browsing shows. Their labels hold the units, and their names stand for symbols.
    /// </summary>
    private static DataSheet AsBrowsed(DataSheet heading, Product product)
    {
        var series = product.Series;
        return heading with
        {
            Ratings = [.. Figures(series.Figures.Prepend(new("i", "Ratio")).DistinctBy(figure => figure.Key))],
            Properties = [.. Figures([new("massKg", "Mass")]).Select(mass => mass with { Unit = "kg" })],
            Dimensions = [.. Figures(series.Dimensions).Select(AsDimension)],
            Notes = [new SheetNote("This edition of the catalogue holds only the main figures of this series.", null)],
        };

        IEnumerable<SheetFigure> Figures(IEnumerable<KeyValuePair<string, string>> labels)
        {
            foreach (var (name, label) in labels)
            {
                if (series.FindField(name)?.Of(product) is { IsGiven: true } cell)
                {
                    yield return new SheetFigure(name, label, FigureEntry.ValueOf(cell), product.Source(name));
                }
            }
        }
    }

    private static Dimension AsDimension(SheetFigure figure) =>
        new()
        {
            Symbol = figure.Name,
            Value = figure.Value,
            Label = figure.Label,
            Source = figure.Source,
        };
}
