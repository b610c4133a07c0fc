using GearQuote.Contracts;
using GearQuote.Formats.Tables;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Customers;

/// <summary>A column of a customer table: the field that it sets, and the headings that it goes by.</summary>
/// <param name="Set">An empty cell gives null.</param>
internal sealed record CustomerColumn(
    string Field,
    string Headings,
    Func<CustomerDetails, string?, CustomerDetails> Set
)
{
    /// <summary>
    /// What stands between the cells of several columns; null if one column alone may give the field.
    /// </summary>
    public string? Joint { get; init; }

    /// <summary>Whether it holds digits, which a spreadsheet can round.</summary>
    public bool IsCode { get; init; }
}

internal static class CustomerColumns
{
    public static CustomerColumn Id { get; } =
        new(
            "id",
            "customer|customer id|customer no|customer number|no|number|ref|reference|account|kunnr|kunde|kundennummer"
                + "|kundennr|kd nr|nr|debitor|debitorennummer|client|code client|n client|no client|numero client"
                + "|numero de client|n°",
            (customer, text) => customer with { Id = text }
        )
        {
            IsCode = true,
        };

    public static CustomerColumn Aliases { get; } =
        new("aliases", "alias|other names|gln|iln|weitere namen|autres noms", (customer, text) =>
            customer with
            {
                Aliases = Split(text),
            }
        )
        {
            Joint = "|",
            IsCode = true,
        };

    private static readonly CustomerColumn[] All =
    [
        Id,
        Aliases,
        new(
            "name",
            "customer name|company|company name|display name|name 1|firma|firmenname|kundenname|nom|nom du client"
                + "|societe|raison sociale|name 2",
            (customer, text) => customer with { Name = text }
        )
        {
            Joint = " ",
        },
        Address(
            "street",
            "address|address line 1|stras|straße|strasse|straße und hausnummer|adresse|rue|hausnummer|hausnr|house number"
                + "|address line 2",
            (address, text) => address with { Street = text }
        ) with
        {
            Joint = " ",
        },
        Address("postcode", "zip|zip code|postal code|pstlz|plz|postleitzahl|code postal|cp", (address, text) =>
            address with
            {
                Postcode = text,
            }
        ) with
        {
            IsCode = true,
        },
        Address("city", "town|ort01|ort|stadt|ville|localite", (address, text) => address with { City = text }),
        Address("region", "state|county|province|bundesland", (address, text) => address with { Region = text }),
        Address(
            "country",
            "country code|country/region code|land1|land|länderschlüssel|länderkennzeichen|lkz|pays|code pays",
            (address, text) => address with { Country = CountryOf(text) }
        ),
        Contact("name", "contact|contact person|ansprechpartner|kontakt|interlocuteur", (contact, text) =>
            contact with
            {
                Name = text,
            }
        ),
        Contact("email", "email|mail|email address|email id|e-mail-adresse|courriel|adresse e-mail", (contact, text) =>
            contact with
            {
                Email = text,
            }
        ),
        Contact("phone", "phone|phone no|telephone|tel|telefon|telf1", (contact, text) =>
            contact with
            {
                Phone = text,
            }
        ) with
        {
            IsCode = true,
        },
        new(
            "vatId",
            "vat|vat no|vat number|vat registration no|tax id|stceg|ust-id|ust-idnr|uid|umsatzsteuer-id|tva|n tva"
                + "|numero de tva|tva intracommunautaire|n tva intracommunautaire",
            (customer, text) => customer with { VatId = text }
        )
        {
            IsCode = true,
        },
        new("language", "lang|language code|sprache|langue", (customer, text) =>
            customer with
            {
                Language = text is null ? null : Languages.CodeOfNamed(text) ?? text,
            }
        ),
        new(
            "paymentTerms",
            "payment|terms of payment|payment terms code|zahlungsbedingung|zahlungsbedingungen|conditions de paiement"
                + "|conditions de reglement|zahlungsziel",
            (customer, text) => customer with { PaymentTerms = text }
        ),
    ];

    private static readonly Dictionary<string, CustomerColumn> ByHeading = All.SelectMany(
            column => column.Headings.Split('|').Append(column.Field),
            (column, heading) => KeyValuePair.Create(TableFile.NameKey(heading), column)
        )
        .DistinctBy(entry => entry.Key)
        .ToDictionary();

    public static CustomerColumn? Find(string heading) => ByHeading.GetValueOrDefault(TableFile.NameKey(heading));

    private static string[]? Split(string? text) =>
        text?.Split(['|', ';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static string? CountryOf(string? text) => text is null ? null : CountryNames.CodeOf(text) ?? text;

    private static CustomerColumn Address(
        string field,
        string headings,
        Func<PostalAddress, string?, PostalAddress> set
    ) =>
        new($"address.{field}", $"{field}|{headings}", (customer, text) =>
            customer with
            {
                Address = UnlessEmpty(set(customer.Address ?? new(), text)),
            }
        );

    private static CustomerColumn Contact(
        string field,
        string headings,
        Func<ContactPerson, string?, ContactPerson> set
    ) =>
        new($"contact.{field}", headings, (customer, text) =>
            customer with
            {
                Contact = UnlessEmpty(set(customer.Contact ?? new(), text)),
            }
        );

    private static T? UnlessEmpty<T>(T part)
        where T : class, new() => part.Equals(new T()) ? null : part;
}
