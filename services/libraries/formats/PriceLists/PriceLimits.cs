using System.Text.RegularExpressions;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.PriceLists;

/// <summary>The columns by which a row holds no longer, or not for all. Such a row is never a general price.</summary>
internal sealed partial class PriceLimits(Table table, PriceHeader header, PriceListDraft draft)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Systems write such a quantity, or 0, for a tier that has no end.</summary>
    private const int Endless = 9999;

    private HashSet<(string Product, string Customer, decimal From)>? tiers;

    /// <summary>Whether the row is to be read. If it is not, the draft says why.</summary>
    public bool Admits(SheetRow row, PriceCells cells)
    {
        var status = cells[PriceColumn.Status].Text;
        var active = cells[PriceColumn.Active].Text;
        var isInactive = active.Length > 0 && CellText.Truth(active) == false;
        if (CellText.Truth(cells[PriceColumn.Withdrawn].Text) != false || isInactive || Ended().IsMatch(status))
        {
            draft.Warn($"Left out, since it is marked as withdrawn: {table.Locate(row)}.");
            return false;
        }

        if (!InForce().IsMatch(status))
        {
            return Refuse(cells, PriceColumn.Status, "It cannot be told whether a row with this status holds.");
        }

        if (active.Length > 0 && CellText.Truth(active) is null)
        {
            return Refuse(cells, PriceColumn.Active, "It cannot be told whether the row holds. Write yes or no.");
        }

        if (!Everyone().IsMatch(cells[PriceColumn.CustomerGroup].Text))
        {
            const string ForGroup =
                "The row holds only for a group or a campaign, which a list cannot state. Give a row for each "
                + "customer, or remove it.";
            return Refuse(cells, PriceColumn.CustomerGroup, ForGroup);
        }

        const string WithEnd =
            "The row holds only up to this quantity, and no tier starts after it. Give each tier its first quantity "
            + "in a column from, and leave the last one open.";
        return IsOpenOrFollowed(cells) || Refuse(cells, PriceColumn.UpTo, WithEnd);
    }

    private static decimal? QuantityOf(SheetCell cell) =>
        TableNumbers.Read(TableNumbers.Split(cell).Number, pointIsDecimal: false).Value;

    [GeneratedRegex(
        @"^(?:deleted|blocked|disabled|discontinued|inactive|obsolete|archived|expired|cancell?ed|withdrawn|draft|"
            + @"gelöscht|gesperrt|inaktiv|ungültig|abgelaufen|archiviert|storniert|entfallen|entwurf|"
            + @"supprimé|bloqué|inactif|archivé|annulé|expiré|brouillon)\z",
        AnyCase
    )]
    private static partial Regex Ended();

    [GeneratedRegex(
        @"^(?:|-|ok|active|valid|released|approved|enabled|current|new|aktiv|gültig|freigegeben|aktuell|lieferbar|"
            + @"neu|actif|valide|activo)\z",
        AnyCase
    )]
    private static partial Regex InForce();

    [GeneratedRegex(@"^(?:|[-*]|all(?: customers| customer groups)?|alle(?: kunden)?|tous|todos)\z", AnyCase)]
    private static partial Regex Everyone();

    private bool Refuse(PriceCells cells, PriceColumn column, string reason)
    {
        draft.Complain(cells.Place(column), reason);
        return false;
    }

    private bool IsOpenOrFollowed(PriceCells cells)
    {
        if (cells[PriceColumn.UpTo].Text is "" or "-" or "∞")
        {
            return true;
        }

        if (QuantityOf(cells[PriceColumn.UpTo]) is not { } last)
        {
            return false;
        }

        tiers ??= Tiers();
        var product = cells[PriceColumn.Product].Text;
        var customer = cells[PriceColumn.Customer].Text;
        return last is 0 or >= Endless || tiers.Contains((product, customer, last + 1));
    }

    private HashSet<(string Product, string Customer, decimal From)> Tiers()
    {
        HashSet<(string, string, decimal)> starts = [];
        var above = SheetCell.Empty;
        foreach (var row in table.Rows)
        {
            var cells = new PriceCells(table, row, header, draft, above);
            above = cells[PriceColumn.Product];
            if (QuantityOf(cells[PriceColumn.From]) is { } from)
            {
                starts.Add((above.Text, cells[PriceColumn.Customer].Text, from));
            }
        }

        return starts;
    }
}
