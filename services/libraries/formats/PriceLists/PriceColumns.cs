using System.Text.Json;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.PriceLists;

/// <summary>What a column of a price table holds. The last four hold for the whole list.</summary>
internal enum PriceColumn
{
    Product,
    Price,
    PricePerMetre,
    Per,
    Unit,
    LeadDays,
    Withdrawn,
    Status,
    Active,
    UpTo,
    CustomerGroup,
    Series,
    Option,
    Value,
    Percent,
    Discount,
    Amount,
    From,
    Customer,
    Currency,
    ValidFrom,
    ValidTo,
    QuoteValidDays,
}

/// <summary>What a heading of a price table means.</summary>
/// <param name="Rank">Of several headings for one column, the one with the lowest rank holds it.</param>
/// <param name="Unit">What the heading says after its name.</param>
internal sealed record PriceHeading(PriceColumn Column, int Rank, string? Unit = null);

/// <summary>The names that columns go by, in English, German, French and Spanish.</summary>
internal static class PriceColumns
{
    private static readonly Dictionary<PriceColumn, string> UsualNames = new()
    {
        [PriceColumn.Product] =
            "type, type code, code, article, Produkt, Typ, Artikel, produit, producto, tipo, código",
        [PriceColumn.Price] =
            "list price, unit price, base price, Preis, Listenpreis, Stückpreis, prix, prix unitaire, precio, "
            + "precio unitario",
        [PriceColumn.PricePerMetre] =
            "price per meter, price per m, Meterpreis, Preis pro Meter, prix au mètre, precio por metro",
        [PriceColumn.Series] = "Baureihe, série",
        [PriceColumn.Option] = "segment, opción",
        [PriceColumn.Value] = "Wert, valeur, valor",
        [PriceColumn.Percent] = "percentage, Prozent, pourcentage, porcentaje",
        [PriceColumn.Amount] = "Betrag, montant, importe",
        [PriceColumn.From] = "from quantity, min quantity, ab Menge, à partir de, desde",
        [PriceColumn.Customer] = "Kunde, client, cliente",
        [PriceColumn.Currency] = "Währung, devise, moneda",
        [PriceColumn.ValidFrom] = "gültig ab, valable du, válido desde",
        [PriceColumn.ValidTo] = "valid until, gültig bis, valable jusqu'au, válido hasta",
        [PriceColumn.QuoteValidDays] = "quote validity days",
    };

    /// <summary>
    /// Those of SAP, Odoo, ERPNext, Business Central and shops. They yield to the usual ones, in this order.
    /// </summary>
    private static readonly Dictionary<PriceColumn, string> ExportNames = new()
    {
        [PriceColumn.Product] =
            "Typenschlüssel, Typenbezeichnung, model, product code, code produit, SKU, Internal Reference, Interne "
            + "Referenz, Référence interne, default_code, Item Code, Artikel-Code, Code de l'article, code article, "
            + "Item No., Product No., Artikelnummer, Artikelnr., Produktnr., N° article, N° produit, article no, "
            + "article number, part number, part no, Material, Materialnummer, Material Number, item, référence, "
            + "No., Nr., N°",
        [PriceColumn.Price] =
            "net price, Nettopreis, prix net, Sales Price, Verkaufspreis, VK-Preis, Einzelpreis, Prix de vente, "
            + "Fixed Price, Festpreis, Prix fixe, Price List Rate, Rate, Condition Amount, Konditionsbetrag, tarif",
        [PriceColumn.Per] =
            "price unit, pricing unit, price per, price base, Preiseinheit, PE, pro, je, unité de prix, base de prix, "
            + "par, por",
        [PriceColumn.Unit] =
            "UOM, Unit of Measure, Unit of Measure Code, Mengeneinheit, ME, Einheitencode, Maßeinheit, Einheit, "
            + "unité de mesure, code unité, unité",
        [PriceColumn.LeadDays] =
            "lead time, Delivery Lead Time, delivery time, Planned Deliv. Time, Lieferzeit, Planlieferzeit, "
            + "Lieferfrist, délai, délai de livraison, plazo de entrega",
        [PriceColumn.Withdrawn] =
            "deleted, Deletion Indicator, blocked, disabled, discontinued, Löschkennzeichen, gelöscht, gesperrt, "
            + "supprimé, bloqué",
        [PriceColumn.Status] = "state, docstatus, Artikelstatus, Preisstatus, Zustand, statut, état, estado",
        [PriceColumn.Active] = "enabled, valid, released, aktiv, gültig, freigegeben, actif, activo",
        [PriceColumn.UpTo] =
            "to quantity, to qty, max quantity, max qty, Maximum Quantity, bis Menge, Menge bis, bis Stück, "
            + "Höchstmenge, Maximalmenge, Quantité maximum, Quantité maximale, Quantité max",
        [PriceColumn.CustomerGroup] =
            "Customer Price Group, Kundengruppe, Kundenpreisgruppe, Debitorenpreisgruppe, groupe de clients, "
            + "groupe client, Groupe prix client, grupo de clientes, campaign, Kampagne, campagne",
        [PriceColumn.Discount] = "discount percent, Line Discount, Rabatt, Zeilenrabatt, remise, descuento",
        [PriceColumn.From] =
            "Minimum Quantity, min qty, from qty, Scale Quantity, Staffelmenge, Staffel, Mindestmenge, ab, ab Stück, "
            + "Quantité minimum, Quantité minimale, Quantité min, Quantité de barème",
        [PriceColumn.Customer] =
            "customer no, customer number, customer id, Kundennummer, Kundennr., Debitor, Sold-to party, "
            + "Sales Code, Assign-to No., code client, N° client",
        [PriceColumn.Currency] =
            "Currency Code, Condition Currency, Crcy, Währungscode, Konditionswährung, Code devise",
        [PriceColumn.ValidFrom] = "Start Date, Starting Date, Startdatum, gültig von, Date de début, Date début",
        [PriceColumn.ValidTo] = "Valid Upto, End Date, Ending Date, Enddatum, Date de fin, Date fin",
    };

    private static readonly Dictionary<string, PriceHeading> ByName = IndexNames();

    public static bool IsTerm(this PriceColumn column) => column >= PriceColumn.Currency;

    /// <summary>The column's name in JSON.</summary>
    public static string Field(this PriceColumn column) => JsonNamingPolicy.CamelCase.ConvertName(column.ToString());

    /// <summary>Also of a name with its unit, such as <c>Price (EUR/100)</c>. Null if it is no column's.</summary>
    public static PriceHeading? Find(string name)
    {
        var text = name.Replace("€", " EUR", StringComparison.Ordinal).Replace("£", " GBP", StringComparison.Ordinal);
        var key = name == "%" ? "percent" : TableFile.NameKey(text);
        var plain = ByName.GetValueOrDefault(key);
        if (plain is not null && !name.Any(char.IsSymbol))
        {
            return plain;
        }

        var joined = key.Length > 3 ? new HeadingParts(key[..^3], key[^3..], IsBracketed: false) : new("", "", false);
        var split = Headings.Splits(name).Append(joined).Select(WithUnit);
        return split.FirstOrDefault(heading => heading is not null) ?? plain;
    }

    private static PriceHeading? WithUnit(HeadingParts parts)
    {
        var heading = ByName.GetValueOrDefault(TableFile.NameKey(parts.Name));
        var fits = heading?.Column switch
        {
            PriceColumn.Price or PriceColumn.PricePerMetre or PriceColumn.Amount => PriceUnit.Parse(parts.Rest)
                is not null,
            PriceColumn.LeadDays => LeadTimes.DaysOf(parts.Rest) is not null,
            PriceColumn.From or PriceColumn.Per => Units.IsPieces(parts.Rest),
            _ => false,
        };
        return fits ? heading! with { Unit = parts.Rest } : null;
    }

    private static Dictionary<string, PriceHeading> IndexNames()
    {
        Dictionary<string, PriceHeading> byName = [];
        foreach (var column in Enum.GetValues<PriceColumn>())
        {
            var usual = UsualNames.GetValueOrDefault(column)?.Split(',') ?? [];
            foreach (var name in usual.Append(column.ToString()))
            {
                byName.Add(TableFile.NameKey(name), new PriceHeading(column, 0));
            }
        }

        foreach (var (column, names) in ExportNames)
        {
            foreach (var (index, name) in names.Split(',').Index())
            {
                byName.TryAdd(TableFile.NameKey(name), new PriceHeading(column, 1 + index));
            }
        }

        return byName;
    }
}
