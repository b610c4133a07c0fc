using GearQuote.EndToEnd.Tests.Access;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Importing;

public sealed class ChangeGuardTests
{
    private const string Line = "LIN+1++P431SGSS0100ME:SA'QTY+21:2'";

    private static readonly string Order = Erp.Edifact("ORDERS", "BGM+220+PO-1+9", Line);
    private static readonly string Change = Erp.Edifact("ORDCHG", "BGM+230+PO-1+4", "LIN+1+3'QTY+21:5'");
    private static readonly string Cancellation = Erp.Edifact("ORDCHG", "BGM+230+PO-1+1", "");

    [Fact]
    public async Task A_file_changes_neither_another_customers_order_nor_a_revision_that_someone_else_wrote()
    {
        using var data = new TempFolder();
        await using var server = await KeyedServer.StartAsync(data, ("GearQuote:Demo", "true"));
        var own = await server.KeyAsync("erp", Erp.Buyer);
        var other = await server.KeyAsync("erp", "C-other");
        var desk = await server.KeyAsync("operator");
        var placed = (await server.JsonAsync(own, "POST /v1/imports?wait=120", Order))["orders"][0];
        var purchase = Erp.Edifact("ORDERS", $"BGM+220+PO-2+9'RFF+AAG:{placed["quote"]["number"]}", Line);

        foreach (var document in new[] { Change, Cancellation, purchase })
        {
            (await ImportAsync(server, other, document)).Has("This key cannot order for that customer.");
        }

        (await ImportAsync(server, other, purchase.With(Erp.Buyer, "C-other"))).Has("does not have");
        (await ImportAsync(server, await server.KeyAsync("shop"), Cancellation)).Has("403");
        var revision = $$"""
            { "customer": "{{Erp.Buyer}}", "reference": "PO-1", "currency": "EUR",
              "lines": [{ "id": "1", "typeCode": "P431SGSS0100ME", "quantity": 3 }] }
            """;
        await server.JsonAsync(desk, $"PUT /v1/orders/{placed["id"]}?wait=120", revision);
        (await ImportAsync(server, own, Change)).Has("Someone else wrote revision 2.");

        using var answer = await server.SendAsync(own, $"GET /v1/orders/{placed["id"]}/response");
        (await answer.Content.ReadAsStringAsync()).Has("LIN+1+3+P431SGSS0100ME:SA'");
    }

    [Fact]
    public async Task Where_a_change_must_name_its_revision_a_file_neither_changes_nor_cancels()
    {
        using var data = new TempFolder();
        await using var server = await KeyedServer.StartAsync(data, ("GearQuote:Access:RequireIfMatch", "true"));
        var key = await server.KeyAsync("erp");
        await server.JsonAsync(key, "POST /v1/imports", Order);

        (await ImportAsync(server, key, Change)).Has("requires If-Match");
        (await ImportAsync(server, key, Cancellation)).Has("requires If-Match");
    }

    private static async Task<string> ImportAsync(KeyedServer server, string key, string document)
    {
        using var response = await server.SendAsync(key, "POST /v1/imports", document);
        return $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}";
    }
}
