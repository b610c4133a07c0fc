using GearQuote.Orders.Customers;

namespace GearQuote.Orders.Tests.Importing.Tables;

public class CustomerSheetTests
{
    [Fact]
    public void Customers_come_from_every_sheet_as_it_is_shown()
    {
        var workbook = Files.Workbook(
            sheet =>
            {
                sheet.Row(3).Hide();
                sheet.Cell(2, 1).Style.NumberFormat.Format = "\"C-\"0000";
                var more = sheet.Workbook.AddWorksheet("More");
                more.Cell(1, 1).InsertData(new object[][] { ["name", "id"], ["Third", "C-3"] });
            },
            ["id", "name", "rating"],
            [1, "First", "good"],
            ["C-2", "Second", ""]
        );

        var table = CustomerTable.Read(workbook);

        Assert.Empty(table.Problems);
        Assert.Equal(["C-0001", "C-3"], table.Rows.Select(row => row.Id));
        Assert.Equal(
            [
                "Not used, since the name is unknown: sheet Orders, row 1, column rating.",
                "Left out, since it is hidden: sheet Orders, row 3.",
            ],
            table.Warnings
        );
    }
}
