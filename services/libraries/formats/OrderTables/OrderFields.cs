using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>Gives an order what its form, or each of its rows, says about it as a whole.</summary>
internal static class OrderFields
{
    public static void Read(List<Field> fields, ReadOrder order)
    {
        Dictionary<string, Field>? parts = null;
        foreach (var field in fields)
        {
            if (field.Column.Contains('.'))
            {
                parts ??= [];
                parts[field.Column] = parts.TryGetValue(field.Column, out var earlier) ? Joined(earlier, field) : field;
            }
            else
            {
                Take(field, order);
            }
        }

        if (parts is not null)
        {
            TakeParties(parts, order);
        }
    }

    private static Field Joined(Field earlier, Field next)
    {
        var goesOn =
            next.Column.EndsWith(".street", StringComparison.Ordinal)
            || next.Column.EndsWith(".address", StringComparison.Ordinal);
        return goesOn ? earlier with { Cell = new SheetCell($"{earlier.Text}\n{next.Text}") } : earlier;
    }

    private static void Take(Field field, ReadOrder order)
    {
        switch (field.Column)
        {
            case OrderNote when order.Note?.Contains(field.Text, StringComparison.Ordinal) != true:
                order.AddNote(field.Text);
                break;
            case Reference when field.Place >= 0:
                order.IsEnquiry |= field.Meaning.IsOfEnquiry;
                break;
            case Language:
                order.Language ??= field.Text;
                break;
            case Quote:
                order.QuoteNumber = Same(order.QuoteNumber, field.Text, field, order);
                break;
            case DocStatus when field.Text == "2":
                Withdraw(field, order);
                break;
            case DocStatus when field.Text != "1":
            case Status:
                TakeStatus(field, order);
                break;
            case Withdrawn when CellText.Truth(field.Text) != false:
                Withdraw(field, order);
                break;
        }
    }

    private static void TakeStatus(Field field, ReadOrder order)
    {
        if (WeightyWords.IsOpenStatus(field.Text))
        {
            return;
        }

        if (WeightyWords.Withdraws(field.Text))
        {
            Withdraw(field, order);
        }
        else if (Titles.IsOfEnquiry(field.Text))
        {
            order.IsEnquiry = true;
        }
        else if (Titles.IsOfLaterPaper(field.Text))
        {
            RefuseOnce(Titles.NoOrder(field.Text), field, order);
        }
        else
        {
            order.Hold($"It cannot be told whether {CellText.Quote(field.Text)} means an open order.", field.Location);
        }
    }

    private static void RefuseOnce(string message, Field field, ReadOrder order)
    {
        if (order.Problems.Count == 0)
        {
            order.Refuse(message, field.Location);
        }
    }

    private static void Withdraw(Field field, ReadOrder order)
    {
        const int MostNamed = 20;
        order.IsReadAnew = true;
        if (order.Problems.Count < MostNamed)
        {
            order.Refuse(
                $"{CellText.Quote(field.Text)} marks this as cancelled, closed, returned or a test, so nothing is "
                    + "bought. Remove such rows, or cancel or revise the order itself.",
                field.Location
            );
        }
    }

    private static void TakeParties(Dictionary<string, Field> parts, ReadOrder order)
    {
        var contact = new ContactPerson
        {
            Name = TextOf(parts, $"{Contact}.name"),
            Email = TextOf(parts, $"{Contact}.email"),
            Phone = TextOf(parts, $"{Contact}.phone"),
        };
        if (FirstOf(parts, Contact) is { } ofContact)
        {
            order.Contact = Same(order.Contact, contact, ofContact, order);
        }

        if (FirstOf(parts, ShipTo) is { } ofShipTo)
        {
            order.ShipTo = Same(order.ShipTo, AddressOf(parts, ShipTo), ofShipTo, order);
        }

        if (FirstOf(parts, BillTo) is { } ofBillTo)
        {
            order.BillTo = Same(order.BillTo, AddressOf(parts, BillTo), ofBillTo, order);
        }
    }

    private static Field? FirstOf(Dictionary<string, Field> parts, string party) =>
        parts.Keys.FirstOrDefault(key => key.StartsWith(party, StringComparison.Ordinal)) is { } first
            ? parts[first]
            : null;

    private static string? TextOf(Dictionary<string, Field> parts, string column) =>
        parts.TryGetValue(column, out var field) ? field.Text : null;

    /// <summary>An address in one cell starts with a name, if it has several lines and no column gives one.</summary>
    private static PostalAddress AddressOf(Dictionary<string, Field> parts, string party)
    {
        var name = TextOf(parts, $"{party}.name");
        var whole = TextOf(parts, $"{party}.address");
        var lines = whole?.Split('\n', 2, StringSplitOptions.TrimEntries) ?? [];
        if (name is null && (lines.Length == 2 || whole?.Any(char.IsAsciiDigit) == false))
        {
            name = lines[0];
            whole = lines.ElementAtOrDefault(1);
        }

        var street = $"{whole}\n{TextOf(parts, $"{party}.street")}".Trim();
        return new PostalAddress
        {
            Name = name,
            Street = street.Length == 0 ? null : street,
            Postcode = TextOf(parts, $"{party}.postcode"),
            City = TextOf(parts, $"{party}.city"),
            Region = TextOf(parts, $"{party}.region"),
            Country = TextOf(parts, $"{party}.country"),
            Id = TextOf(parts, $"{party}.id"),
        };
    }

    private static T Same<T>(T? earlier, T stated, Field field, ReadOrder order)
        where T : class
    {
        if (earlier is not null && !earlier.Equals(stated))
        {
            order.Hold("This differs from an earlier row of the order, which can have only one.", field.Location);
        }

        return earlier ?? stated;
    }
}
