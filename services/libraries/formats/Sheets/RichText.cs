using System.Text;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets;

/// <summary>Collects a cell's text from runs, of which some may be struck out.</summary>
internal sealed class RichText
{
    private readonly StringBuilder text = new();
    private bool hasStruck;
    private bool hasStanding;

    public bool HasText => hasStruck || hasStanding;

    public void Add(ReadOnlySpan<char> run, bool isStruck)
    {
        if (!run.IsWhiteSpace())
        {
            hasStruck |= isStruck;
            hasStanding |= !isStruck;
        }

        var room = LongText.MostCharacters + 1 - text.Length;
        text.Append(run[..Math.Min(run.Length, room)]);
    }

    /// <summary>
    /// Digits that are raised or lowered, as a footnote's are, never join a number. After a letter they are a unit's
    /// power.
    /// </summary>
    public void Add(ReadOnlySpan<char> run, bool isStruck, bool isRaised)
    {
        var start = text.Length;
        Add(run, isStruck);
        if (!isRaised || (start > 0 && (char.IsLetter(text[start - 1]) || text[start - 1] is '-' or '−')))
        {
            return;
        }

        for (var at = start; at < text.Length; at++)
        {
            text[at] = char.IsAsciiDigit(text[at]) ? "⁰¹²³⁴⁵⁶⁷⁸⁹"[text[at] - '0'] : text[at];
        }
    }

    public void BreakLine() => Add("\n", isStruck: false);

    /// <summary>The cell so far. The next run starts another.</summary>
    public SheetCell Take()
    {
        var cell = SheetCell.OfText(LongText.Cut(text.ToString()));
        if (hasStruck)
        {
            cell = cell.Marked(hasStanding ? CellMarks.PartlyStruck : CellMarks.Struck);
        }

        text.Clear();
        hasStruck = false;
        hasStanding = false;
        return cell;
    }
}
