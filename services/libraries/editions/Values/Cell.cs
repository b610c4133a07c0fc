using System.Globalization;

namespace GearQuote.Editions.Values;

/// <summary>The value of a field: its text, and the number that the text spells, if any.</summary>
internal sealed class Cell
{
    public Cell(string text, string? meaning = null, int index = -1)
        : this(text, Parse(text), meaning, index) { }

    public Cell(string text, double? number, string? meaning, int index)
    {
        Text = text;
        Number = number;
        Meaning = meaning;
        Index = index;
    }

    /// <summary>"Not given", as opposed to a null cell, which is "not known yet".</summary>
    public static Cell None { get; } = new("");

    public string Text { get; }

    public double? Number { get; }

    public string? Meaning { get; }

    /// <summary>The place among the listed values of its segment or option, or -1.</summary>
    public int Index { get; }

    public bool IsGiven => Text.Length > 0;

    public static Cell Of(double number)
    {
        // Whole numbers are the common case, and far quicker to write without a format.
        var isWhole = number is > 0 and < int.MaxValue && double.IsInteger(number);
        var text = isWhole
            ? ((int)number).ToString(CultureInfo.InvariantCulture)
            : number.ToString("0.############", CultureInfo.InvariantCulture);
        return new Cell(text, number, meaning: null, index: -1);
    }

    /// <summary>
    /// Reads a finite number with a decimal point. A comma is never a thousands separator: it gives null.
    /// </summary>
    public static double? Parse(ReadOnlySpan<char> text)
    {
        // Most numbers in codes and tables are whole, and those are far quicker to read as such.
        if (text.Length <= 9 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    /// <summary>Whether both stand for one value: the same number, or else the same text.</summary>
    public bool SameAs(Cell other) => Text == other.Text || (Number is { } number && number == other.Number);

    public override string ToString() => Text;
}
