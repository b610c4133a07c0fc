using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Scalar.AspNetCore;

namespace GearQuote.Api.Description;

/// <summary>The OpenAPI document at <c>/openapi/v1.json</c>, and a page to browse it at <c>/docs</c>.</summary>
internal static class ApiDescription
{
    /// <summary>Whatever the page's script may try, the browser lets it reach this server only.</summary>
    private const string OwnHostOnly =
        "default-src 'self' data: blob:; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'";

    public static void AddApiDescription(this IServiceCollection services) =>
        services.AddOpenApi(options =>
            options
                .AddDocumentTransformer(
                    (document, _, _) =>
                    {
                        document.Info = new()
                        {
                            Title = "GearQuote",
                            Version = "1",
                            Description = "Checks and quotes orders for industrial gear units.",
                        };
                        document.Servers = [];
                        Schemas.Complete(document);
                        return Task.CompletedTask;
                    }
                )
                .AddSchemaTransformer(
                    (schema, context, _) =>
                    {
                        Schemas.Describe(schema, context);
                        return Task.CompletedTask;
                    }
                )
                .AddOperationTransformer(
                    async (operation, context, cancellation) =>
                    {
                        ParameterTypes.Describe(operation);
                        await Bodies.DescribeAsync(operation, context, cancellation);
                        await Answers.DescribeAsync(operation, context, cancellation);
                    }
                )
        );

    public static void MapApiDescription(this IEndpointRouteBuilder routes)
    {
        routes.MapOpenApi();
        routes
            .MapScalarApiReference("/docs", page =>
                page.WithTitle("GearQuote API")
                    .DisableDefaultFonts()
                    .DisableTelemetry()
                    .DisableAgent()
                    .DisableMcp()
                    .HideClientButton()
                    .HideDeveloperTools()
            )
            .AddEndpointFilter(
                (call, next) =>
                {
                    call.HttpContext.Response.Headers.ContentSecurityPolicy = OwnHostOnly;
                    return next(call);
                }
            );
    }
}
