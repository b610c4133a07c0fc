using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Formats.CrossReferences;
using GearQuote.Orders.Mending;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.EndToEnd.Tests.Working;

public sealed class MendingTests(EmbeddedServer server) : IClassFixture<EmbeddedServer>
{
    [Fact]
    public async Task One_mistake_is_mended_in_the_orders_that_were_seen_and_all_else_stays()
    {
        var wrong = Passing with { TypeCode = "K402AG0567ME20", Id = "10", Article = "0017" };
        var request = Order(Passing, wrong) with { Note = "Gate 2." };
        var first = await server.Http.SettleAsync(request);
        var second = await server.Http.SettleAsync(Order(wrong with { TypeCode = "k402 ag 0567 me20" }));
        var changed = await server.Http.SettleAsync(Order(wrong));
        var mend = new MendRequest
        {
            TypeCode = wrong.TypeCode,
            To = new() { TypeCode = Passing.TypeCode },
        };

        var seen = await MendAsync(mend);
        Assert.Equal([changed.Id, second.Id, first.Id], seen.Select(order => order.Id));
        Assert.Equal(1, (await server.Http.SettledAsync(first.Id)).Revision);
        await server.Http.CallAsync(
            "PUT",
            $"/v1/orders/{changed.Id}?wait=120",
            Order(wrong with { Quantity = 9 }) with
            {
                Reference = changed.Reference,
            },
            "\"1\""
        );
        var done = await MendAsync(
            mend with
            {
                Orders = [.. seen.Select(order => new SeenOrder(order.Id, order.Revision))],
            }
        );

        Assert.Equal([true, false, false], done.Select(order => order.Problem is not null));
        Assert.Equal(OrderStatus.Rejected, (await server.Http.SettledAsync(changed.Id)).Status);
        Assert.Equal(OrderStatus.Quoted, (await server.Http.SettledAsync(second.Id)).Status);
        var mended = await server.Http.SettledAsync(first.Id);
        Assert.Equal((2, Passing.TypeCode, "Gate 2."), (mended.Revision, mended.Lines[1].TypeCode, mended.Note));
        Assert.Equivalent(wrong with { TypeCode = Passing.TypeCode }, mended.Lines[1].ToRequest(), strict: true);
    }

    [Fact]
    public async Task A_missing_option_is_added_and_one_that_the_buyer_stated_is_kept()
    {
        var stated = new Dictionary<string, OptionValue> { ["motorShaftDiameterMm"] = 19 };
        var order = await server.Http.SettleAsync(
            Order(Passing with { Options = stated }) with
            {
                Customer = "Optionless",
            }
        );
        var remedy = new Remedy { TypeCode = Passing.TypeCode, Options = Passing.Options.ToDictionary() };

        await MendAsync(
            new()
            {
                TypeCode = Passing.TypeCode,
                To = remedy,
                Orders = [new(order.Id, 1)],
            }
        );

        var mended = await server.Http.SettledAsync(order.Id);
        Assert.Equal(OrderStatus.Rejected, order.Status);
        Assert.Equal(Verdict.Pass, mended.Lines[0].Validation.Verdict);
        Assert.Equal<OptionValue>("EL1", mended.Lines[0].Options["mountingPosition"]);
        Assert.Equal<OptionValue>(19, mended.Lines[0].Options["motorShaftDiameterMm"]);
    }

    [Fact]
    public async Task A_remembered_article_is_understood_for_that_customer_alone_and_a_repeat_stays_a_repeat()
    {
        var own = new LineRequest { TypeCode = "GETR-7", Quantity = 1 };
        var before = Order(own) with { Customer = "Remembered" };
        var rejected = await server.Http.SettleAsync(before);
        var entry = new CrossReference
        {
            Article = "getr-7",
            TypeCode = Passing.TypeCode,
            Options = Passing.Options.ToDictionary(),
        };

        (await server.Http.CallAsync("POST", "/v1/cross-references?customer=Remembered", entry)).As<CrossReference>();

        var quoted = await server.Http.SettleAsync(Order(own) with { Customer = "Remembered" });
        Assert.Equal(
            (OrderStatus.Quoted, Passing.TypeCode, "getr-7"),
            (quoted.Status, quoted.Lines[0].TypeCode, quoted.Lines[0].Article)
        );
        Assert.Contains(quoted.Findings, finding => finding.Rule == "own-article");
        Assert.Equal(OrderStatus.Rejected, (await server.Http.SettleAsync(Order(own))).Status);
        Assert.Equivalent(rejected, await server.Http.SettleAsync(before), strict: true);
        var cart = new CheckRequest { Customer = "Remembered", Lines = [own] };
        var judged = (await server.Http.CallAsync("POST", "/v1/checks", cart)).As<CheckResult>();
        Assert.Equal(Verdict.Pass, judged.Verdict);
        Assert.Contains(judged.Quote.Findings, finding => finding is { Rule: "own-article", Line: 1 });
    }

    private async Task<IReadOnlyList<MendedOrder>> MendAsync(MendRequest request) =>
        (await server.Http.CallAsync("POST", "/v1/mendings", request)).As<MendResult>().Items;
}
