using System.CommandLine;
using System.Net;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Host.Hosting;
using GearQuote.Host.Terminal;
using GearQuote.Platform.Configuration;
using GearQuote.Prices.Customers;

namespace GearQuote.Host.Commands.Orders;

/// <summary>One command's call to a running server, so that its roles and guards hold in a terminal too.</summary>
internal sealed class OrderDesk(ParseResult call, ServerClient server, CancellationToken cancellation)
{
    public static Argument<string> Order { get; } =
        new("ORDER") { Description = "Its id, or its reference or quote number if no other order has that." };

    public static Option<int> Revision { get; } =
        new("--revision")
        {
            CustomParser = WholeNumbers.One,
            DefaultValueFactory = _ => 1,
            Description = "The revision that you have seen. Nothing is done if the order is at another.",
        };

    public ParseResult Call => call;

    public CancellationToken Cancellation => cancellation;

    public static Command Command(
        string name,
        string description,
        Func<OrderDesk, Task<int>> run,
        params Symbol[] parts
    )
    {
        var command = new Command(name, description);
        foreach (var argument in parts.OfType<Argument>())
        {
            command.Add(argument);
        }

        foreach (var option in parts.OfType<Option>().Concat([Output.Json, ServerClient.Server, ServerClient.Key]))
        {
            command.Add(option);
        }

        command.SetAction(
            async (call, cancellation) =>
            {
                using var server = ServerClient.Of(call, otherwise: Server.DefaultUrl)!;
                return await run(new OrderDesk(call, server, cancellation));
            }
        );
        return command;
    }

    public Task<T> GetAsync<T>(string path) => server.CallAsync<T>(HttpMethod.Get, path, body: null, cancellation);

    /// <summary>Null if the key's role may not read it.</summary>
    public async Task<T?> GetIfAllowedAsync<T>(string path)
    {
        try
        {
            return await GetAsync<T>(path);
        }
        catch (HttpRequestException refusal) when (refusal.StatusCode == HttpStatusCode.Forbidden)
        {
            return default;
        }
    }

    /// <summary>Takes a step on the revision that the command names.</summary>
    public Task<HttpResponseMessage> StepAsync(HttpMethod method, string path, object? body)
    {
        var content = body is null ? null : ServerClient.Json(body);
        return server.SendAsync(method, path, content, cancellation, call.GetValue(Revision));
    }

    public Task<T> PostAsync<T>(string path, object body) =>
        server.CallAsync<T>(HttpMethod.Post, path, ServerClient.Json(body), cancellation);

    public async Task<string> PathOfOrderAsync()
    {
        var name = call.GetRequiredValue(Order).Trim();
        if (name.Length == 32 && name.All(char.IsAsciiHexDigitLower))
        {
            return $"v1/orders/{name}";
        }

        var found = await GetAsync<ListPage<Order>>(
            ServerClient.WithQuery("v1/orders", ("q", name), ("limit", "1000"))
        );
        var named = found.Items.Where(order => IsCalled(order, name)).ToList();
        if (named.Count == 1)
        {
            return $"v1/orders/{named[0].Id}";
        }

        string[] lines =
            named.Count == 0
                ? [$"No order has the reference or quote number {name}."]
                :
                [
                    "Several orders have this reference. Name one by its id:",
                    .. named.Select(order => $"{order.Id}  {order.Customer}"),
                ];
        throw new SettingsException(string.Join('\n', lines.Select(Output.Plain)));
    }

    public void Print<T>(T answer, IEnumerable<string> lines)
    {
        if (call.GetValue(Output.Json))
        {
            Output.WriteJson(answer);
        }
        else
        {
            Output.WriteLines(lines);
        }
    }

    private static bool IsCalled(Order order, string name) =>
        NameText.Fold(order.Reference) == NameText.Fold(name)
        || string.Equals(order.Quote?.Number, name, StringComparison.OrdinalIgnoreCase);
}
