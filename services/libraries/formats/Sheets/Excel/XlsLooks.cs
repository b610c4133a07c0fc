using System.Buffers.Binary;
using System.Text;

namespace GearQuote.Formats.Sheets.Excel;

/// <summary>
/// What the library that reads an XLS sheet's values leaves out: what is hidden or struck out, failed formulas,
/// comments and text boxes. Rows and columns count from 0.
/// </summary>
internal sealed class XlsLooks
{
    private const int TextBox = 6;

    private readonly HashSet<int> hiddenRows = [];
    private readonly HashSet<(int Row, int Column)> struck = [];
    private readonly Dictionary<(int Row, int Column), SheetCell> replaced = [];
    private readonly List<(int First, int Count)> hiddenColumns = [];
    private readonly Dictionary<int, string> shapeTexts = [];
    private readonly List<(int Row, int Shape)> comments = [];
    private readonly List<bool> struckStyles;
    private readonly string? doubt;
    private bool isUncomputed;
    private int shape;
    private int missingCharacters;

    private XlsLooks(List<bool> struckStyles, string? doubt)
    {
        this.struckStyles = struckStyles;
        this.doubt = doubt;
    }

    /// <summary>For a workbook that is encrypted, or older than Excel 95.</summary>
    public static XlsLooks Unknown { get; } =
        new([], "It cannot be told what is hidden or struck out in this workbook. Save it as XLSX.");

    /// <summary>One for each sheet with cells, in their order.</summary>
    public static List<XlsLooks> Read(byte[] file)
    {
        var stream = CompoundFile.Stream(file, "Workbook", "Book") ?? [];
        var records = XlsRecord.From(stream).ToLookup(record => record.Type);
        if (records.Contains(XlsRecordType.Password))
        {
            return [];
        }

        // No font has the number 4.
        var fonts = records[XlsRecordType.Font].Select(font => font.HasFlag(2, 0x08)).ToList();
        fonts.Insert(Math.Min(4, fonts.Count), false);
        var styles = records[XlsRecordType.Style].Select(style => fonts.ElementAtOrDefault(style.Word(0))).ToList();
        var strikesWithinCells = fonts.Contains(true) && !styles.Contains(true);
        var doubt = strikesWithinCells ? "Parts of cells may be struck out in this workbook. Save it as XLSX." : null;

        List<XlsLooks> sheets = [];
        var unread = stream.Length;
        foreach (var entry in records[XlsRecordType.Sheet].Where(entry => entry.Data.Span[5] == 0))
        {
            var looks = new XlsLooks(styles, doubt);
            foreach (
                var record in XlsRecord.From(stream.AsMemory(BinaryPrimitives.ReadInt32LittleEndian(entry.Data.Span)))
            )
            {
                unread -= 4 + record.Data.Length;
                looks.Take(record);
            }

            sheets.Add(unread >= 0 ? looks : throw new InvalidDataException("Sheets overlap."));
        }

        return sheets;
    }

    public bool IsHidden(int row) => hiddenRows.Contains(row);

    public SheetCell Show(int row, int column, SheetCell value) =>
        replaced.GetValueOrDefault((row, column), value).StruckIf(struck.Contains((row, column)));

    /// <summary>Adds what concerns the whole sheet.</summary>
    public void AddTo(SheetBuilder sheet)
    {
        sheet.Doubt = doubt;
        foreach (var (first, count) in hiddenColumns)
        {
            sheet.HideColumns(first, count);
        }

        foreach (var (row, id) in comments)
        {
            sheet.Comment(row + 1, shapeTexts.GetValueOrDefault(id, ""));
        }
    }

    private static SheetCell Error(int code) =>
        new(
            code switch
            {
                0x00 => "#NULL!",
                0x07 => "#DIV/0!",
                0x17 => "#REF!",
                0x1D => "#NAME?",
                0x24 => "#NUM!",
                0x2A => "#N/A",
                _ => "#VALUE!",
            }
        );

    private void Take(XlsRecord record)
    {
        switch (record.Type)
        {
            case XlsRecordType.Row when record.HasFlag(12, 0x20):
                hiddenRows.Add(record.Word(0));
                break;
            case XlsRecordType.Columns when record.HasFlag(8, 0x01) || record.Word(4) == 0:
                hiddenColumns.Add((record.Word(0), record.Word(2) - record.Word(0) + 1));
                break;
            case XlsRecordType.Uncomputed:
                isUncomputed = true;
                break;
            case XlsRecordType.ShortNumbers:
                for (var cell = 0; cell < (record.Data.Length - 6) / 6; cell++)
                {
                    TakeStyle(record.Word(0), record.Word(2) + cell, record.Word(4 + (6 * cell)));
                }

                break;
            case XlsRecordType.Formula or XlsRecordType.TruthOrError:
                TakeStyle(record.Word(0), record.Word(2), record.Word(4));
                TakeResult(record);
                break;
            case XlsRecordType.Text or XlsRecordType.SharedText or XlsRecordType.RichText:
            case XlsRecordType.Number or XlsRecordType.ShortNumber:
                TakeStyle(record.Word(0), record.Word(2), record.Word(4));
                break;
            default:
                TakeShape(record);
                break;
        }
    }

    private void TakeStyle(int row, int column, int style)
    {
        if (struckStyles.ElementAtOrDefault(style))
        {
            struck.Add((row, column));
        }
    }

    private void TakeResult(XlsRecord record)
    {
        var data = record.Data.Span;
        var place = (record.Word(0), record.Word(2));
        if (record.Type == XlsRecordType.TruthOrError)
        {
            if (data[7] != 0)
            {
                replaced[place] = Error(data[6]);
            }
        }
        else if (record.Word(12) == 0xFFFF && data[6] == 2)
        {
            replaced[place] = Error(data[8]);
        }
        else if (!data[6..14].ContainsAnyExcept((byte)0) && (isUncomputed || record.HasFlag(14, 0x02)))
        {
            replaced[place] = SheetCell.Uncomputed;
        }
    }

    /// <summary>A shape is followed by its text's length, then by the text. A note ties a shape to its cell.</summary>
    private void TakeShape(XlsRecord record)
    {
        switch (record.Type)
        {
            case XlsRecordType.Shape when record.Data.Length >= 8:
                shape = record.Word(6);
                if (record.Word(4) == TextBox)
                {
                    comments.Add((-1, shape));
                }

                break;
            case XlsRecordType.ShapeText:
                missingCharacters = record.Word(10);
                shapeTexts[shape] = "";
                break;
            case XlsRecordType.Continue when missingCharacters > 0:
                var encoding = record.HasFlag(0, 0x01) ? Encoding.Unicode : Encoding.Latin1;
                var piece = encoding.GetString(record.Data.Span[1..]);
                missingCharacters -= piece.Length;
                shapeTexts[shape] = shapeTexts.GetValueOrDefault(shape) + piece;
                break;
            case XlsRecordType.Note when record.Data.Length >= 8:
                comments.Add((record.Word(0), record.Word(6)));
                break;
        }
    }
}
