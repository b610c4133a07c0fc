using GearQuote.Contracts;
using GearQuote.Prices.Amounts;

namespace GearQuote.Orders.Submissions;

/// <summary>An empty field says as much as none, so an order that is sent again with it is still a repeat.</summary>
internal static class Blanks
{
    public static string? Text(string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : text.ReplaceLineEndings("\n").Trim();

    public static LineRequest Line(LineRequest line) =>
        line with
        {
            Id = Text(line.Id),
            Article = Text(line.Article),
            Gtin = Text(line.Gtin),
            Note = Text(line.Note),
            ExpectedUnitPrice = line.ExpectedUnitPrice is { } price ? Money.Trim(price) : null,
            Optional = line.Optional == true ? true : null,
        };

    public static ContactPerson? Contact(ContactPerson? contact)
    {
        var plain = new ContactPerson
        {
            Name = Text(contact?.Name),
            Email = Text(contact?.Email),
            Phone = Text(contact?.Phone),
        };
        return plain == new ContactPerson() ? null : plain;
    }

    public static PostalAddress? Address(PostalAddress? address)
    {
        var plain = new PostalAddress
        {
            Name = Text(address?.Name),
            Street = Text(address?.Street),
            Postcode = Text(address?.Postcode),
            City = Text(address?.City),
            Region = Text(address?.Region),
            Country = Text(address?.Country)?.ToUpperInvariant(),
            Id = Text(address?.Id),
        };
        return plain == new PostalAddress() ? null : plain;
    }
}
