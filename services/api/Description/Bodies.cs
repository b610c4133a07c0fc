using GearQuote.Api.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace GearQuote.Api.Description;

/// <summary>Routes let every content type through. This names the ones that a client should send.</summary>
internal static class Bodies
{
    public static async Task DescribeAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        var content = operation.RequestBody?.Content;
        if (content is null || !content.Remove(Body.AnyType, out var declared))
        {
            return;
        }

        var metadata = context.Description.ActionDescriptor.EndpointMetadata;
        if (metadata.OfType<IAcceptsMetadata>().Last().RequestType != typeof(Stream))
        {
            content["application/json"] = declared;
        }

        if (metadata.OfType<FileBody>().Any())
        {
            var file = await context.GetOrCreateSchemaAsync(typeof(Stream), cancellationToken: cancellation);
            content.TryAdd("application/octet-stream", new OpenApiMediaType { Schema = file });
        }
    }
}
