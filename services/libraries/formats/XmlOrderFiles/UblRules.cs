using GearQuote.Formats.Documents;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>What <see cref="UblOrders"/> does not take. Anything else holds the order.</summary>
internal static class UblRules
{
    /// <summary>These say which list a code is from, or what language a text is in.</summary>
    private const string Attributes = """
        **/@schemeID|@schemeName|@schemeAgencyID|@schemeAgencyName|@schemeVersionID|@schemeURI|@schemeDataURI
        **/@listID|@listName|@listAgencyID|@listAgencyName|@listVersionID|@listURI|@listSchemeURI|@name|@lang
        **/@languageID|@languageLocaleID|@currencyID|@currencyCodeListVersionID|@mimeCode
        **/@unitCodeListID|@unitCodeListAgencyID|@unitCodeListAgencyName
        """;

    private const string Parties =
        "BuyerCustomerParty|SellerSupplierParty|OriginatorCustomerParty|AccountingCustomerParty";

    public static UnreadRules OfHeader { get; } =
        new(
            harmless: $"""
            {Attributes}
            UBLVersionID ProfileID ProfileExecutionID UUID CopyIndicator Signature TaxTotal
            AnticipatedMonetaryTotal/TaxExclusiveAmount|TaxInclusiveAmount|PayableAmount|PayableRoundingAmount
            AnticipatedMonetaryTotal/AllowanceTotalAmount|ChargeTotalAmount
            {Parties}/CustomerAssignedAccountID|SupplierAssignedAccountID|AdditionalAccountID
            {Parties}/Party/EndpointID|PartyIdentification|PartyName|PartyLegalEntity|PartyTaxScheme
            {Parties}/Party/PostalAddress|PhysicalLocation|WebsiteURI|Person|Language
            {Parties}/Party/Contact/ID|Name|Telephone|Telefax|ElectronicMail
            OrderReference/IssueDate|IssueTime|UUID|SalesOrderID|CopyIndicator
            QuotationDocumentReference/IssueDate|IssueTime|UUID|DocumentType|DocumentTypeCode
            Delivery/ID Delivery/DeliveryParty/EndpointID|PartyIdentification|PartyLegalEntity|PartyTaxScheme
            Delivery/RequestedDeliveryPeriod/StartTime|EndTime **/EmbeddedDocumentBinaryObject
            """,
            reported: $"""
            {Parties} AnticipatedMonetaryTotal
            SalesOrderID CustomerReference AccountingCost AccountingCostCode ValidityPeriod RequestedValidityPeriod
            SubmissionDueDate RequestedInvoiceCurrencyCode PricingCurrencyCode TaxCurrencyCode OrderReference
            OrderDocumentReference OriginatorDocumentReference CatalogueReference CatalogueDocumentReference
            AdditionalDocumentReference Contract ProjectReference FreightForwarderParty Delivery DeliveryTerms
            PaymentTerms TransactionConditions DestinationCountry TaxExchangeRate PricingExchangeRate
            PaymentExchangeRate
            """,
            held: "AllowanceCharge Delivery/Quantity|MinimumQuantity|MaximumQuantity",
            withheld: "PaymentMeans",
            dates: "Delivery/PromisedDeliveryPeriod|EstimatedDeliveryPeriod Delivery/Despatch/RequestedDespatchDate"
        );

    public static UnreadRules OfLine { get; } =
        new(
            harmless: $"""
            {Attributes}
            ID UUID PrivacyCode SecurityClassificationCode QuotationLineReference/LineID
            LineItem/UUID|TotalTaxAmount|TaxTotal|OriginatorParty LineItem/Price/AllowanceCharge
            LineItem/PartialDeliveryIndicator|BackOrderAllowedIndicator=true,1
            LineItem/Delivery/ID LineItem/Delivery/RequestedDeliveryPeriod/StartTime|EndTime
            LineItem/Item/CommodityClassification|ClassifiedTaxCategory|Keyword|CatalogueIndicator
            LineItem/Item/PackQuantity|PackSizeNumeric=1 LineItem/Item/PackQuantity/@unitCode
            LineItem/Item/AdditionalItemProperty/ID|NameCode **/EmbeddedDocumentBinaryObject
            """,
            reported: """
            SubstitutionStatusCode CatalogueLineReference OrderLineReference DocumentReference
            LineItem/SalesOrderID|AccountingCost|AccountingCostCode|PartialDeliveryIndicator|BackOrderAllowedIndicator
            LineItem/MinimumBackorderQuantity|MaximumBackorderQuantity|Delivery|DeliveryTerms|OrderedShipment
            LineItem/AllowanceCharge|LineReference LineItem/Price/PriceList|ValidityPeriod
            LineItem/Item/ManufacturersItemIdentification|CatalogueItemIdentification|AdditionalItemIdentification
            LineItem/Item/CatalogueDocumentReference|OriginCountry|OriginAddress|ManufacturerParty|ItemInstance
            LineItem/Item/TransactionConditions
            """,
            held: "LineItem/Delivery/MinimumQuantity|MaximumQuantity|DeliveryLocation|DeliveryAddress",
            described: "LineItem/Item/Name|Description|BrandName|ModelName",
            dates: "LineItem/Delivery/PromisedDeliveryPeriod|EstimatedDeliveryPeriod "
                + "LineItem/Delivery/Despatch/RequestedDespatchDate",
            prices: "LineItem/PricingReference"
        );
}
