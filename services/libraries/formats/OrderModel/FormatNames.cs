namespace GearQuote.Formats.OrderModel;

/// <summary>The formats that have an answer of their own. These names are stored, and callers use them.</summary>
internal static class FormatNames
{
    public const string Ubl = "ubl";
    public const string Edifact = "edifact";
    public const string X12 = "x12";
    public const string Cxml = "cxml";
}
