using System.CommandLine;
using System.Globalization;
using GearQuote.Api.Comments;
using GearQuote.Api.LifeCycle;
using GearQuote.Contracts;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using GearQuote.Host.Commands.Parties;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Comments;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands.Orders;

/// <summary>The steps of an order's life. The exit status is 1 if one leaves the order in need of somebody.</summary>
internal static class StepCommands
{
    private static readonly Option<string> Reason = new("--reason") { Description = "For the history." };
    private static readonly Option<string> NeededReason = new("--reason")
    {
        Required = true,
        Description = "For the history.",
    };
    private static readonly Option<int[]> Optional = new("--optional")
    {
        CustomParser = WholeNumbers.All,
        HelpName = "LINE",
        Description = "An optional line to take.",
    };
    private static readonly Option<string[]> Prices = new("--price")
    {
        HelpName = "LINE=PRICE",
        Description = "A net price for a line, such as 1=750,50.",
    };
    private static readonly Option<string[]> Percents = new("--line")
    {
        HelpName = "LINE=PERCENT",
        Required = true,
        Description = "A discount on a line, such as 1=2.5.",
    };
    private static readonly Argument<string> OrderFile = new("FILE") { Description = "The whole order as JSON." };
    private static readonly Argument<string> Text = new("TEXT");

    public static Command[] All() =>
        [
            Step("accept", "Takes the quote.", "accept", Acceptance, Optional, Reason),
            Step(
                "cancel",
                "Withdraws an order for good.",
                "cancel",
                call => new StepRequest(call.GetValue(Reason)),
                Reason
            ),
            Step(
                "retry",
                "Runs a faulted order again.",
                "retry",
                call => new StepRequest(call.GetValue(Reason)),
                Reason
            ),
            Step("approve", "Approves a held order.", "review", Approval, NeededReason, Prices),
            Step(
                "refuse",
                "Refuses a held order.",
                "review",
                call => Review(call, ReviewDecision.Refuse),
                NeededReason
            ),
            Step("discount", "Quotes an order again with discounts.", "discounts", Discounts, Percents, NeededReason),
            OrderDesk.Command(
                "revise",
                "Replaces an order's content.",
                ReviseAsync,
                OrderDesk.Order,
                OrderFile,
                OrderDesk.Revision
            ),
            OrderDesk.Command("comment", "Adds a comment for the staff.", CommentAsync, OrderDesk.Order, Text),
        ];

    private static Command Step(
        string name,
        string description,
        string route,
        Func<ParseResult, object> bodyOf,
        params Option[] options
    ) =>
        OrderDesk.Command(
            name,
            description,
            desk => TakeAsync(desk, HttpMethod.Post, $"/{route}", bodyOf(desk.Call)),
            [OrderDesk.Order, OrderDesk.Revision, .. options]
        );

    private static async Task<int> ReviseAsync(OrderDesk desk)
    {
        var request = await JsonFile.ReadAsync<OrderRequest>(desk.Call.GetRequiredValue(OrderFile), desk.Cancellation);
        return await TakeAsync(desk, HttpMethod.Put, "", request);
    }

    private static async Task<int> TakeAsync(OrderDesk desk, HttpMethod method, string route, object body)
    {
        var path = await desk.PathOfOrderAsync();
        using var answer = await desk.StepAsync(method, path + route, body);
        var order = await desk.GetAsync<Order>($"{path}?language=en&wait=60");
        desk.Print(order, OrderView.Whole(order, comments: []));
        var needsSomebody = order.Status is OrderStatus.Rejected or OrderStatus.Review or OrderStatus.Faulted;
        var wasMeant = body is ReviewRequest { Decision: ReviewDecision.Refuse };
        return needsSomebody && !wasMeant ? ExitStatus.Refused : ExitStatus.Passed;
    }

    private static async Task<int> CommentAsync(OrderDesk desk)
    {
        var request = new CommentRequest(desk.Call.GetRequiredValue(Text));
        var comment = await desk.PostAsync<Comment>($"{await desk.PathOfOrderAsync()}/comments", request);
        desk.Print(comment, ["Added the comment."]);
        return ExitStatus.Passed;
    }

    private static StepRequest Acceptance(ParseResult call) =>
        new(call.GetValue(Reason)) { OptionalLines = call.GetValue(Optional) is [_, ..] lines ? lines : null };

    private static ReviewRequest Review(ParseResult call, ReviewDecision decision) =>
        new() { Decision = decision, Reason = call.GetRequiredValue(NeededReason) };

    private static ReviewRequest Approval(ParseResult call) =>
        Review(call, ReviewDecision.Approve) with
        {
            Prices = [.. ByLine(call, Prices).Select(given => new GivenPrice(given.Line, given.Number))],
        };

    private static DiscountRequest Discounts(ParseResult call)
    {
        var reason = call.GetRequiredValue(NeededReason);
        var discounts = ByLine(call, Percents)
            .Select(given => new LineDiscount
            {
                Line = given.Line,
                Percent = given.Number,
                Reason = reason,
            });
        return new DiscountRequest { Discounts = [.. discounts] };
    }

    /// <summary>A number may have either decimal mark, and is refused if it can be read in two ways.</summary>
    private static IEnumerable<(int Line, decimal Number)> ByLine(ParseResult call, Option<string[]> option)
    {
        foreach (var text in call.GetValue(option) ?? [])
        {
            var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts.Length < 2 || !int.TryParse(parts[0], CultureInfo.InvariantCulture, out var line))
            {
                throw new SettingsException($"{option.Name} takes {option.HelpName}.");
            }

            var (number, fault) = TableNumbers.Read(new SheetCell(parts[1]), pointIsDecimal: false);
            yield return (line, number ?? throw new SettingsException(Output.Plain($"{option.Name} {text}: {fault}")));
        }
    }
}
