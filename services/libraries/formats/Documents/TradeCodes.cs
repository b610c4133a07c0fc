using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

/// <summary>The UN's code lists that EDIFACT, UBL and Order-X share.</summary>
internal static class TradeCodes
{
    /// <summary>The document's name, list 1001. Returns why it is not read, if it is no order.</summary>
    public static string? ReadKind(string? code, ReadOrder order)
    {
        switch (code)
        {
            case null or "105" or "220" or "222" or "224":
                return null;
            case "311":
                order.IsEnquiry = true;
                return null;
            case "230":
                order.Intent = OrderIntent.Change;
                return null;
            case "231" or "320":
                return "This document is an order response, not an order. It was not imported.";
            case "310" or "325" or "351" or "380" or "381" or "383":
                return $"A document of type {Quantities.Quote(code)} is not an order. It was not imported.";
            default:
                HoldKind(code, order);
                return null;
        }
    }

    /// <summary>Such as a blanket order, a call-off, a consignment, a repair or a lease.</summary>
    public static void HoldKind(string code, ReadPart part) =>
        part.Hold($"The type {Quantities.Quote(code)} is not that of a plain purchase.");

    /// <summary>The message's function, list 1225. Returns the action of lines that state none.</summary>
    public static LineAction ReadFunction(string? code, ReadOrder order)
    {
        switch (code)
        {
            // A request.
            case "13":
                order.IsEnquiry = true;
                break;

            // An original, or a copy, a confirmation or another transmission of it.
            case null
            or "9"
            or "7"
            or "31"
            or "6"
            or "42"
            or "22"
            or "35"
            or "43":
                break;
            case "1" or "17" or "39" or "40":
                order.Intent = OrderIntent.Cancel;
                break;
            case "2":
                order.Intent = OrderIntent.Change;
                return LineAction.Add;
            case "3":
                order.Intent = OrderIntent.Change;
                return LineAction.Delete;
            case "4" or "20" or "33" or "36":
                order.Intent = OrderIntent.Change;
                break;
            case "5":
                order.Intent = OrderIntent.Replace;
                break;
            default:
                StopForPurpose(code, order);
                break;
        }

        return LineAction.Unstated;
    }

    /// <summary>A new order can wait for a person. A change of unknown purpose is not made.</summary>
    public static void StopForPurpose(string code, ReadOrder order)
    {
        var message = $"The document's purpose {Quantities.Quote(code)} is not to place, change or cancel an order.";
        if (order.Intent == OrderIntent.New)
        {
            order.Hold(message);
        }
        else
        {
            order.Refuse(message);
        }
    }

    /// <summary>A line's action, list 1229. UBL's own list has words for the same.</summary>
    public static void ReadAction(string? code, ReadLine line)
    {
        LineAction? action = code switch
        {
            null => line.Action,
            "1" or "74" or "Added" => LineAction.Add,
            "2" or "Cancelled" => LineAction.Delete,
            "3" or "Revised" => LineAction.Change,
            "4" or "11" => LineAction.Keep,
            "NoStatus" => LineAction.Unstated,
            _ => null,
        };
        SetAction(action, code, line);
    }

    public static void SetAction(LineAction? action, string? code, ReadLine line)
    {
        line.Action = action ?? LineAction.Unstated;
        if (action is null)
        {
            line.Refuse($"The line's action {Quantities.Quote(code ?? "")} is not to add, change or delete it.");
        }
    }

    /// <summary>A line of a change may state none, and a deleted line's is mostly 0.</summary>
    public static void ReadQuantity(ReadLine line, string? quantity, string? unit)
    {
        var isNone = quantity is not null && Quantities.ReadWhole(quantity) == 0;
        if (isNone && line.Action == LineAction.Change)
        {
            line.Action = LineAction.Delete;
        }

        if (quantity is null || (isNone && line.Action == LineAction.Delete))
        {
            Quantities.CheckUnit(line, unit, line.Location);
            return;
        }

        Quantities.Read(line, quantity, unit);
    }

    /// <summary>In UBL and Order-X, a change whose lines have no status states the whole order.</summary>
    public static void ReplaceIfUnmarked(ReadOrder order)
    {
        var isUnmarked = order.Lines.Count > 0 && order.Lines.TrueForAll(line => line.Action == LineAction.Unstated);
        if (order.Intent == OrderIntent.Change && isUnmarked)
        {
            order.Intent = OrderIntent.Replace;
        }
    }
}
