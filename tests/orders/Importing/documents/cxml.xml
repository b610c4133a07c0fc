<?xml version="1.0" encoding="UTF-8"?>
<cXML payloadID="1@buyer.example" timestamp="2026-12-18T10:00:00+01:00">
  <Header>
    <From><Credential domain="GLN"><Identity>7300010000001</Identity></Credential></From>
    <To><Credential domain="GLN"><Identity>7300010000018</Identity></Credential></To>
    <Sender><Credential domain="NetworkID"><Identity>hub</Identity><SharedSecret>hush-hush</SharedSecret></Credential><UserAgent>Hub</UserAgent></Sender>
  </Header>
  <Request deploymentMode="production"><OrderRequest>
    <OrderRequestHeader orderID="PO-1" orderDate="2026-12-18" type="new" orderVersion="1">
      <Total><Money currency="EUR">11,900.00</Money></Total>
      <ShipTo><Address><Name xml:lang="fr">Dépôt</Name><PostalAddress><Street>1 rue de l'Usine</Street><City>Lyon</City><PostalCode>69001</PostalCode><Country isoCountryCode="FR">France</Country></PostalAddress></Address></ShipTo>
      <PaymentTerm payInNumberOfDays="30"/>
      <Contact role="purchasingAgent"><Name xml:lang="en">Purchasing</Name><Email>purchasing@buyer.example</Email><Phone><TelephoneNumber><CountryCode isoCountryCode="FR">33</CountryCode><AreaOrCityCode>4</AreaOrCityCode><Number>000</Number></TelephoneNumber></Phone></Contact>
      <Comments>Gate 3</Comments>
    </OrderRequestHeader>
    <ItemOut quantity="2" lineNumber="10" requestedDeliveryDate="2090-03-01">
      <ItemID><SupplierPartID>P431SGSS0100ME</SupplierPartID><BuyerPartID>A-10</BuyerPartID></ItemID>
      <ItemDetail>
        <UnitPrice><Money currency="EUR">1200.00</Money></UnitPrice>
        <Description xml:lang="en">Planetary gear unit</Description>
        <UnitOfMeasure>EA</UnitOfMeasure>
        <Classification domain="UNSPSC">26111500</Classification>
        <ItemDetailIndustry><ItemDetailRetail><EANID>4000000000013</EANID></ItemDetailRetail></ItemDetailIndustry>
      </ItemDetail>
    </ItemOut>
    <ItemOut quantity="10" lineNumber="20">
      <ItemID><BuyerPartID>A-20</BuyerPartID></ItemID>
      <ItemDetail>
        <UnitPrice><Money currency="EUR">95000</Money></UnitPrice>
        <UnitOfMeasure>EA</UnitOfMeasure>
        <PriceBasisQuantity quantity="100" conversionFactor="1"><UnitOfMeasure>EA</UnitOfMeasure></PriceBasisQuantity>
        <Extrinsic name="mountingPosition">EL1</Extrinsic>
      </ItemDetail>
      <ScheduleLine quantity="4" requestedDeliveryDate="2090-01-15T12:00:00+01:00"><UnitOfMeasure>EA</UnitOfMeasure></ScheduleLine>
      <ScheduleLine quantity="6" requestedDeliveryDate="2090-02-15T12:00:00+01:00"><UnitOfMeasure>EA</UnitOfMeasure></ScheduleLine>
    </ItemOut>
  </OrderRequest></Request>
</cXML>
