<?xml version="1.0" encoding="UTF-8"?>
<rsm:SCRDMCCBDACIOMessageStructure xmlns:rsm="urn:un:unece:uncefact:data:SCRDMCCBDACIOMessageStructure:100" xmlns="urn:un:unece:uncefact:data:standard:ReusableAggregateBusinessInformationEntity:128" xmlns:udt="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:128">
  <rsm:ExchangedDocumentContext>
    <TestIndicator><udt:Indicator>false</udt:Indicator></TestIndicator>
    <GuidelineSpecifiedDocumentContextParameter><ID>urn:order-x.eu:1p0:extended</ID></GuidelineSpecifiedDocumentContextParameter>
  </rsm:ExchangedDocumentContext>
  <rsm:ExchangedDocument>
    <ID>PO-1</ID>
    <TypeCode>220</TypeCode>
    <IssueDateTime><udt:DateTimeString format="102">20261218</udt:DateTimeString></IssueDateTime>
    <PurposeCode>9</PurposeCode>
    <IncludedNote><Content>Gate 3</Content></IncludedNote>
  </rsm:ExchangedDocument>
  <rsm:SupplyChainTradeTransaction>
    <IncludedSupplyChainTradeLineItem>
      <AssociatedDocumentLineDocument><LineID>10</LineID></AssociatedDocumentLineDocument>
      <SpecifiedTradeProduct><GlobalID schemeID="0160">4000000000013</GlobalID><SellerAssignedID>P431SGSS0100ME</SellerAssignedID><BuyerAssignedID>A-10</BuyerAssignedID><Name>Planetary gear unit</Name></SpecifiedTradeProduct>
      <SpecifiedLineTradeAgreement><NetPriceProductTradePrice><ChargeAmount>1200.00</ChargeAmount></NetPriceProductTradePrice></SpecifiedLineTradeAgreement>
      <SpecifiedLineTradeDelivery><RequestedQuantity unitCode="C62">2</RequestedQuantity><RequestedDeliverySupplyChainEvent><OccurrenceDateTime><udt:DateTimeString format="102">20900301</udt:DateTimeString></OccurrenceDateTime></RequestedDeliverySupplyChainEvent></SpecifiedLineTradeDelivery>
      <SpecifiedLineTradeSettlement><SpecifiedTradeSettlementLineMonetarySummation><LineTotalAmount>2400.00</LineTotalAmount></SpecifiedTradeSettlementLineMonetarySummation></SpecifiedLineTradeSettlement>
    </IncludedSupplyChainTradeLineItem>
    <IncludedSupplyChainTradeLineItem>
      <AssociatedDocumentLineDocument><LineID>20</LineID></AssociatedDocumentLineDocument>
      <SpecifiedTradeProduct><BuyerAssignedID>A-20</BuyerAssignedID><ApplicableProductCharacteristic><Description>Position de montage</Description><Value>EL1</Value></ApplicableProductCharacteristic></SpecifiedTradeProduct>
      <SpecifiedLineTradeAgreement><NetPriceProductTradePrice><ChargeAmount>95000</ChargeAmount><BasisQuantity unitCode="C62">100</BasisQuantity></NetPriceProductTradePrice></SpecifiedLineTradeAgreement>
      <SpecifiedLineTradeDelivery>
        <RequestedQuantity unitCode="C62">10</RequestedQuantity>
        <RequestedDeliverySupplyChainEvent><OccurrenceDateTime><udt:DateTimeString format="102">20900115</udt:DateTimeString></OccurrenceDateTime><UnitQuantity>4</UnitQuantity></RequestedDeliverySupplyChainEvent>
        <RequestedDeliverySupplyChainEvent><OccurrenceDateTime><udt:DateTimeString format="102">20900215</udt:DateTimeString></OccurrenceDateTime><UnitQuantity>6</UnitQuantity></RequestedDeliverySupplyChainEvent>
      </SpecifiedLineTradeDelivery>
    </IncludedSupplyChainTradeLineItem>
    <ApplicableHeaderTradeAgreement>
      <SellerTradeParty><GlobalID schemeID="0088">7300010000018</GlobalID><Name>Seller GmbH</Name></SellerTradeParty>
      <BuyerTradeParty><GlobalID schemeID="0088">7300010000001</GlobalID><Name>Buyer SA</Name><DefinedTradeContact><PersonName>Purchasing</PersonName><TelephoneUniversalCommunication><CompleteNumber>+33 4 000</CompleteNumber></TelephoneUniversalCommunication><EmailURIUniversalCommunication><URIID>purchasing@buyer.example</URIID></EmailURIUniversalCommunication></DefinedTradeContact></BuyerTradeParty>
    </ApplicableHeaderTradeAgreement>
    <ApplicableHeaderTradeDelivery><ShipToTradeParty><Name>Dépôt</Name><PostalTradeAddress><PostcodeCode>69001</PostcodeCode><LineOne>1 rue de l'Usine</LineOne><CityName>Lyon</CityName><CountryID>FR</CountryID></PostalTradeAddress></ShipToTradeParty></ApplicableHeaderTradeDelivery>
    <ApplicableHeaderTradeSettlement>
      <OrderCurrencyCode>EUR</OrderCurrencyCode>
      <SpecifiedTradePaymentTerms><Description>30 days net</Description></SpecifiedTradePaymentTerms>
      <SpecifiedTradeSettlementHeaderMonetarySummation><LineTotalAmount>11900.00</LineTotalAmount><TaxBasisTotalAmount>11900.00</TaxBasisTotalAmount></SpecifiedTradeSettlementHeaderMonetarySummation>
    </ApplicableHeaderTradeSettlement>
  </rsm:SupplyChainTradeTransaction>
</rsm:SCRDMCCBDACIOMessageStructure>
