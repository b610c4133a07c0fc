using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Customers;

/// <summary>What loading a table did, or would do.</summary>
internal sealed record CustomerReport(int Added, int Replaced, bool Stored, IReadOnlyList<string> Warnings);

/// <summary>Checks and stores customers, for the API and the command line. A refusal changes nothing.</summary>
internal sealed class CustomerChanges(CustomerBook book)
{
    public const int MostTableBytes = 16 << 20;

    public async Task<(CustomerDetails? Stored, Refusal? Refusal)> PutAsync(
        string id,
        CustomerDetails given,
        CancellationToken cancellation
    )
    {
        if (given.Id is not null && NameText.Fold(given.Id) != NameText.Fold(id))
        {
            return (null, new Refusal(RefusalKind.Invalid, "id", $"It must be {id}, or be left out."));
        }

        var customer = given with { Id = given.Id ?? id };
        if (Refusal.Of(CustomerCheck.Of(customer)) is { } refusal)
        {
            return (null, refusal);
        }

        var tidied = CustomerCheck.Tidied(customer);
        var clashes = await book.PutAsync([tidied], dryRun: false, cancellation);
        return clashes.Count == 0
            ? (tidied, null)
            : (null, new Refusal(RefusalKind.Conflict, clashes.ConvertAll(clash => clash.Problem)));
    }

    /// <summary>Adds and changes the table's customers, and leaves all others.</summary>
    public async Task<(CustomerReport? Report, Refusal? Refusal)> LoadAsync(
        byte[] file,
        bool dryRun,
        CancellationToken cancellation
    )
    {
        var table = CustomerTable.Read(file);
        List<CustomerDetails> records = [];
        List<FieldProblem> problems = [.. table.Problems];
        var replaced = 0;
        foreach (var row in table.Rows.TakeWhile(_ => problems.Count < CustomerTable.MostProblems))
        {
            var stored = NameText.IsBlank(row.Id) ? null : await book.GetAsync(row.Id!, cancellation);
            var record = row.ApplyTo(stored);
            replaced += stored is null ? 0 : 1;
            records.Add(record);
            if (
                record.Address is { Country: "DE" or "FR", Postcode.Length: 4 }
                && table.Warnings.Count < CustomerTable.MostProblems
            )
            {
                table.Warnings.Add($"{row.Location}: the postcode has four digits. A leading zero may have been lost.");
            }

            problems.AddRange(CustomerCheck.Of(record).Select(problem => In(row, problem)));
        }

        if (problems.Count == 0)
        {
            var clashes = await book.PutAsync(records.ConvertAll(CustomerCheck.Tidied), dryRun, cancellation);
            problems.AddRange(clashes.Select(clash => In(table.Rows[clash.Index], clash.Problem)));
        }

        return Refusal.Of(problems) is { } refusal
            ? (null, refusal)
            : (new CustomerReport(records.Count - replaced, replaced, Stored: !dryRun, table.Warnings), null);
    }

    private static FieldProblem In(CustomerRow row, FieldProblem problem) =>
        problem with
        {
            Field = $"{row.Location}, {problem.Field}",
        };
}
