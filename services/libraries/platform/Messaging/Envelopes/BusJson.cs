using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;
using GearQuote.Contracts;
using GearQuote.Platform.Json;

namespace GearQuote.Platform.Messaging.Envelopes;

/// <summary>How messages are written and read.</summary>
internal static class BusJson
{
    private static readonly ConcurrentDictionary<Type, IContractConverter> Converters = new();

    /// <summary>
    /// MassTransit's options are shared by all buses of a process, so they may have been changed already.
    /// </summary>
    public static JsonSerializerOptions WithContracts(JsonSerializerOptions options)
    {
        if (options.Converters.FirstOrDefault() is ContractConverters)
        {
            return options;
        }

        var strict = new JsonSerializerOptions(options) { WriteIndented = false };
        strict.Converters.Insert(0, new ContractConverters());
        return strict;
    }

    /// <summary>Reads the contract that starts at the reader, and leaves the reader at its end.</summary>
    public static object? Read(ref Utf8JsonReader reader, Type contract) => ConverterOf(contract).Read(ref reader);

    public static void Write(Utf8JsonWriter writer, object message) =>
        ConverterOf(message.GetType()).Write(writer, message);

    private static IContractConverter ConverterOf(Type contract) =>
        Converters.GetOrAdd(contract, static type =>
            (IContractConverter)Activator.CreateInstance(typeof(ContractConverter<>).MakeGenericType(type))!
        );

    private interface IContractConverter
    {
        object? Read(ref Utf8JsonReader reader);

        void Write(Utf8JsonWriter writer, object message);
    }

    /// <summary>
    /// Hands the contracts to <see cref="LazyJson"/>. MassTransit's own JSON would read the price "13,75" as 1375.
    /// </summary>
    private sealed class ContractConverters : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.Assembly == typeof(ContractJson).Assembly;

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            (JsonConverter)ConverterOf(typeToConvert);
    }

    /// <summary>
    /// Calls the converter itself, since <see cref="JsonSerializer"/> would scan each message once more before reading
    /// it.
    /// </summary>
    private sealed class ContractConverter<T> : JsonConverter<T>, IContractConverter
    {
        private readonly JsonConverter<T> reading = (JsonConverter<T>)LazyJson.ForReading.GetConverter(typeof(T));
        private readonly JsonConverter<T> writing = (JsonConverter<T>)LazyJson.Options.GetConverter(typeof(T));

        public object? Read(ref Utf8JsonReader reader) => Read(ref reader, typeof(T), LazyJson.ForReading);

        public void Write(Utf8JsonWriter writer, object message) => Write(writer, (T)message, LazyJson.Options);

        public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reading.Read(ref reader, typeToConvert, LazyJson.ForReading);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writing.Write(writer, value, LazyJson.Options);
    }
}
