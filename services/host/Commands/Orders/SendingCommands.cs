using System.CommandLine;
using System.Net;
using System.Net.Http.Json;
using GearQuote.Api.Links;
using GearQuote.Contracts;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Mail;

namespace GearQuote.Host.Commands.Orders;

/// <summary>Getting a quote to its buyer.</summary>
internal static class SendingCommands
{
    private static readonly Option<string> To = new("--to") { Description = "In place of the order's contact." };
    private static readonly Option<string> Message = new("--message") { Description = "In place of the greeting." };
    private static readonly Option<bool> Withdraw = new("--withdraw") { Description = "End the link instead." };

    public static Command[] All() =>
        [
            OrderDesk.Command(
                "send",
                "Mails the quote, or the reasons for a rejection.",
                SendAsync,
                OrderDesk.Order,
                OrderDesk.Revision,
                To,
                Message
            ),
            OrderDesk.Command(
                "link",
                "Prints the buyer's link.",
                LinkAsync,
                OrderDesk.Order,
                OrderDesk.Revision,
                Withdraw
            ),
            OrderDesk.Command("pdf", "Saves the quote as a PDF in this folder.", PdfAsync, OrderDesk.Order),
        ];

    private static async Task<int> SendAsync(OrderDesk desk)
    {
        var path = await desk.PathOfOrderAsync();
        var request = new SendRequest { To = desk.Call.GetValue(To), Message = desk.Call.GetValue(Message) };
        using var answer = await desk.StepAsync(HttpMethod.Post, $"{path}/send", request);
        if (answer.StatusCode == HttpStatusCode.Accepted)
        {
            var mail = await ReadAsync<MailDelivery>(answer, desk);
            desk.Print(mail, [$"The mail to {string.Join(", ", mail.To)} is in the outbox."]);
            return ExitStatus.Passed;
        }

        var file = await SaveAsync(answer, desk);
        var headers = File.ReadLines(file).TakeWhile(line => line.Length > 0);
        var hasRecipient = headers.Any(line => line.StartsWith("To:", StringComparison.Ordinal));
        var task = hasRecipient ? "and send it" : "add the buyer's address, which the order lacks, and send it";
        desk.Print(new { file }, [$"The server has no mail server set. Open {file} with your mail program, {task}."]);
        return ExitStatus.Passed;
    }

    private static async Task<int> LinkAsync(OrderDesk desk)
    {
        var withdraws = desk.Call.GetValue(Withdraw);
        var path = $"{await desk.PathOfOrderAsync()}/link";
        using var answer = await desk.StepAsync(withdraws ? HttpMethod.Delete : HttpMethod.Post, path, body: null);
        var link = withdraws ? null : await ReadAsync<QuoteLink>(answer, desk);
        desk.Print(link, [link?.Url ?? "The link is withdrawn."]);
        return ExitStatus.Passed;
    }

    private static async Task<int> PdfAsync(OrderDesk desk)
    {
        using var answer = await desk.StepAsync(
            HttpMethod.Get,
            $"{await desk.PathOfOrderAsync()}/quote.pdf",
            body: null
        );
        var file = await SaveAsync(answer, desk);
        desk.Print(new { file }, [$"Saved {file}."]);
        return ExitStatus.Passed;
    }

    private static async Task<T> ReadAsync<T>(HttpResponseMessage answer, OrderDesk desk) =>
        (await answer.Content.ReadFromJsonAsync<T>(ContractJson.Options, desk.Cancellation))!;

    private static async Task<string> SaveAsync(HttpResponseMessage answer, OrderDesk desk)
    {
        var file = Path.GetFileName(answer.Content.Headers.ContentDisposition!.FileName!.Trim('"'));
        await File.WriteAllBytesAsync(
            file,
            await answer.Content.ReadAsByteArrayAsync(desk.Cancellation),
            desk.Cancellation
        );
        return file;
    }
}
