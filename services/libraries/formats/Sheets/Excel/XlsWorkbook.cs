using System.Globalization;
using System.Text;
using ExcelDataReader;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets.Excel;

/// <summary>Reads a workbook in the binary format of Excel 95 to 2003.</summary>
internal sealed class XlsWorkbook
{
    private readonly IExcelDataReader reader;
    private readonly SheetLimits limits = new();
    private readonly Dictionary<string, NumberStyle> styles = [];

    private XlsWorkbook(IExcelDataReader reader) => this.reader = reader;

    /// <param name="codePage">For a workbook that names none.</param>
    /// <exception cref="InvalidDataException">The file is damaged, or has a password.</exception>
    public static List<Sheet> Read(byte[] bytes, Encoding codePage)
    {
        try
        {
            var looks = XlsLooks.Read(bytes);
            var settings = new ExcelReaderConfiguration { FallbackEncoding = codePage };
            using var reader = ExcelReaderFactory.CreateBinaryReader(new GuardedStream(bytes), settings);
            return new XlsWorkbook(reader).ReadSheets(looks);
        }
        catch (Exception fault) when (fault is not (UnreadableFileException or OutOfMemoryException))
        {
            // The library reports a damaged file with whatever exception the damage happens to cause.
            throw new InvalidDataException("The workbook cannot be read.", fault);
        }
    }

    private List<Sheet> ReadSheets(List<XlsLooks> looks)
    {
        List<Sheet> sheets = [];
        for (var index = 0; index < reader.ResultsCount; index++)
        {
            sheets.Add(ReadSheet(looks.Count == reader.ResultsCount ? looks[index] : XlsLooks.Unknown));
            reader.NextResult();
        }

        return sheets;
    }

    private Sheet ReadSheet(XlsLooks looks)
    {
        if (reader.FieldCount > SheetLimits.MostColumns || reader.RowCount > SheetLimits.MostRows)
        {
            throw SheetLimits.TooWide();
        }

        var sheet = new SheetBuilder(reader.Name, limits)
        {
            IsHidden = reader.VisibleState is "hidden" or "veryhidden",
        };
        looks.AddTo(sheet);
        foreach (var range in reader.MergeCells ?? [])
        {
            var rows = range.ToRow - range.FromRow + 1;
            var columns = range.ToColumn - range.FromColumn + 1;
            sheet.Merge(new MergedRange(range.FromRow + 1, range.FromColumn, rows, columns));
        }

        for (var row = 0; reader.Read(); row++)
        {
            limits.CountCells(reader.FieldCount / 4);
            for (var column = 0; column < reader.FieldCount; column++)
            {
                sheet.Put(column, looks.Show(row, column, ValueOf(column)));
            }

            sheet.EndRow(row + 1, looks.IsHidden(row));
        }

        return sheet.Build();
    }

    private SheetCell ValueOf(int column) =>
        reader.GetValue(column) switch
        {
            null => SheetCell.Empty,
            DateTime date => ShownValues.Date(date),
            TimeSpan time => new SheetCell(time.ToString("c", CultureInfo.InvariantCulture), CellKind.Date),
            bool isTrue => SheetCell.OfTruth(isTrue),
            string text => StyleOf(column).Show(SheetCell.OfText(text)),
            var number => StyleOf(column).Show(Convert.ToDouble(number, CultureInfo.InvariantCulture)),
        };

    private NumberStyle StyleOf(int column)
    {
        const int FirstOwnFormat = 50;
        var id = reader.GetNumberFormatIndex(column);
        if (id < FirstOwnFormat)
        {
            return NumberStyle.BuiltIn(id);
        }

        var code = reader.GetNumberFormatString(column) ?? "";
        if (!styles.TryGetValue(code, out var style))
        {
            style = new NumberStyle(code);
            styles[code] = style;
        }

        return style;
    }
}
