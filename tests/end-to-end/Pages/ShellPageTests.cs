using System.Net;
using GearQuote.Testing;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

[Collection(Site.Collection)]
public sealed class ShellPageTests(Site site)
{
    [Theory]
    [InlineData("/", "text/html")]
    [InlineData("/orders", "text/html")]
    [InlineData("/orders/1", "text/html")]
    [InlineData("/configure", "text/html")]
    [InlineData("/import", "text/html")]
    [InlineData("/assets/buyer.css", "text/css")]
    [InlineData("/assets/buyer.js", "text/javascript")]
    [InlineData("/assets/icon.svg", "image/svg+xml")]
    public async Task A_released_address_is_served(string path, string type)
    {
        using var answer = await site.Http.GetAsync(path);

        Assert.Equal((HttpStatusCode.OK, type), (answer.StatusCode, answer.Content.Headers.ContentType.MediaType));
    }

    [Fact]
    public async Task An_unknown_address_is_a_page_for_a_browser_and_a_problem_for_a_program()
    {
        await using var tab = await site.OpenAsync("/no/such/page");

        await Expect(tab.Locator("h1")).ToHaveTextAsync("There is no such page");
        await tab.CheckAsync("unknown");
        Assert.Equal(404, (await tab.Page.ReloadAsync()).Status);
        Assert.Equal(404, (int)(await site.Http.CallAsync("GET", "/no/such/page")).Json["status"]);
    }

    [Fact]
    public async Task A_number_is_read_with_either_mark_or_refused_and_reads_back_as_it_was_written()
    {
        (string Typed, string Read)[] cases =
        [
            ("750,50", "750.5"),
            ("750.50", "750.5"),
            (" 47,7 ", "47.7"),
            ("1.250,50", "1250.5"),
            ("1,250.50", "1250.5"),
            ("1 250,5", "1250.5"),
            ("1'250.5", "1250.5"),
            ("1.250.000", "1250000"),
            ("0,125", "0.125"),
            ("1234,567", "1234.567"),
            ("1,2340", "1.234"),
            ("−,5", "-0.5"),
            ("1e-7", "1e-7"),
            ("1,250", "refused"),
            ("1.250", "refused"),
            ("-12.500", "refused"),
            ("1,25,0", "refused"),
            ("1.25,50", "refused"),
            ("1,250,50", "refused"),
            ("12 5", "refused"),
            ("12 kg", "refused"),
            ("0x10", "refused"),
            ("1e999", "refused"),
            ("-", "refused"),
        ];
        const string Script = """
            async texts => {
              const { readNumber, numberText } = await import("/assets/core/numbers.js");
              return texts.map(readNumber).map(({ value, problem }) =>
                problem ? "refused" : String(readNumber(numberText(value)).value));
            }
            """;
        await using var tab = await site.OpenAsync("/no/such/page", Tab.German);

        var read = await tab.Page.EvaluateAsync<string[]>(Script, cases.Select(each => each.Typed).ToArray());

        Assert.Equal(cases, cases.Zip(read, (each, result) => (each.Typed, result)));
    }
}
