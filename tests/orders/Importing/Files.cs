using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.OrderFiles;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.Imports;
using GearQuote.Orders.Submissions;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests.Importing;

/// <summary>What a file comes to, short of being stored.</summary>
internal sealed record Reading(string Format, List<Submission> Orders, List<ImportProblem> Problems, List<string> Notes)
{
    public string Content =>
        JsonSerializer.Serialize(
            Orders.Select(order => new
            {
                order.Request.Customer,
                order.Request.Reference,
                Content = order.Fingerprint(),
            })
        );

    public List<(string, string, string)> Headers =>
        [.. Orders.Select(order => (order.Request.Customer, order.Request.Reference, order.Request.Currency))];

    public List<(string, int)> Lines =>
        [.. Orders.SelectMany(order => order.Request.Lines).Select(line => (line.TypeCode, line.Quantity))];

    public List<string> Rejected =>
        [
            .. Orders
                .Where(order => order.Findings.Any(finding => finding.Severity == Severity.Error))
                .Select(order => order.Request.Reference),
        ];
}

internal static class Files
{
    public const string Rossi = "MR 3I 5 PC3E – 71A 4 230.400 B5/9,89";

    public static OrderColumns Columns { get; } =
        new(ShippedEdition.Value, new Dictionary<string, string> { ["typeCode"] = "Sach-Code|Getriebe" });

    public static Reading Read(string text, ImportCall call = null, params CrossReference[] articles) =>
        Read(Encoding.UTF8.GetBytes(text), call, articles);

    public static Reading Read(byte[] bytes, ImportCall call = null, params CrossReference[] articles)
    {
        call ??= new ImportCall("test");
        var file = OrderFile.Read(bytes, Columns, call.Customer);
        var assembly = new OrderAssembly(call, Columns, file.Problems) { Format = file.Format };
        var list = articles.ToDictionary(entry => entry.Article, StringComparer.OrdinalIgnoreCase);
        return new Reading(
            file.Format,
            [.. file.Orders.Select(order => assembly.Assemble(order, list)).OfType<Submission>()],
            file.Problems,
            file.Notes
        );
    }

    public static byte[] Workbook(Action<IXLWorksheet> change, params object[][] rows)
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet("Orders");
        sheet.Cell(1, 1).InsertData(rows);
        change(sheet);
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        return saved.ToArray();
    }

    /// <summary>
    /// One order, PO-1 of C-1 in EUR, of two P431SGSS0100ME and three K402AG0560ME20, in each format.
    /// </summary>
    public static string Document(string format) =>
        format switch
        {
            "csv" =>
                "customer,reference,currency,typeCode,quantity\nC-1,PO-1,EUR,P431SGSS0100ME,2\nC-1,PO-1,EUR,K402AG0560ME20,3\n",
            "json" =>
                """{"customer":"C-1","reference":"PO-1","currency":"EUR","lines":[{"typeCode":"P431SGSS0100ME","quantity":2},{"typeCode":"K402AG0560ME20","quantity":3}]}""",
            "jsonl" => """
                {"customer":"C-1","reference":"PO-1","currency":"EUR","typeCode":"P431SGSS0100ME","quantity":2}
                {"customer":"C-1","reference":"PO-1","currency":"EUR","typeCode":"K402AG0560ME20","quantity":3}
                """,
            "ubl" => """
                <?xml version="1.0" encoding="UTF-8"?>
                <Order xmlns="urn:oasis:names:specification:ubl:schema:xsd:Order-2" xmlns:a="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:b="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
                  <b:ID>PO-1</b:ID><b:DocumentCurrencyCode>EUR</b:DocumentCurrencyCode><b:LineCountNumeric>2</b:LineCountNumeric>
                  <a:BuyerCustomerParty><a:Party><b:EndpointID schemeID="0088">C-1</b:EndpointID></a:Party></a:BuyerCustomerParty>
                  <a:OrderLine><a:LineItem><b:ID>1</b:ID><b:Quantity unitCode="C62">2.0</b:Quantity><a:Item><a:SellersItemIdentification><b:ID>P431SGSS0100ME</b:ID></a:SellersItemIdentification></a:Item></a:LineItem></a:OrderLine>
                  <a:OrderLine><a:LineItem><b:ID>2</b:ID><b:Quantity>3</b:Quantity><a:Item><a:SellersItemIdentification><b:ID>K402AG0560ME20</b:ID></a:SellersItemIdentification></a:Item></a:LineItem></a:OrderLine>
                </Order>
                """,
            "idoc" => """
                <ORDERS05><IDOC BEGIN="1"><EDI_DC40><MESTYP>ORDERS</MESTYP></EDI_DC40><E1EDK01><CURCY>EUR</CURCY><BELNR>internal</BELNR></E1EDK01>
                  <E1EDKA1><PARVW>WE</PARVW><PARTN>Depot</PARTN></E1EDKA1><E1EDKA1><PARVW>AG</PARVW><PARTN>C-1</PARTN></E1EDKA1><E1EDK02><QUALF>001</QUALF><BELNR>PO-1</BELNR></E1EDK02>
                  <E1EDP01><E1EDP04><MENGE>9</MENGE></E1EDP04><MENGE>2.000</MENGE><MENEE>PCE</MENEE><E1EDP19><QUALF>002</QUALF><IDTNR>P431SGSS0100ME</IDTNR></E1EDP19></E1EDP01>
                  <E1EDP01><MENGE>3</MENGE><E1EDP19><QUALF>003</QUALF><IDTNR>4001</IDTNR></E1EDP19><E1EDP19><QUALF>002</QUALF><IDTNR>K402AG0560ME20</IDTNR></E1EDP19></E1EDP01>
                </IDOC></ORDERS05>
                """,
            "cxml" => """
                <!DOCTYPE cXML SYSTEM "cXML.dtd">
                <cXML><Header><From><Credential><Identity>C-1</Identity></Credential></From><Sender><Credential><Identity>hub</Identity><SharedSecret>hush-hush</SharedSecret></Credential></Sender></Header>
                  <Request><OrderRequest><OrderRequestHeader orderID="PO-1" type="new"><Total><Money currency="EUR">0</Money></Total></OrderRequestHeader>
                    <ItemOut quantity="2"><ItemID><SupplierPartID>P431SGSS0100ME</SupplierPartID></ItemID><ItemDetail><UnitOfMeasure>EA</UnitOfMeasure></ItemDetail></ItemOut>
                    <ItemOut quantity="3"><ItemID><SupplierPartID>K402AG0560ME20</SupplierPartID></ItemID></ItemOut>
                </OrderRequest></Request></cXML>
                """,
            "opentrans" => """
                <ORDER xmlns="http://www.opentrans.org/XMLSchema/2.1" xmlns:b="http://www.bmecat.org/bmecat/2005" version="2.1">
                  <ORDER_HEADER><ORDER_INFO><ORDER_ID>PO-1</ORDER_ID><ORDER_PARTIES_REFERENCE><b:BUYER_IDREF>C-1</b:BUYER_IDREF></ORDER_PARTIES_REFERENCE><b:CURRENCY>EUR</b:CURRENCY></ORDER_INFO></ORDER_HEADER>
                  <ORDER_ITEM_LIST><ORDER_ITEM><PRODUCT_ID><b:SUPPLIER_PID><![CDATA[P431SGSS0100ME]]></b:SUPPLIER_PID></PRODUCT_ID><QUANTITY>2</QUANTITY><b:ORDER_UNIT>H87</b:ORDER_UNIT></ORDER_ITEM>
                  <ORDER_ITEM><PRODUCT_ID><b:SUPPLIER_PID>K402AG0560ME20</b:SUPPLIER_PID></PRODUCT_ID><QUANTITY>3</QUANTITY></ORDER_ITEM></ORDER_ITEM_LIST>
                  <ORDER_SUMMARY><TOTAL_ITEM_NUM>2</TOTAL_ITEM_NUM></ORDER_SUMMARY></ORDER>
                """,
            _ =>
                "UNB+UNOC:3+S+R+261218:1200+1'UNH+1+ORDERS:D:96A:UN'BGM+220+PO-1+9'NAD+BY+C-1::92'CUX+2:EUR:9'LIN+1++P431SGSS0100ME:SA'FTX+AAI+++ok??'QTY+21:2'"
                    + "LIN+2++4001:EN'PIA+5+K402AG0560ME20:SA'QTY+21:3,0:PCE'UNS+S'CNT+2:2'UNT+13+1'UNZ+1+1'",
        };

    public static string Changed(string format, string passage, string replacement)
    {
        Assert.Contains(passage, Document(format), StringComparison.Ordinal);
        return Document(format).Replace(passage, replacement, StringComparison.Ordinal);
    }

    public static ImportProblem OnlyError(this Reading reading) =>
        Assert.Single(reading.Problems, problem => problem.Severity == Severity.Error);
}
