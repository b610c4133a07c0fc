using System.Globalization;
using System.IO.Compression;
using System.Text;
using GearQuote.Contracts;
using GearQuote.Formats.Limits;
using GearQuote.Formats.PriceLists;
using GearQuote.Formats.Traces;
using GearQuote.Orders.Articles;
using static GearQuote.Orders.Tests.Importing.Tables.Samples;

namespace GearQuote.Orders.Tests.Importing.Tables;

/// <summary>
/// Damaged tables end in a reading or a refusal, within a cap on memory and time. <c>GEARQUOTE_FUZZ_ROUNDS</c> makes
/// the run longer.
/// </summary>
public class TableFuzzTests
{
    private const long MostBytesPerFile = 200L << 20;

    /// <summary>Far above what a file takes on a busy machine. It is there to end a reading that never does.</summary>
    private static readonly TimeSpan MostTimePerFile = TimeSpan.FromSeconds(30);

    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("GEARQUOTE_FUZZ_ROUNDS") ?? "80",
        CultureInfo.InvariantCulture
    );

    private static readonly string[] Numbers =
    [
        "0",
        "-1",
        "499",
        "70000",
        "2147483647",
        "1e308",
        "NaN",
        "1.180",
        "79228162514264337593543950335",
        "0.0000000000000000000000000001",
    ];

    private static readonly string[] Pieces =
    [
        .. "; , \" \n \t : [ ] ( ) % € - <td> <tr> <table> </table> <!-- &#xD800; _xD800_ kN Total Qty price".Split(
            ' '
        ),
        " rowspan=99999 ",
        "\nType;Qty\n",
        "\nproduct;price;per;from\n",
    ];

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("ods")]
    [InlineData("fods")]
    [InlineData("xml")]
    [InlineData("html")]
    public async Task Every_reader_survives_a_damaged_file(string format)
    {
        var random = new Random(15);
        var sound = format == "csv" ? Encoding.UTF8.GetBytes(Csv()) : Form(format);
        var parts = format is "xlsx" or "ods" ? PartsOf(sound) : null;
        var withOrders = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var damaged = parts is null || round % 5 == 0 ? Damage(sound, random) : DamagePart(parts, random);

            var (bytes, hasOrders) = await Task.Run(() => ReadInEveryWay(damaged)).WaitAsync(MostTimePerFile);

            Assert.True(bytes < MostBytesPerFile, $"Round {round} took {bytes >> 20} MB.");
            withOrders += hasOrders ? 1 : 0;
        }

        // The damage is light enough to reach what follows the parser, and heavy enough to be refused.
        Assert.InRange(withOrders, Rounds / 10, Rounds - 1);
    }

    private static string Csv() =>
        "Customer: C\nOrder;PO-1\nCurrency;EUR\nShip to;Buyer\n;Rue 1\n\n"
        + "Pos;Type;Article;Qty;Speed;Torque [kNm];Price;Per;Discount %;Delivery date;Lead time\n"
        + $"1;{Code};A-1;2;30;0,14;1.180;100;5;01/02/2027;6 weeks\n2;{Code};A-2;3 pcs;;;640,50 €;1;;25/02/2027;3\n"
        + ";Total;;5\n\nseconds;rpm;Nm\n0;30;1.400\n1;30;2,5\n";

    private static (long Bytes, bool HasOrders) ReadInEveryWay(byte[] file)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var reading = Files.Read(file);
        Assert.True(reading.Orders.Count > 0 || reading.Problems.Exists(each => each.Severity == Severity.Error));
        Assert.All(reading.Orders, order => Assert.Null(order.CheckLimits()));

        var prices = new PriceListFile(file, PriceListFile.TermsOf(null, null, null, null)).Read(DateOnly.MinValue);
        Assert.Equal(prices.List is null, prices.Problems.Count > 0);
        ArticleList.Read(file, Files.Columns);
        var refusal = Record.Exception(() => TraceTable.Read(file, mostSamples: 100));
        Assert.True(refusal is null or UnreadableFileException, refusal?.ToString());
        return (GC.GetAllocatedBytesForCurrentThread() - before, reading.Orders.Count > 0);
    }

    private static Dictionary<string, byte[]> PartsOf(byte[] workbook)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        string[] read = ["workbook", "sheet", "styles", "content", "shared", "comments"];
        return archive
            .Entries.Where(entry => read.Any(name => entry.Name.StartsWith(name, StringComparison.Ordinal)))
            .ToDictionary(entry => entry.FullName, ContentOf);

        static byte[] ContentOf(ZipArchiveEntry entry)
        {
            using var content = new MemoryStream();
            entry.Open().CopyTo(content);
            return content.ToArray();
        }
    }

    private static byte[] DamagePart(Dictionary<string, byte[]> parts, Random random)
    {
        var (name, bytes) = parts.ElementAt(random.Next(parts.Count));
        return GridWriter.Pack(new Dictionary<string, byte[]>(parts) { [name] = Damage(bytes, random) });
    }

    private static byte[] Damage(byte[] sound, Random random)
    {
        var bytes = sound.ToList();
        var isBinary = sound[0] is 0xD0 or (byte)'P';
        for (var changes = random.Next(1, 5); changes > 0 && bytes.Count > 1; changes--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 60), bytes.Count - at);
            switch (random.Next(isBinary ? 2 : 8))
            {
                case 0:
                    bytes[at] = (byte)random.Next(256);
                    break;
                case 1:
                    bytes[at] ^= (byte)(1 << random.Next(8));
                    break;
                case 2:
                    bytes.RemoveRange(at, length);
                    break;
                case 3:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
                case 4:
                    bytes.InsertRange(at, Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]));
                    break;
                default:
                    ReplaceNumber(bytes, at, Numbers[random.Next(Numbers.Length)]);
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>This keeps XML well formed, and so reaches counts, spans and values.</summary>
    private static void ReplaceNumber(List<byte> bytes, int from, string number)
    {
        var start = bytes.FindIndex(from, each => char.IsAsciiDigit((char)each));
        var end = start < 0 ? -1 : bytes.FindIndex(start, each => !char.IsAsciiDigit((char)each));
        if (end > 0)
        {
            bytes.RemoveRange(start, end - start);
            bytes.InsertRange(start, Encoding.UTF8.GetBytes(number));
        }
    }
}
