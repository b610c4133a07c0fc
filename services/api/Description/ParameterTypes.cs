using System.Text.Json.Nodes;
using GearQuote.Api.Imports;
using GearQuote.Contracts;
using GearQuote.Orders.Imports;
using GearQuote.Orders.Webhooks;
using Microsoft.OpenApi;

namespace GearQuote.Api.Description;

/// <summary>
/// Routes take every parameter as text, so that a bad one is refused by name. This says what each really is. A name
/// means the same on every route, but for those that are listed with their operation.
/// </summary>
internal static class ParameterTypes
{
    public static void Describe(OpenApiOperation operation)
    {
        foreach (var parameter in operation.Parameters?.OfType<OpenApiParameter>() ?? [])
        {
            parameter.Schema = SchemaOf(operation.OperationId, parameter.Name) ?? parameter.Schema;
            parameter.Required |= IsRequired(operation.OperationId, parameter.Name);
        }

        if (operation.OperationId == "listenToEvents")
        {
            operation.Parameters = [.. operation.Parameters ?? [], LastEventId()];
        }
    }

    private static OpenApiSchema? SchemaOf(string? operation, string? name) =>
        name switch
        {
            "wait" or "ratioMin" or "ratioMax" => new() { Type = JsonSchemaType.Number },
            "limit" or "line" or "revision" or "quoteValidDays" => new() { Type = JsonSchemaType.Integer },
            "dryRun" or "datasheets" => new() { Type = JsonSchemaType.Boolean },
            "report" => OneOf<ReportFormat>(),
            "format" when operation is "getOrderAnswer" => OneOf<AnswerFormat>(),
            "status" when operation is "listDeliveries" or "listMails" => OneOf<DeliveryStatus>(),
            "status" => OneOf<OrderStatus>(),
            _ => null,
        };

    private static bool IsRequired(string? operation, string? name) =>
        name == "code" && operation is "getDataSheet" or "getDataSheetPdf";

    private static OpenApiSchema OneOf<TEnum>()
        where TEnum : struct, Enum =>
        new()
        {
            Type = JsonSchemaType.String,
            Enum = [.. Enum.GetNames<TEnum>().Select(name => JsonValue.Create(name.ToLowerInvariant()))],
        };

    private static OpenApiParameter LastEventId() =>
        new()
        {
            Name = "Last-Event-ID",
            In = ParameterLocation.Header,
            Description = "The id of the last event that was received. The stream goes on after it.",
            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
        };
}
