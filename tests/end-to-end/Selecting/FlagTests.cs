using GearQuote.EndToEnd.Tests.Keeping;

namespace GearQuote.EndToEnd.Tests.Selecting;

public sealed class FlagTests
{
    private const string Check = "check K402AG0560ME20 -o mountingPosition=EL1 --speed 30";

    [Theory]
    [InlineData($"{Check} --torque 1400,5", 1, "")]
    [InlineData($"{Check} --power 0,375", 0, "")]
    [InlineData($"{Check} --torque 1,400", 2, "such as 1400 or 1.4")]
    [InlineData($"{Check} --torque 1.400", 0, "--torque 1.400 is read as 1.4. If you mean 1400, write that.")]
    [InlineData($"{Check} --torque 140 --ambient 60", 2, "There is no flag --ambient.")]
    [InlineData("select --speed 30 --torque 140 --limit abc", 2, "--limit takes a whole number, and abc is none.")]
    [InlineData("select --speed 30 --torque 140 --limit 2", 0, "")]
    [InlineData("select --speed 30 --torqe 140", 2, "There is no flag --torqe.")]
    public async Task A_German_figure_is_understood_or_questioned_and_a_mistyped_flag_is_named(
        string line,
        int status,
        string complaint
    )
    {
        using var shell = new Shell();

        var run = (await shell.RunAsync(line.Split(' '))).Ended(status);

        Assert.Contains(complaint, run.Error, StringComparison.Ordinal);
        Assert.Equal(complaint.Length == 0, run.Error.Length == 0);
    }
}
