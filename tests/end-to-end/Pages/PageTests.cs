using System.Text;
using GearQuote.Api.Access;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using static GearQuote.Testing.SampleLines;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

public sealed class PageTests(Chromium chromium, EmbeddedServer server)
    : IClassFixture<Chromium>,
        IClassFixture<EmbeddedServer>,
        IAsyncDisposable
{
    private readonly List<string> faults = [];
    private IPage page;

    [Fact]
    public async Task A_bad_order_appears_without_a_reload_is_mended_with_a_suggestion_and_is_quoted()
    {
        await OpenAsync("/");
        await Expect(page.GetByText("Live", new() { Exact = true })).ToBeVisibleAsync();
        await Expect(page.Locator(".services [data-tone=up]")).ToHaveCountAsync(5);

        // A page that takes itself for hidden does not poll, so it can learn of the order from the server's events
        // alone.
        await page.EvaluateAsync(
            "() => { window.unreloaded = true; Object.defineProperty(document, 'hidden', { value: true }); }"
        );
        var order = await server.Http.PlaceAsync(Order(Mistyped) with { Reference = "PO-7731" });
        await Expect(Link("PO-7731")).ToBeVisibleAsync();
        await Chromium.FitsAsync(page, "dashboard");
        await Link("PO-7731").ClickAsync();
        await Expect(page.Locator(".segments [data-tone=error] code")).ToHaveTextAsync("0565");
        await Chromium.FitsAsync(page, "order-rejected");
        await Button("Use K402AG0560ME20").ClickAsync();

        await Expect(Status).ToContainTextAsync("Quoted");
        await Expect(page.GetByRole(AriaRole.Meter, new() { Name = "Equivalent torque" })).ToBeVisibleAsync();
        await Chromium.FitsAsync(page, "order-quoted");
        Assert.True(await page.EvaluateAsync<bool>("window.unreloaded === true"));
        Assert.True(await server.Http.SettledAsync(order.Id) is { Revision: 2, Status: OrderStatus.Quoted });
        var pdf = await page.RunAndWaitForDownloadAsync(() => Button("Quote PDF").ClickAsync());
        Assert.Equal("%PDF"u8.ToArray(), File.ReadAllBytes(await pdf.PathAsync())[..4]);
    }

    [Fact]
    public async Task An_overload_is_mended_with_an_alternative()
    {
        var order = await server.Http.SettleAsync(
            Order(Overloaded with { Id = "10", Article = "471100" }) with
            {
                Reference = "PO-7732",
                Language = "fr",
                Note = "Gate 3",
            }
        );
        await OpenAsync($"/orders/{order.Id}");
        await Expect(page.Locator(".checks [data-tone=fail]").First).ToBeVisibleAsync();
        await Chromium.FitsAsync(page, "order-overloaded");

        await Button($"Use {order.Lines[0].Sizing.Alternatives[0].TypeCode}").ClickAsync();

        await Expect(Status).ToContainTextAsync("Quoted");
        await Expect(page.GetByText("Gate 3")).ToBeVisibleAsync();
        var mended = await server.Http.SettledAsync(order.Id);
        Assert.Equal(("fr", "10", "471100"), (mended.Language, mended.Lines[0].Id, mended.Lines[0].Article));
    }

    [Fact]
    public async Task A_held_order_is_approved_from_the_keyboard()
    {
        var order = await server.Http.SettleAsync(Order(TooHot));
        await OpenAsync("/?queue=review");
        await Link(order.Reference).PressAsync("Enter");

        await Button("Approve").PressAsync("Enter");
        await page.Keyboard.TypeAsync("The maker confirms 55 °C.");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");

        await Expect(Status).ToContainTextAsync("Quoted");
        Assert.Equal("The maker confirms 55 °C.", (await server.Http.SettledAsync(order.Id)).Approval.Reason);
    }

    [Fact]
    public async Task An_approval_that_lacks_a_price_asks_for_it()
    {
        var order = await server.Http.SettleAsync(Order(TooHot) with { Currency = "CHF" });
        await OpenAsync($"/orders/{order.Id}");
        await Button("Approve").ClickAsync();
        await page.GetByLabel("Reason, for the history").FillAsync("Cooled.");
        await Button("Confirm").ClickAsync();

        await page.GetByLabel("Unit price of line 1, CHF").FillAsync("1250");
        await Button("Confirm").ClickAsync();

        await Expect(Status).ToContainTextAsync("Quoted");
        Assert.Equal(2500m, (await server.Http.SettledAsync(order.Id)).Quote.Total);
    }

    [Fact]
    public async Task An_approval_does_not_land_on_a_revision_that_came_while_it_was_typed()
    {
        var request = Order(TooHot);
        var order = await server.Http.SettleAsync(request);
        await OpenAsync($"/orders/{order.Id}");
        await Button("Approve").ClickAsync();
        await page.Keyboard.TypeAsync("One unit will do.");
        var revised = request with { Lines = [TooHot with { Quantity = 500 }] };
        await server.Http.CallAsync("PUT", $"/v1/orders/{order.Id}?wait=120", revised, "\"1\"");
        await Expect(page.GetByText("quantity 500")).ToBeVisibleAsync();

        await Button("Confirm").ClickAsync();

        await Expect(page.GetByText("The order is at revision 2, not 1.")).ToBeVisibleAsync();
        Assert.Equal(OrderStatus.Review, (await server.Http.SettledAsync(order.Id)).Status);
    }

    [Fact]
    public async Task An_order_is_configured_from_a_load()
    {
        await OpenAsync("/configure");
        await Button("Start from a load").ClickAsync();
        await FillAsync(("speedRpm", "30"), ("torqueNm", "200"), ("min", "40"), ("max", "60"));
        await page.Locator("[name=layout]").SelectOptionAsync("right-angle");
        await Expect(page.Locator("[aria-busy=false] h2")).ToContainTextAsync("products carry this load");
        await Chromium.FitsAsync(page, "selection");
        var code = await page.Locator("td code").First.TextContentAsync();
        await Button($"Use {code}").ClickAsync();
        await Expect(page.GetByText("Load passes")).ToBeVisibleAsync();
        await FillAsync(("customer", "C-7"), ("reference", "From a load"));
        await Chromium.FitsAsync(page, "configurator");

        await Button("Place order").ClickAsync();

        await Expect(Status).ToContainTextAsync("Quoted");
        var line = Assert.Single(await server.Http.ListAsync("customer=C-7")).Lines[0];
        Assert.Equal((code, Verdict.Pass), (line.CanonicalCode, line.Sizing.Verdict));
    }

    [Fact]
    public async Task A_product_is_chosen_step_by_step_and_half_a_load_cannot_be_ordered()
    {
        await OpenAsync("/configure");
        foreach (var (name, value) in new[] { ("series", "PE"), ("ratio", "0200"), ("size", "4"), ("adapter", "ME") })
        {
            await page.Locator($"select[name={name}]").SelectOptionAsync(value);
        }

        await Expect(page.Locator(".code-title")).ToHaveTextAsync("PE422SPSS0200ME");
        await Expect(Button("Place order")).ToBeEnabledAsync();
        await Button("Steady").ClickAsync();
        await FillAsync(("speedRpm", "100"));
        await Expect(page.GetByText("The load is not complete")).ToBeVisibleAsync();
        await Expect(Button("Place order")).ToBeDisabledAsync();
        await FillAsync(("torqueNm", "5000"));
        await Expect(page.GetByText("Load fails")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_file_is_shown_as_read_and_imported_once_confirmed()
    {
        const string Csv =
            "Kunde;Bestellung;Währung;Typ;Menge;Lager\nC-8;0017;EUR;P431SGSS0100ME;2;A\nC-8;0018;EUR;P431SGSS0100ME;2,3;B\n";
        await OpenAsync("/import");

        await page.Locator("[type=file]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "orders.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(Csv),
                }
            );
        await Expect(page.GetByText("row 3, column Menge")).ToBeVisibleAsync();
        await Chromium.FitsAsync(page, "import");
        Assert.Empty(await server.Http.ListAsync("customer=C-8"));
        await Button("Import 2 orders").ClickAsync();

        await Expect(page.Locator("td .badge")).ToHaveTextAsync(["Quoted", "Rejected"]);
    }

    [Fact]
    public async Task Markup_in_a_customers_name_or_a_code_stays_text()
    {
        const string Customer = "<img src=x onerror=alert(1)> & \"Sons\"";
        const string Code = "K402<B>0560</B>ME20";
        await server.Http.SettleAsync(
            Order(Passing with { TypeCode = Code }) with
            {
                Customer = Customer,
                Reference = "<script>alert(2)</script>",
            }
        );
        await OpenAsync("/");
        await page.Locator("[name=customer]").FillAsync(Customer);
        await Button("Filter").ClickAsync();

        await page.Locator(".ranking a", new() { HasTextString = Code }).ClickAsync();
        await Expect(page.Locator("td[data-label=Customer]")).ToHaveTextAsync(Customer);
        await Chromium.FitsAsync(page, "orders");
        await Link("<script>alert(2)</script>").ClickAsync();

        await Expect(page.Locator(".code-title")).ToHaveTextAsync(Code);
        await Expect(page.Locator("h1")).ToHaveTextAsync("<script>alert(2)</script>");
        await Expect(page.Locator("main img, main script")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task With_keys_set_up_a_user_signs_in_and_sees_what_the_role_allows()
    {
        await using var keyed = await EmbeddedServer.StartAsync();
        await keyed.Http.SettleAsync(Order(Passing) with { Customer = "C-own", Reference = "Own order" });
        var key = (
            await keyed
                .Services.GetRequiredService<ApiKeys>()
                .CreateAsync(new KeyRequest("the shop", ["shop"], "C-own", null))
        ).Secret;
        await Eventually.TrueAsync(async () =>
            (await keyed.Http.CallAsync("GET", "/v1/me")).Status == System.Net.HttpStatusCode.Unauthorized
        );
        page = await chromium.OpenAsync(keyed.Http.BaseAddress, "/", faults);

        await FillAsync(("key", "wrong"));
        await Button("Sign in").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("unknown");
        await Chromium.FitsAsync(page, "sign-in");
        await FillAsync(("key", key));
        await Button("Sign in").ClickAsync();

        await Expect(page.Locator("td[data-label=Order]")).ToHaveTextAsync(["Own order"]);
        await Expect(page.Locator("#nav a")).ToHaveTextAsync(["Orders", "Configurator", "API"]);
    }

    public async ValueTask DisposeAsync()
    {
        await (page?.CloseAsync() ?? Task.CompletedTask);
        Assert.Empty(faults);
    }

    private ILocator Status => page.GetByRole(AriaRole.Status);

    private ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private ILocator Link(string name) => page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    private async Task OpenAsync(string path) => page = await chromium.OpenAsync(server.Http.BaseAddress, path, faults);

    private async Task FillAsync(params (string Name, string Value)[] inputs)
    {
        foreach (var (name, value) in inputs)
        {
            await page.Locator($"input[name={name}]").FillAsync(value);
        }
    }
}
