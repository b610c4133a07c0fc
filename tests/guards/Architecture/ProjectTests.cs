using GearQuote.Contracts;
using GearQuote.Testing;

namespace GearQuote.Guards.Tests.Architecture;

/// <summary>What each project may touch. docs/development/architecture.md draws the same.</summary>
public sealed class ProjectTests
{
    private static readonly string[] Libraries = ["editions", "formats", "loads", "platform", "prices", "texts"];
    private static readonly string[] Services = ["catalog", "orders", "quote", "sizing", "validator"];

    /// <summary>The projects that each may use, beside contracts.</summary>
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["contracts"] = [],
        ["editions"] = [],
        ["loads"] = [],
        ["texts"] = ["prices"],
        ["prices"] = ["editions"],
        ["formats"] = ["editions", "prices"],
        ["platform"] = ["editions", "prices"],
        ["catalog"] = ["editions", "platform"],
        ["validator"] = ["editions", "platform"],
        ["sizing"] = ["editions", "loads", "platform", "prices"],
        ["quote"] = ["editions", "platform", "prices", "texts"],
        ["orders"] = Libraries,
        ["api"] = [.. Libraries, "orders", "web"],
        ["web"] = [],
        ["host"] = [.. Libraries, .. Services, "api"],
    };

    public static TheoryData<string> Projects => [.. SourceProject.All.Select(project => project.Name)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_uses_only_the_projects_that_it_may(string name)
    {
        var project = SourceProject.Named(name);
        var used = SourceProject.All.Where(other => project.UsedAssemblies.Contains(other.Assembly.GetName().Name));

        Assert.Empty(project.Declared.Concat(used.Select(other => other.Name)).Except([.. MayUse[name], "contracts"]));
    }

    [Fact]
    public void Contracts_sees_nothing() => Assert.Empty(SourceProject.Named("contracts").Declared);

    [Fact]
    public void Only_platform_reaches_a_database_or_the_broker() =>
        Assert.Equal(
            ["platform"],
            UsersOf("MongoDB.", "RabbitMQ.", "Microsoft.Data.", "SQLitePCLRaw.", "MassTransit.RabbitMqTransport")
        );

    [Fact]
    public void Only_contracts_and_platform_know_MassTransit() =>
        Assert.Equal(["contracts", "platform"], UsersOf("MassTransit"));

    [Fact]
    public void No_service_knows_the_web_server() =>
        Assert.Equal(["api", "host", "platform", "web"], UsersOf("Microsoft.AspNetCore."));

    [Fact]
    public void Only_contracts_is_public()
    {
        var others = SourceProject.All.Where(project => project.Name != "contracts");

        Assert.NotEmpty(typeof(Order).Assembly.ExportedTypes);
        Assert.Empty(
            others
                .SelectMany(project => project.Assembly.ExportedTypes)
                .Select(type => type.FullName)
                .Except(["Program"])
        );
    }

    [Fact]
    public void The_diagram_names_every_project()
    {
        var page = File.ReadAllText(Checkout.PathOf("docs/development/architecture.md"));
        var diagram = page.Split("```mermaid")[1].Split("```")[0];

        Assert.All(SourceProject.All, project => Assert.Matches($@"\b{project.Name}\b", diagram));
    }

    private static IEnumerable<string> UsersOf(params string[] prefixes) =>
        SourceProject
            .All.Where(project =>
                project.UsedAssemblies.Any(used =>
                    prefixes.Any(prefix => used.StartsWith(prefix, StringComparison.Ordinal))
                )
            )
            .Select(project => project.Name)
            .Order(StringComparer.Ordinal);
}
