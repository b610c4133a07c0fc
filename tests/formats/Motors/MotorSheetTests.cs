using System.Text;
using GearQuote.Contracts;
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

    [Theory]
    [InlineData(
        "Typ;Nennmoment [Nm];Spitzenmoment [Nm];Nenndrehzahl [1/min];Max. Drehzahl [U/min];"
            + "Trägheitsmoment [kgcm²];Gewicht [kg];Wellendurchmesser [mm]",
        "A;4,7;18;3000;7200;7,7;7,1;24"
    )]
    [InlineData(
        "Modèle;Couple nominal (N·m);Couple crête (Nm);Vitesse nominale (tr/min);Vitesse max. (tr/min);"
            + "Inertie (kg·cm²);Poids (kg);Diamètre d’arbre (mm)",
        "A;4,7;18;3000;7200;7,7;7,1;24"
    )]
    [InlineData(
        "Type;MN (Ncm);Mmax in Nm;nN (1/min);nmax (1/min);J (10^-4 kgm²);m (kg);d (mm)",
        "A;470;18;3000;7200;7,7;7,1;24"
    )]
    [InlineData(
        "name;Rated torque;peak_torque_nm;ratedspeedrpm;Maximum speed, rpm;Inertia (gcm2);massKg;Shaft (cm)",
        "A;470 Ncm;18;3000;7200;7700;7,1;2,4"
    )]
    public void Usual_headings_are_read_in_their_units(string header, string row)
    {
        var expected = new Motor
        {
            Name = "A",
            RatedTorqueNm = 4.7,
            PeakTorqueNm = 18,
            RatedSpeedRpm = 3000,
            MaxSpeedRpm = 7200,
            InertiaKgm2 = 0.00077,
            MassKg = 7.1,
            ShaftDiameterMm = 24,
        };

        var file = MotorFile.Read(Encoding.UTF8.GetBytes($"{header}\n{row}"), mostRows: 10);

        Assert.Empty(file.Problems);
        Assert.Equal(expected, Assert.Single(file.Rows).Motor);
    }

    [Theory]
    [InlineData("Nr;Nennmoment (Nm);Nenndrehzahl (1/min)", "body", "no column for the motor's name")]
    [InlineData("Name;Preis;Lager", "body", "no column of figures")]
    [InlineData("Name;Nennmoment;Nenndrehzahl (1/min)", "row 1, column Nennmoment", "no unit")]
    [InlineData("Name;Nennmoment (kW);Nenndrehzahl (1/min)", "row 1, column Nennmoment (kW)", "cannot be converted")]
    public void A_refused_header_says_what_it_lacks(string header, string place, string words)
    {
        var file = MotorFile.Read(Encoding.UTF8.GetBytes($"{header}\nA;5;3000"), mostRows: 10);

        Assert.Equal(place, Assert.Single(file.Problems).Field);
        Assert.Contains(words, file.Problems[0].Message, StringComparison.Ordinal);
    }
}
