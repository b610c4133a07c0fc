using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Compatibility;
using GearQuote.EndToEnd.Tests.Keeping;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.EndToEnd.Tests.Working;

public sealed class OrdersCommandTests
{
    [Fact]
    public async Task A_clerk_finds_an_order_of_the_first_release_and_takes_it_to_its_acceptance()
    {
        using var shell = new Shell();
        await shell.UnpackReleaseAsync("data");
        await using var server = await shell.ServeAsync("data");
        shell.Variables["GEARQUOTE_API_KEY"] = StoredDataSet.Key;
        Task<Run> OrdersAsync(params string[] arguments) =>
            shell.RunAsync(["orders", .. arguments, "--server", server.Http.BaseAddress.ToString()]);

        var stored = await server.Http.ListAsync("");
        Assert.Equivalent(stored, await server.Http.ListAsync("q=po"), strict: true);
        var list = (await OrdersAsync("list", "k402", "--status", "review")).Ended(0);
        Assert.Equal(2, list.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Length);
        Assert.Contains("PO-5", list.Output, StringComparison.Ordinal);

        var unclear = (await OrdersAsync("approve", "po-5", "--reason", "Cooled.", "--price", "1=1.250")).Ended(2);
        Assert.Contains("1.250", unclear.Error, StringComparison.Ordinal);
        var approved = (
            await OrdersAsync("approve", "po-5", "--reason", "Cooled.", "--price", "1=750,50", "--json")
        ).Ended(0);
        var quote = JsonSerializer.Deserialize<Order>(approved.Output, ContractJson.Options).Quote;
        Assert.Equal(1501m, quote.Total);

        var revised = Order(Passing) with { Reference = "PO-5" };
        await File.WriteAllTextAsync(
            shell.PathOf("order.json"),
            JsonSerializer.Serialize(revised, ContractJson.Options)
        );
        (await OrdersAsync("revise", quote.Number, "order.json")).Ended(0);
        var unseen = await OrdersAsync("accept", "PO-5");
        Assert.Contains("--revision", unseen.Error, StringComparison.Ordinal);
        (await OrdersAsync("comment", "PO-5", "Ordered by phone.")).Ended(0);
        (await OrdersAsync("accept", "PO-5", "--revision", "2")).Ended(0);

        var shown = (await OrdersAsync("show", "PO-5")).Ended(0).Output;
        Assert.Contains("accepted, revision 2", shown, StringComparison.Ordinal);
        Assert.Contains("Ordered by phone.", shown, StringComparison.Ordinal);
        (await OrdersAsync("pdf", "PO-5")).Ended(0);
        Assert.Single(Directory.GetFiles(shell.PathOf(""), "*.pdf"));
    }
}
