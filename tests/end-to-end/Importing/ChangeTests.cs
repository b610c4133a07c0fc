using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Importing;

public sealed class ChangeTests(EmbeddedServer server) : IClassFixture<EmbeddedServer>
{
    private const string FirstToFive = "LIN+10+3'QTY+21:5'";

    private readonly string reference = Guid.NewGuid().ToString("N")[..12];

    private HttpClient Http => server.Http;

    [Theory]
    [InlineData("ubl.xml")]
    [InlineData("cxml.xml")]
    [InlineData("order-x.xml")]
    [InlineData("idoc.xml")]
    [InlineData("edifact.edi")]
    [InlineData("x12.edi")]
    public async Task A_change_revises_its_order_and_a_cancellation_ends_it_each_once(string name)
    {
        var placed = await PlaceAsync(name);
        var (change, cancellation) = ChangeAndCancellation(name);

        var dry = await Http.ImportAsync(change, "&dryRun=true");
        Assert.Equal(
            ("change", 1),
            ((string)dry.Answer.Json["orders"][0]["action"], (await GetAsync(placed)).Revision)
        );
        var changes = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Http.ImportAsync(change)));
        var repeat = await Http.ImportAsync(Erp.Document(name, reference));

        Assert.All([.. changes, repeat], imported =>
        {
            Assert.Equal(("", 0), (imported.Errors, imported.Created));
            Assert.Equal(
                (placed.Id, 2, OrderStatus.Quoted),
                (imported.Order.Id, imported.Order.Revision, imported.Order.Status)
            );
            Assert.Equal([("10", 5), ("20", 10)], imported.Order.Lines.Select(line => (line.Id, line.Quantity)));
            Assert.Equal("Lyon", imported.Order.ShipTo.City);
            Assert.Contains(imported.Order.Findings, finding => finding.Rule == "delivery-schedule");
        });
        await Http.ImportAsync(cancellation);
        var cancelled = await Http.ImportAsync(cancellation);
        Assert.Equal(("", OrderStatus.Cancelled), (cancelled.Errors, cancelled.Order.Status));
        Assert.Single(cancelled.Order.History, step => step.Step == "cancelled");
    }

    [Theory]
    [InlineData("LIN+20+2'", "10:2")]
    [InlineData("LIN+1+3'QTY+21:0'RFF+LI::0010'", "20:10")]
    [InlineData("LIN+30+1+A-20:IN'QTY+21:1'", "10:2 20:10 30:1")]
    [InlineData("LIN+30+3'QTY+21:1'", "has no line \"30\"")]
    [InlineData("LIN+10+2+A-20:IN'", "not the one")]
    [InlineData("LIN+10+3+A-20:IN'QTY+21:1'", "not the one")]
    [InlineData("LIN+10+3'QTY+21:1:KGM'", "not pieces")]
    public async Task A_change_names_its_lines_by_the_buyers_ids_and_is_made_whole_or_not_at_all(
        string lines,
        string result
    )
    {
        var placed = await PlaceAsync("edifact.edi");

        var imported = await Http.ImportAsync(Change(lines));

        var order = await GetAsync(placed);
        Assert.Equal(imported.Errors.Length == 0 ? 2 : 1, order.Revision);
        var stands = string.Join(' ', order.Lines.Select(line => $"{line.Id}:{line.Quantity}"));
        Assert.True(
            imported.Errors.Length == 0 ? stands == result : imported.Errors.Contains(result, StringComparison.Ordinal),
            stands + imported.Errors
        );
    }

    [Theory]
    [InlineData("QD*2*1", 1)]
    [InlineData("QI*7*5", 7)]
    [InlineData("QI*7*7", 7)]
    [InlineData("QI*2*1", 2)]
    [InlineData("QD*2*", 2)]
    [InlineData("CA*7*4", 2)]
    public async Task An_860s_two_quantities_count_where_they_tell_one_story(string change, int quantity)
    {
        var placed = await PlaceAsync("x12.edi");

        var imported = await Http.ImportAsync(
            Erp.X12Change($"BCH*04*SA*{reference}**1*20261218", $"POC*10*{change}*EA~")
        );

        Assert.Equal(
            (quantity, quantity != 2),
            ((await GetAsync(placed)).Lines[0].Quantity, imported.Errors.Length == 0)
        );
    }

    [Fact]
    public async Task Files_out_of_order_never_undo_a_later_change()
    {
        var first = Change(FirstToFive, "1200");
        (await Http.ImportAsync(first)).Errors.Has("no such order");
        var placed = await PlaceAsync("edifact.edi");
        await Http.ImportAsync(first);
        await Http.ImportAsync(Change("LIN+10+3'QTY+21:7'", "1400"));

        var again = await Http.ImportAsync(first);
        var late = await Http.ImportAsync(Change("LIN+10+3'QTY+21:6'", "1300"));

        Assert.Equal("", again.Errors);
        late.Errors.Has("later change");
        var order = await GetAsync(placed);
        Assert.Equal((3, 7), (order.Revision, order.Lines[0].Quantity));
    }

    [Fact]
    public async Task A_change_of_one_line_does_not_release_an_order_that_is_held_for_another()
    {
        await Http.ListArticlesAsync();
        await Http.ImportAsync(Erp.Document("edifact.edi", reference).With("SCC+1", "SCC+4"));

        var order = (await Http.ImportAsync(Change(FirstToFive))).Order;

        Assert.Equal((2, OrderStatus.Review), (order.Revision, order.Status));
    }

    [Fact]
    public async Task A_test_changes_no_real_order_and_the_real_order_follows_its_test()
    {
        await Http.ListArticlesAsync();
        var real = Erp.Document("cxml.xml", reference);
        var test = real.With("\"production\"", "\"test\"");
        Assert.Equal(OrderStatus.Review, (await Http.ImportAsync(test)).Order.Status);

        Assert.Equal(OrderStatus.Quoted, (await Http.ImportAsync(real)).Order.Status);
        (await Http.ImportAsync(test.With("\"new\"", "\"delete\""))).Errors.Has("marked as a test");
    }

    [Fact]
    public async Task An_accepted_order_stays_and_so_does_one_that_only_some_lines_are_cancelled_of()
    {
        var placed = await PlaceAsync("edifact.edi");
        (await Http.ImportAsync(Erp.Edifact("ORDCHG", $"BGM+230+{reference}+1", "LIN+10'"))).Errors.Has(
            "all its lines"
        );
        await Http.CallAsync("POST", $"/v1/orders/{placed.Id}/accept");

        (await Http.ImportAsync(Change(FirstToFive))).Errors.Has("accepted, so it cannot be revised");
        (await Http.ImportAsync(ChangeAndCancellation("edifact.edi").Cancellation)).Errors.Has("cannot be cancelled");
    }

    [Fact]
    public async Task An_order_that_names_our_quote_and_matches_it_accepts_it()
    {
        var quoted = await PlaceAsync("ubl.xml");
        var lines =
            $"LIN+1++A-20:IN'QTY+21:10'LIN+2++P431SGSS0100ME:SA'QTY+21:2'PRI+AAA:{quoted.Quote.Lines[0].UnitPrice}'";
        var purchase = Erp.Edifact("ORDERS", $"BGM+220+P{reference}+9'RFF+AAG:{quoted.Quote.Number}", lines);

        var cheaper = await Http.ImportAsync(purchase.With("AAA:", "AAA:1").With($"P{reference}", $"C{reference}"));
        Assert.Equal((OrderStatus.Review, OrderStatus.Quoted), (cheaper.Order.Status, (await GetAsync(quoted)).Status));
        var stranger = await Http.ImportAsync(purchase.With(Erp.Buyer, "Other").With("A-20:IN", "K402AG0560ME20:SA"));
        stranger.Problems("warning").Has("does not have");
        var accepting = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Http.ImportAsync(purchase)));

        Assert.All(accepting, imported =>
            Assert.Equal(
                (quoted.Id, OrderStatus.Accepted, 0, ""),
                (imported.Order.Id, imported.Order.Status, imported.Created, imported.Errors)
            )
        );
        Assert.Equal(quoted.Id, Assert.Single(await Http.ListAsync($"q=P{reference}&customer={Erp.Buyer}")).Id);
        var answer = await Http.AnswerAsync(quoted);
        answer.Has($"RFF+ON:P{reference}'");
        answer.Has("LIN+2+5+P431SGSS0100ME:SA'");
        var second = await Http.ImportAsync(purchase.With($"P{reference}", $"S{reference}"));
        second.Problems("review").Has("accepted already");
        (await Http.ImportAsync(Erp.Edifact("ORDCHG", $"BGM+230+P{reference}+1", ""))).Errors.Has(
            "cannot be cancelled"
        );
    }

    [Fact]
    public async Task An_enquiry_that_names_our_quote_leaves_it_open()
    {
        var quoted = await PlaceAsync("edifact.edi");
        var lines = "LIN+1++A-20:IN'QTY+21:10'LIN+2++P431SGSS0100ME:SA'QTY+21:2'";

        var enquiry = await Http.ImportAsync(
            Erp.Edifact("ORDERS", $"BGM+311+E{reference}+9'RFF+AAG:{quoted.Quote.Number}", lines)
        );

        enquiry.Problems("warning").Has("does not accept");
        Assert.Equal((1, OrderStatus.Quoted), (enquiry.Created, (await GetAsync(quoted)).Status));
    }

    [Fact]
    public async Task A_new_change_without_effect_is_not_called_a_repeat()
    {
        await PlaceAsync("x12.edi");
        var same = Erp.X12Change($"BCH*04*SA*{reference}**1*20261218", "POC*10*CA*2*2*EA~");

        (await Http.ImportAsync(same)).Answer.Text.Has("changes nothing");
        (await Http.ImportAsync(same)).Answer.Text.Has("this change before");
    }

    [Fact]
    public async Task An_order_that_names_a_superseded_quote_is_held()
    {
        var quoted = await PlaceAsync("edifact.edi");
        await Http.ImportAsync(Change(FirstToFive));
        var lines = "LIN+1++A-20:IN'QTY+21:10'LIN+2++P431SGSS0100ME:SA'QTY+21:5'";

        var imported = await Http.ImportAsync(
            Erp.Edifact("ORDERS", $"BGM+220+P{reference}+9'RFF+AAG:{quoted.Quote.Number}", lines)
        );

        imported.Problems("review").Has("no longer open");
        Assert.Equal(
            (OrderStatus.Review, OrderStatus.Quoted),
            (imported.Order.Status, (await GetAsync(quoted)).Status)
        );
    }

    private string Change(string lines, string time = "1200") =>
        Erp.Edifact("ORDCHG", $"BGM+230+CH-1+4'RFF+ON:{reference}", lines, time);

    /// <summary>A change of line 10 to five pieces.</summary>
    private (string Change, string Cancellation) ChangeAndCancellation(string name)
    {
        var order = Erp.Document(name, reference);
        switch (name)
        {
            case "ubl.xml":
                var header = order[..order.IndexOf("<cac:Delivery>", StringComparison.Ordinal)]
                    .With(
                        $"<cbc:ID>{reference}</cbc:ID>",
                        $"<cbc:ID>CH-1</cbc:ID><cac:OrderReference><cbc:ID>{reference}</cbc:ID></cac:OrderReference>"
                    );
                const string Line =
                    "<cac:OrderLine><cac:LineItem><cbc:ID>10</cbc:ID><cbc:LineStatusCode>3</cbc:LineStatusCode>"
                    + "<cbc:Quantity>5</cbc:Quantity></cac:LineItem></cac:OrderLine>";
                return (
                    $"{header.With("<Order ", "<OrderChange ")}{Line}</OrderChange>",
                    $"{header.With("<Order ", "<OrderCancellation ")}</OrderCancellation>"
                );
            case "cxml.xml":
                return (
                    order
                        .With("\"new\" orderVersion=\"1\"", "\"update\" orderVersion=\"2\"")
                        .With("quantity=\"2\"", "quantity=\"5\""),
                    order.With("\"new\" orderVersion=\"1\"", "\"delete\" orderVersion=\"3\"")
                );
            case "order-x.xml":
                return (
                    order.With(">220<", ">230<").With("\">2<", "\">5<").With(">2400.00<", ">6000<"),
                    order.With("<PurposeCode>9<", "<PurposeCode>1<")
                );
            case "idoc.xml":
                return (
                    order
                        .With(">ORDERS<", ">ORDCHG<")
                        .With("<ACTION>001<", "<ACTION>002<")
                        .With(">2.000<", ">5.000<")
                        .With(">2400<", ">6000<"),
                    order.With("<ACTION>001<", "<ACTION>003<").With("<ACTION>000<", "<ACTION>001<")
                );
            case "x12.edi":
                return (
                    Erp.X12Change($"BCH*04*SA*{reference}**1*20261218", "POC*10*QI*5*5*EA~"),
                    Erp.X12Change($"BCH*01*SA*{reference}**2*20261218", "")
                );
            default:
                return (Change(FirstToFive), Erp.Edifact("ORDCHG", $"BGM+230+CH-2+1'RFF+ON:{reference}", "", "1300"));
        }
    }

    private async Task<Order> PlaceAsync(string name)
    {
        await Http.ListArticlesAsync();
        var order = (await Http.ImportAsync(Erp.Document(name, reference))).Order;
        Assert.Equal(OrderStatus.Quoted, order.Status);
        return order;
    }

    private async Task<Order> GetAsync(Order order) => (await Http.CallAsync("GET", $"/v1/orders/{order.Id}")).Order;
}
