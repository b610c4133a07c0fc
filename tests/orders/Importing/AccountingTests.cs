using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Formats.Responses;
using GearQuote.Orders.Model;

namespace GearQuote.Orders.Tests.Importing;

public class AccountingTests
{
    /// <summary>
    /// The places of each document whose change may go unnoticed, as patterns. They are written apart from the readers'
    /// own lists, so that neither can grow alone.
    /// </summary>
    private static readonly Dictionary<string, string[]> Harmless = new()
    {
        ["ubl.xml"] =
        [
            "^Order/ProfileID",
            "Party/(EndpointID|PartyLegalEntity|Contact/(Name|Telephone|ElectronicMail))/",
            "^Order/AnticipatedMonetaryTotal/PayableAmount",
            "/Item/Name",
            "/StandardItemIdentification/ID/@schemeID$",
        ],
        ["cxml.xml"] =
        [
            "^cXML/Header/.*(new|again)$",
            "^cXML/Header/Sender/",
            "/OrderRequestHeader/Contact/.*(new|again|@isoCountryCode)$",
            "/@lang$",
            "/PostalAddress/Country",
            "/ItemDetail/(Description|Classification)",
        ],
        ["opentrans.xml"] =
        [
            "^ORDER/@version$",
            "/CONTROL_INFO/(GENERATOR_INFO|again)",
            "/PARTY/(PARTY_ID|PARTY_ROLE|again)",
            "/PARTY/ADDRESS/.*(new|again)$",
            "/(INTERNATIONAL_PID|DELIVERY_DATE)/@type$",
            "/DESCRIPTION_SHORT",
        ],
        ["order-x.xml"] =
        [
            "/GuidelineSpecifiedDocumentContextParameter",
            "/@format$",
            "/SpecifiedTradeProduct/(Name|GlobalID/@schemeID)",
            "/(Seller|Buyer)TradeParty/(Name|(GlobalID|DefinedTradeContact)/.*(new|again))",
            "MonetarySummation/(.*new|.*again|TaxBasisTotalAmount)$",
        ],
        ["idoc.xml"] =
        [
            "/@BEGIN$",
            "/EDI_DC40/(TABNAM|IDOCTYP|.*new|.*again)",
            "/E1EDK01/BELNR",
            "/(TELF1|DATUM|PSTYP|BSART)/(@?new|again)$",
            "/TDID",
            "/KTEXT",
            "/E1EDS01/(SUMID|.*new|.*again)$",
        ],
        ["idoc.txt"] =
        [
            "^EDI_DC40 (39|4[0-6]|new)$", // IDOCTYP
            "^E2EDK01005 (8[3-9]|9[0-2])$", // BELNR
            "^E2EDKT1002 [0-2]$", // TDID
            "^E2EDP19002 (3[89]|[45][0-9])$", // KTEXT
            "^E2EDS01 ([0-2]|new)$", // SUMID
        ],
        ["edifact.edi"] =
        [
            @"^UNB.*(UNOC|UNOC:3|\+77|hush|new)$",
            @"^UNH\+1($|.*:)",
            @"^(UNS|UNT\+31\+1|UNZ\+1\+77)",
            @"^(DTM\+137|CTA|COM|NAD\+SU|CNT).*new$",
            @"^(FTX\+AAI|CTA\+OC|CUX\+2|CUX\+2:EUR:9|CNT\+2)$",
            @"^IMD\+F",
        ],
        ["x12.edi"] =
        [
            @"^ISA.*(\*00|\*01|hush |261218|1000|\*U|00401|77|\*0)$",
            @"^GS.*(PO|77|X|new)$",
            @"^(ST\*850\*|SE\*21\*|GE\*1\*|IEA)",
            @"^(BEG\*00|CUR\*BY|N9\*L1\*NOTES)$", // a confirmation or a duplicate is an order too
            @"^(PER|CTT).*new$",
            @"^PID\*F\*",
        ],
    };

    public static TheoryData<string> Documents => [.. FullDocuments.Names];

    [Theory]
    [MemberData(nameof(Documents))]
    public void Whatever_is_changed_or_added_changes_the_reading_or_is_reported_or_is_harmless(string name)
    {
        var text = FullDocuments.Text(name);
        var sound = Outcome(FullDocuments.Read(text));
        var alterations = new Alterations(new Random(15)).Of(name, text).ToList();

        var unnoticed = alterations
            .Where(alteration => Outcome(FullDocuments.Read(alteration.Text)) == sound)
            .Select(alteration => alteration.Place)
            .Distinct()
            .ToList();

        Assert.True(alterations.Count > 100, $"Only {alterations.Count} alterations were tried.");
        var unlisted = unnoticed.FindAll(place => !Harmless[name].Any(pattern => Regex.IsMatch(place, pattern)));
        Assert.True(unlisted.Count == 0, string.Join('\n', unlisted));
        Assert.All(Harmless[name], pattern => Assert.Contains(unnoticed, place => Regex.IsMatch(place, pattern)));
    }

    /// <summary>
    /// What is allocated bounds both the memory and the work of a reading, and is the same on any machine.
    /// </summary>
    [Theory]
    [MemberData(nameof(Documents))]
    [InlineData("order-x.pdf")]
    public void A_damaged_document_is_read_within_bounds_and_can_be_answered_without_its_secret(string name)
    {
        const long MostBytes = 4 << 20;
        var rounds = int.TryParse(Environment.GetEnvironmentVariable("GEARQUOTE_FUZZ_ROUNDS"), out var asked)
            ? asked
            : 300;
        var random = new Random(15);
        var sound =
            name == "order-x.pdf"
                ? FullDocumentTests.PdfWith(Encoding.UTF8.GetBytes(FullDocuments.Text("order-x.xml")))
                : Encoding.UTF8.GetBytes(FullDocuments.Text(name));
        FullDocuments.Read(sound);
        for (var round = 0; round < rounds; round++)
        {
            var damaged = Damage(sound, random);
            var before = GC.GetAllocatedBytesForCurrentThread();

            var reading = FullDocuments.Read(damaged);

            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytes);
            Assert.True(
                reading.Orders.Count > 0 || reading.Problems.Exists(problem => problem.Severity == Severity.Error),
                $"round {round}"
            );
            Assert.All(reading.Orders, order => Assert.Null(order.CheckLimits()));

            // Damage to an interchange's separators can move a password into the place of an address.
            var said = name == "cxml.xml" ? Outcome(reading) : JsonSerializer.Serialize(reading.Problems);
            var isCopiedElsewhere = damaged.AsSpan().Count("hush"u8) > sound.AsSpan().Count("hush"u8);
            Assert.True(isCopiedElsewhere || !said.Contains("hush", StringComparison.Ordinal), $"round {round}");
            Answer(reading);
        }
    }

    private static void Answer(Reading reading)
    {
        foreach (var submission in reading.Orders)
        {
            var stored = submission.ToRevision(
                null,
                null,
                new Act("test", DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch)
            );
            var answer = AnswerDraft.Of(stored.Order, stored.Source, new Responder(), text => text);
            byte[][] written =
            [
                OrderResponse.Write(answer),
                PeppolResponse.Write(answer),
                CxmlResponse.Write(answer),
                X12Response.Write(answer),
                EdifactResponse.Write(answer).Bytes,
            ];
            Assert.All(written, Assert.NotEmpty);
        }
    }

    private static byte[] Damage(byte[] sound, Random random)
    {
        List<byte> bytes = [.. sound];
        for (var edits = random.Next(1, 3); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 30), bytes.Count - at);
            switch (random.Next(8))
            {
                case 0:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 1 or 2:
                    bytes[at] = "\"'<>*~+:,.?\n 0-"u8[random.Next(15)];
                    break;
                case 3:
                    bytes.RemoveRange(at, length);
                    break;
                case 4:
                    bytes.InsertRange(at, bytes.GetRange(at, length));
                    break;
                case 5 or 6:
                    var digit = bytes.FindIndex(at, each => char.IsAsciiDigit((char)each));
                    bytes.InsertRange(Math.Max(digit, 0), Enumerable.Repeat((byte)"09"[random.Next(2)], length));
                    break;
                default:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
            }
        }

        return [.. bytes];
    }

    private static string Outcome(Reading reading) =>
        JsonSerializer.Serialize(
            new
            {
                reading.Problems,
                Orders = reading.Orders.Select(order => new
                {
                    order.Request,
                    order.Findings,
                    order.Source,
                }),
            },
            ContractJson.Options
        );
}
