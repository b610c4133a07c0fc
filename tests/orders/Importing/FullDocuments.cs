using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests.Importing;

/// <summary>One order with all its particulars, in each format of document.</summary>
internal static class FullDocuments
{
    public static readonly string[] Names =
    [
        "ubl.xml",
        "cxml.xml",
        "opentrans.xml",
        "order-x.xml",
        "idoc.xml",
        "idoc.txt",
        "edifact.edi",
        "x12.edi",
    ];

    private static readonly CrossReference Listed = new()
    {
        Article = "A-20",
        TypeCode = "K402AG0560ME20",
        Options = new Dictionary<string, OptionValue> { ["mountingPosition"] = "EL1" },
    };

    public static string Text(string name) =>
        File.ReadAllText(Checkout.PathOf($"tests/orders/Importing/documents/{name}")).ReplaceLineEndings("\n");

    public static Reading Read(string text) => Files.Read(text, null, Listed);

    public static Reading Read(byte[] bytes) => Files.Read(bytes, null, Listed);

    public static Reading Changed(string name, string passage, string replacement)
    {
        Assert.Contains(passage, Text(name), StringComparison.Ordinal);
        return Read(Text(name).Replace(passage, replacement, StringComparison.Ordinal));
    }
}
