using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Responses;
using GearQuote.Orders.Model;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Imports;

internal enum AnswerFormat
{
    Ubl,
    Edifact,
    X12,
    Cxml,
}

/// <param name="Extension">How a file's name ends, with the dot.</param>
internal sealed record AnswerFile(byte[] Bytes, string ContentType, string Extension);

/// <summary>Writes an order's outcome for the buyer's system.</summary>
internal sealed class OrderAnswers(ResponseSettings seller, ImportSettings settings)
{
    private const string Xml = "application/xml; charset=utf-8";

    /// <summary>Null for a format that has no answer of its own.</summary>
    public static AnswerFormat? FormatOf(string? name) =>
        name switch
        {
            FormatNames.Ubl => AnswerFormat.Ubl,
            FormatNames.Edifact => AnswerFormat.Edifact,
            FormatNames.X12 => AnswerFormat.X12,
            FormatNames.Cxml => AnswerFormat.Cxml,
            _ => null,
        };

    /// <param name="format">If null, that which the order came in, or else UBL.</param>
    public AnswerFile Write(StoredOrder stored, AnswerFormat? format)
    {
        var answer = Draft(stored);
        switch (format ?? FormatOf(stored.Source?.Format))
        {
            case AnswerFormat.Edifact:
                var (bytes, encoding) = EdifactResponse.Write(answer);
                return new AnswerFile(bytes, $"application/edifact; charset={encoding.WebName}", ".edi");
            case AnswerFormat.X12:
                return new AnswerFile(X12Response.Write(answer), "application/edi-x12; charset=utf-8", ".edi");
            case AnswerFormat.Cxml:
                return new AnswerFile(CxmlResponse.Write(answer), Xml, ".xml");
            default:
                return new AnswerFile(PeppolResponse.Write(answer), Xml, ".xml");
        }
    }

    public AnswerFile WritePlainUbl(StoredOrder stored) => new(OrderResponse.Write(Draft(stored)), Xml, ".xml");

    /// <summary>
    /// A UBL order that does not claim to be Peppol's gets the response that release 0.1 wrote for it.
    /// </summary>
    public AnswerFile WriteForFolder(StoredOrder stored, AnswerFormat format)
    {
        var isPeppol = stored.Source?.Envelope?.Version?.Contains("peppol", StringComparison.OrdinalIgnoreCase) == true;
        return format == AnswerFormat.Ubl && !isPeppol ? WritePlainUbl(stored) : Write(stored, format);
    }

    /// <summary>An id alone, or its list's code and the id with a colon between them.</summary>
    private static PartyId? PartyOf(string? setting)
    {
        var parts = setting?.Split(':', 2) ?? [""];
        return parts[^1].Length == 0 ? null : new PartyId(parts[^1], parts.Length > 1 ? parts[0] : null);
    }

    private OrderAnswer Draft(StoredOrder stored)
    {
        var responder = new Responder(seller.Name, PartyOf(settings.PeppolId), PartyOf(settings.InterchangeId));
        var language = Languages.Of(stored.Order.Language);
        return AnswerDraft.Of(stored.Order, stored.Source, responder, text => language.Translate(text));
    }
}
