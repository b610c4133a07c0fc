using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderModel;

/// <summary>The headings that release 0.1 knew. They go before those of <see cref="ExportHeadings"/>.</summary>
internal static class UsualHeadings
{
    /// <summary>
    /// The usual headings in English, German, French and Spanish. Case, accents, spaces and punctuation do not count.
    /// </summary>
    public static readonly Dictionary<string, string> ByColumn = new()
    {
        [Customer] =
            "customer id|customer no|customer number|customer code|buyer|account|Kunde|Kundennummer|Kundennr|"
            + "Kd-Nr|Debitor|client|code client|no client|n client|numéro client|numéro de client|cliente|"
            + "código cliente|código de cliente|número de cliente",
        [Reference] =
            "ref|order|order no|order number|order id|order ref|order reference|PO|PO no|PO number|purchase "
            + "order|Referenz|Bestellung|Bestellnummer|Bestellnr|Auftrag|Auftragsnummer|Auftragsnr|commande|no "
            + "commande|n commande|no de commande|n de commande|numéro de commande|référence commande|bon de "
            + "commande|referencia|pedido|no pedido|n pedido|no de pedido|n de pedido|número de pedido",
        [Currency] = "currency code|Währung|Waehrung|devise|monnaie|moneda|divisa",
        [OrderColumns.TypeCode] =
            "type|code|product|product code|model|Typ|Typencode|Typcode|Typenschlüssel|Typschlüssel|"
            + "Typenbezeichnung|Typbezeichnung|Produkt|code type|code de type|code produit|désignation de type|"
            + "produit|modèle|tipo|código|código de tipo|código tipo|código de producto|producto|modelo",
        [Article] =
            "article no|article number|item|item no|item number|part|part no|part number|SKU|material|Artikel|"
            + "Artikelnummer|Artikelnr|Art-Nr|Materialnummer|Sachnummer|code article|référence article|artículo|"
            + "código de artículo",
        [Quantity] = "qty|pcs|pieces|Menge|Anzahl|Stück|Stückzahl|Bestellmenge|quantité|qté|cantidad|cant|unidades",
        [Unit] = "UOM|unit of measure|Einheit|Mengeneinheit|unité|unidad",
        ["mountingPosition"] = "mounting|Einbaulage|position de montage|posición de montaje|forma constructiva",
        ["motorShaftDiameterMm"] =
            "motor shaft|motor shaft mm|motor shaft diameter|Motorwelle|Motorwelle mm|Motorwellendurchmesser|"
            + "arbre moteur|arbre moteur mm|eje motor|eje motor mm",
        ["speedRpm"] =
            "speed|rpm|output speed|output speed rpm|Drehzahl|Drehzahl 1/min|Drehzahl U/min|Abtriebsdrehzahl|"
            + "vitesse|vitesse tr/min|velocidad|velocidad rpm",
        ["torqueNm"] = "torque|output torque|output torque Nm|Drehmoment|Drehmoment Nm|couple|couple Nm|par|par Nm",
        ["powerKw"] = "power|Leistung|Leistung kW|puissance|puissance kW|potencia|potencia kW",
        ["radialForceN"] =
            "radial force|Radialkraft|Radialkraft N|force radiale|force radiale N|fuerza radial|fuerza radial N",
        ["axialForceN"] = "axial force|Axialkraft|Axialkraft N|force axiale|force axiale N|fuerza axial|fuerza axial N",
        ["hoursPerDay"] = "Stunden pro Tag|heures par jour|horas por día",
        ["ambientC"] = "ambient|ambient temperature|Umgebungstemperatur|température ambiante|temperatura ambiente",
    };
}
