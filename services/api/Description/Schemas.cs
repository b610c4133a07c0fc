using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using GearQuote.Contracts;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace GearQuote.Api.Description;

/// <summary>Brings the schemas that ASP.NET Core derives from the types in line with the JSON on the wire.</summary>
internal static class Schemas
{
    private const string HasNullItems = "gearquote-null-items";
    private const JsonSchemaType OptionTypes = JsonSchemaType.String | JsonSchemaType.Number | JsonSchemaType.Boolean;

    public static void Describe(OpenApiSchema schema, OpenApiSchemaTransformerContext context)
    {
        var shape = context.JsonTypeInfo;
        var type = Nullable.GetUnderlyingType(shape.Type) ?? shape.Type;
        if (type == typeof(OptionValue))
        {
            schema.Type = OptionTypes;
        }
        else if (type.IsEnum)
        {
            schema.Type = JsonSchemaType.String;
            schema.Enum = [.. Enum.GetValues(type).Cast<object>().Select(AsJson)];
        }
        else if (shape.Kind == JsonTypeInfoKind.Dictionary && shape.ElementType == typeof(OptionValue))
        {
            schema.AdditionalProperties = new OpenApiSchema { Type = OptionTypes };
        }
        else if (shape.Kind == JsonTypeInfoKind.Enumerable && MayHoldNull(context.JsonPropertyInfo))
        {
            schema.Metadata ??= new Dictionary<string, object>();
            schema.Metadata[HasNullItems] = true;
        }
        else if (type.IsAssignableTo(typeof(ProblemDetails)))
        {
            schema.Properties!["traceId"] = new OpenApiSchema
            {
                Type = JsonSchemaType.String,
                Description = "Finds the request in the server's log.",
            };
        }
        else if (shape.Kind == JsonTypeInfoKind.Object)
        {
            schema.Required?.ExceptWith(shape.Properties.Where(MayBeLeftOut).Select(property => property.Name));
        }
    }

    /// <summary>What can only be done once the schemas refer to each other, and it is known who sends which.</summary>
    public static void Complete(OpenApiDocument document)
    {
        var sent = NamesInRequests(document);
        foreach (var (name, component) in document.Components!.Schemas!)
        {
            if (component is not OpenApiSchema { Properties: not null } schema)
            {
                continue;
            }

            foreach (var property in schema.Properties.Values.OfType<OpenApiSchema>())
            {
                AllowNullItems(property);
            }

            if (!sent.Contains(name) && !name.EndsWith(nameof(ProblemDetails), StringComparison.Ordinal))
            {
                // An answer leaves out only what is null, so an empty list, for one, is always there.
                var alwaysThere = schema.Properties.Where(property => !MayBeNull(property.Value));
                schema.Required ??= new HashSet<string>();
                schema.Required.UnionWith(alwaysThere.Select(property => property.Key));
            }
        }
    }

    private static JsonNode AsJson(object member) => JsonSerializer.SerializeToNode(member, ContractJson.Options)!;

    private static bool MayBeLeftOut(JsonPropertyInfo property)
    {
        var ignore = (property.AttributeProvider as MemberInfo)?.GetCustomAttribute<JsonIgnoreAttribute>();
        return property.IsGetNullable && ignore?.Condition != JsonIgnoreCondition.Never;
    }

    private static bool MayHoldNull(JsonPropertyInfo? list)
    {
        if (list?.AttributeProvider is not PropertyInfo property)
        {
            return false;
        }

        // Reflection takes the items of a generic record's list for nullable, whatever its argument is.
        var items = new NullabilityInfoContext().Create(property).GenericTypeArguments;
        return !property.DeclaringType!.IsGenericType && items is [{ ReadState: NullabilityState.Nullable }];
    }

    private static void AllowNullItems(OpenApiSchema list)
    {
        if (list.Metadata?.Remove(HasNullItems) == true && !MayBeNull(list.Items!))
        {
            list.Items = new OpenApiSchema { OneOf = [new OpenApiSchema { Type = JsonSchemaType.Null }, list.Items!] };
        }
    }

    private static bool MayBeNull(IOpenApiSchema schema) =>
        schema.Type?.HasFlag(JsonSchemaType.Null) == true || schema.OneOf?.Any(MayBeNull) == true;

    private static HashSet<string> NamesInRequests(OpenApiDocument document)
    {
        HashSet<string> names = [];
        foreach (var operation in document.Paths.Values.SelectMany(path => path.Operations!.Values))
        {
            foreach (var body in operation.RequestBody?.Content?.Values ?? [])
            {
                AddNames(body.Schema, names);
            }
        }

        return names;
    }

    private static void AddNames(IOpenApiSchema? schema, HashSet<string> names)
    {
        if (schema is null || (schema is OpenApiSchemaReference named && !names.Add(named.Reference.Id!)))
        {
            return;
        }

        IOpenApiSchema?[] parts =
        [
            schema.Items,
            schema.AdditionalProperties,
            .. schema.OneOf ?? [],
            .. schema.Properties?.Values ?? [],
        ];
        foreach (var part in parts)
        {
            AddNames(part, names);
        }
    }
}
