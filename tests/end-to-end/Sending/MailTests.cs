using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Orders.Mail;
using GearQuote.Testing;
using MailKit.Security;
using MimeKit;

namespace GearQuote.EndToEnd.Tests.Sending;

[Collection(Distributor.Collection)]
public sealed class MailTests(Distributor seller)
{
    private readonly HttpClient http = seller.Http;

    [Fact]
    public async Task A_rejection_gives_its_reasons_and_what_would_work_in_the_buyers_language()
    {
        var lines = new[] { SampleLines.Mistyped with { Id = "10" }, SampleLines.Passing, SampleLines.Overloaded };
        var order = await http.SettleAsync(Distributor.Order() with { Language = "de", Lines = lines });

        await http.CallAsync("POST", $"/v1/orders/{order.Id}/send", new { message = "Wie besprochen." });

        var mail = (await seller.Mail.OneAboutAsync(order.Reference)).Message;
        string[] expected =
        [
            "Wie besprochen.",
            "Position 1: K402AG0565ME20 · Ihre Position 10",
            order.Lines[0].Validation.Findings[0].Message,
            "Diese Typenschlüssel sind gültig: K402AG0560ME20",
            "überschreitet den Grenzwert",
            $"Diese Produkte tragen die Belastung: {order.Lines[2].Sizing.Alternatives[0].TypeCode}",
        ];
        Assert.All(expected, text => Assert.Contains(text, mail.TextBody));
        Assert.DoesNotContain("Position 2", mail.TextBody);
        Assert.Empty(mail.Attachments);
    }

    [Fact]
    public async Task A_buyers_text_stays_text_in_the_headers()
    {
        const string Name = "\"Achats\" <other@buyer.example>, Bcc: é";
        var request = Distributor.Order() with
        {
            Reference = "=?utf-8?B?QmNj?= É\u2028Bcc: x@buyer.example",
            Contact = new() { Name = Name, Email = "one@buyer.example" },
        };
        var order = await http.SettleAsync(request);

        await http.CallAsync("POST", $"/v1/orders/{order.Id}/send", """{ "cc": ["two@buyer.example"] }""");

        var mail = await seller.Mail.OneAboutAsync(order.Quote.Number);
        Assert.Equal(["one@buyer.example", "two@buyer.example"], mail.Recipients);
        Assert.Equal(Name, Assert.Single(mail.Message.To).Name);
        Assert.EndsWith("= ?utf-8?B?QmNj?= É Bcc: x@buyer.example", mail.Message.Subject);
    }

    [Fact]
    public async Task An_address_that_the_server_refuses_is_listed_as_failed_and_can_be_tried_again()
    {
        var order = await http.SettleAsync(Distributor.Order());

        var queued = await http.CallAsync("POST", $"/v1/orders/{order.Id}/send", new { to = "unknown@buyer.example" });
        var failed = await OneAsync(http, order, "failed");
        seller.Mail.KnowsEveryone = true;
        await http.CallAsync("POST", $"/v1/mails/{failed["id"]}/retry");
        await OneAsync(http, order, "delivered");

        Assert.Equal((HttpStatusCode.Accepted, 1), (queued.Status, (int)failed["attempts"]));
        Assert.Matches("550.*unknown@buyer.example", (string)failed["lastError"]);
        Assert.Single(seller.Mail.About(order.Reference));
    }

    [Fact]
    public async Task What_cannot_be_sent_is_refused_with_its_field()
    {
        var nameless = await http.SettleAsync(Distributor.Order() with { Customer = "Unknown" });
        var held = await http.SettleAsync(SampleLines.Order(SampleLines.TooHot));

        Assert.Equal(["to"], (await http.CallAsync("POST", $"/v1/orders/{nameless.Id}/send")).Fields);
        Assert.Equal(
            ["to"],
            (await http.CallAsync("POST", $"/v1/orders/{nameless.Id}/send", new { to = "a@b\nc" })).Fields
        );
        Assert.Equal(
            ["If-Match"],
            (await http.CallAsync("POST", $"/v1/orders/{nameless.Id}/send", ifMatch: "\"2\"")).Fields
        );
        Assert.Equal(["status"], (await http.CallAsync("POST", $"/v1/orders/{held.Id}/send")).Fields);
        Assert.Equal(["status"], (await http.CallAsync("POST", $"/v1/orders/{held.Id}/link")).Fields);
    }

    [Fact]
    public async Task A_mail_outlasts_an_outage_and_a_restart_unless_its_quote_has_ended_and_without_a_server_it_is_a_file()
    {
        using var data = new TempFolder();
        await using var mail = new MailServer();
        Order waiting;
        Order cancelled;
        await using (var first = await ServeAsync(data, mail.Settings))
        {
            await Distributor.FurnishAsync(first.Http);
            waiting = await first.Http.SettleAsync(Distributor.Order());
            cancelled = await first.Http.SettleAsync(Distributor.Order());
            foreach (var order in new[] { waiting, waiting, cancelled })
            {
                await first.Http.CallAsync("POST", $"/v1/orders/{order.Id}/send");
            }

            await first.Http.CallAsync("POST", $"/v1/orders/{cancelled.Id}/cancel");
            await Eventually.TrueAsync(async () =>
                (await OneAsync(first.Http, waiting, "pending"))["lastError"] != null
            );
        }

        mail.Start();
        await using (var second = await ServeAsync(data, mail.Settings))
        {
            await OneAsync(second.Http, waiting, "delivered");
            Assert.Contains("moved on", (string)(await OneAsync(second.Http, cancelled, "failed"))["lastError"]);
        }

        await using var third = await ServeAsync(data, []);
        var file = await third.Http.CallAsync("POST", $"/v1/orders/{waiting.Id}/send");
        var draft = await MimeMessage.LoadAsync(
            new MemoryStream(Encoding.ASCII.GetBytes(file.Text)),
            TestContext.Current.CancellationToken
        );

        var sent = Assert.Single(mail.About("PO-")).Message;
        Assert.Contains("https://quotes.example/gq/q/", sent.TextBody);
        Assert.Equal(
            (sent.Subject, sent.TextBody.Trim(), sent.To.ToString()),
            (draft.Subject, draft.TextBody.Trim(), draft.To.ToString())
        );
        Assert.Equal($"{waiting.Quote.Number}.pdf", Assert.Single(draft.Attachments).ContentDisposition.FileName);
    }

    [Theory]
    [InlineData("smtp.example", 587, SecureSocketOptions.StartTls)]
    [InlineData("smtp.example", 25, SecureSocketOptions.StartTls)]
    [InlineData("smtp.example", 465, SecureSocketOptions.SslOnConnect)]
    [InlineData("localhost", 25, SecureSocketOptions.None)]
    public void Mail_leaves_the_machine_encrypted_unless_a_setting_says_otherwise(
        string host,
        int port,
        SecureSocketOptions security
    ) => Assert.Equal(security, SmtpSender.SecurityOf(new MailSettings { Host = host, Port = port }));

    private static Task<EmbeddedServer> ServeAsync(TempFolder data, (string, string)[] settings) =>
        EmbeddedServer.StartAsync([
            ("GearQuote:Data", data.Path),
            ("GearQuote:Demo", "false"),
            ("GearQuote:Orders:PublicUrl", "https://quotes.example/gq/"),
            .. settings,
        ]);

    private static async Task<JsonNode> OneAsync(HttpClient http, Order order, string status)
    {
        JsonArray mails = [];
        await Eventually.TrueAsync(async () =>
        {
            mails = (await http.CallAsync("GET", $"/v1/mails?order={order.Id}&status={status}"))
                .Json["items"]
                .AsArray();
            return mails.Count > 0;
        });
        return Assert.Single(mails);
    }
}
