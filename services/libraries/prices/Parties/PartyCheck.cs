using System.Text.RegularExpressions;
using GearQuote.Contracts;

namespace GearQuote.Prices.Parties;

/// <summary>What an address, a contact and free text may hold, in an order or in a record.</summary>
internal static partial class PartyCheck
{
    public const int LongestLine = 200;

    private const int LongestStreet = 500;
    private const int LongestEmail = 254;

    public static IEnumerable<FieldProblem> Address(string path, PostalAddress? address)
    {
        if (address is null)
        {
            return [];
        }

        return
        [
            .. Line($"{path}.name", address.Name),
            .. Paragraphs($"{path}.street", address.Street, LongestStreet),
            .. Line($"{path}.postcode", address.Postcode),
            .. Line($"{path}.city", address.City),
            .. Line($"{path}.region", address.Region),
            .. Line($"{path}.id", address.Id),
            .. string.IsNullOrWhiteSpace(address.Country) ? [] : Country($"{path}.country", address.Country),
        ];
    }

    public static IEnumerable<FieldProblem> Contact(string path, ContactPerson? contact) =>
        [
            .. Line($"{path}.name", contact?.Name),
            .. Email($"{path}.email", contact?.Email),
            .. Line($"{path}.phone", contact?.Phone),
        ];

    public static IEnumerable<FieldProblem> Country(string field, string code)
    {
        if (Countries.IsCode(code))
        {
            return [];
        }

        var hint = code.Trim().ToUpperInvariant() switch
        {
            "UK" => "The United Kingdom is GB.",
            "EL" => "Greece is GR.",
            _ => "Examples are DE, FR and GB.",
        };
        return [new(field, $"It must be a country's ISO 3166 code of two letters. {hint}")];
    }

    /// <summary>A blank one counts as none.</summary>
    public static IEnumerable<FieldProblem> Email(string field, string? email) =>
        string.IsNullOrWhiteSpace(email) || IsEmail(email.Trim())
            ? []
            : [new(field, "It must be one e-mail address without a name, such as purchasing@buyer.example.")];

    public static bool IsEmail(string text) => text.Length <= LongestEmail && EmailShape().IsMatch(text);

    public static IEnumerable<FieldProblem> Line(string field, string? text, int longest = LongestLine)
    {
        if (text is not null && text.Any(char.IsControl))
        {
            return [new(field, "It must not hold control characters, such as a line break.")];
        }

        return Length(field, text, longest);
    }

    public static IEnumerable<FieldProblem> Paragraphs(string field, string? text, int longest)
    {
        if (text is not null && text.Any(letter => char.IsControl(letter) && letter is not ('\r' or '\n' or '\t')))
        {
            return [new(field, "It must not hold control characters other than line breaks and tabs.")];
        }

        return Length(field, text, longest);
    }

    private static IEnumerable<FieldProblem> Length(string field, string? text, int longest) =>
        text?.Length > longest ? [new(field, $"It must have at most {longest} characters.")] : [];

    [GeneratedRegex(
        @"^[\p{L}\p{N}!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{N}!#$%&'*+/=?^_`{|}~-]+)*@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)*\z"
    )]
    private static partial Regex EmailShape();
}
