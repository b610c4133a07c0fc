using GearQuote.Formats.Documents;

namespace GearQuote.Formats.Interchanges;

/// <summary>What <see cref="EdifactMessage"/> does not take. Anything else holds the order.</summary>
internal static class EdifactRules
{
    private const string HarmlessAnywhere = """
        CTA COM TAX UNS CNT DTM:137,171,4 RFF:VA,VR,IT,API,IA,ADE,FC,GN MOA:124,125,176,150,86,9,77,128,39
        NAD:BY,SU,SE,DP,ST,IV,BT/2.2|2.3|4.6 NAD:SU,SE CUX/1|1.3 FTX/2|5 RFF:AAG/1.3|1.4
        """;

    private const string ReportedAnywhere = """
        DTM RFF NAD LOC DOC PAI PAT TDT TOD PAC PCI EQD HAN ALI MOA CUX/2|2.2|2.3|3|4
        """;

    /// <summary>Days of shipment and of pick-up, and the earliest, promised and scheduled days of delivery.</summary>
    private const string OtherDates = "DTM:10,17,37,38,61,64,69,76,200";

    private static readonly UnreadRules OfHeader = new(
        harmless: $"{HarmlessAnywhere} BGM/1.2|1.3|2.2|2.3|4 MOA:79/1.3|1.4",
        reported: ReportedAnywhere,
        held: "ALC SCC RFF:AAG",
        described: "BGM/1.4",
        withheld: "FII",
        dates: OtherDates
    );

    private static readonly UnreadRules OfLine = new(
        harmless: $"""
        {HarmlessAnywhere} LIN/5=0,1 LIN/6=A,D,I PRI:AAA,AAB/1.3|1.4 PRI:AAB MOA:203,8,23,204/1.3|1.4
            RFF:LI,ON QTY:18 QVR
        IMD:C/3=CU,TU,DU IMD:C/3.2|3.3 CCI/3|3.2|3.3|3.4 CAV/1|1.2|1.3 
        """,
        reported: $"{ReportedAnywhere} ALC SCC:1,10,15 GIN GIR QTY:52,59",
        held: "SCC IMD:C,S PRI:AAA RFF:AAG",
        described: "IMD",
        dates: OtherDates,
        prices: "PRI"
    );

    /// <summary>A weight or a volume says nothing of the product that its code does not.</summary>
    private static readonly UnreadRules OfWeight = new(harmless: "MEA");

    /// <summary>The details of terms, packing, transport, tax and allowances, whose groups are accounted for.</summary>
    private static readonly UnreadRules OfDetail = new(harmless: "", reported: "PCD MOA MEA QTY RNG RTE GIN");

    /// <summary>Whether the segment's first value says what it stands for.</summary>
    public static bool IsQualified(string tag) =>
        tag is "DTM" or "RFF" or "NAD" or "FTX" or "QTY" or "PRI" or "MOA" or "PIA" or "IMD" or "CNT" or "SCC" or "MEA";

    /// <summary>LOC opens a group of its own in a line, and is a detail in some others.</summary>
    public static bool OpensGroup(string tag, string? group) =>
        tag switch
        {
            "LIN" or "UNS" or "NAD" or "SCC" or "CCI" or "PRI" or "RCS" or "STG" => true,
            "LOC" => group is not ("NAD" or "TAX" or "TDT" or "TOD"),
            _ => IsOfTerms(tag),
        };

    public static UnreadRules For(Segment segment, string? group, bool isInLine)
    {
        if (segment.Tag == "MEA" && (segment.Node.IsEntered || IsWeight(segment.Peek(2))))
        {
            return OfWeight;
        }

        var isDetail = segment.Tag is "PCD" or "MOA" or "MEA" or "QTY" or "RNG" or "RTE" or "GIN";
        if (isDetail && IsOfTerms(group) && !segment.Node.IsEntered)
        {
            return OfDetail;
        }

        return isInLine ? OfLine : OfHeader;
    }

    private static bool IsWeight(string? dimension) =>
        dimension is "AAA" or "AAB" or "AAC" or "AAL" or "AAW" or "ABJ" or "G" or "N";

    private static bool IsOfTerms(string? tag) => tag is "PAT" or "PAC" or "TAX" or "TDT" or "TOD" or "EQD" or "ALC";
}
