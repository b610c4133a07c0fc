using System.Text;
using GearQuote.Contracts;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Traces;

namespace GearQuote.Formats.Tests.Traces;

public sealed class TraceTableTests
{
    [Theory]
    [InlineData("timeSeconds,speedRpm,torqueNm\n0.25,60,1500")]
    [InlineData("Zeit [ms];Drehzahl (1/s);Drehmoment in kNm\n250;1;1,5")]
    [InlineData("t;n;M\nms;rpm;Nm\n250;60;1500")]
    [InlineData("time (s);rpm;Nm\n0,250;60;1.500\n0,5;60;2,5")]
    public void Samples_are_converted_from_the_units_of_their_columns(string csv) =>
        Assert.Equal(
            new TraceSample
            {
                TimeSeconds = 0.25,
                SpeedRpm = 60,
                TorqueNm = 1500,
            },
            Read(csv).Samples[0]
        );

    [Fact]
    public void A_second_table_goes_on_and_an_unknown_column_is_reported()
    {
        var (samples, warnings) = Read("seconds;rpm;Nm\n0;1;2\n\nNm;rpm;seconds;current\n9;1;1;4");

        Assert.Equal([2, 9], samples.Select(sample => sample.TorqueNm));
        Assert.Equal(["Not used, since the name is unknown: row 4, column current."], warnings);
    }

    [Theory]
    [InlineData("time;rpm;Nm\n0;1;2", "needs one column named \"timeSeconds\"")]
    [InlineData("seconds,rpm,Nm\n0,1,2,5", "more cells")]
    [InlineData("<table><tr><td>seconds<td>rpm<td>Nm<tr hidden><td>0<td>1<td>900</table>", "hidden")]
    public void No_sample_is_guessed_or_left_out(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<UnreadableFileException>(() => Read(text)).Message);

    private static (List<TraceSample> Samples, List<string> Warnings) Read(string text) =>
        TraceTable.Read(Encoding.UTF8.GetBytes(text), mostSamples: 100);
}
