using System.Text;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using GearQuote.Contracts;
using GearQuote.Formats.Responses;
using GearQuote.Orders.Imports;
using GearQuote.Orders.Model;

namespace GearQuote.Orders.Tests.Importing;

public class AnswerTests
{
    private static readonly DateTimeOffset Now = new(2026, 12, 19, 8, 30, 0, TimeSpan.Zero);

    private static readonly OrderAnswers Answers = new(
        new ResponseSettings { Name = "Seller GmbH" },
        new ImportSettings { PeppolId = "0088:7300010000018", InterchangeId = "ZZ:OURS" }
    );

    private static readonly string[] Outcomes =
    [
        "accepted",
        "price",
        "date",
        "product",
        "quantity",
        "dropped",
        "rejected",
        "held",
    ];

    [Theory]
    [InlineData("accepted", "AP", "", "29", "5 5", "AD", "IA IA IA", "accept", "accept accept accept")]
    [InlineData("price", "CA", "3 5", "4", "3 5", "AC", "IP IA IA", "detail", "detail accept accept")]
    [InlineData("date", "CA", "5 3", "4", "5 3", "AC", "IA DR DR", "detail", "accept detail detail")]
    [InlineData("product", "CA", "3 5", "4", "3 5", "AC", "IS IA IA", "detail", "detail accept accept")]
    [InlineData("quantity", "CA", "3 5", "4", "3 5", "AC", "IQ IA IA", "detail", "detail accept accept")]
    [InlineData("dropped", "CA", "5 7", "4", "5 7", "AC", "IA IR", "detail", "accept reject")]
    [InlineData("rejected", "RE", "", "27", "7 7", "RD", "IR IR", "reject", "")]
    [InlineData("held", "AB", "", "12", "4 4", "AH", "IH IH", "detail", "unknown unknown")]
    public void Each_format_says_how_the_order_and_each_line_stand(
        string outcome,
        string peppol,
        string peppolLines,
        string edifact,
        string edifactLines,
        string x12,
        string x12Lines,
        string cxml,
        string cxmlLines
    )
    {
        var stored = Stored("ubl.xml", outcome);

        var ubl = XDocument.Parse(Written(stored, AnswerFormat.Ubl));
        Assert.Equal((peppol, peppolLines), (Values(ubl, "OrderResponseCode"), Values(ubl, "LineStatusCode")));
        Assert.Equal(peppol == "CA" ? "10 20" : "", Values(ubl, "LineID"));
        var ordrsp = Written(stored, AnswerFormat.Edifact);
        Assert.Equal(
            (edifact, edifactLines, "10 20"),
            (Elements(ordrsp, "BGM+", 3), Elements(ordrsp, "LIN+", 2), Elements(ordrsp, "LIN+", 1))
        );
        var acknowledgment = Written(stored, AnswerFormat.X12);
        Assert.Equal(
            (x12, x12Lines, "10 20"),
            (
                Elements(acknowledgment, "BAK*", 2),
                Elements(acknowledgment, "ACK*", 1),
                Elements(acknowledgment, "PO1*", 1)
            )
        );
        var confirmation = XDocument.Parse(Written(stored, AnswerFormat.Cxml));
        Assert.Equal(
            (cxml, cxmlLines),
            (Values(confirmation, "ConfirmationHeader", "type"), Values(confirmation, "ConfirmationStatus", "type"))
        );
        Assert.Equal(cxml == "reject" ? "" : "10 20", Values(confirmation, "ConfirmationItem", "lineNumber"));
    }

    [Theory]
    [InlineData("ubl.xml", "<cbc:EndpointID schemeID=\"0088\">7300010000001<")]
    [InlineData("idoc.xml", "<cbc:EndpointID schemeID=\"0088\">7300010000018<")]
    [InlineData("edifact.edi", "UNB+UNOC:3+7300010000018:14+7300010000001:14+261219:0830+")]
    [InlineData("edifact.edi", "SCC+1'\nQTY+113:6:PCE'\nDTM+69:20900215:102'")]
    [InlineData("x12.edi", "*07*7300010000018  *07*7300010000001  *261219*0830*U*00401*")]
    [InlineData("x12.edi", "GS*PR*SELLER*BUYER*")]
    [InlineData("cxml.xml", "<DocumentReference payloadID=\"1@buyer.example\" />")]
    public void An_answer_goes_back_the_way_that_its_order_came(string name, string passage)
    {
        var answer = Written(Stored(name, "price"), format: null);

        Assert.Contains(passage, answer, StringComparison.Ordinal);
        Assert.DoesNotContain("hush", answer, StringComparison.Ordinal);
    }

    [Fact]
    public void An_interchange_counts_its_segments_and_a_buyers_text_stays_text()
    {
        var stored = Awkward(Stored("edifact.edi", "rejected"));

        var ordrsp = Written(stored, AnswerFormat.Edifact);
        var acknowledgment = Written(stored, AnswerFormat.X12);

        Assert.Contains("RFF+ON:Ж?+1?:2?'3??4?*5~6'", ordrsp, StringComparison.Ordinal);
        Assert.Equal($"{ordrsp.Count(letter => letter == '\n') - 2}", Elements(ordrsp, "UNT+", 1));
        Assert.Contains("BAK|00|RD|Ж+1:2'3?4*5~6|", acknowledgment, StringComparison.Ordinal);
        Assert.Equal($"{acknowledgment.Count(letter => letter == '!') - 4}", Elements(acknowledgment, "SE|", 1));
        Assert.Equal(106, acknowledgment.IndexOf('\n', StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("accepted", "AP", "5 5", "11900")]
    [InlineData("price", "CA", "3 5", "12100")]
    [InlineData("rejected", "RE", "7 7", "")]
    [InlineData("held", "AB", "", "")]
    public void The_plain_ubl_response_has_its_lines_in_every_status_and_prices_only_an_open_quote(
        string outcome,
        string code,
        string lineCodes,
        string total
    )
    {
        var response = XDocument.Load(new MemoryStream(Answers.WritePlainUbl(Stored("ubl.xml", outcome)).Bytes));

        Assert.Equal(
            (code, lineCodes, "10 20", total),
            (
                Values(response, "OrderResponseCode"),
                Values(response, "LineStatusCode"),
                Values(response, "LineID"),
                Values(response, "PayableAmount")
            )
        );
    }

    [Fact]
    public void Both_ubl_responses_are_valid_in_every_outcome()
    {
        var schemas = new XmlSchemaSet { XmlResolver = null };
        var main = PublicSamples.PathOf("ubl-2.1-xsd/maindoc/UBL-OrderResponse-2.1.xsd");
        foreach (var path in Directory.GetFiles(PublicSamples.PathOf("ubl-2.1-xsd/common")).Append(main))
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null };
            using var reader = XmlReader.Create(path, settings);
            schemas.Add(null, reader);
        }

        var orders = Outcomes
            .Select(outcome => Stored("ubl.xml", outcome))
            .SelectMany(each => new[] { each, Awkward(each) });
        foreach (
            var answer in orders.SelectMany(each => new[] { Answers.WritePlainUbl(each), Answers.Write(each, null) })
        )
        {
            var response = XDocument.Load(new MemoryStream(answer.Bytes));

            response.Validate(schemas, (_, fault) => Assert.Fail(fault.Message), addSchemaInfo: true);
            Assert.Equal(XmlSchemaValidity.Valid, response.Root.GetSchemaInfo().Validity);
        }
    }

    /// <summary>
    /// With <c>GEARQUOTE_ANSWERS</c> naming a folder, they are written there, for other people's checkers.
    /// </summary>
    [Fact]
    public void Every_outcome_has_an_answer_in_every_format_that_is_not_taken_for_an_order()
    {
        var folder = Environment.GetEnvironmentVariable("GEARQUOTE_ANSWERS");
        foreach (var format in Enum.GetValues<AnswerFormat>())
        {
            var own = FullDocuments.Names.First(name =>
                name.StartsWith($"{format}", StringComparison.OrdinalIgnoreCase)
            );
            var orders = Outcomes.SelectMany(outcome =>
                new[] { Stored(own, outcome), Awkward(Stored(own, outcome)), Stored("order-x.xml", outcome) }
            );
            foreach (var (index, stored) in orders.Index())
            {
                var answer = Answers.Write(stored, format);

                Assert.Empty(Files.Read(answer.Bytes).Orders);
                if (folder is not null)
                {
                    File.WriteAllBytes(Path.Combine(folder, $"{format}-{index}{answer.Extension}"), answer.Bytes);
                }
            }
        }
    }

    private static string Written(StoredOrder stored, AnswerFormat? format)
    {
        var answer = Answers.Write(stored, format);
        return Encoding.GetEncoding(answer.ContentType.Split("charset=")[1]).GetString(answer.Bytes);
    }

    private static string Values(XDocument document, string name, string attribute = null)
    {
        var elements = document.Descendants().Where(element => element.Name.LocalName == name);
        return string.Join(
            ' ',
            elements.Select(each => attribute is null ? each.Value : each.Attribute(attribute).Value)
        );
    }

    private static string Elements(string interchange, string start, int place)
    {
        var segments = interchange.Split('\n').Where(segment => segment.StartsWith(start, StringComparison.Ordinal));
        return string.Join(' ', segments.Select(segment => segment[..^1].Split(start[^1])[place]));
    }

    private static StoredOrder Awkward(StoredOrder stored)
    {
        var text = $"<a&b> +:'?*~|!\u0001 ≤ {new string('x', 400)}";
        return stored with
        {
            Order = stored.Order with
            {
                Reference = "Ж+1:2'3?4*5~6",
                Findings = [new("x", Severity.Warning, text), new("x", Severity.Warning, text, 1)],
            },
        };
    }

    private static StoredOrder Stored(string name, string outcome)
    {
        var submission = FullDocuments.Read(FullDocuments.Text(name)).Orders[0];
        var stored = submission.ToRevision(null, null, new Act("test", Now, Now));
        var first = stored.Order.Lines[0];
        var second = stored.Order.Lines[1];
        OrderLine[] lines = outcome switch
        {
            "product" => [first with { TypeCode = "P531SGSS0100ME" }, second],
            "quantity" => [first with { Quantity = 3 }, second],
            "dropped" => [first],
            _ => [first, second],
        };

        // The first delivery of the second line is wanted in 23,038 days, and its first line later.
        PricedLine[] prices =
        [
            Priced(lines[0], outcome == "price" ? 1300 : 1200),
            .. lines.Skip(1).Select(line => Priced(line, 950)),
        ];
        var quote = new Quotation
        {
            Number = "Q-1",
            Currency = "EUR",
            IssuedAt = Now,
            ValidUntil = new DateOnly(2027, 1, 17),
            Total = prices.Sum(price => price.Total),
            Lines = prices,
        };
        var status = outcome switch
        {
            "rejected" => OrderStatus.Rejected,
            "held" => OrderStatus.Review,
            _ => OrderStatus.Quoted,
        };
        return stored with { Order = stored.Order with { Status = status, Lines = lines, Quote = quote } };

        PricedLine Priced(OrderLine line, decimal price) =>
            new()
            {
                ListPrice = price,
                UnitPrice = price,
                Quantity = line.Quantity,
                Total = price * line.Quantity,
                LeadDays = outcome == "date" ? 23_050 : 14,
            };
    }
}
