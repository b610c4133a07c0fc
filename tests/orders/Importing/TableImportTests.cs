using System.Text;
using GearQuote.Contracts;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Imports;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests.Importing;

public class TableImportTests
{
    private const string Header = "customer;reference;currency;typeCode;quantity";

    private static readonly object[][] Rows =
    [
        [
            "customer",
            "reference",
            "currency",
            "typeCode",
            "quantity",
            "mountingPosition",
            "motorShaftDiameterMm",
            "speedRpm",
            "torqueNm",
        ],
        ["Müller & Söhne", "0017", "EUR", "K402AG0560ME20", 2, "EL1", 23.5, 30, 140.5],
        ["C-2", "PO-9", "EUR", Files.Rossi, 1, "", "", "", ""],
        ["Müller & Söhne", "0017", "EUR", "P431SGSS0100ME", 1200, "", "", "", ""],
    ];

    private static readonly Dictionary<string, Func<byte[]>> Savings = new()
    {
        ["UTF-8 with a mark"] = () => [.. Encoding.UTF8.Preamble, .. Utf8(Text(','))],
        ["UTF-16 with a mark"] = () => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Text('\t'))],
        ["UTF-16 big-endian without a mark"] = () => Encoding.BigEndianUnicode.GetBytes(Text(',')),
        ["Windows code page"] = () => TextDecoder.FindCodePage("windows-1252").GetBytes(Text(';')),
        ["semicolons and decimal commas"] = () => Utf8(Text(';').Replace(".5", ",5", StringComparison.Ordinal)),
        ["commas and quoted decimal commas"] = () =>
            Utf8(Text(',').Replace("23.5", "\"23,5\"", StringComparison.Ordinal)),
        ["grouped thousands"] = () => Utf8(Text(';').Replace("1200", "1.200,00", StringComparison.Ordinal)),
        ["a sep line"] = () => Utf8($"sep=|\r\n{Text('|')}"),
        ["a title and empty rows"] = () =>
            Utf8($"[Export] Orders, week 51\n;;;\n{Text(';').Replace("\n", "\n\n;;;;\n", StringComparison.Ordinal)}"),
        ["old line ends"] = () => Utf8(Text(',').Replace('\n', '\r')),
        ["a separator after every row"] = () => Utf8(Text(',').Replace("\n", ",\n", StringComparison.Ordinal)),
        ["spaces around cells"] = () => Utf8(Text(';').Replace(";", " ; ", StringComparison.Ordinal)),
        ["a no-break space and a decomposed accent in a later row"] = () =>
            Utf8(
                Text(';')
                    .Replace(
                        "Müller & Söhne;0017;EUR;P",
                        "Mu\u0308ller\u00A0&  Söhne;0017;EUR;P",
                        StringComparison.Ordinal
                    )
            ),
        ["zeros kept by a formula"] = () => Utf8(Text(';').Replace("0017", "=\"0017\"", StringComparison.Ordinal)),
        ["columns in another order"] = () => Utf8(Text(';', [.. Rows.Select(row => row.Reverse().ToArray())])),
        ["capitals"] = () => Headed([.. Rows[0].Select(heading => heading.ToString().ToUpperInvariant())]),
        ["English"] = () =>
            Headed(
                "Customer No.",
                "PO Number",
                "Currency",
                "Type code",
                "Qty",
                "Mounting position",
                "Motor shaft (mm)",
                "Speed [rpm]",
                "Torque [Nm]"
            ),
        ["German"] = () =>
            Headed(
                "Kunde",
                "Bestellnummer",
                "Währung",
                "Typenschlüssel",
                "Menge",
                "Einbaulage",
                "Motorwelle",
                "Drehzahl",
                "Drehmoment"
            ),
        ["French"] = () =>
            Headed(
                "Client",
                "N° de commande",
                "Devise",
                "Code produit",
                "Quantité",
                "Position de montage",
                "Arbre moteur",
                "Vitesse",
                "Couple"
            ),
        ["Spanish"] = () =>
            Headed(
                "Cliente",
                "Nº de pedido",
                "Moneda",
                "Código",
                "Cantidad",
                "Posición de montaje",
                "Eje motor",
                "Velocidad",
                "Par"
            ),
        ["a mapping from the settings"] = () =>
            Utf8(Text(';').Replace("typeCode", "Getriebe", StringComparison.Ordinal)),
        ["XLSX"] = () =>
            Files.Workbook(sheet => sheet.Row(1).InsertRowsAbove(2).First().Cell(1).Value = "Orders", Rows),
        ["XLSX with a reference as a padded number"] = () =>
            Files.Workbook(sheet => sheet.Cell(2, 2).SetValue(17).Style.NumberFormat.Format = "0000", Rows),
        ["XLS"] = () => File.ReadAllBytes(Checkout.PathOf("tests/orders/Importing/orders.xls")),
    };

    public static TheoryData<string> Ways => [.. Savings.Keys];

    [Fact]
    public void Rows_group_into_orders_with_their_options_and_loads()
    {
        var reading = Files.Read(Text(','));

        Assert.Empty(reading.Problems);
        Assert.Equal(
            [("Müller & Söhne", "0017"), ("C-2", "PO-9")],
            reading.Orders.Select(order => (order.Request.Customer, order.Request.Reference))
        );
        Assert.Equal([("K402AG0560ME20", 2), ("P431SGSS0100ME", 1200), (Files.Rossi, 1)], reading.Lines);
        var first = reading.Orders[0].Request.Lines[0];
        Assert.Equal(
            new Dictionary<string, OptionValue> { ["mountingPosition"] = "EL1", ["motorShaftDiameterMm"] = 23.5 },
            first.Options
        );
        Assert.Equal(new SteadyLoad { SpeedRpm = 30, TorqueNm = 140.5 }, first.Application.Steady);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void The_same_orders_saved_another_way_give_the_same_result(string way)
    {
        var reading = Files.Read(Savings[way]());

        Assert.Empty(reading.Problems);
        Assert.Equal(Files.Read(Text(',')).Content, reading.Content);
        Assert.Equal(way == "Windows code page", reading.Notes.Count > 0);
    }

    [Theory]
    [InlineData("P431SGSS0100ME;2,3", "quantity", "whole number")]
    [InlineData("P431SGSS0100ME;0", "quantity", "whole number")]
    [InlineData("P431SGSS0100ME;1,234", "quantity", "ambiguous")]
    [InlineData("P431SGSS0100ME;2.000", "quantity", "ambiguous")]
    [InlineData("P431SGSS0100ME;two", "quantity", "not a number")]
    [InlineData("P431SGSS0100ME;", "quantity", "no quantity")]
    [InlineData("14-Jul;1", "typeCode", "date")]
    [InlineData("01.12.1950;1", "typeCode", "date")]
    [InlineData("7.10E+16;1", "typeCode", "rounded number")]
    [InlineData("#REF!;1", "typeCode", "formula")]
    public void A_doubtful_cell_is_named_and_rejects_its_own_order_only(string cells, string column, string cause)
    {
        var reading = Files.Read($"{Header}\nC;A;EUR;P431SGSS0100ME;1\nC;A;EUR;{cells}\nC;B;EUR;P431SGSS0100ME;1\n");

        Assert.Equal($"row 3, column {column}", reading.OnlyError().Location);
        Assert.Contains(cause, reading.OnlyError().Message, StringComparison.Ordinal);
        Assert.Equal(["A"], reading.Rejected);
        Assert.Equal((3, 2), (reading.Lines.Count, reading.Orders[0].Findings[0].Line));
    }

    [Fact]
    public void A_decimal_comma_is_a_fraction_and_never_a_larger_number() =>
        Assert.Equal(
            13.75,
            Files
                .Read($"{Header};speed;torque\nC;A;EUR;P431SGSS0100ME;1;100;13,75\n")
                .Orders[0]
                .Request.Lines[0]
                .Application.Steady.TorqueNm
        );

    [Theory]
    [InlineData("C,A,EUR,P431SGSS0100ME,2,3,", "A")]
    [InlineData("C,A,EUR,MR 3I 5 PC3E – 71A 4 230.400 B5/9,89,1,", "A")]
    [InlineData("\n,,,P431SGSS0100ME,1,", "A")]
    [InlineData("C,,EUR,P431SGSS0100ME,1,", "A")]
    [InlineData(",B,EUR,P431SGSS0100ME,1,", "B")]
    [InlineData("C,7.10E+16,EUR,P431SGSS0100ME,1,", "A B")]
    [InlineData("C,A,EUR,P431SGSS0100ME,1,\"unclosed", "A B")]
    [InlineData("C,A,USD,P431SGSS0100ME,1,", "A")]
    [InlineData("C,A,EUR,P431SGSS0100ME,1,5\" flange", "")]
    [InlineData("Total,,,,2,", "")]
    public void No_order_goes_through_that_a_damaged_row_may_belong_to(string row, string rejected)
    {
        var reading = Files.Read(
            $"customer,reference,currency,typeCode,quantity,remark\nC,A,EUR,P431SGSS0100ME,1,\n{row}\nC,B,EUR,P431SGSS0100ME,1,\nD,Z,EUR,P431SGSS0100ME,1,\n"
        );

        Assert.Equal((3, rejected), (reading.Orders.Count, string.Join(' ', reading.Rejected)));
    }

    [Fact]
    public void A_workbooks_dates_and_failed_formulas_are_named()
    {
        var reading = Files.Read(
            Files.Workbook(
                sheet =>
                {
                    sheet.Cell(3, 4).Value = new DateTime(1950, 12, 1);
                    sheet.Cell(2, 7).Value = ClosedXML.Excel.XLError.DivisionByZero;
                },
                Rows
            )
        );

        Assert.Equal(
            ["row 2, column motorShaftDiameterMm", "row 3, column typeCode"],
            reading.Problems.Select(problem => problem.Location)
        );
        Assert.Equal(["0017", "PO-9"], reading.Rejected);
    }

    [Fact]
    public void A_column_that_is_not_used_is_reported_and_half_a_load_is_refused()
    {
        var reading = Files.Read($"{Header};speedRpm;Twist\nC;A;EUR;P431SGSS0100ME;1;100;2\n");

        Assert.Contains(ImportProblem.Warning("row 1, column Twist", "The column is not used."), reading.Problems);
        Assert.Equal(["A"], reading.Rejected);
    }

    [Theory]
    [InlineData("customer;reference;typeCode\nC;A;P431SGSS0100ME\n", "no column for quantity")]
    [InlineData("Kunde;Bestellung;Auftrag;Typ;Menge\nC;A;B;P431SGSS0100ME;1\n", "can each mean reference")]
    [InlineData("Dear Sirs,\nplease send two gearboxes.\n", "no column for")]
    [InlineData(Header, "no rows")]
    [InlineData(" \n", "empty")]
    public void A_table_that_cannot_be_read_says_why(string text, string cause)
    {
        var reading = Files.Read(text);

        Assert.Empty(reading.Orders);
        Assert.Contains(cause, reading.OnlyError().Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_call_fills_in_what_the_file_leaves_out_and_overrides_nothing()
    {
        var reading = Files.Read(
            "customer;order;type;qty\n;A;P431SGSS0100ME;1\nOwn;B;P431SGSS0100ME;1\n",
            new ImportCall("test", "Given", "chf")
        );

        Assert.Equal(
            [("Given", "CHF"), ("Own", "CHF")],
            reading.Orders.Select(order => (order.Request.Customer, order.Request.Currency))
        );
    }

    [Fact]
    public void A_caller_that_is_bound_to_a_customer_imports_for_no_other()
    {
        var reading = Files.Read(Text(','), new ImportCall("test") { OnlyFor = "C-2" });

        Assert.Equal(("C-2", "row 2"), (Assert.Single(reading.Orders).Request.Customer, reading.OnlyError().Location));
    }

    [Theory]
    [InlineData("a-100;;", "K402AG0560ME20", "EL3")]
    [InlineData(";A-100;", "K402AG0560ME20", "EL3")]
    [InlineData("A-100;k402 ag0560 me20;EL1", "K402AG0560ME20", "EL1")]
    [InlineData("unlisted;P431SGSS0100ME;EL1", "P431SGSS0100ME", "EL1")]
    [InlineData("A-100;P431SGSS0100ME;", null, null)]
    [InlineData("unlisted;;", null, null)]
    public void A_buyers_article_stands_for_its_code_and_options(string cells, string? code, string? position)
    {
        var listed = new CrossReference
        {
            Article = "A-100",
            TypeCode = "K402AG0560ME20",
            Options = new() { ["mountingPosition"] = "EL3" },
        };

        var order = Assert.Single(
            Files
                .Read(
                    $"customer;reference;currency;quantity;article;typeCode;mountingPosition\nC;A;EUR;1;{cells}\n",
                    null,
                    listed
                )
                .Orders
        );

        var line = order.Request.Lines[0];
        Assert.Equal(
            (code, position),
            order.Findings.Count > 0 ? (null, null) : (line.TypeCode, line.Options["mountingPosition"].Text)
        );
    }

    [Fact]
    public void A_cross_reference_list_is_read_from_a_table_and_refused_for_a_doubled_article()
    {
        var (list, problems) = ArticleList.Read(
            Utf8("Artikel;Typ;Einbaulage\n0042;K402AG0560ME20;EL3\n0042;P431SGSS0100ME;\n"),
            Files.Columns
        );

        Assert.Equal(("0042", "EL3"), (list.Articles[0].Article, list.Articles[0].Options["mountingPosition"].Text));
        Assert.Equal("row 3.article", Assert.Single(problems).Field);
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Headed(params object[] headings) => Utf8(Text(';', [headings, .. Rows.Skip(1)]));

    private static string Text(char separator, object[][] rows = null) =>
        string.Concat(
            (rows ?? Rows).Select(row =>
                string.Join(
                    separator,
                    row.Select(cell => FormattableString.Invariant($"{cell}"))
                        .Select(cell => cell.Contains(separator) ? $"\"{cell}\"" : cell)
                ) + "\n"
            )
        );
}
