using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Importing;

/// <summary>What an import answered.</summary>
internal sealed record Imported(Answer Answer)
{
    public Order[] Orders => Answer.Json["orders"].Deserialize<Order[]>(ContractJson.Options);

    public Order Order => Orders.Length == 1 ? Orders[0] : throw new InvalidOperationException(Answer.Text);

    public int Created => (int?)Answer.Json["created"] ?? 0;

    public string Errors => Problems("error");

    public string Problems(string severity)
    {
        var problems = Answer.Json["problems"].AsArray().Where(problem => (string)problem["severity"] == severity);
        return string.Join('\n', problems.Select(problem => (string)problem["message"]));
    }
}

/// <summary>Sends documents as a buyer's system does.</summary>
internal static class Erp
{
    public const string Buyer = "7300010000001";
    public const string Articles = "article,typeCode,mountingPosition\nA-20,K402AG0560ME20,EL1\n";

    /// <summary>An order with all its particulars: line 10 of two pieces, and line 20 of ten.</summary>
    public static string Document(string name, string reference) =>
        File.ReadAllText(Checkout.PathOf($"tests/orders/Importing/documents/{name}"))
            .ReplaceLineEndings("\n")
            .With("PO-1", reference);

    public static string With(this string text, string passage, string replacement)
    {
        Assert.Contains(passage, text, StringComparison.Ordinal);
        return text.Replace(passage, replacement, StringComparison.Ordinal);
    }

    public static string Edifact(string type, string beginning, string body, string time = "1200")
    {
        var segments = $"UNH+1+{type}:D:96A:UN'{beginning}'NAD+BY+{Buyer}::9'CUX+2:EUR:9'{body}";
        var count = segments.Count(letter => letter == '\'') + 1;
        return $"UNB+UNOC:3+BUYER+SELLER+261219:{time}+1'{segments}UNT+{count}+1'UNZ+1+1'";
    }

    public static string X12Change(string beginning, string body)
    {
        var segments = $"ST*860*1~{beginning}~N1*BY**UL*{Buyer}~{body}";
        var count = segments.Count(letter => letter == '~') + 1;
        return $"GS*PC*BUYER*SELLER*20261219*1200*1*X*004010~{segments}SE*{count}*1~";
    }

    public static async Task ListArticlesAsync(
        this HttpClient http,
        string customer = Buyer,
        string table = Articles
    ) => (await http.CallAsync("PUT", $"/v1/cross-references?customer={customer}", table)).As<object>();

    public static async Task<Imported> ImportAsync(this HttpClient http, string text, string query = "") =>
        new(await http.CallAsync("POST", $"/v1/imports?wait=120{query}", text));

    public static async Task<Imported> ImportAsync(this HttpClient http, byte[] bytes, string query = "")
    {
        using var response = await http.PostAsync($"/v1/imports?wait=120{query}", new ByteArrayContent(bytes));
        return new(new Answer(response.StatusCode, await response.Content.ReadAsStringAsync(), response.Headers));
    }

    public static async Task<string> AnswerAsync(this HttpClient http, Order order, string query = "") =>
        (await http.CallAsync("GET", $"/v1/orders/{order.Id}/response{query}")).Text;

    public static void Has(this string text, string passage) =>
        Assert.Contains(passage, text, StringComparison.Ordinal);
}
