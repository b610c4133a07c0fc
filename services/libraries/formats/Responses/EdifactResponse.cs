using System.Globalization;
using System.Text;
using GearQuote.Formats.OrderModel;
using GearQuote.Prices.Amounts;
using static GearQuote.Formats.Responses.AnswerTexts;

namespace GearQuote.Formats.Responses;

/// <summary>An ORDRSP of directory D.96A, in an interchange that goes back the way that the order came.</summary>
internal sealed class EdifactResponse
{
    private const char LastOfLatin1 = '\u00FF';
    private const int LongestId = 35;
    private const int LongestLineNumber = 6;
    private const int TextWidth = 70;
    private const int TextsPerSegment = 5;
    private const int MostTextSegments = 99;

    private readonly OrderAnswer answer;
    private readonly List<string> segments = [];
    private readonly bool needsUnicode;

    private EdifactResponse(OrderAnswer answer)
    {
        this.answer = answer;
        var ids = answer.Lines.SelectMany(line => new[] { line.Id, line.Asked.Article });
        needsUnicode = ids.Append(answer.Reference).Append(answer.Order.Customer).Any(id => Exceeds(id, LastOfLatin1));
    }

    /// <summary>In Latin-1, unless an id of the buyer's needs UTF-8.</summary>
    public static (byte[] Bytes, Encoding Encoding) Write(OrderAnswer answer)
    {
        var response = new EdifactResponse(answer);
        response.WriteInterchange();
        var encoding = response.needsUnicode ? Encoding.UTF8 : Encoding.Latin1;

        // The separators are the usual ones, and not every parser takes the UNA of syntax version 4.
        var advice = response.needsUnicode ? "" : "UNA:+.? '\n";
        return (encoding.GetBytes($"{advice}{string.Join('\n', response.segments)}\n"), encoding);
    }

    private static string Count(int count) => count.ToString(CultureInfo.InvariantCulture);

    private void WriteInterchange()
    {
        var envelope = answer.Envelope;
        var seller = answer.In(FormatNames.Edifact, envelope.Receiver) ?? answer.Responder.InterchangeId;
        var buyer = answer.In(FormatNames.Edifact, envelope.Sender);
        var isSameFormat = answer.Format == FormatNames.Edifact;
        var day = answer.At.ToString(needsUnicode ? "yyyyMMdd" : "yyMMdd", CultureInfo.InvariantCulture);
        Add(
            "UNB",
            needsUnicode ? ["UNOW", "4"] : ["UNOC", "3"],
            [seller?.Id ?? UnnamedSeller, seller?.Scheme, isSameFormat ? envelope.ReceiverRoute?.Id : null],
            [buyer?.Id ?? answer.Order.Customer, buyer?.Scheme, isSameFormat ? envelope.SenderRoute?.Id : null],
            [day, answer.At.ToString("HHmm", CultureInfo.InvariantCulture)],
            [answer.ControlNumber],
            [],
            [],
            [],
            [],
            [],
            [envelope.IsTest ? "1" : null]
        );
        Add("UNH", ["1"], ["ORDRSP", "D", "96A", "UN"]);
        WriteHeader(seller);
        foreach (var (index, line) in answer.Lines.Index())
        {
            WriteLine(line, index + 1);
        }

        Add("UNS", ["S"]);
        if (answer.Total is { } total)
        {
            Add("MOA", ["79", Number(total)]);
        }

        Add("CNT", ["2", Count(answer.Lines.Count)]);

        // UNT counts itself, and not UNB.
        Add("UNT", [Count(segments.Count)], ["1"]);
        Add("UNZ", ["1"], [answer.ControlNumber]);
    }

    private void WriteHeader(PartyId? sender)
    {
        // Accepted without amendment, changed, not accepted, and not yet processed.
        var function = answer.Reply switch
        {
            Reply.Accepted => "29",
            Reply.Changed => "4",
            Reply.Rejected => "27",
            _ => "12",
        };
        Add("BGM", ["231"], [answer.ControlNumber], [function]);
        AddDate("137", DateOnly.FromDateTime(answer.At));
        AddTexts("AAI", answer.Notes);
        Add("RFF", ["ON", answer.Reference]);
        AddDate("171", answer.OrderDate);
        if (answer.Quote is { } quote)
        {
            Add("RFF", ["AAG", quote.Number]);
            AddDate("36", quote.ValidUntil);
        }

        var buyer = answer.In(FormatNames.Edifact, answer.Envelope.Buyer);
        var seller = answer.In(FormatNames.Edifact, answer.Envelope.Seller);
        var name = Wrap(Fold(answer.SellerName ?? "", LastOfLatin1), LongestId).Take(TextsPerSegment);
        Add("NAD", ["BY"], [buyer?.Id ?? answer.Order.Customer, null, buyer is null ? "91" : buyer.Scheme]);
        Add("NAD", ["SU"], [seller?.Id ?? sender?.Id ?? UnnamedSeller, null, seller?.Scheme], [], [.. name]);
        if (Money.IsCurrency(answer.Order.Currency))
        {
            Add("CUX", ["2", answer.Order.Currency, "9"]);
        }
    }

    private void WriteLine(AnswerLine line, int place)
    {
        var number = line.Id.Length <= LongestLineNumber ? line.Id : Count(place);
        Add("LIN", [number], [Ubl.LineCodeOf(line.Reply) ?? "4"], ItemNumber(line.TypeCode, "SA"));
        AddItemNumbers("1", ItemNumber(line.Asked.Article, "IN"), ItemNumber(line.Asked.Gtin, "EN"));
        if (line.Deviations.HasFlag(Deviations.Product))
        {
            // The item that ours is substituted for.
            AddItemNumbers("4", ItemNumber(line.Asked.TypeCode, "SA"));
        }

        var description = line.TypeCode.Length > LongestId ? line.TypeCode : line.Name;
        foreach (var pair in Wrap(Fold(description ?? "", LastOfLatin1), LongestId).Chunk(2))
        {
            Add("IMD", ["F"], [], [null, null, null, .. pair]);
        }

        Add("QTY", ["21", Count(line.Quantity), "PCE"]);
        AddDate("2", line.Asked.DeliveryDate);
        AddDate("69", line.Promised.Min(part => part.Date));
        if (line.Price is not null)
        {
            Add("MOA", ["203", Number(line.Price.Total)]);
        }

        AddTexts("LIN", line.Notes);
        if (line.Price is not null)
        {
            Add("PRI", ["AAA", Number(line.Price.UnitPrice)]);
        }

        Add("RFF", number == line.Id ? ["LI", null, line.Id] : ["LI", line.Id]);
        foreach (var part in line.Promised.Count > 1 ? line.Promised : [])
        {
            Add("SCC", ["1"]);
            Add("QTY", ["113", Count(part.Quantity), "PCE"]);
            AddDate("69", part.Date);
        }
    }

    /// <summary>
    /// A number that is too long for its field is left out, since half of it would name something else.
    /// </summary>
    private static string?[] ItemNumber(string? number, string kind) =>
        string.IsNullOrWhiteSpace(number) || number.Length > LongestId ? [] : [number, kind];

    private void AddItemNumbers(string function, params string?[][] numbers)
    {
        var present = Array.FindAll(numbers, number => number.Length > 0);
        if (present.Length > 0)
        {
            Add(
                "PIA",
                [
                    [function],
                    .. present,
                ]
            );
        }
    }

    private void AddDate(string qualifier, DateOnly? day)
    {
        if (day is not null)
        {
            Add("DTM", [qualifier, Day(day.Value), "102"]);
        }
    }

    private void AddTexts(string subject, IEnumerable<string> notes)
    {
        var texts = notes.SelectMany(note => Wrap(Fold(note, LastOfLatin1), TextWidth).Chunk(TextsPerSegment));
        foreach (var text in texts.Take(MostTextSegments))
        {
            Add("FTX", [subject], [], [], text);
        }
    }

    private void Add(string tag, params string?[][] elements)
    {
        var written = elements.Select(components => Join(':', components.Select(Release)));
        segments.Add($"{Join('+', written.Prepend(tag))}'");
    }

    /// <summary>Empty parts at the end are left out.</summary>
    private static string Join(char separator, IEnumerable<string> parts) =>
        string.Join(separator, parts.Reverse().SkipWhile(part => part.Length == 0).Reverse());

    private string Release(string? value)
    {
        var text = Fold(value ?? "", needsUnicode ? char.MaxValue : LastOfLatin1);
        var marks = needsUnicode ? "?:+'*" : "?:+'";
        return string.Concat(text.Select(letter => marks.Contains(letter) ? $"?{letter}" : $"{letter}"));
    }
}
