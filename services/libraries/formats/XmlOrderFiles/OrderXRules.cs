using GearQuote.Formats.Documents;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>What <see cref="OrderXOrders"/> does not take. Anything else holds the order.</summary>
internal static class OrderXRules
{
    private const string Anywhere = """
        **/@schemeID|@listID|@listVersionID|@format|@currencyID|@mimeCode|SubjectCode|AttachmentBinaryObject
        """;

    private const string Parties = "SellerTradeParty|BuyerTradeParty|BuyerRequisitionerTradeParty|BuyerAgentTradeParty";
    private const string Agreement = "SupplyChainTradeTransaction/ApplicableHeaderTradeAgreement";
    private const string Delivery = "SupplyChainTradeTransaction/ApplicableHeaderTradeDelivery";
    private const string Settlement = "SupplyChainTradeTransaction/ApplicableHeaderTradeSettlement";

    public static UnreadRules OfHeader { get; } =
        new(
            harmless: $"""
            {Anywhere} ExchangedDocument/CopyIndicator|RequestedResponseTypeCode
            ExchangedDocumentContext/BusinessProcessSpecifiedDocumentContextParameter
            ExchangedDocumentContext/GuidelineSpecifiedDocumentContextParameter
            {Agreement}/{Parties}/ID|GlobalID|Name|SpecifiedLegalOrganization|DefinedTradeContact
            {Agreement}/{Parties}/PostalTradeAddress|URIUniversalCommunication|SpecifiedTaxRegistration
            {Agreement}/BuyerOrderReferencedDocument|PreviousOrderChangeReferencedDocument
            {Agreement}/PreviousOrderResponseReferencedDocument
            {Agreement}/QuotationReferencedDocument/FormattedIssueDateTime
            {Delivery}/ShipToTradeParty/ID|SpecifiedLegalOrganization|URIUniversalCommunication|SpecifiedTaxRegistration
            {Settlement}/InvoicerTradeParty|InvoiceeTradeParty|ApplicableTradeTax
            {Settlement}/SpecifiedTradeSettlementHeaderMonetarySummation
            """,
            reported: $"""
            ExchangedDocument/EffectiveSpecifiedPeriod {Agreement}/{Parties}
            {Delivery}/RequestedDeliverySupplyChainEvent/OccurrenceSpecifiedPeriod
            {Agreement}/BuyerReference|ProductEndUserTradeParty|ApplicableTradeDeliveryTerms|SpecifiedProcuringProject
            {Agreement}/SellerOrderReferencedDocument|ContractReferencedDocument|RequisitionReferencedDocument
            {Agreement}/AdditionalReferencedDocument|CatalogueReferencedDocument|BlanketOrderReferencedDocument
            {Agreement}/PreviousOrderReferencedDocument|UltimateCustomerOrderReferencedDocument
            {Delivery}/ShipToTradeParty|UltimateShipToTradeParty|ShipFromTradeParty|RequestedDespatchSupplyChainEvent
            {Settlement}/TaxCurrencyCode|InvoiceCurrencyCode|SpecifiedTradePaymentTerms|SpecifiedLogisticsServiceCharge
            {Settlement}/ReceivableSpecifiedTradeAccountingAccount
            """,
            described: "ExchangedDocument/Name",
            withheld: $"{Settlement}/SpecifiedTradeSettlementPaymentMeans"
        );

    public static UnreadRules OfLine { get; } =
        new(
            harmless: $"""
            {Anywhere} SpecifiedTradeProduct/DesignatedProductClassification
            SpecifiedTradeProduct/ApplicableProductCharacteristic/TypeCode
            SpecifiedLineTradeAgreement/GrossPriceProductTradePrice|BuyerRequisitionerTradeParty
            SpecifiedLineTradeAgreement/QuotationReferencedDocument/LineID|FormattedIssueDateTime
            SpecifiedLineTradeDelivery/PartialDeliveryAllowedIndicator/Indicator=true
            SpecifiedLineTradeSettlement/ApplicableTradeTax|SpecifiedTradeSettlementLineMonetarySummation
            """,
            reported: """
            SpecifiedTradeProduct/ID|IndustryAssignedID|ModelID|BatchID|IndividualTradeProductInstance
            SpecifiedTradeProduct/ApplicableSupplyChainPackaging|OriginTradeCountry
            SpecifiedTradeProduct/AdditionalReferenceReferencedDocument
            SpecifiedLineTradeDelivery/RequestedDeliverySupplyChainEvent/OccurrenceSpecifiedPeriod
            SpecifiedLineTradeAgreement/BuyerOrderReferencedDocument|ContractReferencedDocument
            SpecifiedLineTradeAgreement/AdditionalReferencedDocument|CatalogueReferencedDocument
            SpecifiedLineTradeAgreement/BlanketOrderReferencedDocument|UltimateCustomerOrderReferencedDocument
            SpecifiedLineTradeDelivery/PartialDeliveryAllowedIndicator/Indicator
            SpecifiedLineTradeDelivery/PackageQuantity|PerPackageUnitQuantity|ShipToTradeParty|ShipFromTradeParty
            SpecifiedLineTradeDelivery/UltimateShipToTradeParty|RequestedDespatchSupplyChainEvent
            SpecifiedLineTradeSettlement/SpecifiedTradeAllowanceCharge|ReceivableSpecifiedTradeAccountingAccount
            """,
            described: "SpecifiedTradeProduct/Name|Description|BrandName|ModelName"
        );
}
