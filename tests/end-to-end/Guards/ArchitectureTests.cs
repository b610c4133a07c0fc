using System.Reflection;
using System.Xml.Linq;
using GearQuote.Contracts;
using GearQuote.Defaults.Hosting;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Guards;

public sealed class ArchitectureTests
{
    public static TheoryData<string> Services => [.. ServiceName.All];

    [Theory]
    [MemberData(nameof(Services))]
    public void A_service_sees_only_contracts_and_defaults(string service)
    {
        Assert.Equal(["GearQuote.Defaults"], ProjectsReferencedBy($"services/{service}").Except(["GearQuote.Contracts"]));
        Assert.Empty(AssemblyOf(service).GetReferencedAssemblies().Select(other => other.Name)
            .Where(name => name.StartsWith("GearQuote", StringComparison.OrdinalIgnoreCase)).Except(["GearQuote.Contracts", "GearQuote.Defaults"]));
    }

    [Theory]
    [MemberData(nameof(Services))]
    public void A_service_reaches_databases_and_the_broker_through_defaults_alone(string service) => Assert.DoesNotContain(
        AssemblyOf(service).GetReferencedAssemblies(),
        other => other.Name.Split('.') is ["MongoDB" or "RabbitMQ", ..] or ["Microsoft", "Data", ..] or ["MassTransit", "RabbitMqTransport"]);

    [Fact]
    public void Defaults_sees_no_service_and_contracts_sees_nothing()
    {
        Assert.Equal(["GearQuote.Contracts"], ProjectsReferencedBy("services/defaults"));
        Assert.Empty(ProjectsReferencedBy("contracts"));
    }

    [Fact]
    public void Only_contracts_is_public()
    {
        Assert.NotEmpty(typeof(Order).Assembly.ExportedTypes);
        Assert.Empty(ServiceName.All.Append("defaults").Select(AssemblyOf).Append(typeof(Host.Hosting.Server).Assembly)
            .SelectMany(assembly => assembly.ExportedTypes).Select(type => type.FullName).Except(["Program"]));
    }

    private static Assembly AssemblyOf(string folder) => Assembly.Load($"GearQuote.{char.ToUpperInvariant(folder[0])}{folder[1..]}");

    private static IEnumerable<string> ProjectsReferencedBy(string folder) => XDocument.Load(Directory.GetFiles(Checkout.PathOf(folder), "*.csproj").Single())
        .Descendants("ProjectReference").Select(reference => Path.GetFileNameWithoutExtension((string)reference.Attribute("Include")));
}
