using System.Text;
using GearQuote.Formats.Motors;

namespace GearQuote.Formats.Tests.Motors;

public sealed class MotorSheetTests
{
    [Fact]
    public void Motors_come_from_every_table_as_it_is_shown()
    {
        const string Page = """
            <table><tr><td>name<td>ratedTorqueNm<td>inertiaKgcm2<td>colour
            <tr><td>A<td>250 Ncm<td>0.002 kg m²<td>black
            <tr hidden><td>B<td>3<td>4</table>
            <table><tr><td>inertiaKgcm2<td>name<tr><td>20<td>C</table>
            """;

        var file = MotorFile.Read(Encoding.UTF8.GetBytes(Page), mostRows: 10);

        Assert.Empty(file.Problems);
        Assert.Equal(
            [("A", 2.5, 0.002), ("C", null, 0.002)],
            file.Rows.Select(row => (row.Motor.Name, row.Motor.RatedTorqueNm, row.Motor.InertiaKgm2))
        );
        Assert.Equal(
            ["Not used, since the name is unknown: row 1, column colour.", "Left out, since it is hidden: row 3."],
            file.Notes
        );
    }
}
