using System.Text;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;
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
    private readonly HashSet<string> wishes = [];
    private string? firstLocation;

    public static string Concerns(string word) =>
        $"The text has the word {CellText.Quote(word)}, which may bear on the order. Read it in the file.";

    public void Doubt(string message, string location)
    {
        if (doubts.Count < MostDoubts)
        {
            doubts.Add((message, location));
        }
    }

    /// <summary>For a title or a letterhead, which is not kept.</summary>
    public void Check(string text, string location)
    {
        if (doubts.Count < MostDoubts && WeightyWords.InText(text) is { } word)
        {
            Doubt(Concerns(word), location);
        }
    }

    public void Keep(string text, string location)
    {
        Check(text, location);
        if (note.Length <= LongestNote && !WeightyWords.IsFooter(text))
        {
            firstLocation ??= location;
            note.Append(text).Append('\n');
            if (SpecialWishes.AreIn(text))
            {
                wishes.Add(location);
            }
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

        // A note with a special wish holds its order by itself.
        var isHeldByNote = isKept && SpecialWishes.AreIn(text);
        var points = doubts.FindAll(doubt => !(isHeldByNote && wishes.Contains(doubt.Location)));
        foreach (var order in orders)
        {
            order.AddNote(isKept ? text : null);
            foreach (var (message, location) in points)
            {
                order.Hold(message, location);
            }
        }
    }

    private static bool IsOneCustomers(IReadOnlyCollection<ReadOrder> orders) =>
        orders.Select(order => NameText.Normalize(order.Customer!)).Distinct().Take(2).Count() == 1;
}
