using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderModel;

/// <summary>
/// The headings of order forms, and of exports from SAP, Odoo, ERPNext and Business Central, in English, German and
/// French. Of two headings for one column, the one that is listed first holds it.
/// </summary>
internal static class ExportHeadings
{
    private const int FirstRank = 10;

    private static readonly (string Column, string Headings)[] Listed =
    [
        (
            Customer,
            "Sold-to party|Sell-to Customer No.|Auftraggeber|Verk. an Deb.-Nr.|Debitorennr.|Donneur d'ordre|"
                + "N° donneur d'ordre|Customer account|Account no|Account number|KUNNR|Cust no|Customer name|"
                + "Kundenname|Nom du client"
        ),
        (
            Reference,
            "Purchasing Document|Einkaufsbeleg|Document d'achat|EBELN|Purchase order no|Purchase order number|"
                + "Bestellreferenz|Auftragsreferenz|Référence de la commande|Référence de commande|Document No.|"
                + "Belegnr.|Belegnummer|N° document|Sales Document|Verkaufsbeleg|Document de vente|Sales order|"
                + "Customer's Purchase Order|Customer PO|External Document No.|Externe Belegnummer|N° doc. externe|"
                + "Customer Reference|Kundenreferenz|Référence client|Your reference|Our reference|Ihre Referenz|"
                + "Unsere Referenz|RFQ|RFQ no|Anfragenummer|Anfrage-Nr.|ID|name"
        ),
        (
            Currency,
            "Document Currency|Order currency|Crcy|Curr|Währungscode|Belegwährung|Währg|Code devise|"
                + "Devise du document|WAERS|currency_id"
        ),
        (
            OrderColumns.TypeCode,
            "Supplier Material Number|Vendor Material Number|Lieferantenmaterialnummer|Lieferantenmaterialnr.|"
                + "N° article fournisseur|Vendor Item No.|Kred.-Artikelnr.|Référence fournisseur article|"
                + "Supplier Part Number|Supplier part no|Lieferanten-Artikelnummer|Vendor Product Code|"
                + "Manufacturer Part Number|Herstellerteilenummer|Hersteller-Teilenummer|MPN|IDNLF|Type designation|"
                + "Ordering code|Bestellcode|Bestellbezeichnung"
        ),
        (
            Article,
            "Material Number|Material no|Materialnr.|MATNR|Numéro d'article|N° article|N° d'article|Item Code|"
                + "Artikel-Code|Code de l'article|Internal Reference|Interne Referenz|Référence interne|default_code|"
                + "Customer Material Number|Kundenmaterialnummer|Customer's Item Code|Item Reference No.|"
                + "Artikelreferenznr.|No.|Nr.|N°"
        ),
        (Gtin, "EAN|EAN/UPC|UPC|EAN code|EAN13|Barcode|Strichcode|Code-barres|Code EAN"),
        (
            Quantity,
            "Order Quantity|Order qty|PO Quantity|Ordered quantity|Qty ordered|Quantity ordered|Auftragsmenge|"
                + "Quantité commandée|Quantité de commande|Qté commandée|Qté de commande|product_qty|product_uom_qty|"
                + "KWMENG|Requested quantity|Total Quantity"
        ),
        (
            Unit,
            "Order Unit|OUn|Sales Unit|Unit of Measure Code|Bestellmengeneinheit|BME|ME|Verkaufsmengeneinheit|"
                + "Einheitencode|Maßeinheit|Unité d'achat|Unité de commande|Unité de mesure|Unité de vente|"
                + "Code unité|UdM|MEINS|product_uom|product_uom_id"
        ),
        (
            LineId,
            "Line No.|Line number|Zeilennr.|N° ligne|N° de ligne|Pos|Pos.-Nr.|Position|Positionsnummer|Poste|"
                + "EBELP|POSNR|Line|Line item|Zeile|Ligne|Línea|Lfd. Nr."
        ),
        (
            Note,
            "notes|line note|remark|remarks|comment|comments|text|Item text|Long text|Bemerkung|Bemerkungen|"
                + "Anmerkung|Anmerkungen|Kommentar|Hinweis|Hinweise|Notiz|Positionstext|Langtext|Additional Notes|"
                + "Special instructions|remarque|remarques|commentaire|commentaires|observations|observaciones|nota"
        ),
        (
            Description,
            "Short Text|Kurztext|Texte court|Désignation|Bezeichnung|Beschreibung|Artikelbezeichnung|"
                + "Materialkurztext|Material Description|Item Name|Item description|Artikelname|Nom de l'article|"
                + "Product name|Libellé|Description 2|Beschreibung 2|Désignation 2|Descripción|TXZ01"
        ),
        (
            DeliveryDate,
            "Requested Delivery Date|Requested Receipt Date|Requested date|Deliv. Date|Required By|"
                + "Reqd by date|Date required|Need by|Due date|Wunschlieferdatum|Wunschtermin|"
                + "Gewünschtes Lieferdatum|Gewünschtes Wareneingangsdatum|Lieferdatum|Liefertermin|Benötigt bis|"
                + "Date de livraison souhaitée|Date livraison demandée|Date réception demandée|Date de livraison|"
                + "Date livraison|Requis pour|Fecha de entrega|Expected Arrival|Expected Receipt Date|"
                + "Expected Delivery Date|Erwartete Ankunft|Erwartetes Wareneingangsdatum|Arrivée prévue|"
                + "Date réception prévue|Scheduled Date|date_planned|commitment_date|schedule_date|EINDT"
        ),
        (
            Price,
            "Net Price|Nettopreis|Prix net|NETPR|Unit price|Net unit price|Price|Expected price|"
                + "Direct Unit Cost Excl. VAT|Direct Unit Cost|Unit Price Excl. VAT|Unit Price Excl. Tax|"
                + "EK-Preis ohne MwSt.|EK-Preis|VK-Preis ohne MwSt.|Einzelpreis|Stückpreis|Preis|"
                + "Coût unitaire direct HT|Coût unitaire direct|Prix unitaire HT|Prix unitaire|PU HT|Prix|"
                + "Precio unitario|Precio|price_unit|Rate"
        ),
        (PriceBase, "Price unit|Per|Price per|Preiseinheit|PE|pro|Base de prix|Unité de prix|PEINH"),
        (
            Discount,
            "Line Discount percent|Disc percent|Zeilenrabatt percent|Rabatt percent|Remise percent|"
                + "Remise ligne percent|Discount|Rabatt|Remise"
        ),
        (Drives, "Drives line|treibt Position|entraîne la ligne"),
        (Optional, "Optional item|Optional line|optionnel|Eventualposition|Bedarfsposition"),
        (
            OrderNote,
            "Header text|Kopftext|Terms and Conditions|Terms|Payment Terms|Payment|Incoterms|Incoterm|"
                + "Delivery terms|Zahlungsbedingungen|Zahlungsbedingung|Lieferbedingungen|Conditions de paiement|"
                + "Conditions de livraison"
        ),
        (Language, "Language code|Sprache|Sprachcode|Langue|Code langue|Idioma"),
        (
            Quote,
            "Quote|Quote no|Quotation|Quotation no|Your quote|Angebot|Angebotsnummer|Angebotsnr.|Ihr Angebot|"
                + "Devis|N° devis|N° de devis|Votre devis"
        ),
        (
            Status,
            "State|Order status|Line status|Item status|Action|Order Type|Document Type|Purchasing Doc. Type|"
                + "Aktion|Belegart|Einkaufsbelegart|Auftragsart|Bestellart|Statut|État|Type document|"
                + "Type de commande|Estado"
        ),
        (DocStatus, "Document Status"),
        (
            Withdrawn,
            "Canceled|Deleted|Deletion Indicator|Reason for Rejection|Rejected|Blocked|Returns Item|Is Return|"
                + "Return|Test|Test order|Löschkennzeichen|Gelöscht|Storniert|Storno|Absagegrund|Gesperrt|"
                + "Retourenposition|Annulé|Supprimé|Code de suppression|Témoin de suppression|Motif de refus|LOEKZ"
        ),
        (
            Harmless,
            "Date|Order Date|Document Date|Posting Date|Created on|Created by|Order Deadline|Confirmation Date|"
                + "Expiration|Datum|Bestelldatum|Belegdatum|Auftragsdatum|Buchungsdatum|Bestellfrist|"
                + "Date de commande|Date de la commande|Date du document|Date document|Fecha|Vendor|Supplier|"
                + "Supplier Name|Vendor/supplying plant|Supplier/Supplying Plant|Buy-from Vendor No.|"
                + "Buy-from Vendor Name|Vendor Reference|Lieferant|Lieferant/Lieferwerk|Eink. von Kred.-Nr.|"
                + "Lieferantenreferenz|Fournisseur|N° fournisseur|Company|Company Code|Unternehmen|Buchungskreis|"
                + "Société|Plant|Storage Location|Location Code|Bin Code|Warehouse|Werk|Lagerort|Lagerortcode|"
                + "Lagerplatzcode|Lager|Division|Magasin|Code magasin|Entrepôt|Purchasing Group|Purch. Organization|"
                + "Purchasing Organization|Material Group|Item Group|Item Category|Account Assignment Category|"
                + "Purchase Requisition|Purchasing Info Rec.|Einkäufergruppe|Einkaufsorganisation|Warengruppe|"
                + "Positionstyp|Kontierungstyp|Bestellanforderung|Groupe d'acheteurs|Organisation d'achats|"
                + "Groupe de marchandises|Cost Center|Cost Centre|Project|G/L Account|Kostenstelle|Projekt|Sachkonto|"
                + "Centre de coûts|Projet|Salesperson|Purchase Representative|Sales Team|Source Document|Series|"
                + "Price List|Exchange Rate|Page|Seite|Fax|VAT ID|VAT no|USt-IdNr.|Amount|Line Amount|"
                + "Line Amount Excl. VAT|Line total|Net Order Value|Net Value|Total|Total price|Subtotal|"
                + "Untaxed Amount|Grand Total|Taxes|Tax|Tax code|VAT|Betrag|Zeilenbetrag ohne MwSt.|Bestellnettowert|"
                + "Nettowert|Gesamt|Gesamtpreis|Summe|Zwischensumme|Steuern|MwSt.|Montant|Montant HT|"
                + "Montant ligne HT|Total HT|Valeur nette|Sous-total|TVA|Qty. to Receive|Qty. to Invoice|"
                + "Qty. to Ship|Reserved Quantity|Stock UOM|Still to be delivered (qty)|Still to be invoiced (qty)|"
                + "Menge akt. Lieferung|Menge akt. Rechnung|Qté à recevoir|Qté à facturer"
        ),
        (
            $"{Contact}.name",
            "Contact|Contact person|Contact name|Ansprechpartner|Kontakt|Kontaktperson|Interlocuteur|Nom du contact"
        ),
        ($"{Contact}.email", "E-mail|E-mail address|E-Mail-Adresse|Kontakt E-Mail|Courriel|Adresse e-mail"),
        ($"{Contact}.phone", "Phone|Phone no|Telephone|Tel|Telefon|Telefonnr.|N° téléphone"),
    ];

    private static readonly (string Address, string Names)[] Addresses =
    [
        (
            ShipTo,
            "Ship to|Deliver to|Delivery|Shipping|Lief. an|Liefer|Lieferung|Lieferadresse|Warenempfänger|Destinataire|"
                + "Livraison|de livraison"
        ),
        (BillTo, "Bill to|Invoice to|Invoice|Billing|Rech. an|Rechnungs|Rechnungsadresse|Facturation|de facturation"),
    ];

    /// <summary>An address in one cell is the part "address".</summary>
    private static readonly (string Part, string Names)[] AddressParts =
    [
        ("name", "name|party|nom"),
        ("street", "street|street 2|address 2|Straße|Strasse|Adresse 2|rue"),
        ("address", "address|Adresse|Anschrift"),
        ("postcode", "postcode|postal code|zip|zip code|PLZ|PLZ-Code|code postal"),
        ("city", "city|town|Ort|Stadt|ville"),
        ("region", "region|state|county|Bundesland"),
        ("country", "country|country code|country/region code|Land|Länder-/Regionscode|pays"),
        ("id", "id|code|GLN"),
    ];

    private static readonly Dictionary<string, ColumnMeaning> ByKey = Index();

    /// <param name="key">A heading's <see cref="TableFile.NameKey"/>.</param>
    public static ColumnMeaning? Find(string key) => ByKey.GetValueOrDefault(key);

    private static Dictionary<string, ColumnMeaning> Index()
    {
        Dictionary<string, ColumnMeaning> byKey = [];
        foreach (var (column, headings) in Listed.Concat(AddressHeadings()))
        {
            foreach (var (index, heading) in headings.Split('|').Prepend(column).Index())
            {
                var meaning = new ColumnMeaning(column, FirstRank + index, IsNew: true)
                {
                    IsOfEnquiry = heading is "RFQ" or "RFQ no" or "Anfragenummer" or "Anfrage-Nr.",
                    NeedsSign = heading is "Discount" or "Rabatt" or "Remise",
                };
                byKey.TryAdd(TableFile.NameKey(heading), meaning);
            }
        }

        return byKey;
    }

    private static IEnumerable<(string Column, string Headings)> AddressHeadings()
    {
        yield return ($"{ShipTo}.address", "Ship to|Deliver to|Warenempfänger|Lieferung an|Destinataire|Livrer à");
        yield return ($"{BillTo}.address", "Bill to|Invoice to|Rechnungsempfänger|Rechnung an|Facturer à");
        foreach (var (address, names) in Addresses)
        {
            foreach (var (part, partNames) in AddressParts)
            {
                var pairs = names.Split('|').SelectMany(name => Pairs(name, partNames));
                yield return ($"{address}.{part}", string.Join('|', pairs));
            }
        }
    }

    private static IEnumerable<string> Pairs(string name, string partNames) =>
        partNames.Split('|').SelectMany(part => new[] { $"{name} {part}", $"{part} {name}" });
}
