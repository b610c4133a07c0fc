namespace GearQuote.Orders.Tests.Importing;

public class TrainImportTests
{
    [Theory]
    [InlineData(
        "customer,reference,currency,Pos,typeCode,quantity,drives\n"
            + "C,R,EUR,10,P431SGSS0100ME,1,20\nC,R,EUR,20,KNK060-A-22/24,1,"
    )]
    [InlineData(
        """
            { "customer": "C", "reference": "R", "currency": "EUR", "lines": [
              { "id": 10, "typeCode": "P431SGSS0100ME", "quantity": 1, "drives": 20 },
              { "id": "20", "typeCode": "KNK060-A-22/24", "quantity": 1 }] }
            """
    )]
    public void A_file_says_which_line_drives_which(string file)
    {
        var order = Assert.Single(Files.Read(file).Orders);

        Assert.Empty(order.Findings);
        Assert.Equal([("10", "20"), ("20", null)], order.Request.Lines.Select(line => (line.Id, line.Drives)));
    }
}
