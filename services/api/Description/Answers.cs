using GearQuote.Contracts;
using GearQuote.Formats.Tables;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace GearQuote.Api.Description;

/// <summary>The refusals that any route can give, and the headers that a client needs to read.</summary>
internal static class Answers
{
    private static readonly Dictionary<string, string> Refusals = new()
    {
        ["401"] = "The key or token is missing, unknown, revoked or expired.",
        ["403"] = "These credentials may not do this.",
        ["429"] = "Too many requests. Send this one again later.",
        ["default"] = "Any other refusal or failure.",
    };

    public static async Task DescribeAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        var responses = operation.Responses!;
        var problem = await ReferenceToAsync(typeof(HttpValidationProblemDetails), context, cancellation);
        foreach (var (status, description) in Refusals)
        {
            var content = new Dictionary<string, OpenApiMediaType>
            {
                ["application/problem+json"] = new() { Schema = problem },
            };
            responses.TryAdd(status, new OpenApiResponse { Description = description, Content = content });
        }

        AddHeader(responses["429"], "Retry-After", JsonSchemaType.Integer, "Seconds to wait.");
        AddHeader(responses.GetValueOrDefault("503"), "Retry-After", JsonSchemaType.Integer, "Seconds to wait.");
        foreach (var answer in context.Description.SupportedResponseTypes.Where(each => each.Type == typeof(Order)))
        {
            var response = responses[FormattableString.Invariant($"{answer.StatusCode}")];
            AddHeader(response, "ETag", JsonSchemaType.String, "The revision in quotes, to send in If-Match.");
        }

        if (operation.Parameters?.Any(parameter => parameter.Name == "report") == true)
        {
            var file = await ReferenceToAsync(typeof(Stream), context, cancellation);
            responses["200"].Content!.TryAdd("text/csv", new OpenApiMediaType { Schema = file });
            responses["200"].Content!.TryAdd(Spreadsheets.XlsxType, new OpenApiMediaType { Schema = file });
        }
    }

    private static async Task<OpenApiSchemaReference> ReferenceToAsync(
        Type type,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        var schema = await context.GetOrCreateSchemaAsync(type, cancellationToken: cancellation);
        context.Document!.AddComponent(type.Name, schema);
        return new OpenApiSchemaReference(type.Name, context.Document);
    }

    private static void AddHeader(IOpenApiResponse? answer, string name, JsonSchemaType type, string description)
    {
        if (answer is OpenApiResponse response)
        {
            response.Headers ??= new Dictionary<string, IOpenApiHeader>();
            response.Headers[name] = new OpenApiHeader
            {
                Description = description,
                Schema = new OpenApiSchema { Type = type },
            };
        }
    }
}
