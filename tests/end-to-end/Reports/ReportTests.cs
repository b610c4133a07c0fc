using System.Net;
using System.Text;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Quote.Reports;
using GearQuote.Testing;
using GearQuote.Texts.Speaking;

namespace GearQuote.EndToEnd.Tests.Reports;

[Collection(nameof(PrintingServer))]
public sealed class ReportTests(EmbeddedServer server)
{
    private const string Train = """
        { "customer": "C-1001", "reference": "TRAIN", "currency": "EUR", "language": "de", "lines": [
          { "id": "10", "drives": "20", "typeCode": "P531SGSS0100ME", "quantity": 1 },
          { "id": "20", "typeCode": "KNK150-A-32/30", "quantity": 1, "application": {
            "mechanism": { "kind": "conveyor", "massKg": 100, "diameterMm": 100, "friction": 0.3, "speedMPerS": 1,
              "accelerationSeconds": 1, "runSeconds": 20, "pauseSeconds": 8,
              "cylinders": [{ "diameterMm": 100, "lengthMm": 400 }] },
            "motor": { "name": "S-2", "ratedTorqueNm": 4, "stallTorqueNm": 5, "peakTorqueNm": 15,
              "ratedSpeedRpm": 3000, "maxSpeedRpm": 6000, "inertiaKgm2": 0.0004 } } },
          { "typeCode": "STL075", "quantity": 2 }] }
        """;

    [Fact]
    public async Task An_orders_report_has_the_machine_the_checks_the_motor_and_the_assumptions()
    {
        var order = (await server.Http.CallAsync("POST", "/v1/orders?wait=120", Train)).Order;

        var text = Printed.Text(await PdfAsync($"/v1/orders/{order.Id}/report.pdf?language=en"));

        string[] passages =
        [
            "Your reference TRAIN",
            "Moved mass m = 100 kg",
            "Cylinder 1: Length 400 mm",
            "Effective radius r = d / 2 50 mm",
            "load of the line with the id 20",
            "Output speed, rpm",
            "≤ M2N / fB STÖBER 443054, 2.6.1",
            "The motor and its working points",
            "JM = 0.0004 kg m²",
            "Efficiency of the machine η = 0.9",
            "Load not checked",
            "fBop Factor for the kind of operation",
        ];
        Assert.All(passages, passage => Assert.Contains(passage, text));
        Assert.DoesNotContain("EUR", text);
        Assert.Contains("Berechnungsbericht", Printed.Text(await PdfAsync($"/v1/orders/{order.Id}/report.pdf")));
    }

    [Theory]
    [InlineData("de")]
    [InlineData("fr")]
    public async Task Every_method_prints_within_the_margins_in_characters_that_the_typeface_has(string language)
    {
        var pdf = await PdfAsync(
            $"/v1/checks/report.pdf?language={language}",
            ReportCases.CartOf(ReportCases.All.Keys)
        );

        Assert.DoesNotContain("□", Printed.Text(pdf));
        Assert.Equal("", Printed.Overflow(pdf));
    }

    [Fact]
    public async Task A_failed_load_and_an_unknown_code_are_reported_as_such()
    {
        const string Cart = """
            { "lines": [
              { "typeCode": "P431SGSS0100ME", "quantity": 1,
                "application": { "steady": { "speedRpm": 50, "torqueNm": 900 } } },
              { "typeCode": "P431SGSS0101ME", "quantity": 1,
                "application": { "steady": { "speedRpm": 50, "torqueNm": 9 } } }] }
            """;

        var first = Printed.Text(await PdfAsync("/v1/checks/report.pdf?line=1", Cart));
        var second = Printed.Text(await PdfAsync("/v1/checks/report.pdf?line=2", Cart));

        Assert.Contains("Line 1: P431SGSS0100ME Does not pass", first);
        Assert.Contains("Acceleration torque of 900 Nm exceeds", first);
        Assert.Contains("Line 2: P431SGSS0101ME Does not pass", second);
        Assert.DoesNotContain("Line 1", second);
    }

    [Fact]
    public async Task A_pooled_trace_is_not_shown_as_if_it_were_in_order()
    {
        var samples = Enumerable
            .Range(0, 3000)
            .Select(index => new TraceSample
            {
                TimeSeconds = index / 100.0,
                SpeedRpm = 100 + (80 * Math.Sin(index / 50.0)),
                TorqueNm = 20 + (10 * Math.Cos(index / 37.0)),
            });
        var line = new LineRequest
        {
            TypeCode = "P431SGSS0100ME",
            Quantity = 1,
            Application = new() { Trace = [.. samples] },
        };
        var cart = JsonSerializer.Serialize(new CheckRequest { Lines = [line] }, ContractJson.Options);

        var text = Printed.Text(await PdfAsync("/v1/checks/report.pdf", cart));

        Assert.Contains("not in the order of time", text);
        Assert.Contains("The table shows the first 24 of", text);
    }

    [Theory]
    [InlineData("?line=3", 2, HttpStatusCode.BadRequest, "line")]
    [InlineData("?language=xx", 1, HttpStatusCode.BadRequest, "language")]
    [InlineData("", 51, HttpStatusCode.RequestEntityTooLarge, "line")]
    public async Task What_cannot_be_printed_is_refused(string query, int lines, HttpStatusCode status, string field)
    {
        var cart = ReportCases.CartOf(Enumerable.Repeat("jaw coupling", lines));

        var answer = await server.Http.CallAsync("POST", $"/v1/checks/report.pdf{query}", cart);

        Assert.Equal((status, field), (answer.Status, Assert.Single(answer.Fields)));
    }

    [Fact]
    public void Every_field_of_an_application_has_a_label_in_every_language()
    {
        var paths = PathsOf(typeof(Application), "").ToList();
        var texts = FieldLabels.All.Values.Select(label => label.Text).Concat(FieldLabels.Words.Values);

        Assert.Contains("mechanism.cylinders.boreMm", paths);
        Assert.DoesNotContain(paths, path => FieldLabels.Find(path) is null);
        Assert.All(["de", "fr"], tag =>
            Assert.DoesNotContain(texts, text => !Languages.Of(tag).TryTranslate(text).IsComplete)
        );
    }

    private static IEnumerable<string> PathsOf(Type type, string prefix)
    {
        foreach (
            var property in type.GetProperties().Where(each => each.Name is not ("Phases" or "Trace" or "Recorded"))
        )
        {
            var path = prefix + JsonNamingPolicy.CamelCase.ConvertName(property.Name);
            var held = property.PropertyType.GenericTypeArguments.FirstOrDefault(property.PropertyType);
            foreach (var each in held.IsClass && held != typeof(string) ? PathsOf(held, $"{path}.") : [path])
            {
                yield return each;
            }
        }
    }

    private async Task<byte[]> PdfAsync(string path, string cart = null)
    {
        using var request = new HttpRequestMessage(cart is null ? HttpMethod.Get : HttpMethod.Post, path);
        request.Content = cart is null ? null : new StringContent(cart, Encoding.UTF8, "application/json");
        using var response = await server.Http.SendAsync(request, TestContext.Current.CancellationToken);
        var bytes = await response.Content.ReadAsByteArrayAsync(TestContext.Current.CancellationToken);
        Assert.True(response.IsSuccessStatusCode, Encoding.UTF8.GetString(bytes));
        return bytes;
    }
}
