using System.Text;
using ClosedXML.Excel;
using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.Responses;
using GearQuote.Orders.Model;
using GearQuote.Orders.Tests.Importing.Tables;
using GearQuote.Texts.Speaking;
using static GearQuote.Orders.Tests.Importing.Tables.Samples;

namespace GearQuote.Orders.Tests.Importing;

/// <summary>What a file says beside its products and quantities is understood, or stops its order.</summary>
public class MeaningTests
{
    private const string Other = "K402VF0560ME20";
    private const string Form = $"Kunde;C\nBestellnummer;A\nWährung;EUR\n\nTyp;Menge\n{Code};2\n";

    private static readonly CrossReference Listed = new()
    {
        Article = "A-1",
        TypeCode = Code,
        Options = new Dictionary<string, OptionValue> { ["mountingPosition"] = "EL1" },
    };

    public static TheoryData<string, string> Held =>
        new()
        {
            { Edifact("IMD+F++:::Getriebe Einbaulage EL5'"), "EL5" },
            { Edifact("IMD+F++:::mounting position V5'"), "V5" },
            { Edifact("", "FTX+AAI+++Pos. 1 bitte in EL5 liefern'"), "note may ask" },
            { Edifact("", $"FTX+AAI+++Pos. 1 bitte als {Other}'"), "note may ask" },
            { X12("PID*F****Getriebe EL5~"), "EL5" },
            { Ubl("", "<Description>Getriebe EL5</Description>"), "EL5" },
            { Idoc("", "<KTEXT>Getriebe EL5</KTEXT>"), "EL5" },
            { Ubl("", $"<Name>{Other}</Name>"), "another type code" },
            { Table("Bezeichnung", "Getriebe (K402 VF 0560 ME20), neu"), "another type code" },
            { X12("CTP**NET*1500~"), "further price" },
            { Edifact("PRI+CAL:1500'"), "PRI CAL" },
            { Edifact("DTM+64:20270601:102'"), "DTM 64" },
            { Edifact("", "DTM+64:20270601:102'"), "DTM 64" },
            { Edifact("DTM+2:202760:616'"), "not a day" },
            { X12("DTM*010*20270601~"), "DTM 010" },
            { Edifact("PRI+AAB:2000'ALC+A'PCD+3:10'ALC+A'PCD+3:5'"), "allowance" },
            { Edifact("UNS+S'CNT+1:5'"), "add up to 2" },
            { X12("CTT*1*7~"), "add up to 2" },
            { Table("Preis;Gesamtpreis", "2004,00;40080,00"), "price times" },
            { Table("Preis;Rabatt", "2000;10"), "discount in percent" },
            { Table("Preis;Rabatt (EUR)", "2000;10"), "discount in percent" },
            { Table("Rabatt", "10%"), "no price" },
            { Table("bestellen?", "nein"), "as wanted" },
            { Table("Docstatus", "0"), "open order" },
        };

    public static TheoryData<string, string> Rejected =>
        new()
        {
            { $"Lieferschein\n{Form}", "\"Lieferschein\", which is not an order" },
            { $"Auftragsbestätigung\n{Form}", "not an order" },
            { $"Rechnung Nr. 4711\n{Form}", "not an order" },
            { Table("Belegart", "Invoice"), "not an order" },
            { Table("Docstatus", "2"), "cancelled" },
            { $"{Header}\n{Row}+1", "whole number of pieces" },
            { $"{Header}\nC;A;EUR;{Code};ca. 5", "whole number of pieces" },
            { $"{Header}\nC;A;EUR;{Code};(2)", "whole number of pieces" },
            { $"{Header}\n{Row} Paar", "Give the number of pieces" },
            { Html("3<sup>1</sup>"), "3¹" },
            { Html("3<span style='vertical-align: super'>1</span>"), "3¹" },
            { Ods("", "3<span style-name='up'>1</span>"), "3¹" },
        };

    public static TheoryData<string, int?> Sound =>
        new()
        {
            { Edifact($"IMD+F++:::Getriebe {Code} Einbaulage EL1'"), null },
            { Edifact("", "FTX+AAI+++Goods must be delivered to gate 3'"), null },
            { Table("Bezeichnung", "Kegelradgetriebe K402 AG 0560 ME20 i=56"), null },
            { Edifact("DTM+64:20270601:102'DTM+63:20270608:102'UNS+S'CNT+1:2'"), null },
            { X12("CTP**NET*2000.00~CTP**RES*2500~CTT*1*2~"), 2000 },
            { Edifact("PRI+AAB:2000'ALC+A'PCD+3:10'"), 1800 },
            { Edifact("PRI+AAB:2000'ALC+C'MOA+8:100'"), 2050 },
            { Edifact("PRI+AAA:2000'ALC+A'PCD+3:10'"), 2000 },
            { X12("SAC*A*C310***40000~"), 1800 },
            {
                Ubl(
                    "<AllowanceCharge><ChargeIndicator>false</ChargeIndicator><Amount>400</Amount></AllowanceCharge>"
                        + "<Price><PriceAmount>2000</PriceAmount></Price>"
                ),
                1800
            },
            {
                Idoc("<VPREI>2000</VPREI><NETWR>3600</NETWR><E1EDP05><ALCKZ>-</ALCKZ><KPERC>10</KPERC></E1EDP05>"),
                1800
            },
            { Table("Preis;Rabatt;Gesamtpreis", "2000;10%;3600"), 1800 },
            { Table("Liefertermin;Docstatus;bestellen?", "sofort;1;ja"), null },
            { $"Rechnung 2-fach\n{Form}", null },
        };

    public static TheoryData<string> Enquiries =>
        [
            Table("Belegart;Your quote", "Anfrage;Q-1"),
            Table("Status;Your quote", "RFQ;Q-1"),
            Table("Belegart;Your quote", "Angebot;Q-1"),
            Table("Your quote", "Q-1").Replace("reference", "RFQ no", StringComparison.Ordinal),
            $"Preisanfrage\nYour quote;Q-1\n{Form}",
            $"RFQ\nYour quote;Q-1\n{Form}",
            $"Your quote;Q-1\n{Form}".Replace("Bestellnummer", "Anfrage-Nr.", StringComparison.Ordinal),
            Edifact("", "RFF+AAG:Q-1'").Replace("BGM+220", "BGM+311", StringComparison.Ordinal),
            Edifact("", "FTX+AAI+++Dies ist nur eine Anfrage'RFF+AAG:Q-1'"),
            Ubl("")
                .Replace("Order>", "RequestForQuotation>", StringComparison.Ordinal)
                .Replace(
                    "<OrderLine>",
                    "<QuotationDocumentReference><ID>Q-1</ID></QuotationDocumentReference><OrderLine>",
                    StringComparison.Ordinal
                ),
        ];

    [Theory]
    [MemberData(nameof(Held))]
    public void What_may_change_the_order_holds_it(string file, string cause) =>
        AssertWorst(Read(file), Severity.Review, cause);

    [Theory]
    [MemberData(nameof(Rejected))]
    public void What_buys_nothing_is_named_for_what_it_is(string file, string cause) =>
        AssertWorst(Read(file), Severity.Error, cause);

    [Theory]
    [MemberData(nameof(Sound))]
    public void What_is_clear_goes_through_at_its_net_price(string file, int? price)
    {
        var reading = Read(file);

        reading.AssertGoesThrough();
        Assert.Equal(price, reading.OnlyLine().ExpectedUnitPrice);
    }

    [Theory]
    [MemberData(nameof(Enquiries))]
    public void An_enquiry_does_not_accept_the_quote_that_it_names(string file) =>
        AssertWorst(Read(file), Severity.Warning, "does not accept the quote \"Q-1\"");

    [Theory]
    [InlineData("202709:616", "2027-03-07")]
    [InlineData("202702:610", "2027-02-28")]
    public void A_week_or_a_month_gives_its_last_day(string period, string day) =>
        Assert.Equal(day, $"{Read(Edifact($"DTM+2:{period}'")).OnlyLine().DeliveryDate:O}");

    [Theory]
    [InlineData("Second", Code, "may be a copy")]
    [InlineData("Orders (2)", Other, "name says")]
    [InlineData("alt", Other, "name says")]
    [InlineData("Beispiel", Other, "name says")]
    public void A_sheet_that_may_be_a_copy_holds_its_order(string name, string code, string cause) =>
        AssertWorst(WithSecondSheet(name, code), Severity.Review, cause);

    [Fact]
    public void An_order_on_two_sheets_gets_a_note()
    {
        var reading = WithSecondSheet("Hall 2", Other);

        reading.AssertGoesThrough();
        Assert.Contains("several sheets", Assert.Single(reading.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_pages_header_and_footer_are_read()
    {
        var paged = Workbook(sheet => sheet.PageSetup.Footer.Right.AddText("Seite 1"));
        var cancelled = Workbook(sheet => sheet.PageSetup.Header.Center.AddText("STORNIERT").SetBold());
        var ofOds = Read(Ods("<master-page><footer><p>STORNIERT</p></footer></master-page>", "2"));

        Assert.Empty(paged.Problems);
        AssertWorst(cancelled, Severity.Review, "STORNIERT");
        AssertWorst(ofOds, Severity.Review, "STORNIERT");
    }

    [Fact]
    public void A_footnotes_number_in_a_workbook_is_no_part_of_a_quantity()
    {
        var reading = Workbook(sheet =>
            sheet.Cell(2, 5).GetRichText().AddText("1").VerticalAlignment =
                XLFontVerticalTextAlignmentValues.Superscript
        );

        AssertWorst(reading, Severity.Error, "2¹");
    }

    [Fact]
    public void An_answer_does_not_list_the_segments_that_were_not_used()
    {
        var act = new Act("test", DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch);
        var stored = Read(Edifact("PAC+1'", "PAT+1++5:3:D:30'")).Only().ToRevision(null, null, act);

        var answer = AnswerDraft.Of(stored.Order, stored.Source, new Responder(), text => text);

        Assert.Equal(2, stored.Order.Findings.Count);
        Assert.DoesNotContain("not used", Encoding.Latin1.GetString(EdifactResponse.Write(answer).Bytes));
    }

    private static string X12(string ofLine)
    {
        var segments = $"ST*850*1~BEG*00*SA*A~CUR*BY*EUR~N1*BY**92*C~PO1*1*2*EA*2000**VP*{Code}~{ofLine}";
        return $"{segments}SE*{segments.Count(letter => letter == '~') + 1}*1~";
    }

    private static string Edifact(string ofLine, string ofHeader = "")
    {
        var segments =
            $"UNH+1+ORDERS:D:96A:UN'BGM+220+A+9'{ofHeader}NAD+BY+C'CUX+2:EUR:9'LIN+1++A-1:IN'QTY+21:2'{ofLine}";
        return $"UNB+UNOC:3+S+R+261218:1200+1'{segments}UNT+{segments.Count(letter => letter == '\'') + 1}+1'UNZ+1+1'";
    }

    private static string Ubl(string ofLine, string ofItem = "") =>
        "<Order><ID>A</ID><DocumentCurrencyCode>EUR</DocumentCurrencyCode><BuyerCustomerParty><Party><EndpointID>C"
        + $"</EndpointID></Party></BuyerCustomerParty><OrderLine><LineItem><Quantity>2</Quantity>{ofLine}<Item>{ofItem}"
        + "<BuyersItemIdentification><ID>A-1</ID></BuyersItemIdentification></Item></LineItem></OrderLine></Order>";

    private static string Idoc(string ofLine, string ofItem = "") =>
        "<ORDERS05><IDOC><E1EDK01><CURCY>EUR</CURCY><BELNR>A</BELNR></E1EDK01><E1EDKA1><PARVW>AG</PARVW><PARTN>C"
        + $"</PARTN></E1EDKA1><E1EDP01><MENGE>2</MENGE>{ofLine}<E1EDP19><QUALF>001</QUALF><IDTNR>A-1</IDTNR>{ofItem}"
        + "</E1EDP19></E1EDP01></IDOC></ORDERS05>";

    private static string Table(string headings, string cells) => $"{Header};{headings}\n{Row};{cells}\n";

    private static string Html(string quantity) =>
        $"<html><table><tr><td>{Header}<tr><td>C;A;EUR;{Code};".Replace(";", "<td>", StringComparison.Ordinal)
        + $"{quantity}</table></html>";

    private static string Ods(string pages, string quantity)
    {
        var rows = new[] { Header, $"C;A;EUR;{Code};{quantity}" }.Select(row =>
            string.Concat(row.Split(';').Select(cell => $"<table-cell><p>{cell}</p></table-cell>"))
        );
        return "<office:document xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0' "
            + "office:mimetype='application/vnd.oasis.opendocument.spreadsheet'>"
            + $"<style name='up'><text-properties text-position='super 58%'/></style>{pages}<body><spreadsheet><table>"
            + $"<table-row>{string.Join("</table-row><table-row>", rows)}</table-row>"
            + "</table></spreadsheet></body></office:document>";
    }

    private static Reading Read(string file) => Files.Read(file, null, Listed);

    private static Reading Workbook(Action<IXLWorksheet> change) =>
        Files.Read(Files.Workbook(change, Headings, Row.Split(';')));

    private static Reading WithSecondSheet(string name, string code)
    {
        object[][] rows = [Headings, ["C", "A", "EUR", code, 3]];
        return Workbook(sheet => sheet.Workbook.AddWorksheet(name).Cell(1, 1).InsertData(rows));
    }

    private static void AssertWorst(Reading reading, Severity severity, string cause)
    {
        Assert.True(reading.Orders.Count == 1, string.Join('\n', reading.Problems));
        var findings = reading.Only().Findings;
        Assert.Contains(cause, string.Join('\n', reading.Findings(severity)), StringComparison.Ordinal);
        Assert.Equal(severity, findings.Min(finding => finding.Severity));
        Assert.All(findings, finding =>
            Assert.True(Languages.Of("fr").TryTranslate(finding.Message).IsComplete, finding.Message)
        );
    }
}
