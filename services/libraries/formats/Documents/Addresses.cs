using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

internal static class Addresses
{
    public static string? Lines(params ReadOnlySpan<string?> parts) => Join('\n', parts);

    public static string? Words(params ReadOnlySpan<string?> parts) => Join(' ', parts);

    public static PostalAddress? OrNone(this PostalAddress address) => address == new PostalAddress() ? null : address;

    public static ContactPerson? OrNone(this ContactPerson contact) => contact == new ContactPerson() ? null : contact;

    /// <summary>The buyer is billed where a whole order names nobody else.</summary>
    public static void BillBuyer(ReadOrder order, PostalAddress? buyer)
    {
        var isAddress = (buyer?.City ?? buyer?.Street ?? buyer?.Country) is not null;
        if (isAddress && order.Intent != OrderIntent.Change)
        {
            order.BillTo ??= buyer;
        }
    }

    /// <summary>An order goes to one place. Lines may name it, and one that names another needs a person.</summary>
    public static void Unite(ReadOrder order)
    {
        foreach (var line in order.Lines)
        {
            order.ShipTo ??= line.ShipTo;
            if (line.ShipTo is { } own && !Agree(own, order.ShipTo!))
            {
                var text = Words(own.Id, own.Name, own.Street, own.Postcode, own.City, own.Region, own.Country);
                line.Hold($"The line goes to another address than the order: {Excerpts.Quote(text ?? "")}.");
            }

            line.ShipTo = null;
        }
    }

    private static bool Agree(PostalAddress own, PostalAddress ofOrder) =>
        Agree(own.Id, ofOrder.Id)
        && Agree(own.Name, ofOrder.Name)
        && Agree(own.Street, ofOrder.Street)
        && Agree(own.Postcode, ofOrder.Postcode)
        && Agree(own.City, ofOrder.City)
        && Agree(own.Region, ofOrder.Region)
        && Agree(own.Country, ofOrder.Country);

    private static bool Agree(string? own, string? ofOrder) =>
        own is null || own.Equals(ofOrder, StringComparison.OrdinalIgnoreCase);

    private static string? Join(char separator, ReadOnlySpan<string?> parts)
    {
        var joined = string.Join(separator, parts.ToArray().OfType<string>());
        return joined.Length == 0 ? null : joined;
    }
}
