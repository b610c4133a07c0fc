using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Knows a file that release 0.1 imported. That took only products, quantities, options and loads, so only those are
/// compared, and not where a reader says that 0.1 read them otherwise.
/// </summary>
internal static class EarlierImports
{
    /// <summary>The last revision that release 0.1 may have imported; null if it imported none.</summary>
    public static int? LastRevisionOf(StoredOrder stored)
    {
        if (stored.Source is not null)
        {
            return stored.Source.EarlierRevision;
        }

        return stored.Order.Channel is "import" or "folder" ? stored.Order.Revision : null;
    }

    /// <param name="request">What <paramref name="order"/> is now assembled to, line for line.</param>
    public static bool Match(ReadOrder order, OrderRequest request, Order stored)
    {
        if (order.IsReadAnew)
        {
            return true;
        }

        if (stored.Currency != request.Currency && !order.IsCurrencyReadAnew)
        {
            return false;
        }

        if (request.Lines.Count > OrderLimits.MaxLines)
        {
            return stored.Lines.Count == request.Lines.Count;
        }

        // How many of the stored lines the file's lines so far can stand for.
        HashSet<int> reached = [0];
        var storedLines = stored.Lines.Select(line => ContentOf(line.ToRequest())).ToList();
        foreach (var (read, line) in order.Lines.Zip(OrderLimits.Reduced(request.Lines)))
        {
            var content = ContentOf(line);
            var isAnew = read.IsReadAnew || read.Problems.Count > 0;
            var matched = reached.Where(count =>
                count < storedLines.Count && (isAnew || storedLines[count] == content)
            );
            reached = [.. matched.Select(count => count + 1), .. isAnew ? reached : []];
        }

        return reached.Contains(storedLines.Count);
    }

    private static (string TypeCode, int Quantity, string? Options, string Load) ContentOf(LineRequest line) =>
        (
            line.TypeCode,
            line.Quantity,
            AskedLine.DigestOf(line.Options),
            JsonSerializer.Serialize(line.Application, ContractJson.Options)
        );
}
