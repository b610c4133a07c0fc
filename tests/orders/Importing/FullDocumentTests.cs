using System.IO.Compression;
using System.Text;
using GearQuote.Contracts;
using GearQuote.Orders.Imports;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Tests.Importing;

public class FullDocumentTests
{
    private const string UblLine = "<cbc:ID>10</cbc:ID>";
    private const string UblDiscount =
        "<cac:AllowanceCharge><cbc:ChargeIndicator>false</cbc:ChargeIndicator></cac:AllowanceCharge>";

    public static TheoryData<string> Documents => [.. FullDocuments.Names];

    [Theory]
    [MemberData(nameof(Documents))]
    public void The_whole_order_comes_in(string name)
    {
        var order = Assert.Single(FullDocuments.Read(FullDocuments.Text(name)).Orders);

        var request = order.Request;
        Assert.Equal(
            ("7300010000001", "PO-1", "EUR", "Gate 3"),
            (request.Customer, request.Reference, request.Currency, request.Note)
        );
        Assert.Equal(("Purchasing", "+33 4 000"), (request.Contact.Name, request.Contact.Phone));
        var hasEmail = !name.StartsWith("idoc", StringComparison.Ordinal);
        Assert.Equal(hasEmail ? "purchasing@buyer.example" : null, request.Contact.Email);
        var depot = new PostalAddress
        {
            Name = "Dépôt",
            Street = "1 rue de l'Usine",
            Postcode = "69001",
            City = "Lyon",
            Country = "FR",
        };
        Assert.Equal(depot, request.ShipTo);
        Assert.Equal(
            [
                ("10", "P431SGSS0100ME", "A-10", "4000000000013", 2, 1200m, new DateOnly(2090, 3, 1)),
                ("20", "K402AG0560ME20", "A-20", null, 10, 950m, new DateOnly(2090, 1, 15)),
            ],
            request.Lines.Select(line =>
                (
                    line.Id,
                    line.TypeCode,
                    line.Article,
                    line.Gtin,
                    line.Quantity,
                    line.ExpectedUnitPrice.Value,
                    line.DeliveryDate.Value
                )
            )
        );

        // The terms of payment are not used.
        Assert.Equal([OrderAssembly.FileNote, OrderAssembly.Schedule], order.Findings.Select(finding => finding.Rule));
        Assert.Contains("30", order.Findings[0].Message, StringComparison.Ordinal);
        Assert.Equal("Line 2 is wanted in parts: 4 (2090-01-15), 6 (2090-02-15).", order.Findings[1].Message);
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public void Line_ends_marks_and_encodings_make_no_difference(string name)
    {
        var text = FullDocuments.Text(name);
        var windows = text.ReplaceLineEndings("\r\n");
        byte[][] forms =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(windows)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(windows)],
            Encoding.Latin1.GetBytes($"\n{text}\n\n"),
            Encoding.UTF8.GetBytes(text.TrimEnd().ReplaceLineEndings("\r")),
        ];

        Assert.All(forms, form => Assert.Equal(FullDocuments.Read(text).Content, FullDocuments.Read(form).Content));
    }

    [Theory]
    [InlineData("|", "\n", 0)]
    [InlineData("*", "\r", 0)]
    [InlineData("*", "~", 80)]
    [InlineData("\u001D", "\u001C", 105)]
    public void X12_takes_its_own_separators_and_wrapped_lines(string element, string terminator, int width)
    {
        var text = FullDocuments.Text("x12.edi");
        var own = text.Replace("~\n", terminator, StringComparison.Ordinal)
            .Replace("*", element, StringComparison.Ordinal);
        var wrapped = width == 0 ? own : string.Join("\r\n", own.Chunk(width).Select(line => new string(line)));

        Assert.Equal(FullDocuments.Read(text).Content, FullDocuments.Read(wrapped).Content);
    }

    [Theory]
    [InlineData("ubl.xml", ">220<", ">221<", "plain purchase")]
    [InlineData("ubl.xml", "Gate 3", "All in ATEX design", "note may ask")]
    [InlineData("ubl.xml", "Planetary gear unit", "Gear unit, food-grade oil", "food-grade")]
    [InlineData("ubl.xml", ">mountingPosition<", ">Colour<", "Colour")]
    [InlineData("ubl.xml", "<cac:PaymentTerms>", $"{UblDiscount}<cac:PaymentTerms>", "AllowanceCharge")]
    [InlineData("ubl.xml", "<cbc:ID>20</cbc:ID>", $"<cbc:ID>20</cbc:ID>{UblDiscount}", "allowance")]
    [InlineData("ubl.xml", UblLine, $"{UblLine}<cac:SubLineItem><cbc:ID>1</cbc:ID></cac:SubLineItem>", "SubLineItem")]
    [InlineData("ubl.xml", "<cbc:ID>20</cbc:ID>", UblLine, "id \"10\" too")]
    [InlineData("ubl.xml", ">2400.00<", ">2000.00<", "price times")]
    [InlineData("ubl.xml", "\"C62\">100<", "\"KGM\">100<", "KGM")]
    [InlineData("cxml.xml", "\"production\"", "\"test\"", "test")]
    [InlineData("cxml.xml", "type=\"new\"", "orderType=\"blanket\"", "blanket")]
    [InlineData("cxml.xml", "lineNumber=\"20\"", "parentLineNumber=\"10\"", "parentLineNumber")]
    [InlineData("opentrans.xml", "\"standard\"", "\"consignment\"", "consignment")]
    [InlineData("opentrans.xml", "GENERATOR_INFO", "STOP_AUTOMATIC_PROCESSING", "STOP_AUTOMATIC")]
    [InlineData("order-x.xml", ">false<", ">true<", "test")]
    [InlineData("idoc.xml", "<MESTYP>", "<TEST>X</TEST><MESTYP>", "test")]
    [InlineData("idoc.xml", "<PSTYP>0<", "<PSTYP>2<", "PSTYP")]
    [InlineData("idoc.xml", "<BSART>NB<", "<BSART>RE<", "BSART")]
    [InlineData("idoc.xml", "<E1EDK18>", "<E1CUCFG><POSEX>10</POSEX></E1CUCFG><E1EDK18>", "E1CUCFG")]
    [InlineData("idoc.txt", "E2EDK18", "Z2OWN01", "Z2OWN01")]
    [InlineData("edifact.edi", "hush-hush'", "+++++1'", "test")]
    [InlineData("edifact.edi", "PO-1+9", "PO-1+46", "purpose")]
    [InlineData("edifact.edi", "SCC+1", "SCC+4", "SCC 4")]
    [InlineData("edifact.edi", "MOA+203:2400", "QTY+192:1", "QTY 192")]
    [InlineData("edifact.edi", "MOA+203:2400", "NAD+DP+++Other+++++DE", "another address")]
    [InlineData("edifact.edi", "MOA+203:2400", "PIA+5+P531SGSS0100ME:SA", "both")]
    [InlineData("x12.edi", "*P*>", "*T*>", "test")]
    [InlineData("x12.edi", "*SA*", "*BK*", "plain purchase")]
    [InlineData("x12.edi", "*HP*", "*PK*", "PK")]
    [InlineData("x12.edi", "*EN*4000000000013", "*CL*red", "red")]
    public void What_may_change_the_order_and_is_not_understood_holds_it(
        string name,
        string passage,
        string replacement,
        string cause
    ) => AssertWorst(FullDocuments.Changed(name, passage, replacement), Severity.Review, cause);

    [Theory]
    [InlineData("ubl.xml", UblLine, $"{UblLine}<cbc:LineStatusCode>2</cbc:LineStatusCode>", "deleted")]
    [InlineData("ubl.xml", "Quantity>6<", "Quantity>7<", "add up to 11")]
    [InlineData("cxml.xml", "lineNumber=\"20\"", "operation=\"block\"", "block")]
    [InlineData("idoc.xml", "<ACTION>001<", "<ACTION>093<", "093")]
    [InlineData("idoc.txt", "00001600001303", "00001800001303", "lost")]
    [InlineData("edifact.edi", "QTY+113:6", "QTY+113:6:KGM", "KGM")]
    [InlineData("edifact.edi", "LIN+20++", "LIN+20+7+", "action")]
    [InlineData("x12.edi", "*2*EA*", "*2*CA*", "not pieces")]
    [InlineData("x12.edi", "CTT*2", "CTT*3", "counts")]
    [InlineData("x12.edi", "SE*21*0001~", "", "cut short")]
    public void What_cannot_be_bought_rejects_the_order(
        string name,
        string passage,
        string replacement,
        string cause
    ) => AssertWorst(FullDocuments.Changed(name, passage, replacement), Severity.Error, cause);

    [Theory]
    [InlineData("60", "B47", 60_000d)]
    [InlineData("600", "NEW", 600d)]
    [InlineData("60", "KGM", null)]
    public void A_propertys_unit_is_converted_or_rejects_its_line(string figure, string unit, double? newtons)
    {
        const string End = "</cac:AdditionalItemProperty>";
        string[] properties =
        [
            Property("speed", "30", "RPM"),
            Property("torque", "140", "NU"),
            Property("radial force", figure, unit),
        ];

        var order = FullDocuments.Changed("ubl.xml", End, End + string.Concat(properties)).Orders[0];

        Assert.Equal(newtons, order.Request.Lines[1].Application.Steady.RadialForceN);
        Assert.Equal(newtons is not null, OrderAssembly.IsReadable(order));

        static string Property(string name, string value, string code) =>
            $"<cac:AdditionalItemProperty><cbc:Name>{name}</cbc:Name>"
            + $"<cbc:ValueQuantity unitCode=\"{code}\">{value}</cbc:ValueQuantity>{End}";
    }

    [Fact]
    public void A_lines_discount_lowers_the_price_that_is_expected()
    {
        var reading = FullDocuments.Changed(
            "ubl.xml",
            ">2400.00</cbc:LineExtensionAmount>",
            $">2160</cbc:LineExtensionAmount>{UblDiscount}"
        );

        Assert.Equal(1080, reading.Orders[0].Request.Lines[0].ExpectedUnitPrice);
    }

    [Fact]
    public void A_request_for_quotation_is_an_order_with_its_optional_lines()
    {
        var text = FullDocuments
            .Text("ubl.xml")
            .Replace(
                "<cac:OrderLine>",
                "<cac:OrderLine><cbc:OptionalLineItemIndicator>true</cbc:OptionalLineItemIndicator>",
                StringComparison.Ordinal
            )
            .Replace("OrderLine>", "RequestForQuotationLine>", StringComparison.Ordinal)
            .Replace("<Order ", "<RequestForQuotation ", StringComparison.Ordinal)
            .Replace("</Order>", "</RequestForQuotation>", StringComparison.Ordinal)
            .Replace("BuyerCustomerParty", "OriginatorCustomerParty", StringComparison.Ordinal);

        var request = Assert.Single(FullDocuments.Read(text).Orders).Request;

        Assert.Equal(("7300010000001", "PO-1"), (request.Customer, request.Reference));
        Assert.Equal([true, true], request.Lines.Select(line => line.Optional));
    }

    [Fact]
    public void Order_x_is_read_from_its_pdf()
    {
        var text = FullDocuments.Text("order-x.xml");

        Assert.Equal(
            FullDocuments.Read(text).Content,
            FullDocuments.Read(PdfWith(Encoding.UTF8.GetBytes(text))).Content
        );
        Assert.Contains(
            "unpack",
            Files.Read(PdfWith(new byte[51 << 20])).OnlyError().Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("%PDF-1.7\n1 0 obj", "a PDF")]
    [InlineData("\u0089PNG\r\n", "a picture")]
    [InlineData("\u001F\u008B\u0008\0", "gzip")]
    [InlineData("{\\rtf1\\ansi", "RTF")]
    [InlineData("From: buyer@buyer.example\nSubject: Order", "an e-mail")]
    [InlineData("STX=ANA:1+1:BUYER'", "TRADACOMS")]
    [InlineData("ISA*00*   ", "cut short")]
    [InlineData("ST*810*1~BIG*1~SE*3*1~", "\"810\"")]
    [InlineData("ST*855*1~BAK*00~SE*3*1~", "order response")]
    [InlineData("<Invoice/>", "\"Invoice\"")]
    [InlineData("<StandardBusinessDocument><Invoice/></StandardBusinessDocument>", "\"Invoice\"")]
    [InlineData("<cXML payloadID='1'><Request><PunchOutSetupRequest/></Request></cXML>", "PunchOutSetupRequest")]
    public void Any_other_file_is_named_for_what_it_is(string start, string name) =>
        Assert.Contains(
            name,
            Files.Read(Encoding.Latin1.GetBytes(start)).OnlyError().Message,
            StringComparison.Ordinal
        );

    internal static byte[] PdfWith(byte[] attachment)
    {
        using var pdf = new MemoryStream();
        pdf.Write("%PDF-1.7\n1 0 obj\n<</Names<</EmbeddedFiles 2 0 R>>>>\nendobj\n"u8);
        pdf.Write("3 0 obj\n<</Type/EmbeddedFile/Filter/FlateDecode>>\nstream\n"u8);
        using (var packing = new ZLibStream(pdf, CompressionLevel.Fastest, leaveOpen: true))
        {
            packing.Write(attachment);
        }

        pdf.Write("\nendstream\nendobj\n%%EOF\n"u8);
        return pdf.ToArray();
    }

    private static void AssertWorst(Reading reading, Severity severity, string cause)
    {
        var findings = Assert.Single(reading.Orders).Findings;
        Assert.Equal(severity, findings.Min(finding => finding.Severity));
        Assert.All(findings, finding =>
            Assert.True(Languages.Of("de").TryTranslate(finding.Message).IsComplete, finding.Message)
        );
        Assert.Contains(findings, finding =>
            finding.Severity == severity && finding.Message.Contains(cause, StringComparison.Ordinal)
        );
    }
}
