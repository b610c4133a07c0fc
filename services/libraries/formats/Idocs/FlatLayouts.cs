using System.Globalization;
using GearQuote.Formats.Documents;

namespace GearQuote.Formats.Idocs;

/// <summary>
/// The fields of a flat IDoc's records, with their widths. Later releases only add fields at the end.
/// </summary>
internal static class FlatLayouts
{
    private const string Partner = """
        PARVW:3 PARTN:17 LIFNR:17 NAME1:35 NAME2:35 NAME3:35 NAME4:35 STRAS:35 STRS2:35 PFACH:35 ORT01:35 COUNC:9
        PSTLZ:9 PSTL2:9 LAND1:3 ABLAD:35 PERNR:30 PARNR:30 TELF1:25 TELF2:25 TELBX:25 TELFX:25 TELTX:25 TELX1:25 SPRAS:1
        ANRED:15 ORT02:35 HAUSN:6 STOCK:6 REGIO:3 PARGE:1 FCODE:20 IHREZ:30 BNAME:35 PAORG:30 ORGTX:35 PAGRU:30
        KNREF:30 ILNNR:70 PFORT:35 SPRAS_ISO:2 TITLE:15
        """;

    private const string Date = "IDDAT:3 DATUM:8 UZEIT:6";
    private const string Terms = "QUALF:3 LKOND:3 LKTEXT:70";
    private const string Payment = "QUALF:3 TAGE:8 PRZNT:8 ZTERM_TXT:70";
    private const string TextLine = "TDLINE:70 TDFORMAT:2";

    private static readonly Dictionary<string, (string Name, int Width)[]> BySegment = new Dictionary<string, string>
    {
        ["EDI_DC40"] = """
            TABNAM:10 MANDT:3 DOCNUM:16 DOCREL:4 STATUS:2 DIRECT:1 OUTMOD:1 EXPRSS:1 TEST:1 IDOCTYP:30 CIMTYP:30
            MESTYP:30 MESCOD:3 MESFCT:3 STD:1 STDVRS:6 STDMES:6 SNDPOR:10 SNDPRT:2 SNDPFC:2 SNDPRN:10 SNDSAD:21
            SNDLAD:70 RCVPOR:10 RCVPRT:2 RCVPFC:2 RCVPRN:10 RCVSAD:21 RCVLAD:70 CREDAT:8 CRETIM:6
            """,
        ["E1EDK01"] = """
            ACTION:3 KZABS:1 CURCY:3 HWAER:3 WKURS:12 ZTERM:17 KUNDEUINR:20 EIGENUINR:20 BSART:4 BELNR:35 NTGEW:18
            BRGEW:18 GEWEI:3 FKART_RL:4 ABLAD:25 BSTZD:4 VSART:2 VSART_BEZ:20 RECIPNT_NO:10 KZAZU:1 AUTLF:1 AUGRU:3
            AUGRU_BEZ:40 ABRVW:3 ABRVW_BEZ:20 FKTYP:1 LIFSK:2 LIFSK_BEZ:20 EMPST:25 ABTNR:4 DELCO:3 WKURS_M:12
            """,
        ["E1EDK02"] = "QUALF:3 BELNR:35 POSNR:6 DATUM:8 UZEIT:6",
        ["E1EDK03"] = Date,
        ["E1EDK17"] = Terms,
        ["E1EDK18"] = Payment,
        ["E1EDKA1"] = Partner,
        ["E1EDKT1"] = "TDID:4 TSSPRAS:3 TSSPRAS_ISO:2 TDOBJECT:10 TDOBNAME:70",
        ["E1EDKT2"] = TextLine,
        ["E1EDP01"] = """
            POSEX:6 ACTION:3 PSTYP:1 KZABS:1 MENGE:15 MENEE:3 BMNG2:15 PMENE:3 ABFTZ:7 VPREI:15 PEINH:9 NETWR:18
            ANETW:18 SKFBP:18 NTGEW:18 GEWEI:3 EINKZ:1 CURCY:3 PREIS:18 MATKL:9 UEPOS:6 GRKOR:3 EVERS:7 BPUMN:6
            BPUMZ:6 ABGRU:2 ABGRT:40
            """,
        ["E1EDP02"] = "QUALF:3 BELNR:35 ZEILE:6 DATUM:8 UZEIT:6 BSARK:35 IHREZ:30",
        ["E1EDP03"] = Date,
        ["E1EDP17"] = Terms,
        ["E1EDP18"] = Payment,
        ["E1EDP19"] = "QUALF:3 IDTNR:35 KTEXT:70 MFRPN:42 MFRNR:10",
        ["E1EDP20"] = "WMENG:15 AMENG:15 EDATU:8 EZEIT:6 EDATU_OLD:8 EZEIT_OLD:6 ACTION:3",
        ["E1EDPA1"] = Partner,
        ["E1EDPT1"] = "TDID:4 TSSPRAS:3 TSSPRAS_ISO:2",
        ["E1EDPT2"] = TextLine,
        ["E1EDS01"] = "SUMID:3 SUMME:18 SUNIT:3 WAERQ:3",
    }.ToDictionary(layout => layout.Key, layout => FieldsOf(layout.Value));

    /// <summary>What lies beyond the known fields becomes one more, so that it is accounted for too.</summary>
    public static Node Read(string segment, ReadOnlySpan<char> data)
    {
        var node = new Node(segment);
        foreach (var (name, width) in BySegment.GetValueOrDefault(segment, []))
        {
            var taken = Math.Min(width, data.Length);
            Add(node, name, data[..taken]);
            data = data[taken..];
        }

        Add(node, "further-fields", data);
        return node;
    }

    private static void Add(Node segment, string name, ReadOnlySpan<char> text)
    {
        if (!text.IsWhiteSpace())
        {
            segment.Add(new Node(name, text.Trim().ToString()));
        }
    }

    private static (string Name, int Width)[] FieldsOf(string layout) =>
        [
            .. layout
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(field => field.Split(':'))
                .Select(parts => (parts[0], int.Parse(parts[1], CultureInfo.InvariantCulture))),
        ];
}
