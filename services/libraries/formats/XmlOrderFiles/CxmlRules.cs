using GearQuote.Formats.Documents;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>What <see cref="CxmlOrders"/> does not take. Anything else holds the order.</summary>
internal static class CxmlRules
{
    private const string Header = "OrderRequestHeader";

    public static UnreadRules OfHeader { get; } =
        new(
            harmless: $"""
            **/@lang|@isoCountryCode|@addressIDDomain|@alternateAmount|@alternateCurrency|Country
            {Header}/@isInternalVersion|Tax|Followup|DocumentReference|ControlKeys|LegalEntity|OrganizationalUnit
            {Header}/Contact|BillTo|BusinessPartner {Header}/Comments/@type
            {Header}/ShipTo/Address/Email|Phone|Fax|URL {Header}/ShipTo/Address/PostalAddress/@name
            """,
            reported: $"""
            {Header}/@requisitionID|@shipComplete|@effectiveDate|@expirationDate|@agreementID
            {Header}/@agreementPayloadID|@parentAgreementID|@parentAgreementPayloadID
            {Header}/ShipTo|Shipping|PaymentTerm|SupplierOrderInfo|TermsOfDelivery|DeliveryPeriod|IdReference
            {Header}/Extrinsic|OrderRequestHeaderIndustry {Header}/Comments/Attachment
            """,
            held: $"{Header}/Total/Modifications",
            withheld: $"{Header}/Payment **/PCard|SharedSecret",
            dates: $"{Header}/@pickUpDate"
        );

    public static UnreadRules OfLine { get; } =
        new(
            harmless: """
            **/@lang|@isoCountryCode|@addressIDDomain|@alternateAmount|@alternateCurrency|Country
            @requisitionID|@isItemChanged|@isAdHoc|@confirmationDueDate @itemType=item @itemClassification=material
            Path|SupplierID|Tax|Distribution|Contact|ControlKeys Comments/@type
            ShipTo/Address/Email|Phone|Fax|URL ShipTo/Address/PostalAddress/@name
            ItemDetail/Classification|URL|LeadTime|PlannedAcceptanceDays ItemDetail/UnitPrice/Modifications
            ItemDetail/PriceBasisQuantity/Description ItemDetail/PriceBasisQuantity/@conversionFactor=1,1.0,1.00,1.000
            ScheduleLine/@lineNumber|@originalRequestedDeliveryDate ScheduleLine/@type=immediate,backlog
            """,
            reported: """
            @agreementItemNumber ItemID/SupplierPartAuxiliaryID|IdReference
            ShipTo|Shipping|TermsOfDelivery|Tolerances|MasterAgreementReference|MasterAgreementIDInfo|Packaging|Batch
            ItemDetail/ManufacturerPartID|ManufacturerName|Extrinsic
            ScheduleLine/@deliveryWindow|Extrinsic
            """,
            described: "ItemDetail/Description",
            withheld: "**/PCard|SharedSecret",
            dates: "@requestedShipmentDate ScheduleLine/@requestedShipmentDate"
        );
}
