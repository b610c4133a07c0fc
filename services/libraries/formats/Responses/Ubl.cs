using System.Globalization;
using System.Text;
using System.Xml.Linq;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Responses;

/// <summary>The parts that both UBL responses are made of.</summary>
internal static class Ubl
{
    private const string Schemas = "urn:oasis:names:specification:ubl:schema:xsd:";

    private static readonly XNamespace Root = $"{Schemas}OrderResponse-2";
    private static readonly XNamespace Cac = $"{Schemas}CommonAggregateComponents-2";
    private static readonly XNamespace Cbc = $"{Schemas}CommonBasicComponents-2";

    public static byte[] Document(params object?[] content)
    {
        var response = new XElement(
            Root + "OrderResponse",
            new XAttribute(XNamespace.Xmlns + "cac", Cac),
            new XAttribute(XNamespace.Xmlns + "cbc", Cbc),
            content
        );
        return Encoding.UTF8.GetBytes($"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{response}\n");
    }

    /// <summary>The response's id, our quote's number, and when it was made.</summary>
    public static XElement?[] Identity(OrderAnswer answer) =>
        [
            Basic("ID", answer.Id),
            Basic("SalesOrderID", answer.Quote?.Number),
            Day("IssueDate", DateOnly.FromDateTime(answer.At)),
            Basic("IssueTime", answer.At.ToString("HH:mm:ss'Z'", CultureInfo.InvariantCulture)),
        ];

    public static string CodeOf(Reply reply) =>
        reply switch
        {
            Reply.Accepted => "AP",
            Reply.Changed => "CA",
            Reply.Rejected => "RE",
            _ => "AB",
        };

    /// <summary>List 1229, which EDIFACT uses too.</summary>
    public static string? LineCodeOf(Reply reply) =>
        reply switch
        {
            Reply.Added => "1",
            Reply.Changed => "3",
            Reply.Accepted => "5",
            Reply.Rejected => "7",
            _ => null,
        };

    public static XElement? Basic(string name, string? text, string? scheme = null)
    {
        var attribute = scheme is null ? null : new XAttribute("schemeID", Spreadsheets.ForXml(scheme));
        return string.IsNullOrWhiteSpace(text) ? null : new XElement(Cbc + name, attribute, Spreadsheets.ForXml(text));
    }

    public static XElement? Day(string name, DateOnly? day) =>
        Basic(name, day?.ToString("O", CultureInfo.InvariantCulture));

    public static XElement Pieces(string name, int count) => new(Cbc + name, new XAttribute("unitCode", "C62"), count);

    public static XElement Amount(string name, decimal amount, string currency) =>
        new(Cbc + name, new XAttribute("currencyID", currency), amount);

    public static XElement Group(string name, params object?[] content) => new(Cac + name, content);

    /// <summary>Null if it would be empty.</summary>
    public static XElement? Filled(string name, params object?[] content)
    {
        var group = Group(name, content);
        return group.HasElements ? group : null;
    }

    public static XElement? Delivery(AnswerLine line) =>
        Filled(
            "Delivery",
            Filled(
                "PromisedDeliveryPeriod",
                Day("StartDate", line.Promised.Min(part => part.Date)),
                Day("EndDate", line.Promised.Max(part => part.Date))
            )
        );
}
