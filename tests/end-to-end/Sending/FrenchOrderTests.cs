using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Pages;
using GearQuote.Testing;
using Microsoft.Playwright;
using MimeKit;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Sending;

[Collection(Site.Collection)]
public sealed class FrenchOrderTests(Distributor seller, Site site) : IClassFixture<Distributor>
{
    [Fact]
    public async Task A_French_order_is_mailed_and_accepted_in_a_browser_with_its_optional_line()
    {
        const string Markup = "<img src=x onerror=alert(1)> & Cie";
        var order = await seller.Http.SettleAsync(Distributor.Order() with { Note = Markup });
        await seller.Http.CallAsync("POST", $"/v1/orders/{order.Id}/send");

        var mail = await seller.Mail.OneAboutAsync(order.Reference);
        Assert.Equal(["achats@dupont.example"], mail.Recipients);
        Assert.Equal($"Devis {order.Quote.Number} pour votre demande {order.Reference}", mail.Message.Subject);
        Assert.Matches(@"Total TTC, EUR\s: 2\s340,00\s+Autoliquidation", mail.Message.TextBody);
        Assert.Contains("Réducteur à couple conique", TextOf((MimePart)Assert.Single(mail.Message.Attachments)));

        var link = Regex.Match(mail.Message.TextBody, @"http://\S+").Value;
        await using var tab = await site.OpenAsync(link, server: seller.Http.BaseAddress);
        var page = tab.Page;
        await Expect(page.GetByText(Markup)).ToBeVisibleAsync();
        Assert.Equal(300, await page.Locator(".letterhead img").EvaluateAsync<int>("logo => logo.naturalWidth"));
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "P431SGSS0100ME" }).CheckAsync();
        await Expect(page.Locator(".sums dd").Last).ToHaveTextAsync(new Regex(@"^2\s916,45$"));
        await tab.CheckAsync("buyer-open");
        Assert.Equal(order.History.Count, (await seller.Http.SettledAsync(order.Id)).History.Count);
        await page.GetByLabel("Votre nom").FillAsync("Service achats");
        await page.GetByRole(AriaRole.Button, new() { Name = "Accepter le devis" }).ClickAsync();

        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync("Accepté le");
        await Expect(page.GetByRole(AriaRole.Button)).ToHaveCountAsync(0);
        await tab.CheckAsync("buyer-accepted");
        var accepted = await seller.Http.SettledAsync(order.Id);
        Assert.Equal(
            (OrderStatus.Accepted, 2340m, 2916.45m),
            (accepted.Status, accepted.Quote.Total, accepted.Acceptance.Gross)
        );
        Assert.Equal([2], accepted.Acceptance.OptionalLines);
        Assert.Equal(("buyer's link", "Service achats"), (accepted.History[^1].By, accepted.History[^1].Reason));
    }

    private static string TextOf(MimePart attachment)
    {
        using var bytes = new MemoryStream();
        attachment.Content.DecodeTo(bytes);
        using var pdf = PdfDocument.Open(bytes.ToArray());
        return string.Concat(pdf.GetPages().Select(page => page.Text));
    }
}
