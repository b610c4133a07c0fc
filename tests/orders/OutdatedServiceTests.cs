using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Tests.Support;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests;

/// <summary>A service of release 0.1 returns the lines without the fields that it does not know.</summary>
public sealed class OutdatedServiceTests(OrdersServer server) : IClassFixture<OrdersServer>
{
    private static readonly Application Steady = new()
    {
        Steady = new() { SpeedRpm = 30, TorqueNm = 10 },
    };

    [Theory]
    [InlineData("drives")]
    [InlineData("motor")]
    [InlineData("machineShaftDiameterMm")]
    public async Task Its_quote_faults_the_order_and_loses_nothing(string field)
    {
        var plain = new LineRequest
        {
            TypeCode = PipelineDouble.Silent,
            Quantity = 1,
            Application = Steady,
        };
        var line = field switch
        {
            "drives" => plain with { Drives = "2" },
            "motor" => plain with { Application = Steady with { Motor = new() { RatedTorqueNm = 1 } } },
            _ => plain with { Application = Steady with { MachineShaftDiameterMm = 30 } },
        };
        var placed = await server.Http.PlaceAsync(SampleLines.Order(line, plain with { Id = "2" }));
        await Eventually.TrueAsync(() => server.Pipeline.Seen.Any(seen => seen.OrderId == placed.Id));
        var sent = server.Pipeline.Seen.First(seen => seen.OrderId == placed.Id);

        await server.Bus.PublishAsync(
            server.Pipeline.Quoted(sent with { Lines = [OrderLine.From(plain), sent.Lines[1]] }),
            default
        );

        var order = await server.Http.SettledAsync(placed.Id);
        Assert.Equal(
            (OrderStatus.Faulted, "service-outdated", null),
            (order.Status, order.Findings[0].Rule, order.Quote)
        );
        Assert.Equivalent(placed.Lines, order.Lines, strict: true);
    }

    [Fact]
    public void Its_selection_does_for_a_released_request_only()
    {
        var nameless = new Candidate
        {
            TypeCode = "P431SGSS0100ME",
            Series = "P",
            Utilization = 0.5,
        };
        var answer = new SelectedProducts(
            new()
            {
                CatalogVersion = "1",
                Total = 1,
                Candidates = [nameless],
            },
            []
        );
        var request = new SelectionRequest { Application = Steady };

        Assert.False(NewerFields.WereIgnored(request, answer));
        Assert.True(NewerFields.WereIgnored(request with { OwnMotor = true }, answer));
        Assert.True(NewerFields.WereIgnored(request with { Application = Steady with { Motor = new() } }, answer));
    }
}
