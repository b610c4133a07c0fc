using System.Text.RegularExpressions;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Sheets;

/// <summary>A cell of a dimension table, such as <c>Ø95 j6</c>, <c>M8</c> or <c>{bore1} H7</c>.</summary>
/// <param name="Size">The printed size, or the field that the cell names.</param>
internal sealed partial record DimensionCell(string Symbol, string? Shape, Field Size, string? Tolerance)
{
    public const string Forms =
        "a number above 0 with a decimal point, a thread such as M8, a key such as A8×7×40, or a {field}; "
        + "a fit such as k6 or a deviation such as +0.5 may follow after a space";

    /// <summary>Null for a cell that names a field.</summary>
    public Cell? Printed => (Size as ConstantField)?.Value;

    public static string SymbolOf(string column) => column.TrimStart('Ø', '□');

    /// <summary>Null if the text has none of the <see cref="Forms"/>.</summary>
    public static DimensionCell? Read(string column, string text, Func<string, Field> findField)
    {
        var match = Form().Match(text);
        var size = new Cell(match.Groups["size"].Value);
        if (!match.Success || size.Number <= 0)
        {
            return null;
        }

        var symbol = SymbolOf(column);
        var field = match.Groups["field"];
        var shape = match.Groups["shape"].Success ? match.Groups["shape"].Value : column[..^symbol.Length];
        var isLength = field.Success || size.Number is not null;
        return new DimensionCell(
            symbol,
            isLength && shape.Length > 0 ? shape : null,
            field.Success ? findField(field.Value) : new ConstantField(symbol, size),
            match.Groups["tolerance"].Success ? match.Groups["tolerance"].Value : null
        );
    }

    [GeneratedRegex(
        @"^(?<shape>[Ø□])?(?:\{(?<field>\w+)\}|(?<size>[ABM]?[0-9]{1,6}(?:\.[0-9]+)?(?:[×x][0-9]+(?:\.[0-9]+)?){0,2}))"
            + @"(?: (?<tolerance>[A-Za-z]{1,2}[0-9]{1,2}(?:/[a-z]{1,2}[0-9]{1,2})?|[-+±][0-9]+(?:\.[0-9]+)?))?\z"
    )]
    private static partial Regex Form();
}
