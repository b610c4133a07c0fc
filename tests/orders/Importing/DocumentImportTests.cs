using System.IO.Compression;
using System.Text;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Orders.Imports;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests.Importing;

public class DocumentImportTests
{
    public static TheoryData<string> Formats => ["csv", "json", "jsonl", "ubl", "idoc", "cxml", "opentrans", "edifact"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Every_format_is_found_from_its_content_and_gives_the_same_order(string format)
    {
        foreach (var encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode })
        {
            var reading = Files.Read([.. encoding.Preamble, .. encoding.GetBytes($"\r\n{Files.Document(format)}")]);

            Assert.Empty(reading.Problems);
            Assert.Equal([("P431SGSS0100ME", 2), ("K402AG0560ME20", 3)], reading.Lines);
            Assert.Equal((format, ("C-1", "PO-1", "EUR")), (reading.Format, Assert.Single(reading.Headers)));
            Assert.All(reading.Orders[0].Request.Lines, line => Assert.Null(line.Options ?? (object)line.Application));
        }
    }

    [Theory]
    [InlineData("ubl", "unitCode=\"C62\"", "unitCode=\"LTR\"", "not pieces")]
    [InlineData("ubl", ">2.0<", ">2.5<", "whole number")]
    [InlineData("ubl", "Numeric>2<", "Numeric>3<", "counts")]
    [InlineData("ubl", "<b:Quantity>3</b:Quantity>", "", "no quantity")]
    [InlineData("ubl", "<b:DocumentCurrencyCode>EUR</b:DocumentCurrencyCode>", "", "no currency")]
    [InlineData("idoc", "2.000", "2,000", "whole number")]
    [InlineData("idoc", "<MENEE>PCE</MENEE>", "<ACTION>003</ACTION>", "deleted")]
    [InlineData("idoc", "<MENEE>PCE</MENEE>", "<CURCY>USD</CURCY>", "currencies")]
    [InlineData(
        "cxml",
        "<SupplierPartID>K402AG0560ME20</SupplierPartID>",
        "<BuyerPartID>77</BuyerPartID>",
        "no article \"77\""
    )]
    [InlineData("opentrans", "NUM>2<", "NUM>3<", "counts")]
    [InlineData("edifact", "UNT+13+1'UNZ+1+1'", "", "cut short")]
    [InlineData("edifact", "UNT+13", "UNT+15", "lost")]
    [InlineData("edifact", "CNT+2:2", "CNT+2:3", "counts")]
    [InlineData("edifact", "ok??'QTY+21:2'", "ok?'QTY+21:2'DTM+2'", "no ordered quantity")]
    [InlineData("json", "\"quantity\":3", "\"quantity\":2.5", "quantity")]
    [InlineData(
        "json",
        "\"quantity\":3",
        "\"quantity\":3,\"application\":{\"phases\":[{\"seconds\":1,\"speedRpm\":1,\"torqueNM\":1}]}",
        "torqueN"
    )]
    [InlineData(
        "json",
        "\"quantity\":3",
        "\"quantity\":3,\"application\":{\"phases\":[{\"seconds\":-1,\"speedRpm\":1,\"torqueNm\":1}]}",
        "seconds"
    )]
    [InlineData("json", "\"currency\"", "\"memo\":1,\"currency\"", "no field \"memo\"")]
    public void An_order_with_a_fault_keeps_its_lines_and_is_rejected(
        string format,
        string passage,
        string replacement,
        string cause
    )
    {
        var reading = Files.Read(Files.Changed(format, passage, replacement));

        Assert.Equal(["PO-1"], reading.Rejected);
        Assert.Equal(2, reading.Lines.Count);
        Assert.Contains(reading.Problems, problem => problem.Message.Contains(cause, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("idoc", ">ORDERS<", ">ORDRSP<", "order response")]
    [InlineData("cxml", "type=\"new\"", "type=\"other\"", "not an order")]
    [InlineData("edifact", "ORDERS:D", "INVOIC:D", "not an order")]
    [InlineData("edifact", "BGM+220", "BGM+231", "order response")]
    [InlineData("ubl", "<Order ", "<Invoice ", "not an order")]
    [InlineData("ubl", "</Order>", "", "cut short")]
    [InlineData("ubl", "<b:ID>PO-1</b:ID>", "", "reference")]
    [InlineData("json", "]}", "]", "cut short")]
    public void What_is_no_new_order_is_refused_with_the_reason(
        string format,
        string passage,
        string replacement,
        string cause
    )
    {
        var reading = Files.Read(Files.Changed(format, passage, replacement));

        Assert.Empty(reading.Orders);
        Assert.Contains(cause, reading.OnlyError().Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Edifact_takes_its_own_separators_wrapped_lines_no_end_and_another_character_set_than_it_declares()
    {
        var own =
            $"UNA>*,! ~{Files.Changed("edifact", "UNZ+1+1'", "").Replace("C-1", "Müller", StringComparison.Ordinal)}"
                .Replace(':', '>')
                .Replace('+', '*')
                .Replace('?', '!')
                .Replace('\'', '~');

        var reading = Files.Read(string.Join("\r\n", own.Chunk(20).Select(line => new string(line))));

        Assert.Empty(reading.Problems);
        Assert.Equal(("Müller", 2), (reading.Orders[0].Request.Customer, reading.Lines.Count));
    }

    [Theory]
    [InlineData("edifact", "")]
    [InlineData("json", "\n")]
    public void One_bad_order_does_not_stop_the_others_and_two_buyers_may_use_one_number(string format, string between)
    {
        var bad = Files
            .Document(format)
            .Replace("C-1", "C-2", StringComparison.Ordinal)
            .Replace(":2", ":0", StringComparison.Ordinal);

        var reading = Files.Read(
            string.Join(between, Files.Document(format), bad, Files.Changed(format, "C-1", "C-3"))
        );

        Assert.Equal(
            [("C-1", true), ("C-2", false), ("C-3", true)],
            reading.Orders.Select(order => (order.Request.Customer, order.Findings.Count == 0))
        );
    }

    [Fact]
    public void A_broken_json_line_between_single_lines_rejects_their_order() =>
        Assert.Equal(["PO-1"], Files.Read(Files.Changed("jsonl", "2}", "2}\n{\"customer\":\"C-1\",\"refer")).Rejected);

    [Fact]
    public void An_items_properties_give_its_options()
    {
        const string Properties =
            "<a:AdditionalItemProperty><b:Name>Mounting position</b:Name><b:Value>EL2</b:Value></a:AdditionalItemProperty></a:Item>";

        Assert.Equal(
            "EL2",
            Files
                .Read(Files.Changed("ubl", "</a:Item>", Properties))
                .Orders[0]
                .Request.Lines[1]
                .Options["mountingPosition"]
                .Text
        );
    }

    [Fact]
    public void No_entity_is_resolved()
    {
        using var folder = new TempFolder();
        var secret = Path.Combine(folder.Path, "secret.txt");
        File.WriteAllText(secret, "C-9");

        foreach (var entity in new[] { $"SYSTEM \"{new Uri(secret)}\"", "\"C-9\"" })
        {
            var reading = Files.Read(
                Files
                    .Changed("cxml", "SYSTEM \"cXML.dtd\">", $"[<!ENTITY buyer {entity}>]>")
                    .Replace("C-1", "&buyer;", StringComparison.Ordinal)
            );

            Assert.Empty(reading.Orders);
            Assert.Contains("entity", reading.OnlyError().Message, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("<Order>", "<a>", "nested")]
    [InlineData("<Order>", "<a/>", "nodes")]
    [InlineData("", "[", "nested")]
    [InlineData("customer,reference,typeCode,quantity\n", "a,b,c,1\n", "more than 250000 lines")]
    public void A_file_that_is_made_to_exhaust_memory_is_refused(string start, string repeated, string cause)
    {
        var reading = Files.Read(start + string.Concat(Enumerable.Repeat(repeated, 260_000)));

        Assert.Empty(reading.Orders);
        Assert.Contains(cause, reading.OnlyError().Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_zip_bomb_is_refused()
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            using var part = archive.CreateEntry("xl/worksheets/sheet1.xml").Open();
            part.Write(new byte[20 << 20]);
        }

        Assert.Contains("unpacks", Files.Read(packed.ToArray()).OnlyError().Message, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    [InlineData("xlsx")]
    [InlineData("xls")]
    public void A_damaged_file_ends_in_orders_or_in_a_clear_refusal(string format)
    {
        var random = new Random(17);
        var sound = format switch
        {
            "xls" => File.ReadAllBytes(Checkout.PathOf("tests/orders/Importing/orders.xls")),
            "xlsx" => Stored(
                Files.Workbook(
                    _ => { },
                    ["customer", "reference", "currency", "typeCode", "quantity"],
                    ["C-1", "PO-1", "EUR", "P431SGSS0100ME", 2]
                )
            ),
            _ => Encoding.UTF8.GetBytes(Files.Document(format)),
        };
        for (var round = 0; round < 1000; round++)
        {
            var reading = Files.Read(
                Mutate(sound, random, keepLength: format.StartsWith("xl", StringComparison.Ordinal))
            );

            Assert.True(
                reading.Orders.Count > 0
                    || reading.Problems.Exists(problem =>
                        problem is { Severity: Severity.Error, Location.Length: > 0, Message.Length: > 10 }
                    ),
                $"round {round}"
            );
            Assert.All(reading.Orders, order => Assert.Null(order.CheckLimits()));
            Assert.DoesNotContain(
                "hush",
                JsonSerializer.Serialize(reading.Problems)
                    + JsonSerializer.Serialize(reading.Orders.Select(order => order.Request)),
                StringComparison.Ordinal
            );
        }
    }

    [Theory]
    [InlineData("sap-ORDERS-D96A.edi", "10040", "EUR", 10, "BR-VCB-001", 144, 0)]
    [InlineData("sap-ORDERS.ORDERS05.xml", "10040", "EUR", 10, "BR-VCB-001", 144, 0)]
    [InlineData("oasis-UBL-Order-2.1-Example.xml", "34", "SEK", 2, "SItemNo001", 120, 1)]
    [InlineData("cxml-php-OrderRequest.xml", "DO1234", "EUR", 2, "1233244", 10, 0)]
    [InlineData("opentrans-minimal-order.xml", "order-id-1", "CHF", 1, "product-number-1", 10, 0)]
    public void A_public_sample_reads_as_described(
        string name,
        string reference,
        string currency,
        int lines,
        string item,
        int quantity,
        int faults
    )
    {
        var reading = Files.Read(PublicSamples.Bytes(name), new ImportCall("test", Currency: "CHF"));

        var order = Assert.Single(reading.Orders);
        Assert.Equal(
            (reference, currency, lines, (item, quantity), faults),
            (
                order.Request.Reference,
                order.Request.Currency,
                reading.Lines.Count,
                reading.Lines[0],
                order.Findings.Count(finding => finding.Severity == Severity.Error)
            )
        );
    }

    [Fact]
    public void The_public_twins_are_one_order_and_their_response_is_none()
    {
        var edifact = Files.Read(PublicSamples.Bytes("sap-ORDERS-D96A.edi")).Orders[0].Request;
        var idoc = Files.Read(PublicSamples.Bytes("sap-ORDERS.ORDERS05.xml")).Orders[0].Request;

        // Only the IDoc has its items' descriptions as notes, and its contact as a part of the buyer's name.
        Assert.Equal(edifact.Lines, idoc.Lines.Select(line => line with { Note = null }));
        Assert.Equal(
            (edifact.Customer, edifact.Reference, edifact.Note, edifact.DeliveryDate, edifact.ShipTo),
            (idoc.Customer, idoc.Reference, idoc.Note, idoc.DeliveryDate, idoc.ShipTo)
        );
        Assert.Contains(
            "order response",
            Files.Read(PublicSamples.Bytes("sap-ORDRSP.ORDERS05.xml")).OnlyError().Message,
            StringComparison.Ordinal
        );
    }

    private static byte[] Mutate(byte[] sound, Random random, bool keepLength)
    {
        List<byte> bytes = [.. sound];
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 30), bytes.Count - at);
            switch (random.Next(keepLength ? 2 : 5))
            {
                case 0:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 1:
                    bytes[at] = "\"'<>{}[]+:,;?\\\n0-"u8[random.Next(17)];
                    break;
                case 2:
                    bytes.RemoveRange(at, length);
                    break;
                case 3:
                    bytes.InsertRange(at, bytes.GetRange(at, length));
                    break;
                default:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>
    /// The workbook without compression or dates, so that damage reaches its XML and is the same on every run.
    /// </summary>
    private static byte[] Stored(byte[] workbook)
    {
        using var source = new ZipArchive(new MemoryStream(workbook));
        using var copy = new MemoryStream();
        using (var target = new ZipArchive(copy, ZipArchiveMode.Create))
        {
            foreach (
                var part in source.Entries.Where(part =>
                    part.FullName.StartsWith("xl/", StringComparison.Ordinal)
                    && !part.FullName.Contains("theme", StringComparison.Ordinal)
                )
            )
            {
                var entry = target.CreateEntry(part.FullName, CompressionLevel.NoCompression);
                entry.LastWriteTime = new DateTime(2026, 1, 1);
                using var into = entry.Open();
                part.Open().CopyTo(into);
            }
        }

        return copy.ToArray();
    }
}
