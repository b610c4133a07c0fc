using System.Net;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Keeping;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Sending;

public sealed class PartyCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public async Task Commands_change_a_running_server_whose_old_quotes_go_on_and_erasing_takes_every_name_of_a_record()
    {
        await shell.UnpackReleaseAsync("data");
        await using var server = await shell.ServeAsync("data");
        var http = server.Http;
        string[] remote = ["--server", http.BaseAddress.ToString(), "--key", Compatibility.StoredDataSet.Key];

        (await shell.RunAsync(["seller", "set", Checkout.PathOf("docs/examples/seller.json"), .. remote])).Ended(0);
        (
            await shell.RunAsync("customers", "load", Checkout.PathOf("docs/examples/customers.csv"), "--data", "data")
        ).Ended(0);
        var order = await http.SettleAsync(Distributor.Order() with { Lines = [SampleLines.Passing] });
        Assert.Equal(("Example Antriebe GmbH", "Dupont SA"), (order.Quote.Seller.Name, order.Quote.Customer.Name));

        var old = (await http.ListAsync("customer=C-1001")).Single(stored => stored.Reference == "PO-0");
        var url = (string)(await http.CallAsync("POST", $"/v1/orders/{old.Id}/link")).Json["url"];
        Assert.Contains("Example Antriebe GmbH", (await http.CallAsync("GET", url)).Text);
        using var accept = new FormUrlEncodedContent([new("decision", "accept")]);
        await http.PostAsync(url, accept, TestContext.Current.CancellationToken);
        Assert.Equal(old.Quote.Total, (await http.SettledAsync(old.Id)).Acceptance.Total);

        (await shell.RunAsync("customers", "erase", "c-2040", "--data", "data", "--yes")).Ended(0);
        Assert.Equal(HttpStatusCode.NotFound, (await http.CallAsync("GET", $"/v1/orders/{order.Id}")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await http.CallAsync("GET", "/v1/customers/Dupont SA")).Status);
        Assert.Equal(
            "Muster Fördertechnik AG",
            (await http.CallAsync("GET", "/v1/customers/C-2041")).As<CustomerDetails>().Name
        );
    }
}
