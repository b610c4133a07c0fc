<?xml version="1.0"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
  <Styles>
    <Style ss:ID="po"><NumberFormat ss:Format="&quot;PO-&quot;0000"/></Style>
    <Style ss:ID="kn"><NumberFormat ss:Format="0&quot; kN&quot;"/></Style>
    <Style ss:ID="share"><NumberFormat ss:Format="Percent"/></Style>
    <Style ss:ID="struck"><Font ss:StrikeThrough="1"/></Style>
  </Styles>
  <Worksheet ss:Name="Order"><Table>
    <Row><Cell><Data ss:Type="String">Purchase order</Data></Cell></Row>
    <Row><Cell><Data ss:Type="String">Customer</Data></Cell><Cell><Data ss:Type="String">Müller</Data></Cell></Row>
    <Row><Cell><Data ss:Type="String">PO number</Data></Cell><Cell ss:StyleID="po"><Data ss:Type="Number">18</Data></Cell></Row>
    <Row><Cell><Data ss:Type="String">Currency</Data></Cell><Cell><Data ss:Type="String">EUR</Data></Cell></Row>
    <Row ss:Index="6">
      <Cell><Data ss:Type="String">Pos</Data></Cell><Cell><Data ss:Type="String">Type</Data></Cell>
      <Cell><Data ss:Type="String">Qty</Data></Cell><Cell><Data ss:Type="String">Mounting</Data></Cell>
      <Cell><Data ss:Type="String">Speed</Data></Cell><Cell><Data ss:Type="String">Torque</Data></Cell>
      <Cell><Data ss:Type="String">Radial force</Data></Cell><Cell><Data ss:Type="String">Delivery date</Data></Cell>
      <Cell><Data ss:Type="String">Price</Data></Cell><Cell><Data ss:Type="String">Discount %</Data></Cell>
    </Row>
    <Row>
      <Cell><Data ss:Type="Number">10</Data></Cell><Cell><Data ss:Type="String">K402AG0560ME20</Data></Cell>
      <Cell><Data ss:Type="Number">2</Data></Cell><Cell ss:MergeDown="1"><Data ss:Type="String">EL1</Data></Cell>
      <Cell><Data ss:Type="Number">30</Data></Cell><Cell><Data ss:Type="Number">140.5</Data></Cell>
      <Cell ss:StyleID="kn"><Data ss:Type="Number">6</Data></Cell>
      <Cell><Data ss:Type="DateTime">2027-03-01T00:00:00.000</Data></Cell>
      <Cell><Data ss:Type="Number">1180.5</Data></Cell><Cell ss:StyleID="share"><Data ss:Type="Number">0.1</Data></Cell>
    </Row>
    <Row>
      <Cell><Data ss:Type="Number">20</Data></Cell>
      <Cell><Data ss:Type="String">K402AG0560ME20</Data><Comment><ss:Data>with feet</ss:Data></Comment></Cell>
      <Cell><Data ss:Type="Number">3</Data></Cell>
    </Row>
    <Row ss:Hidden="1"><Cell><Data ss:Type="Number">30</Data></Cell><Cell><Data ss:Type="String">K402AG0560ME20</Data></Cell><Cell><Data ss:Type="Number">50</Data></Cell></Row>
    <Row ss:StyleID="struck"><Cell><Data ss:Type="Number">40</Data></Cell><Cell><Data ss:Type="String">K402AG0560ME20</Data></Cell><Cell><Data ss:Type="Number">60</Data></Cell></Row>
    <Row><Cell ss:Index="2"><Data ss:Type="String">Total</Data></Cell><Cell><Data ss:Type="Number">115</Data></Cell></Row>
  </Table></Worksheet>
</Workbook>
