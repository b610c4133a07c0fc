using System.Text.Json;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Orders.Model;
using GearQuote.Orders.Retention;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Storage;
using GearQuote.Testing;
using Microsoft.Extensions.DependencyInjection;

namespace GearQuote.EndToEnd.Tests.Importing;

public sealed class RemovedOrderTests(EmbeddedServer server) : IClassFixture<EmbeddedServer>
{
    [Fact]
    public async Task The_envelope_goes_with_its_order_and_a_dry_run_flags_the_repeat()
    {
        var document = Erp.Document("cxml.xml", "PO-1");
        var id = (await server.Http.ImportAsync(document)).Order.Id;
        var store = server.Services.GetRequiredKeyedService<DocumentStore>(ServiceName.Orders);
        var stored = (await store.GetAsync(OrderDocuments.Orders, id)).Value;
        JsonSerializer.Serialize(stored).Has("1@buyer.example");
        Assert.DoesNotContain("hush", JsonSerializer.Serialize(stored), StringComparison.Ordinal);

        var removal = new OrderRemoval(store, (_, _) => Task.CompletedTask, TimeProvider.System);
        await removal.RemoveAsync(new[] { stored }.ToAsyncEnumerable(), _ => true, default);

        var left = await store.GetAsync(OrderDocuments.Orders, id);
        Assert.DoesNotContain("buyer", JsonSerializer.Serialize(left.Value), StringComparison.Ordinal);
        var dry = await server.Http.CallAsync("POST", "/v1/imports?dryRun=true", document);
        dry.Text.Has("was placed before, and removed on");
    }
}
