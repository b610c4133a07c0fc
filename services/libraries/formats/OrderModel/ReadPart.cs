using GearQuote.Contracts;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.OrderModel;

/// <summary>What an order and a line have in common, as a file states them.</summary>
internal abstract class ReadPart(string location)
{
    protected const string MoreThanListed = "There are more such points than are listed. Read the file itself.";

    /// <summary>Keeps a file from filling the memory with remarks. It is far more than a person reads.</summary>
    private const int MostRemarks = 50;

    private List<ImportProblem>? remarks;

    public string Location { get; } = location;

    /// <summary>The buyer's free text. That of a line holds the order for an engineer.</summary>
    public string? Note { get; set; }

    public DateOnly? DeliveryDate { get; set; }

    /// <summary>The point that holds the order, if this ends up without a day of delivery.</summary>
    public string? DoubtWithoutDate { get; set; }

    /// <summary>The point that holds the order, if this ends up without a price.</summary>
    public string? DoubtWithoutPrice { get; set; }

    /// <summary>The number of our quote, if this names one.</summary>
    public string? QuoteNumber { get; set; }

    /// <summary>
    /// Set where release 0.1 read another product, quantity, option or load here, or missed the line. On an order it
    /// says so of any line, and of lines that 0.1 took and that are now left out. What 0.1 stored of such a part need
    /// not match for the file to count as sent again. Notes, dates, prices and the like never need this.
    /// </summary>
    public bool IsReadAnew { get; set; }

    /// <summary>The points to review and the warnings. They stay with the order as its findings.</summary>
    public IReadOnlyList<ImportProblem> Remarks => remarks ?? [];

    /// <summary>Rejects the order.</summary>
    public abstract void Refuse(string message, string? location = null);

    /// <summary>Keeps the order from being quoted until an engineer has approved it.</summary>
    public void Hold(string message, string? location = null) => Remark(Severity.Review, message, location);

    public void Warn(string message, string? location = null) => Remark(Severity.Warning, message, location);

    /// <summary>Adds a paragraph to the note.</summary>
    public void AddNote(string? text)
    {
        var isFull = Note?.Length > LongText.MostCharacters;
        if (!string.IsNullOrWhiteSpace(text) && !isFull)
        {
            Note = Note is null ? text.Trim() : $"{Note}\n{text.Trim()}";
        }
    }

    private void Remark(Severity severity, string message, string? location)
    {
        remarks ??= [];
        var remark = new ImportProblem(location ?? Location, message) { Severity = severity };
        var alike = remarks.Count(other => other.Severity == severity);
        if (alike < MostRemarks && !remarks.Contains(remark))
        {
            remarks.Add(remark);
        }
        else if (alike == MostRemarks)
        {
            remarks.Add(remark with { Message = MoreThanListed });
        }
    }
}
