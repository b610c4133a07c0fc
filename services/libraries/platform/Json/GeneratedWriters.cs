using System.Text.Json.Serialization;
using GearQuote.Contracts;

namespace GearQuote.Platform.Json;

/// <summary>
/// Compiled writers for the records of an order. Reading stays with reflection, since generated code would overwrite
/// the default of a field that is absent. The lazy lists get no writer, so that their converters are called.
/// </summary>
[JsonSourceGenerationOptions(
    GenerationMode = JsonSourceGenerationMode.Serialization,
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
)]
[JsonSerializable(typeof(AppliedDefault))]
[JsonSerializable(typeof(DecodedValue))]
[JsonSerializable(typeof(LoadCheck))]
[JsonSerializable(typeof(OrderLine))]
[JsonSerializable(typeof(Phase))]
[JsonSerializable(typeof(IReadOnlyList<AppliedDefault>), GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(IReadOnlyList<DecodedValue>), GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(IReadOnlyList<LoadCheck>), GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(IReadOnlyList<OrderLine>), GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(IReadOnlyList<Phase>), GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(LineRequest))]
[JsonSerializable(typeof(Order))]
[JsonSerializable(typeof(OrderInProgress))]
internal sealed partial class GeneratedWriters : JsonSerializerContext;
