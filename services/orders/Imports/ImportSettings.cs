using System.ComponentModel.DataAnnotations;
using GearQuote.Formats.Tables;

namespace GearQuote.Orders.Imports;

/// <summary>The section <c>GearQuote:Imports</c>.</summary>
internal sealed record ImportSettings : IValidatableObject
{
    public const int MaxFileBytes = 50 * 1024 * 1024;

    /// <summary>Further headings for a column, by its plain name, separated by <c>|</c>.</summary>
    public Dictionary<string, string> Columns { get; init; } = [];

    /// <summary>The code page of files that are not Unicode.</summary>
    public string CodePage { get; init; } = TextDecoder.WesternCodePage;

    /// <summary>The currency of orders that state none, if the call names none either.</summary>
    [RegularExpression("[A-Za-z]{3}")]
    public string? Currency { get; init; }

    /// <summary>A folder whose files are imported as they arrive.</summary>
    public string? Folder { get; init; }

    /// <summary>The customer of orders in the folder that state none.</summary>
    public string? FolderCustomer { get; init; }

    /// <summary>Our Peppol endpoint, such as <c>0088:7300010000001</c>, for orders that name none.</summary>
    [RegularExpression("[0-9]{4}:.{1,100}")]
    public string? PeppolId { get; init; }

    /// <summary>Our address in EDIFACT, X12 and cXML, such as <c>ZZ:SELLER</c>, for orders that name none.</summary>
    [StringLength(60)]
    public string? InterchangeId { get; init; }

    /// <summary>How long a file in the folder must stay unchanged to count as complete.</summary>
    [Range(0.05, 3600)]
    public double QuietSeconds { get; init; } = 5;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        TextDecoder.FindCodePage(CodePage) is null
            ? [new("It must name a code page, such as windows-1250.", [nameof(CodePage)])]
            : [];
}
