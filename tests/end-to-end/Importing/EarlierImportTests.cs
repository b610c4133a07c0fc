using System.IO.Compression;
using System.Text;
using System.Text.Json;
using GearQuote.EndToEnd.Tests.Compatibility;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Importing;

/// <summary>
/// <c>imported-by-0.1.zip</c> holds order files of every format, the stores that release 0.1 left after
/// importing them, and the ids that it answered with. The id of a second header that it took for an order is left out.
/// </summary>
public sealed class EarlierImportTests
{
    private const string Query = "&currency=EUR";

    [Fact]
    public async Task A_file_that_the_first_release_imported_is_still_the_same_order()
    {
        using var data = new TempFolder();
        await ZipFile.ExtractToDirectoryAsync(
            Checkout.PathOf("tests/end-to-end/Importing/imported-by-0.1.zip"),
            data.Path
        );
        var ids = JsonSerializer.Deserialize<Dictionary<string, string[]>>(Bytes("ids.json"));
        await using var server = await StoredDataSet.ServeAsync(data);
        var http = server.Http;
        var before = (await http.ListAsync("")).Count;

        List<string> faults = [];
        foreach (var (name, expected) in ids.Concat(ids))
        {
            var imported = await http.ImportAsync(Bytes($"files/{name}"), Query);
            var isSame = expected.All(id => imported.Orders.Any(order => order.Id == id));
            if (!isSame || imported.Errors.Contains("not imported", StringComparison.Ordinal))
            {
                faults.Add($"{name}: {imported.Errors}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Distinct()));
        Assert.Equal(before, (await http.ListAsync("")).Count);

        // It is answered in its own format from now on, and what 0.1 misread shows there.
        var misread = await http.ImportAsync(Bytes("files/o-edifact-schedule.edi"));
        misread.Problems("warning").Has("earlier release");
        (await http.AnswerAsync(misread.Order)).Has("LIN+1+3+K402AG0560ME20:SA'");

        // Another file under the same number is a conflict, as it was.
        var text = Encoding.UTF8.GetString(Bytes("files/o-ubl-line-ids.xml"));
        (await http.ImportAsync(text.With(">7<", ">8<"))).Errors.Has("with other content");
        (await http.ImportAsync(text.With(">EL1<", ">EL2<"))).Errors.Has("with other content");

        byte[] Bytes(string name) => File.ReadAllBytes(Path.Combine(data.Path, name));
    }
}
