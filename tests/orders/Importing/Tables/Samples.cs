using GearQuote.Contracts;
using GearQuote.Orders.Submissions;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests.Importing.Tables;

internal static class Samples
{
    public const string Code = "K402AG0560ME20";
    public const string Header = "customer;reference;currency;typeCode;quantity";

    /// <summary>A sound row under <see cref="Header"/>.</summary>
    public const string Row = $"C;A;EUR;{Code};2";

    public static object[] Headings { get; } = Header.Split(';');

    public static byte[] Case(string name) => Bytes($"cases/{name}");

    public static byte[] Form(string format) => Bytes($"saved/form.{format}");

    public static Submission Only(this Reading reading) => Assert.Single(reading.Orders);

    public static LineRequest OnlyLine(this Reading reading) => Assert.Single(reading.Only().Request.Lines);

    public static List<string> Findings(this Reading reading, Severity severity) =>
        [
            .. reading
                .Orders.SelectMany(order => order.Findings)
                .Where(finding => finding.Severity == severity)
                .Select(finding => finding.Message),
        ];

    /// <summary>Whether nothing that was read keeps an order from being quoted. A line's note holds it later.</summary>
    public static bool GoesThrough(this Reading reading) =>
        reading.Orders.Count > 0
        && reading.Problems.TrueForAll(problem => problem.Severity == Severity.Warning)
        && reading.Orders.TrueForAll(order => order.Request.Lines.All(line => line.Note is null));

    public static void AssertGoesThrough(this Reading reading) =>
        Assert.True(reading.GoesThrough(), string.Join('\n', reading.Problems));

    private static byte[] Bytes(string path) =>
        File.ReadAllBytes(Checkout.PathOf($"tests/orders/Importing/Tables/{path}"));
}
