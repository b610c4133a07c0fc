using System.Buffers.Binary;

namespace GearQuote.Formats.Sheets.Excel;

/// <summary>The records of [MS-XLS] that tell how a sheet looks.</summary>
internal enum XlsRecordType
{
    Formula = 0x06,
    End = 0x0A,
    Note = 0x1C,
    Password = 0x2F,
    Font = 0x31,
    Continue = 0x3C,
    Shape = 0x5D,
    Uncomputed = 0x5E,
    Columns = 0x7D,
    Sheet = 0x85,
    ShortNumbers = 0xBD,
    RichText = 0xD6,
    Style = 0xE0,
    SharedText = 0xFD,
    ShapeText = 0x1B6,
    Number = 0x203,
    Text = 0x204,
    TruthOrError = 0x205,
    Row = 0x208,
    ShortNumber = 0x27E,
    Begin = 0x809,
}

internal readonly record struct XlsRecord(XlsRecordType Type, ReadOnlyMemory<byte> Data)
{
    /// <summary>The records of the workbook's own part or of one sheet, without those of charts within it.</summary>
    public static IEnumerable<XlsRecord> From(ReadOnlyMemory<byte> rest)
    {
        var depth = 0;
        while (rest.Length >= 4)
        {
            var head = new XlsRecord(default, rest);
            var record = new XlsRecord((XlsRecordType)head.Word(0), rest.Slice(4, head.Word(2)));
            rest = rest[(4 + record.Data.Length)..];
            depth += record.Type == XlsRecordType.Begin ? 1 : 0;
            depth -= record.Type == XlsRecordType.End ? 1 : 0;
            if (depth == 0)
            {
                yield break;
            }

            if (depth == 1)
            {
                yield return record;
            }
        }
    }

    public int Word(int at) => BinaryPrimitives.ReadUInt16LittleEndian(Data.Span[at..]);

    public bool HasFlag(int at, int flag) => (Data.Span[at] & flag) != 0;
}
