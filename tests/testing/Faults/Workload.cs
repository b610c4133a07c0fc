using System.Globalization;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Platform.Fairness;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.Testing.Faults;

/// <summary>
/// The orders, two editions and two price lists of a fault run, and what an undisturbed server makes of each
/// combination.
/// </summary>
internal sealed class Workload
{
    private static readonly IReadOnlyList<LineRequest>[] Carts =
    [
        [Passing],
        [Passing with { Quantity = 12 }],
        [Passing with { Application = null }],
        [Passing, Passing with { Quantity = 1, Application = null }],
        [Overloaded],
        [Mistyped, Passing],
        [TooHot],
        [Passing with { TypeCode = "K302AG0560ME20", Application = null }],
        // Large enough to take turns, and the lanes for large messages.
        [.. Enumerable.Repeat(Passing with { Application = null }, WorkSize.MostSmallLines + 1)],
    ];

    private readonly HashSet<string> undisturbed = [];
    private EditionDraft[] editions = [];

    public static OrderRequest OrderOf(int number) =>
        Order(Carts[number % Carts.Length]) with
        {
            Reference = number.ToString("D6", CultureInfo.InvariantCulture),
        };

    public static Task<Answer> LoadPricesAsync(HttpClient http, int which) =>
        http.CallAsync(
            "PUT",
            "/v1/price-lists/main",
            new PriceList
            {
                Currency = "EUR",
                ValidFrom = new(2020, 1, 1),
                Prices = [new() { Product = "K402", Price = which % 2 == 0 ? 1000m : 1100.55m }],
                QuantityBreaks = [new() { From = 10, Percent = 5 }],
            }
        );

    /// <summary>The shipped edition, and one in which the ordered unit has half its rated torque.</summary>
    public static async Task<EditionDraft[]> EditionsAsync(HttpClient http)
    {
        var shipped = (await http.CallAsync("GET", "/v1/catalog/editions/current")).As<EditionDraft>() with
        {
            BasedOn = null,
        };
        var ratings = shipped.Files.Single(file => file.Path == "stober/ratings/k.csv");
        var rows = ratings.Text.Split('\n');
        var (row, column) = (
            Array.FindIndex(rows, row => row.StartsWith("4,0,2,0560,ME20,", StringComparison.Ordinal)),
            Array.IndexOf(rows[0].Split(','), "M2N")
        );
        var cells = rows[row].Split(',');
        cells[column] = (int.Parse(cells[column], CultureInfo.InvariantCulture) / 2).ToString(
            CultureInfo.InvariantCulture
        );
        rows[row] = string.Join(',', cells);
        return
        [
            shipped,
            shipped with
            {
                Files =
                [
                    .. shipped.Files.Select(file =>
                        file == ratings ? file with { Text = string.Join('\n', rows) } : file
                    ),
                ],
            },
        ];
    }

    public static async Task<Workload> RehearseAsync()
    {
        await using var calm = Deployment.Embedded("--GearQuote:QuestionTimeoutSeconds=120");
        await calm.StartAsync();
        var workload = new Workload { editions = await EditionsAsync(calm.Http) };
        for (var round = 0; round < 4; round++)
        {
            (await workload.PublishEditionAsync(calm.Http, round / 2)).As<EditionReport>();
            (await LoadPricesAsync(calm.Http, round)).As<PriceListReport>();
            var orders = await Task.WhenAll(
                Enumerable
                    .Range(round * Carts.Length, Carts.Length)
                    .Select(number => calm.Http.SettleAsync(OrderOf(number)))
            );
            workload.undisturbed.UnionWith(orders.Select(OutcomeOf));
        }

        return workload;
    }

    public Task<Answer> PublishEditionAsync(HttpClient http, int which) =>
        http.CallAsync("POST", "/v1/catalog/editions", editions[which % 2]);

    /// <summary>
    /// Whether the same lines under the same edition and price list came out just so on the undisturbed server.
    /// </summary>
    public bool IsAsUndisturbed(Order order) => undisturbed.Contains(OutcomeOf(order));

    /// <summary>
    /// All but the quote's number and dates, and the alternatives, which are advice ranked by the prices of the moment.
    /// </summary>
    private static string OutcomeOf(Order order) =>
        JsonSerializer.Serialize(
            new
            {
                Cart = int.Parse(order.Reference, CultureInfo.InvariantCulture) % Carts.Length,
                order.CatalogVersion,
                order.Status,
                order.Findings,
                Lines = order.Lines.Select(line =>
                    line with
                    {
                        Sizing = line.Sizing is { } sizing
                            ? sizing with
                            {
                                Alternatives = [],
                                Findings = [.. sizing.Findings.Where(finding => finding.Severity != Severity.Warning)],
                            }
                            : null,
                    }
                ),
                Quote = order.Quote is { } quote
                    ? quote with
                    {
                        Number = "",
                        IssuedAt = default,
                        ValidUntil = default,
                    }
                    : null,
            },
            ContractJson.Options
        );
}
