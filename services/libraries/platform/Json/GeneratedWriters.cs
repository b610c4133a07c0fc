using System.Text.Json.Serialization;
using GearQuote.Contracts;

namespace GearQuote.Platform.Json;

/// <summary>
/// Compiled writers for the records that make up most of an order. Reading stays with reflection, since generated
/// code would overwrite the default of a field that is absent.
/// </summary>
[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Serialization,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
)]
[JsonSerializable(typeof(Application))]
[JsonSerializable(typeof(AppliedDefault))]
[JsonSerializable(typeof(DecodedValue))]
[JsonSerializable(typeof(LoadCheck))]
[JsonSerializable(typeof(Quotation))]
internal sealed partial class GeneratedWriters : JsonSerializerContext;
