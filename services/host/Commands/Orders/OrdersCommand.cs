using System.CommandLine;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Host.Commands.Keeping;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Comments;

namespace GearQuote.Host.Commands.Orders;

/// <summary><c>gearquote orders</c>: the order desk in a terminal.</summary>
internal static class OrdersCommand
{
    private static readonly Argument<string?> Text = new("TEXT")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The start of a reference, quote number, customer, type code or article.",
    };

    private static readonly Option<string> Status = new("--status") { Description = "Such as review or rejected." };
    private static readonly Option<string> Customer = new("--customer");
    private static readonly Option<string> Limit = new("--limit") { Description = "From 1 to 1000. [default: 50]" };

    public static Command Create()
    {
        Command[] reading =
        [
            OrderDesk.Command(
                "list",
                "Lists or finds orders, the newest first.",
                ListAsync,
                Text,
                Status,
                Customer,
                Limit
            ),
            OrderDesk.Command("show", "Shows an order with its findings and history.", ShowAsync, OrderDesk.Order),
        ];
        var orders = new Command("orders", "Lists, shows and acts on orders.");
        foreach (var command in reading.Concat(StepCommands.All()).Concat(SendingCommands.All()))
        {
            orders.Add(command);
        }

        orders.Add(RemoveCommand.Create());
        return orders;
    }

    private static async Task<int> ListAsync(OrderDesk desk)
    {
        var page = await desk.GetAsync<ListPage<Order>>(
            ServerClient.WithQuery(
                "v1/orders",
                ("q", desk.Call.GetValue(Text)),
                ("status", desk.Call.GetValue(Status)),
                ("customer", desk.Call.GetValue(Customer)),
                ("limit", desk.Call.GetValue(Limit))
            )
        );
        desk.Print(page, OrderView.Table(page.Items, hasMore: page.Next is not null));
        return ExitStatus.Passed;
    }

    private static async Task<int> ShowAsync(OrderDesk desk)
    {
        var path = await desk.PathOfOrderAsync();
        var order = await desk.GetAsync<Order>($"{path}?language=en");
        var comments = await desk.GetIfAllowedAsync<ListPage<Comment>>($"{path}/comments");
        desk.Print(order, OrderView.Whole(order, comments?.Items ?? []));
        return ExitStatus.Passed;
    }
}
