using System.ComponentModel.DataAnnotations;
using GearQuote.Contracts;
using GearQuote.Texts.Speaking;

namespace GearQuote.Quote.Sellers;

/// <summary>
/// The section <c>GearQuote:Seller</c>, which holds until a seller is stored. What is not set is left out.
/// </summary>
internal sealed record SellerSettings
{
    private const string UsualTerms = "Prices are net, without taxes, packing and carriage.";

    [MaxLength(200)]
    public string? Name { get; init; }

    /// <summary>Lines are parted by a line break or <c>|</c>.</summary>
    [MaxLength(500)]
    public string? Address { get; init; }

    [MaxLength(200)]
    public string? Email { get; init; }

    [MaxLength(200)]
    public string? Phone { get; init; }

    [MaxLength(200)]
    public string? Website { get; init; }

    [MaxLength(200)]
    public string? TaxId { get; init; }

    /// <summary>
    /// Terms of payment and delivery, bank details. Paragraphs are parted as in <see cref="Address"/>.
    /// </summary>
    [MaxLength(10_000)]
    public string? Terms { get; init; } = UsualTerms;

    public SellerDetails ToDetails()
    {
        var street = InLines(Address);
        return new SellerDetails
        {
            Name = Name,
            Address = street is null ? null : new PostalAddress { Street = street },
            TaxId = TaxId,
            Email = Email,
            Phone = Phone,
            Website = Website,
            Terms = TermsByLanguage(),
        };
    }

    private static string? InLines(string? text)
    {
        var lines = text?.Split(['|', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return lines is null or [] ? null : string.Join('\n', lines);
    }

    private Dictionary<string, string>? TermsByLanguage()
    {
        if (Terms == UsualTerms)
        {
            return Languages.Codes.ToDictionary(code => code, code => Languages.Of(code).Say(UsualTerms));
        }

        return InLines(Terms) is { } terms ? new() { [Language.EnglishCode] = terms } : null;
    }
}
