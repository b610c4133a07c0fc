using GearQuote.Contracts;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Motors;

/// <summary>
/// Keeps the seller's table of motors. A named motor's figures are copied into an order as it arrives, so no later
/// table changes what the order was judged with.
/// </summary>
internal sealed class MotorBook(DocumentStore store)
{
    private const string Id = "table";

    private static readonly DocumentKind<MotorTable> Tables = new("motors");

    public async Task<MotorTable> GetAsync(CancellationToken cancellation) =>
        (await store.GetAsync(Tables, Id, cancellation))?.Value ?? MotorTable.Empty;

    /// <summary>The table if one of the applications names a motor of it. Most do not, and cost no look-up.</summary>
    public async ValueTask<MotorTable> ForAsync(
        IEnumerable<Application?> applications,
        CancellationToken cancellation
    ) => applications.Any(MotorTable.IsNeededBy) ? await GetAsync(cancellation) : MotorTable.Empty;

    /// <summary>Replaces the table with a file's. With any problem, nothing changes.</summary>
    public async Task<(MotorTable Table, IReadOnlyList<FieldProblem> Problems)> LoadAsync(
        byte[] file,
        CancellationToken cancellation
    )
    {
        var (table, problems) = MotorTable.Read(file);
        if (problems.Count == 0)
        {
            await store.UpdateAsync(Tables, Id, _ => table with { Notes = null }, cancellation);
        }

        return (table, problems);
    }
}
