using System.Runtime.CompilerServices;

namespace GearQuote.Guards.Tests.Releases;

/// <summary>A program written against a release keeps working. Each release is built from its own commit.</summary>
public sealed class ReleaseTests
{
    public static TheoryData<string> Versions => [.. Build.ReleasedVersions];

    [Theory]
    [MemberData(nameof(Versions))]
    public void The_OpenAPI_document_has_only_grown_but_for_the_listed_corrections(string version)
    {
        var released = Build.Of(version).Document("contracts/openapi.json");
        var current = Build.Current.Document("contracts/openapi.json");

        Corrections.Apply(Build.Current.Document($"tests/guards/Releases/corrections/{version}.json"), released);
        AnswerFields.AllowNew(released, current);

        AssertNone(DocumentChanges.Between(released, current));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void The_AsyncAPI_document_has_only_grown(string version) =>
        AssertOnlyGrown(version, "contracts/asyncapi.json");

    [Theory]
    [MemberData(nameof(Versions))]
    public void Every_command_and_flag_is_kept(string version)
    {
        var released = Flags.Of(Build.Of(version));

        Assert.Contains("gearquote serve --data takes System.String", released);
        AssertNone(released.Except(Flags.Of(Build.Current)));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void Every_setting_is_kept_with_its_default_and_its_bounds(string version)
    {
        var released = SettingNames.Of(Build.Of(version));

        Assert.Contains(
            "GearQuote:Orders:MaxWaiting takes System.Int32 [RangeAttribute(1, 1000000)], by default 10000",
            released
        );
        Assert.Contains(released, setting =>
            setting.StartsWith("GearQuote:Access:BootstrapKey ", StringComparison.Ordinal)
        );
        Assert.Contains(released, setting => setting.StartsWith("GearQuote:Imports:Folder ", StringComparison.Ordinal));
        Assert.Contains("GEARQUOTE_API_KEY is read", released);
        AssertNone(released.Except(SettingNames.Of(Build.Current)));
    }

    /// <summary>ApiCompat sees what is removed or changed in the assembly, but not this.</summary>
    [Theory]
    [MemberData(nameof(Versions))]
    public void No_released_record_gains_a_required_member(string version)
    {
        var release = Build.Of(version);
        var releasedTypes = release.Types.Where(type => type.IsPublic).Select(type => type.FullName).ToHashSet();

        AssertNone(RequiredMembers(Build.Current, releasedTypes).Except(RequiredMembers(release, releasedTypes)));
    }

    private static IEnumerable<string> RequiredMembers(Build build, HashSet<string> types) =>
        build
            .Types.Where(type => types.Contains(type.FullName))
            .SelectMany(type => type.GetProperties())
            .Where(property => property.IsDefined(typeof(RequiredMemberAttribute), inherit: false))
            .Select(property => $"{property.DeclaringType.Name}.{property.Name} is required");

    private static void AssertOnlyGrown(string version, string path) =>
        AssertNone(DocumentChanges.Between(Build.Of(version).Document(path), Build.Current.Document(path)));

    private static void AssertNone(IEnumerable<string> breaks)
    {
        var all = string.Join('\n', breaks);
        Assert.True(all.Length == 0, $"This differs from the release:\n{all}");
    }
}
