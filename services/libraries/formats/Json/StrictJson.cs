using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using GearQuote.Contracts;

namespace GearQuote.Formats.Json;

/// <summary>
/// Reads what a user sent. Every unknown, repeated, missing or mistyped field is reported by its path, so that a slip
/// never passes as "not given". Null is taken as absent where a field is optional, and refused everywhere else.
/// </summary>
internal static class StrictJson
{
    private static readonly JsonSerializerOptions Options = new(ContractJson.Options)
    {
        Converters = { new WholeNumberConverter() },
    };

    public static bool TryRead<T>(
        ReadOnlyMemory<byte> utf8,
        [NotNullWhen(true)] out T? value,
        out IReadOnlyList<FieldProblem> problems,
        JsonLimits? limits = null
    )
        where T : class
    {
        var json = utf8.Span.StartsWith("\uFEFF"u8) ? utf8.Span[3..] : utf8.Span;
        value = null;
        try
        {
            problems = new JsonCheck(Options, limits ?? JsonLimits.Default).Run(json, typeof(T));
            value = problems.Count == 0 ? JsonSerializer.Deserialize<T>(json, Options) : null;
        }
        catch (JsonException error)
        {
            var place = $"line {error.LineNumber + 1}, column {error.BytePositionInLine + 1}";
            problems = [Malformed(json, place)];
        }

        return value is not null;
    }

    /// <summary>
    /// Names the field at which the JSON broke off, as in <c>"torqueNm": NaN</c> or <c>"torqueNm": 1,5</c>.
    /// </summary>
    private static FieldProblem Malformed(ReadOnlySpan<byte> utf8, string place)
    {
        var reader = new Utf8JsonReader(utf8);
        string? name = null;
        var hint = "";
        try
        {
            while (reader.Read())
            {
                var rest = utf8[(int)reader.BytesConsumed..];
                var goesOn =
                    reader.TokenType == JsonTokenType.Number && rest is [(byte)',', >= (byte)'0' and <= (byte)'9', ..];
                if (goesOn && name is not null)
                {
                    hint = " A number takes a decimal point, as in 1.5, and no comma.";
                    break;
                }

                name = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() : null;
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // This is the place that is looked for.
        }

        return new FieldProblem(
            FieldPath.Root.Field(name ?? "body").ToString(),
            $"The JSON is malformed at {place}.{hint}"
        );
    }
}
