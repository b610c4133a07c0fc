using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using GearQuote.Formats.Sheets;

namespace GearQuote.Formats.Tables;

/// <summary>
/// Reads numbers and codes from cells, and says so where a spreadsheet has damaged them or two readings are possible.
/// </summary>
internal static partial class TableNumbers
{
    private static readonly SearchValues<char> DigitsAndMarks = SearchValues.Create("0123456789.,");

    /// <summary>
    /// A number with a decimal point or comma, and with or without grouped thousands. Exactly one of the two results is
    /// set.
    /// </summary>
    /// <param name="pointIsDecimal">
    /// Whether <c>1.234</c> may be read as a little over one; see <see cref="Table.PointIsDecimal"/>.
    /// </param>
    public static (decimal? Value, string? Fault) Read(SheetCell cell, bool pointIsDecimal)
    {
        var text = (cell.Figure ?? cell.Text).Replace('−', '-');
        if (cell.Kind is CellKind.Date or CellKind.Uncomputed || text.Length > 40)
        {
            return (null, Damage(cell) ?? "The text is not a number.");
        }

        var isWritten =
            cell is { Kind: CellKind.Text, Figure: null } && text.AsSpan().ContainsAnyExceptInRange('0', '9');
        var readsEitherWay = isWritten && ReadsEitherWay(text);
        if (readsEitherWay && !(pointIsDecimal && text.Contains('.')))
        {
            var whole = text.Replace(",", "", StringComparison.Ordinal).Replace(".", "", StringComparison.Ordinal);
            var fraction = text.Replace(',', '.').TrimEnd('0').TrimEnd('.');
            return (
                null,
                $"\"{text}\" is ambiguous: it can mean {whole} or {fraction}. "
                    + "Write it without a thousands separator, and with other than three decimals."
            );
        }

        if (isWritten && !readsEitherWay)
        {
            text = WithoutGrouping(char.IsAsciiDigit(text[^1]) ? text : NoCents().Replace(text, "00"));
        }

        const NumberStyles Plain =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return decimal.TryParse(text.Replace(',', '.'), Plain, CultureInfo.InvariantCulture, out var value)
            ? (value, null)
            : (null, FormulaFault(cell) ?? $"\"{cell.Text}\" is not a number.");
    }

    /// <summary>
    /// Parts <c>60 kN</c> or <c>EUR 640</c> into the number and what stands beside it, if anything does.
    /// </summary>
    public static (SheetCell Number, string? Unit) Split(SheetCell cell)
    {
        var text = cell.Figure ?? cell.Text;
        var isBare = !text.AsSpan().ContainsAnyExcept(DigitsAndMarks);
        if (isBare || text.Length > 60 || cell.Kind == CellKind.Date || text.StartsWith('#'))
        {
            return (cell, null);
        }

        var parts = Amount().Match(text);
        var unit = $"{parts.Groups["before"].Value} {parts.Groups["after"].Value}".Trim();
        var continuesNumber = unit is ['.' or ',' or '-' or ':' or (>= '0' and <= '9'), ..] && !Units.IsKnown(unit);
        if (unit.Length == 0 || continuesNumber)
        {
            return (cell, null);
        }

        var number = parts.Groups["sign"].Value + parts.Groups["number"].Value;
        return (new SheetCell(number, cell.Figure is null ? cell.Kind : CellKind.Number), unit);
    }

    /// <summary>A figure in the unit that it is wanted in. Exactly one of the two results is set.</summary>
    /// <param name="stated">The unit of its heading, if that has one. One in the cell goes before it.</param>
    /// <param name="wanted">Null for a figure that has no unit.</param>
    public static (decimal? Value, string? Fault) Measure(
        SheetCell cell,
        bool pointIsDecimal,
        string? stated,
        string? wanted
    )
    {
        var (number, own) = Split(cell);
        var (value, fault) = Read(number, pointIsDecimal);
        var unit = own ?? stated;
        if (value is null || unit is null)
        {
            return (value, fault);
        }

        if (wanted is null)
        {
            return (null, $"The value is a plain number, and cannot have the unit {CellText.Quote(unit)}.");
        }

        var converted = Units.Convert(value.Value, unit, wanted);
        return (
            converted,
            converted is null ? $"The unit {CellText.Quote(unit)} cannot be converted to {wanted}." : null
        );
    }

    /// <summary>Whether a text such as <c>1.234</c> can mean a thousand as well as a little over one.</summary>
    public static bool ReadsEitherWay(string text) => text is [.., '.' or ',', _, _, _] && EitherWay().IsMatch(text);

    /// <summary>
    /// How a spreadsheet has spoilt a cell that should hold a code or a reference; null if it has not.
    /// </summary>
    /// <param name="mayLookLikeDate">Whether text such as <c>2026-12-18</c> can be what was meant.</param>
    public static string? Damage(SheetCell cell, bool mayLookLikeDate = false)
    {
        const string Remedy = "Format the column as text and enter it again.";
        if (cell.Text.Length > 40)
        {
            return null;
        }

        if (FormulaFault(cell) is { } fault)
        {
            return fault;
        }

        if (cell.Kind == CellKind.Date || (!mayLookLikeDate && Date().IsMatch(cell.Text)))
        {
            return $"A spreadsheet has turned the value into a date ({cell.Text}). {Remedy}";
        }

        if (cell.Text.Contains('+') && Scientific().IsMatch(cell.Text))
        {
            return $"A spreadsheet has turned the value into a rounded number ({cell.Text}). {Remedy}";
        }

        return null;
    }

    /// <summary>Why a cell does not hold its formula's result; null if it does, or has no formula.</summary>
    public static string? FormulaFault(SheetCell cell)
    {
        if (cell.Kind == CellKind.Uncomputed)
        {
            return "The cell holds a formula without its result. Open the file in a spreadsheet, and save it again.";
        }

        var isError =
            cell.Text.Length <= 40 && cell.Text.AsSpan().ContainsAny('#', ':') && FormulaError().IsMatch(cell.Text);
        return isError ? $"The cell holds a formula's error ({cell.Text})." : null;
    }

    private static string WithoutGrouping(string text)
    {
        const int ShortestGrouped = 5;
        var grouped = text.Length < ShortestGrouped ? Match.Empty : Grouped().Match(text);
        return grouped.Success ? text.Replace(grouped.Groups["group"].Value, "", StringComparison.Ordinal) : text;
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex EitherWay();

    [GeneratedRegex(
        @"^[+-]?[1-9][0-9]{0,2}(?<group>[.,'’ \u00A0\u202F])[0-9]{3}"
            + @"(?:\k<group>[0-9]{3})*(?:(?!\k<group>)[.,][0-9]+)?\z"
    )]
    private static partial Regex Grouped();

    /// <summary>The dash of a whole price, as in <c>1.180,-</c>.</summary>
    [GeneratedRegex(@"(?<=[0-9][.,])[-–—]{1,2}\z")]
    private static partial Regex NoCents();

    [GeneratedRegex(
        @"^(?<sign>[+−-]?)(?<before>[^0-9+−-]*?)\s*(?<number>[+−-]?(?>(?:[0-9]+|(?<!\p{L})[.,][0-9]+)"
            + @"(?:[.,'’][0-9]+|[ \u00A0\u202F][0-9]{3}(?![0-9]))*(?:[Ee][+-]?[0-9]+|[.,][-–—]{1,2})?))(?<after>.*)\z"
    )]
    private static partial Regex Amount();

    [GeneratedRegex(@"^[0-9](?:[.,][0-9]+)?E\+[0-9]{2,3}\z", RegexOptions.IgnoreCase)]
    private static partial Regex Scientific();

    [GeneratedRegex(@"^(?:#(?:[A-Z¡¿/0]{3,}[!?]|N/[AD]|NV|#+)|(?:Err|Fehler):[0-9]{3})\z")]
    private static partial Regex FormulaError();

    [GeneratedRegex(
        @"^(?:[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}([./-])[0-9]{1,2}\1[0-9]{2,4}|(?:[0-9]{1,2}[-. ]+)?"
            + @"(?:jan|ene|f[eé][bv]|m[aä]r|mrz|a[pvb]r|ma[iy]|ju[nli]|aug|ao[uû]|ago|sep|o[ck]t|nov|d[eéi][cz])"
            + @"\p{L}*\.?(?:[-. ]+[0-9]{2,4})?)(?<=[0-9].*)(?:[ T][0-9:]{4,8})?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Date();
}
