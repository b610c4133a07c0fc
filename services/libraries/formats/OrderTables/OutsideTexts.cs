using System.Text;
using GearQuote.Formats.OrderModel;
using GearQuote.Prices.Customers;

namespace GearQuote.Formats.OrderTables;

/// <summary>
/// The texts that stand around a table or on other sheets, for the orders that they may be about. Each order gets them
/// as its note, and is held if they have a word that may change it.
/// </summary>
internal sealed class OutsideTexts
{
    private const int LongestNote = 2000;
    private const int MostDoubts = 3;

    private readonly StringBuilder note = new();
    private readonly List<(string Message, string Location)> doubts = [];
    private string? firstLocation;
    private (string Message, string Location)? refusal;
    private bool isEnquiry;

    public void Doubt(string message, string location)
    {
        if (doubts.Count < MostDoubts)
        {
            doubts.Add((message, location));
        }
    }

    /// <summary>For what stands at the head of the lines, and so may say what kind of paper they are on.</summary>
    public void ReadTitle(string text, string location)
    {
        isEnquiry |= Titles.IsOfEnquiry(text);
        if (Titles.IsOfLaterPaper(text))
        {
            refusal ??= (Titles.NoOrder(text), location);
        }
    }

    /// <summary>For a sheet's name, and for what is printed at the top and the foot of its pages.</summary>
    public void CheckLabel(string text, string location)
    {
        if (WeightyWords.InValue(text) is { } word)
        {
            Doubt(WeightyWords.Concern(word), location);
        }
    }

    /// <summary>For a title or a letterhead, which is not kept.</summary>
    public void Check(string text, string location)
    {
        if (doubts.Count < MostDoubts && WeightyWords.InText(text) is { } word)
        {
            Doubt(WeightyWords.Concern(word), location);
        }
    }

    public void Keep(string text, string location)
    {
        Check(text, location);

        // Away from the head of the lines, such a word may as well be the heading of some terms.
        isEnquiry |= Titles.IsOfEnquiry(text);
        if (Titles.IsOfLaterPaper(text))
        {
            Doubt(WeightyWords.Concern(text), location);
        }

        if (note.Length <= LongestNote && !WeightyWords.IsFooter(text))
        {
            firstLocation ??= location;
            note.Append(text).Append('\n');
        }
    }

    /// <summary>One customer never reads what a file says to another.</summary>
    public void GiveTo(IReadOnlyCollection<ReadOrder> orders, OrderCollection into)
    {
        var text = note.ToString();
        var isKept = text.Length is > 0 and <= LongestNote && IsOneCustomers(orders);
        if (firstLocation is not null)
        {
            into.Note(
                isKept
                    ? $"The text in {firstLocation} is no line of an order, and was kept as a note."
                    : $"The text in {firstLocation} is no line of an order, and was not kept."
            );
        }

        foreach (var order in orders)
        {
            order.AddNote(isKept ? text : null);
            order.IsEnquiry |= isEnquiry;
            if (refusal is { } named)
            {
                order.Refuse(named.Message, named.Location);
            }

            foreach (var (message, location) in doubts)
            {
                order.Hold(message, location);
            }
        }
    }

    private static bool IsOneCustomers(IReadOnlyCollection<ReadOrder> orders) =>
        orders.Select(order => NameText.Normalize(order.Customer!)).Distinct().Take(2).Count() == 1;
}
