using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;
using GearQuote.Contracts;

namespace GearQuote.Benchmarks.Validation;

/// <summary>
/// The validator of any build, loaded from its folder into this process. Its types are found by their names alone,
/// since they have moved between releases.
/// </summary>
internal sealed class LoadedValidator : AssemblyLoadContext
{
    private readonly string folder;
    private readonly List<Type> types;
    private readonly object validator;
    private readonly MethodInvoker validate;

    public LoadedValidator(string folder)
    {
        this.folder = folder;
        string[] names = ["Contracts", "Defaults", "Editions", "Catalog", "Validator"];
        var paths = names.Select(name => Path.Combine(folder, $"GearQuote.{name}.dll")).Where(File.Exists);
        types = [.. paths.SelectMany(path => LoadFromAssemblyPath(path).GetTypes())];

        var files = Named("EmbeddedFiles").GetMethod("ShippedEdition")!.Invoke(null, null);
        var reading = Named("EditionReader").GetMethod("Read")!.Invoke(null, [files])!;
        var edition = reading.GetType().GetProperty("Whole")!.GetValue(reading);
        validator = Named("LineValidator").GetMethod("For")!.Invoke(null, [edition])!;
        validate = MethodInvoker.Create(validator.GetType().GetMethod("Validate", [Named(nameof(OrderLine))])!);
    }

    /// <summary>The line as that build's own type.</summary>
    public object Adopt(OrderLine line) =>
        JsonSerializer
            .SerializeToElement(line, ContractJson.Options)
            .Deserialize(Named(nameof(OrderLine)), ContractJson.Options)!;

    public object Validate(object adopted) => validate.Invoke(validator, adopted)!;

    public bool Passes(OrderLine line)
    {
        var judged = JsonSerializer.SerializeToElement(Validate(Adopt(line)), ContractJson.Options);
        return judged.GetProperty("validation").GetProperty("verdict").ValueEquals("pass");
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var path = Path.Combine(folder, $"{assemblyName.Name}.dll");
        var isOwn = assemblyName.Name!.StartsWith("GearQuote.", StringComparison.Ordinal);
        return isOwn && File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    private Type Named(string name) => types.First(type => type.Name == name);
}
