using System.Text.Json;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Loads.Forms;
using GearQuote.Prices.Demo;
using GearQuote.Sizing.Selecting;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Selecting;

public sealed class WarmUpTests
{
    [Fact]
    public async Task A_server_is_ready_once_it_has_warmed_up_and_then_selects_as_a_cold_process_does()
    {
        await using var server = await EmbeddedServer.StartAsync(("GearQuote:WarmUp", "true"));
        var cold = EditionReader.Read(ShippedEdition.Value.Files).Whole;

        await Eventually.TrueAsync(async () => (string)(await ReadyAsync())["status"] == "up");

        var checks = (await ReadyAsync())["checks"];
        Assert.Equal(("up", "up"), ((string)checks["sizing.warm-up"], (string)checks["orders.warm-up"]));
        foreach (var request in SampleSelections.All)
        {
            var answer = (await server.Http.CallAsync("POST", "/v1/selections", request)).As<Selection>();
            Selector.Prepare(cold, request);
            Assert.Equal(JsonOf(Selector.Select(cold, request, DemoPrices.For(cold)).Selection), JsonOf(answer));
        }

        async Task<JsonNode> ReadyAsync() => (await server.Http.CallAsync("GET", "/health/ready")).Json;
    }

    private static string JsonOf(Selection selection) => JsonSerializer.Serialize(selection, ContractJson.Options);
}
