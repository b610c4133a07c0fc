using System.Text;

namespace GearQuote.Formats.Sheets;

internal enum CellKind : byte
{
    Text,

    /// <summary>A workbook's own number. It is never ambiguous.</summary>
    Number,

    /// <summary>A workbook's own date, written as ISO 8601.</summary>
    Date,

    /// <summary>A formula that was saved without its result.</summary>
    Uncomputed,
}

[Flags]
internal enum CellMarks : byte
{
    None = 0,

    /// <summary>Struck out, or given a format that shows nothing.</summary>
    Struck = 1,

    PartlyStruck = 2,

    /// <summary>The cell is merged with the one above, and repeats it.</summary>
    Repeats = 4,
}

/// <summary>A cell as its author sees it.</summary>
/// <param name="Text">
/// Trimmed. A number has a decimal point and all its digits, unless its format makes a code of it, such as
/// <c>PO-0018</c>.
/// </param>
internal readonly record struct SheetCell(string Text, CellKind Kind = CellKind.Text)
{
    public static SheetCell Empty { get; } = new("");

    public static SheetCell Uncomputed { get; } = new("#UNCOMPUTED!", CellKind.Uncomputed);

    /// <summary>Where a number's format adds something: the number, and then any unit that the format shows.</summary>
    public string? Figure { get; init; }

    public CellMarks Marks { get; init; }

    public bool IsEmpty => Text.Length == 0;

    public bool IsStruck => (Marks & CellMarks.Struck) != 0;

    public bool HasStrike => (Marks & (CellMarks.Struck | CellMarks.PartlyStruck)) != 0;

    public bool Repeats => (Marks & CellMarks.Repeats) != 0;

    /// <summary>Whether it holds a number or a date in digits, as a heading does not.</summary>
    public bool IsFigure =>
        Kind != CellKind.Text
        || (Text.AsSpan().ContainsAnyInRange('0', '9') && !Text.AsSpan().ContainsAnyExceptInRange(' ', '9'));

    /// <summary>Half of a surrogate pair, which a workbook can hold, becomes the replacement character.</summary>
    public static SheetCell OfText(string text)
    {
        var mayBeBroken = text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF');
        return new SheetCell((mayBeBroken ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text).Trim());
    }

    public static SheetCell OfTruth(bool isTrue) => new(isTrue ? "true" : "false");

    public SheetCell Marked(CellMarks marks) => IsEmpty ? this : this with { Marks = Marks | marks };

    public SheetCell StruckIf(bool isStruck) => isStruck ? Marked(CellMarks.Struck) : this;
}
