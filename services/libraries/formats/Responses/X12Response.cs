using System.Globalization;
using System.Text;
using GearQuote.Formats.OrderModel;
using GearQuote.Prices.Amounts;
using static GearQuote.Formats.Responses.AnswerTexts;

namespace GearQuote.Formats.Responses;

/// <summary>An 855 of version 4010, in an interchange that goes back the way that the order came.</summary>
internal sealed class X12Response(OrderAnswer answer)
{
    private const char LastOfAscii = '~';
    private const int AddressWidth = 15;
    private const int LongestItemId = 48;
    private const int LongestLineId = 20;
    private const int DescriptionWidth = 80;
    private const int MessageWidth = 264;
    private const int MostMessages = 100;

    /// <summary>X12 cannot release a separator, so the first set is used that none of the buyer's ids holds.</summary>
    private static readonly string[] SeparatorSets = ["*>~", "|^!", "\u001D\u001F\u001C"];

    private readonly List<string> segments = [];
    private readonly string marks = MarksFor(answer);

    public static byte[] Write(OrderAnswer answer)
    {
        var response = new X12Response(answer);
        response.WriteInterchange();
        return Encoding.UTF8.GetBytes(string.Concat(response.segments.Select(segment => $"{segment}\n")));
    }

    private static string MarksFor(OrderAnswer answer)
    {
        var ofLines = answer.Lines.Select(line => $"{line.Id}{line.TypeCode}{line.Asked.Article}{line.Asked.TypeCode}");
        var ids = string.Concat(ofLines.Append(answer.Reference).Append(answer.Order.Customer));
        return Array.Find(SeparatorSets, set => !ids.AsSpan().ContainsAny(set)) ?? SeparatorSets[^1];
    }

    private static string Count(int count) => count.ToString(CultureInfo.InvariantCulture);

    private static string CodeOf(AnswerLine line) =>
        (line.Reply, line.Deviations) switch
        {
            (Reply.Pending, _) => "IH",
            (Reply.Rejected, _) => "IR",
            (Reply.Accepted, _) => "IA",
            (Reply.Changed, Deviations.Price) => "IP",
            (Reply.Changed, Deviations.Quantity) => "IQ",
            (Reply.Changed, Deviations.Date) => "DR",
            _ => line.Deviations.HasFlag(Deviations.Product) ? "IS" : "IC",
        };

    private static string?[] ItemId(string kind, string? id) =>
        string.IsNullOrWhiteSpace(id) || id.Length > LongestItemId ? [] : [kind, id];

    private void WriteInterchange()
    {
        var envelope = answer.Envelope;
        var isSameFormat = answer.Format == FormatNames.X12;
        var seller = answer.In(FormatNames.X12, envelope.Receiver) ?? answer.Responder.InterchangeId;
        var buyer = answer.In(FormatNames.X12, envelope.Sender);
        var from = Address(seller?.Id ?? UnnamedSeller);
        var to = Address(buyer?.Id ?? answer.Order.Customer);
        var time = answer.At.ToString("HHmm", CultureInfo.InvariantCulture);
        var day = Day(DateOnly.FromDateTime(answer.At));
        var blank = new string(' ', 10);
        string[] header =
        [
            .. new[] { "ISA", "00", blank, "00", blank },
            .. new[] { Qualifier(seller), from.PadRight(AddressWidth), Qualifier(buyer), to.PadRight(AddressWidth) },
            .. new[] { day[2..], time, "U", "00401", answer.ControlNumber, "0", envelope.IsTest ? "T" : "P" },
            $"{marks[1]}",
        ];
        segments.Add(string.Join(marks[0], header) + marks[2]);
        var fromApplication = isSameFormat ? envelope.ReceiverRoute?.Id : null;
        var toApplication = isSameFormat ? envelope.SenderRoute?.Id : null;
        Add("GS", "PR", fromApplication ?? from, toApplication ?? to, day, time, answer.ControlNumber, "X", "004010");
        Add("ST", "855", "0001");
        WriteHeader(day);
        foreach (var (index, line) in answer.Lines.Index())
        {
            WriteLine(line, index + 1);
        }

        Add("CTT", Count(answer.Lines.Count));
        if (answer.Total is { } total)
        {
            Add("AMT", "TT", Number(total));
        }

        // SE counts itself, and neither ISA nor GS.
        Add("SE", Count(segments.Count - 1), "0001");
        Add("GE", "1", answer.ControlNumber);
        Add("IEA", "1", answer.ControlNumber);
    }

    private string Qualifier(PartyId? party) => Clean(party?.Scheme) is { Length: 2 } code ? code : "ZZ";

    private string Address(string id) => Excerpts.Cut(Clean(Fold(id, LastOfAscii)), AddressWidth).TrimEnd();

    private void WriteHeader(string day)
    {
        // With detail and no change, with detail and change, rejected with detail, and on hold.
        var type = answer.Reply switch
        {
            Reply.Accepted => "AD",
            Reply.Changed => "AC",
            Reply.Rejected => "RD",
            _ => "AH",
        };
        Add("BAK", "00", type, answer.Reference, Day(answer.OrderDate), null, null, null, answer.Quote?.Number, day);
        if (Money.IsCurrency(answer.Order.Currency))
        {
            Add("CUR", "SE", answer.Order.Currency);
        }

        if (answer.Quote is { } quote)
        {
            Add("REF", "Q1", quote.Number);
            Add("DTM", "036", Day(quote.ValidUntil));
        }

        AddMessages(answer.Notes);
        var buyer = answer.In(FormatNames.X12, answer.Envelope.Buyer);
        Add("N1", "BY", null, buyer?.Scheme ?? "91", buyer?.Id ?? answer.Order.Customer);
        if (answer.In(FormatNames.X12, answer.Envelope.Seller) is { } seller)
        {
            Add("N1", "SE", null, seller.Scheme ?? "92", seller.Id);
        }
    }

    private void WriteLine(AnswerLine line, int place)
    {
        var isSubstituted = line.Deviations.HasFlag(Deviations.Product);
        var asked = line.Asked;
        var price = line.Price is null ? null : Number(line.Price.UnitPrice);
        Add([
            "PO1",
            line.Id.Length <= LongestLineId ? line.Id : Count(place),
            Count(asked.Quantity),
            "EA",
            price,
            price is null ? null : "PE",
            .. ItemId("VP", isSubstituted ? asked.TypeCode : line.TypeCode),
            .. ItemId("BP", asked.Article),
            .. ItemId(
                asked.Gtin?.Length switch
                {
                    12 => "UP",
                    14 => "UK",
                    _ => "EN",
                },
                asked.Gtin
            ),
        ]);
        var description = line.TypeCode.Length > LongestItemId ? line.TypeCode : line.Name;
        foreach (var text in Wrap(Fold(description ?? "", LastOfAscii), DescriptionWidth))
        {
            Add("PID", "F", null, null, null, text);
        }

        if (line.Id.Length > LongestLineId)
        {
            Add("REF", "LI", null, line.Id);
        }

        var substitute = isSubstituted ? ItemId("VP", line.TypeCode) : [];
        foreach (var (quantity, date) in line.Promised.DefaultIfEmpty(new Delivery(line.Quantity, null)))
        {
            string?[] when = date is null ? [null, null] : ["067", Day(date.Value)];
            Add(["ACK", CodeOf(line), Count(quantity), "EA", .. when, null, .. substitute]);
        }

        AddMessages(line.Notes);
    }

    private void AddMessages(IReadOnlyList<string> notes)
    {
        if (notes.Count > 0)
        {
            Add("N9", "L1", "NOTES");
        }

        foreach (var text in notes.SelectMany(note => Wrap(Fold(note, LastOfAscii), MessageWidth)).Take(MostMessages))
        {
            Add("MSG", text);
        }
    }

    private void Add(params string?[] elements) =>
        segments.Add(string.Join(marks[0], elements.Select(Clean)).TrimEnd(marks[0]) + marks[2]);

    /// <summary>An id keeps its letters, which the buyer's system wrote itself.</summary>
    private string Clean(string? value)
    {
        var text = Fold(value ?? "", Exceeds(value, LastOfAscii) ? char.MaxValue : LastOfAscii);
        return string.Concat(text.Select(letter => marks.Contains(letter) ? ' ' : letter)).Trim();
    }
}
