using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.Customers;
using GearQuote.Orders.Submissions;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Parties;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Fits what a file says beside products and loads to what an order holds. A misspelt country or e-mail address loses
/// no order: it is kept in a warning.
/// </summary>
internal static class ReadParticulars
{
    private const int PriceDecimals = 6;

    public static OrderRequest OfOrder(ReadOrder order, OrderRequest request)
    {
        var whole = request with
        {
            Language = LanguageOf(order),
            Note = Paragraphs(order.Note),
            DeliveryDate = order.DeliveryDate,
            Contact = ContactOf(order),
            ShipTo = AddressOf(order.ShipTo, order),
            BillTo = AddressOf(order.BillTo, order),
        };
        var beyondLimits = ParticularsCheck.OfOrder(whole).ToList();
        foreach (var problem in beyondLimits)
        {
            order.Refuse($"{problem.Field}: {problem.Message}");
        }

        return beyondLimits.Count == 0 ? whole : request;
    }

    /// <summary>Answers name a line by its id. A second line with the same id may be the first one again.</summary>
    public static void KeepIdsApart(ReadOrder order)
    {
        HashSet<string> ids = [];
        foreach (var line in order.Lines)
        {
            var id = OneLine(line.Id);
            if (id is not null && !ids.Add(id))
            {
                line.Hold($"An earlier line has the id {Quantities.Quote(id)} too.");
                line.Id = null;
            }
        }
    }

    public static decimal? UnitPriceOf(ReadLine line)
    {
        if (line.ExpectedPrice is not { } price)
        {
            return null;
        }

        var pieces = line.PriceBase ?? 1;
        if (pieces < 0.001m)
        {
            line.Refuse("The number of pieces that the price is for must be above 0.");
            return null;
        }

        // A price that is out of range stays so, and the line's limits name it.
        var canDivide = Math.Abs(price) <= Money.MostPerPiece * OrderLimits.MaxQuantity;
        var unitPrice = canDivide ? Math.Round(price / pieces, PriceDecimals) : price;
        return WithoutTrailingZeros(unitPrice);
    }

    public static string? OneLine(string? text) => Plain(text, char.IsControl);

    public static string? Paragraphs(string? text) =>
        Plain(text?.ReplaceLineEndings("\n"), letter => char.IsControl(letter) && letter is not ('\n' or '\t'));

    /// <summary>1200 and 1200.00 are one price, whichever way a file writes it.</summary>
    private static decimal WithoutTrailingZeros(decimal amount) => amount / 1.0000000000000000000000000000m;

    private static string? Plain(string? text, Func<char, bool> isUnwanted)
    {
        if (text is null)
        {
            return null;
        }

        var plain = text.Any(isUnwanted) ? string.Concat(text.Select(each => isUnwanted(each) ? ' ' : each)) : text;
        return string.IsNullOrWhiteSpace(plain) ? null : plain.Trim();
    }

    private static string? LanguageOf(ReadOrder order)
    {
        var stated = OneLine(order.Language);
        var code = Languages.CodeOf(stated);
        if (stated is not null && code is null)
        {
            order.Warn($"Answers cannot be given in the language {Quantities.Quote(stated)}.");
        }

        return code;
    }

    private static ContactPerson? ContactOf(ReadOrder order)
    {
        var email = OneLine(order.Contact?.Email);
        if (email is not null && !PartyCheck.IsEmail(email))
        {
            order.Warn($"{Quantities.Quote(email)} is not one e-mail address, and nothing is sent to it.");
            email = null;
        }

        var contact = new ContactPerson
        {
            Name = OneLine(order.Contact?.Name),
            Email = email,
            Phone = OneLine(order.Contact?.Phone),
        };
        return contact == new ContactPerson() ? null : contact;
    }

    private static PostalAddress? AddressOf(PostalAddress? stated, ReadOrder order)
    {
        if (stated is null)
        {
            return null;
        }

        var country = OneLine(stated.Country);
        var code = country is null ? null : CountryNames.CodeOf(country);
        if (country is not null && code is null)
        {
            order.Warn($"The country {Quantities.Quote(country)} is not known, so it decides no tax.");
        }

        var address = new PostalAddress
        {
            Name = OneLine(stated.Name),
            Street = Paragraphs(stated.Street),
            Postcode = OneLine(stated.Postcode),
            City = OneLine(stated.City),
            Region = OneLine(stated.Region),
            Country = code,
            Id = OneLine(stated.Id),
        };
        return address == new PostalAddress() ? null : address;
    }
}
