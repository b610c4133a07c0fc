using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Formats.OrderModel;
using GearQuote.Orders.Model;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Makes a change into the whole order as it is to be. What a change does not name stays, and so do the points that the
/// order was held for. Where it is unclear which line is meant, the change gets a fault.
/// </summary>
internal sealed class ChangeMerge(ReadOrder change, StoredOrder stored)
{
    private readonly List<ReadLine> lines = [];
    private readonly Dictionary<ReadLine, string?> canonicalCodes = [];

    /// <param name="resolve">Turns a line's article and properties into its type code, options and load.</param>
    public void Merge(Action<ReadLine> resolve)
    {
        if (change.Intent == OrderIntent.Replace)
        {
            Replace();
            return;
        }

        KeepHeader();
        KeepLines();
        foreach (var line in change.Lines)
        {
            resolve(line);
            Apply(line);
        }

        change.Lines.Clear();
        change.Lines.AddRange(lines);
    }

    /// <summary>SAP fills a line's number up with zeros, and not every system keeps them.</summary>
    private static bool IsSameId(string? one, string? other) =>
        one is not null && other is not null && one.Trim().TrimStart('0') == other.Trim().TrimStart('0');

    private static string? WithEarlier(string? earlier, string? note)
    {
        var isRepeated = earlier is null || note?.Contains(earlier, StringComparison.Ordinal) == true;
        if (isRepeated)
        {
            return note;
        }

        return note is null || earlier!.Contains(note, StringComparison.Ordinal) ? earlier : $"{earlier}\n{note}";
    }

    private static void Carry(ImportProblem remark, ReadPart part)
    {
        if (part.Remarks.Any(own => own.Message == remark.Message))
        {
            return;
        }

        if (remark.Severity == Severity.Review)
        {
            part.Hold(remark.Message, remark.Location);
        }
        else
        {
            part.Warn(remark.Message, remark.Location);
        }
    }

    private void Replace()
    {
        var stated = change.Lines.Select(line => line.Id).ToList();
        var leftOut = stored.Order.Lines.Where(line =>
            line.Id is not null && !stated.Exists(id => IsSameId(id, line.Id))
        );
        foreach (var line in leftOut)
        {
            change.Warn($"The change leaves out line {Quantities.Quote(line.Id!)}, which is no longer ordered.");
        }

        change.Lines.RemoveAll(line => line.Action == LineAction.Delete);
        if (change.Lines.TrueForAll(line => line.Currency is null) && stored.Order.Currency.Length > 0)
        {
            change.Currency ??= stored.Order.Currency;
        }
    }

    private void KeepHeader()
    {
        var order = stored.Order;
        change.Currency ??= order.Currency;
        if (!change.Currency.Equals(order.Currency, StringComparison.OrdinalIgnoreCase))
        {
            change.Refuse("A change of single lines must be in the order's currency.");
        }

        change.Language ??= order.Language;
        change.Note = WithEarlier(order.Note, change.Note);
        change.DeliveryDate ??= order.DeliveryDate;
        change.Contact ??= order.Contact;
        change.ShipTo ??= order.ShipTo;
        change.BillTo ??= order.BillTo;
        KeepRemarks(line: null, change);
    }

    private void KeepLines()
    {
        var asked = stored.Source?.AskedFor(stored.Order.Lines);
        foreach (var (index, line) in stored.Order.Lines.Index())
        {
            var own = asked?[index];
            var kept = new ReadLine($"{change.Location}, unchanged line {index + 1}")
            {
                IsResolved = true,
                Id = line.Id ?? own?.Id,
                TypeCode = line.TypeCode,
                Article = line.Article,
                Gtin = line.Gtin,
                Quantity = line.Quantity,
                Note = line.Note,
                DeliveryDate = line.DeliveryDate,
                Deliveries = own?.Quantity == line.Quantity ? own.Deliveries : null,
                ExpectedPrice = line.ExpectedUnitPrice,
                Optional = line.Optional,
                Drives = line.Drives,
                Options = line.Options?.ToDictionary(),
                Application = line.Application,
            };
            KeepRemarks(index + 1, kept);
            canonicalCodes[kept] = line.CanonicalCode;
            lines.Add(kept);
        }
    }

    private void KeepRemarks(int? line, ReadPart part)
    {
        var ofFile = stored.IntakeFindings.Where(finding =>
            finding.Line == line && finding.Rule is not (OrderAssembly.Schedule or Submissions.LineNotes.Rule)
        );
        foreach (var finding in ofFile)
        {
            var placeAndText = finding.Message.Split(": ", 2);
            var place = placeAndText.Length > 1 ? placeAndText[0] : part.Location;
            Carry(new ImportProblem(place, placeAndText[^1]) { Severity = finding.Severity }, part);
        }
    }

    private bool IsSameProduct(ReadLine line, ReadLine existing)
    {
        var code = CodeText.Normalize(line.TypeCode ?? "");
        return code == CodeText.Normalize(existing.TypeCode ?? "")
            || code == CodeText.Normalize(canonicalCodes.GetValueOrDefault(existing) ?? "");
    }

    /// <summary>By the buyer's id. Where either side has none, by a product that only one line has.</summary>
    private ReadLine? Find(ReadLine line)
    {
        var byId = lines.Find(existing => IsSameId(existing.Id, line.Id));
        if (byId is not null || line.TypeCode is null || line.Action == LineAction.Add)
        {
            return byId;
        }

        var byProduct = lines.FindAll(existing =>
            (existing.Id is null || line.Id is null) && IsSameProduct(line, existing)
        );
        return byProduct.Count == 1 ? byProduct[0] : null;
    }

    private void Apply(ReadLine line)
    {
        var target = Find(line);
        if (target is null)
        {
            AddOrRefuse(line);
            return;
        }

        // Some senders number the lines of a change afresh, so a product that does not fit may mean another line.
        var isOtherProduct = line.TypeCode is not null && !IsSameProduct(line, target);
        var mayReplace = line.Action is LineAction.Change or LineAction.Unstated;
        var fitsAnother = isOtherProduct && lines.Exists(existing => IsSameProduct(line, existing));
        var isOtherQuantity = line.Quantity is not null && line.Quantity != target.Quantity;
        var contradicts = isOtherQuantity && line.Action is LineAction.Keep or LineAction.Add;
        if (fitsAnother || (isOtherProduct && !mayReplace) || contradicts)
        {
            var id = Quantities.Quote(target.Id ?? target.TypeCode!);
            change.Refuse($"The order's line {id} is not the one that this line describes.", line.Location);
        }
        else if (line.Action == LineAction.Delete)
        {
            lines.Remove(target);
        }
        else
        {
            FillIn(line, target, isOtherProduct);
            lines[lines.IndexOf(target)] = line;
        }
    }

    private void AddOrRefuse(ReadLine line)
    {
        var isIdNew = line.Id is not null && lines.TrueForAll(existing => existing.Id is not null);
        if (line.Action == LineAction.Add || (line.Action == LineAction.Unstated && isIdNew))
        {
            lines.Add(line);
            return;
        }

        var name = Quantities.Quote(line.Id ?? line.TypeCode ?? "");
        change.Refuse($"The order has no line {name}, or several that it could be.", line.Location);
    }

    private static void FillIn(ReadLine line, ReadLine target, bool isOtherProduct)
    {
        line.Id = target.Id ?? line.Id;
        line.TypeCode ??= target.TypeCode;
        line.Optional ??= target.Optional;
        line.Drives ??= target.Drives;
        line.Application ??= target.Application;
        line.Note = WithEarlier(target.Note, line.Note);
        var inherited = (target.Options ?? []).Where(option => line.Options?.ContainsKey(option.Key) != true).ToList();
        if (inherited.Count > 0)
        {
            line.Options = (line.Options ?? []).Concat(inherited).ToDictionary();
        }

        if (isOtherProduct && inherited.Count > 0)
        {
            line.Hold("The line is changed to another product, and keeps options of the one before.");
        }

        if (!isOtherProduct)
        {
            line.Article ??= target.Article;
            line.Gtin ??= target.Gtin;
            line.PriceBase = line.ExpectedPrice is null ? target.PriceBase : line.PriceBase;
            line.ExpectedPrice ??= target.ExpectedPrice;
        }

        SettleQuantity(line, target);
        SettleDates(line, target);
        foreach (var remark in target.Remarks)
        {
            Carry(remark, line);
        }
    }

    /// <summary>
    /// Senders of X12 differ. Some state the old quantity and what is left of it, and others the new one and by how
    /// much it differs. The order's own quantity tells which.
    /// </summary>
    private static void SettleQuantity(ReadLine line, ReadLine target)
    {
        var before = target.Quantity!.Value;
        var stated = line.Quantity ?? before;
        var open = line.OpenQuantity ?? stated;
        var after = stated == before ? open : stated;
        var isConsistent = stated == before || open == stated || open == Math.Abs(stated - before);
        var goesItsWay = line.IsIncrease is null || (after != before && line.IsIncrease == (after > before));
        if (!isConsistent || !goesItsWay || after == 0)
        {
            line.Refuse(
                $"The line has {before} pieces, and the change's {stated} and {open} "
                    + "do not tell how many it is to have."
            );
        }

        line.Quantity = after;
    }

    private static void SettleDates(ReadLine line, ReadLine target)
    {
        if (line.DeliveryDate is not null || line.Deliveries is not null)
        {
            return;
        }

        line.DeliveryDate = target.DeliveryDate;
        if (line.Quantity == target.Quantity)
        {
            line.Deliveries = target.Deliveries;
        }
        else if (target.Deliveries is not null)
        {
            line.Hold("The line's quantity is changed, and its deliveries are not.");
        }
    }
}
