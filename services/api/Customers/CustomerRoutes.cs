using System.ComponentModel;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Orders.Customers;
using GearQuote.Orders.Model;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Customers;

/// <summary>The seller's records of its customers.</summary>
internal static class CustomerRoutes
{
    private static readonly Refusal NoSuchCustomer = new(RefusalKind.NotFound, "id", "There is no such customer.");

    public static void MapCustomers(this IEndpointRouteBuilder v1)
    {
        var customers = v1.MapGroup("/customers").WithTags("Customers").WithStrictQuery();
        customers.Get("", ListAsync).WithName("listCustomers").WithSummary("List customers by id");
        customers
            .Post("", LoadAsync)
            .WithName("loadCustomers")
            .WithSummary("Add and change customers from a table")
            .WithDescription("The body is a table with a row for each customer. One with a problem changes nothing.")
            .Accepts<Stream>(Body.AnyType)
            .TakesFile(CustomerChanges.MostTableBytes)
            .Produces<CustomerReport>();
        customers
            .Get("/{id}", GetAsync)
            .WithName("getCustomer")
            .WithSummary("Read a customer by its id or an alias, in any letter case")
            .Produces<CustomerDetails>()
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
        customers
            .Put("/{id}", PutAsync)
            .WithName("putCustomer")
            .WithSummary("Add or replace a customer")
            .Produces<CustomerDetails>()
            .ProducesValidationProblem(StatusCodes.Status409Conflict);
        customers
            .Delete("/{id}", DeleteAsync)
            .WithName("deleteCustomer")
            .WithSummary("Remove a customer's record; its orders and quotes stay")
            .Produces(StatusCodes.Status204NoContent)
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>Routing decodes all of a path but a slash.</summary>
    private static string Decoded(string id) => id.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);

    private static async Task<ListPage<CustomerDetails>> ListAsync(
        [Description("From 1 to 1000; 50 if absent.")] string? limit,
        [Description("The value of next from the page before.")] string? after,
        CustomerBook book,
        CancellationToken cancellation
    )
    {
        var (items, next) = await book.QueryAsync(CustomerBook.List.Paged(limit, after), cancellation);
        return new ListPage<CustomerDetails>(items, next?.ToString());
    }

    private static async Task<IResult> GetAsync(string id, CustomerBook book, CancellationToken cancellation) =>
        await book.FindAsync(Decoded(id), cancellation) is { } customer
            ? Results.Ok(customer)
            : NoSuchCustomer.ToResult();

    private static async Task<IResult> PutAsync(
        string id,
        Body<CustomerDetails> body,
        CustomerChanges changes,
        CancellationToken cancellation
    )
    {
        var (stored, refusal) = await changes.PutAsync(Decoded(id), body.Value, cancellation);
        return refusal?.ToResult() ?? Results.Ok(stored);
    }

    private static async Task<IResult> DeleteAsync(string id, CustomerBook book) =>
        await book.DeleteAsync(Decoded(id), CancellationToken.None) ? Results.NoContent() : NoSuchCustomer.ToResult();

    private static async Task<IResult> LoadAsync(
        [Description("With true, the table is checked and not stored.")] string? dryRun,
        CustomerChanges changes,
        HttpContext http
    )
    {
        var isDryRun = Parameters.Flag("dryRun", dryRun);
        var (report, refusal) = await changes.LoadAsync(http.TakeBody(), isDryRun, http.RequestAborted);
        return refusal?.ToResult() ?? Results.Ok(report);
    }
}
