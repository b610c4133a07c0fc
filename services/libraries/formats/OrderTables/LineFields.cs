using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>Reads a line from the fields of its row.</summary>
internal sealed class LineFields(Table table, TableHeader header, OrderColumns columns)
{
    public const string Struck = "The cell is struck out in whole or in part. Delete what no longer holds.";

    private readonly bool hasTypeCodes = header.HasTypeCodes;
    private readonly TableDates dates = new(table.Column(header.PlaceOf(DeliveryDate)));
    private readonly List<Field> values = [];
    private readonly Dictionary<int, (List<Field> Values, ReadLine Line)> recentValues = [];
    private string? plainDescription;

    /// <summary>A code's text; null if a spreadsheet has damaged it, which faults the line.</summary>
    public static string? CodeOf(Field field, ReadPart part, bool mayLookLikeDate = true)
    {
        if (TableNumbers.Damage(field.Cell, mayLookLikeDate) is not { } damage)
        {
            return field.Text;
        }

        part.Refuse(damage, field.Location);
        return null;
    }

    /// <summary>A day that cannot be read holds the order, since all else about it may be sound.</summary>
    public static void ReadDay(Field field, ReadPart part, TableDates dates)
    {
        if (TableDates.IsAtOnce(field.Text))
        {
            part.Warn("Delivery is wanted as soon as possible.", field.Location);
            return;
        }

        // SAP writes zeros for no date.
        if (field.Text.AsSpan().ContainsAnyExcept("0./-"))
        {
            var (day, fault) = dates.Read(field.Cell);
            part.DeliveryDate = day;
            if (fault is not null)
            {
                part.Hold(TableNumbers.FormulaFault(field.Cell) ?? fault, field.Location);
            }
        }
    }

    /// <summary>A whole number of pieces, with or without a word for them. Null if it is none.</summary>
    public static int? CountOf(SheetCell cell)
    {
        var number = TableNumbers.Read(TableNumbers.Split(cell).Number, pointIsDecimal: false).Value;
        return number is >= 1 and <= int.MaxValue && decimal.IsInteger(number.Value) ? (int)number : null;
    }

    public void Read(SheetRow row, List<Field> fields, ReadLine line)
    {
        values.Clear();
        foreach (var field in fields)
        {
            if (field.Cell.HasStrike && field.Column is not (Description or LineId))
            {
                line.Refuse(Struck, field.Location);
                line.IsReadAnew = true;
            }

            Take(field, line);
        }

        if (header.Cell(row, Quantity).IsEmpty)
        {
            line.Refuse("The line has no quantity.", table.Locate(row, header.PlaceOf(Quantity)));
        }

        ReadValues(line);
        PriceFields.Read(fields, line);
        ReadDescriptions(fields, line);
        line.AddNote(row.Comment);
    }

    /// <summary>Odoo names a product as <c>[code] name</c>.</summary>
    private static string? ItemOf(Field field, ReadLine line, bool isCode)
    {
        line.IsReadAnew |= field.IsReadAnew;
        var text = CodeOf(field, line, mayLookLikeDate: !isCode);
        var end = text is ['[', ..] ? text.IndexOf(']') : -1;
        if (end < 2)
        {
            return text;
        }

        line.IsReadAnew = true;
        var name = text![(end + 1)..];
        if (WeightyWords.MayMatter(name))
        {
            line.Describe(name.Trim());
        }

        return text[1..end].Trim();
    }

    private static void ReadQuantity(Field field, ReadLine line)
    {
        var (cell, unit) = TableNumbers.Split(field.Cell);
        line.IsReadAnew |= field.IsReadAnew || unit is not null;
        line.Quantity = CountOf(cell);
        if (line.Quantity is null)
        {
            var fault = TableNumbers.Read(cell, pointIsDecimal: false).Fault;
            line.Refuse(fault ?? Quantities.NotWhole(field.Text), field.Location);
        }
        else if (unit is not null && !Units.IsPieces(unit) && !EndsInWord(field.Cell, unit))
        {
            line.Refuse(Quantities.NotWhole(field.Text), field.Location);
        }
        else
        {
            CheckUnit(unit, field, line);
            CheckUnit(field.Meaning.Unit, field, line);
        }

        if (field.Cell.Repeats)
        {
            line.Hold("The quantity is merged over several lines. It was taken for each of them.", field.Location);
        }
    }

    /// <summary>"2 pairs" has a unit, and "about 2" or "2+1" is no quantity.</summary>
    private static bool EndsInWord(SheetCell cell, string word) =>
        char.IsLetter(word[0]) && (cell.Figure ?? cell.Text).EndsWith(word, StringComparison.Ordinal);

    private static void CheckUnit(string? unit, Field field, ReadLine line)
    {
        if (unit is not null && !Units.IsPieces(unit))
        {
            line.Refuse($"The unit {CellText.Quote(unit)} is not pieces. Give the number of pieces.", field.Location);
        }
    }

    private static void ReadId(Field field, ReadLine line)
    {
        // A column "Position" may as well hold mounting positions.
        if (!field.Cell.IsFigure && WeightyWords.InValue(field.Text) is not null)
        {
            line.AddNote(field.Text);
        }
        else if (!field.Cell.Repeats && TableNumbers.FormulaFault(field.Cell) is null)
        {
            line.Id = field.Text;
        }
    }

    private static void ReadOptional(Field field, ReadLine line)
    {
        var isOptional = field.Text.StartsWith("option", StringComparison.OrdinalIgnoreCase)
            ? true
            : CellText.Truth(field.Text);
        line.Optional = isOptional == true ? true : null;
        if (isOptional is null)
        {
            line.Refuse($"{CellText.Quote(field.Text)} is neither yes nor no.", field.Location);
        }
    }

    private static void ReadGtin(Field field, ReadLine line)
    {
        if (TableNumbers.Damage(field.Cell) is { } damage)
        {
            line.Warn(damage, field.Location);
        }
        else
        {
            line.Gtin = field.Text;
        }
    }

    private void Take(Field field, ReadLine line)
    {
        switch (field.Column)
        {
            case OrderColumns.TypeCode:
            case Article when !hasTypeCodes:
                line.TypeCode = ItemOf(field, line, isCode: true);
                break;
            case Article:
                line.Article = ItemOf(field, line, isCode: false);
                break;
            case Quantity:
                ReadQuantity(field, line);
                break;
            case Unit when !Units.IsPieces(field.Text):
                line.IsReadAnew |= field.IsReadAnew;
                CheckUnit(field.Text, field, line);
                break;
            case Currency:
                line.Currency = CodeOf(field, line);
                break;
            case LineId:
                ReadId(field, line);
                break;
            case Gtin:
                ReadGtin(field, line);
                break;
            case Note:
                line.AddNote(field.Text is "-" or "–" or "0" or "n/a" ? null : field.Text);
                break;
            case DeliveryDate:
                ReadDay(field, line, dates);
                break;
            case Drives:
                line.Drives = CodeOf(field, line);
                break;
            case Optional:
                ReadOptional(field, line);
                break;
            case Customer or Reference or Unit or Description or Price or PriceBase or Discount:
                break;
            default:
                if (LineValues.Takes(columns, field.Column))
                {
                    values.Add(field);
                    line.IsReadAnew |= field.IsReadAnew;
                }

                break;
        }
    }

    private void ReadDescriptions(List<Field> fields, ReadLine line)
    {
        foreach (var field in fields)
        {
            if (field.Column != Description || field.Text == plainDescription)
            {
                continue;
            }

            if (WeightyWords.MayMatter(field.Text))
            {
                line.Describe(field.Text);
            }
            else
            {
                plainDescription = field.Text;
            }
        }
    }

    /// <summary>
    /// A line with the options and the load of an earlier one shares them, since a whole file is in memory at once.
    /// One that is no longer among the recent lines packs them.
    /// </summary>
    private void ReadValues(ReadLine line)
    {
        const int Slots = 2048;
        var slot = values.Aggregate(0, (hash, field) => HashCode.Combine(hash, field.Text)) & (Slots - 1);
        if (recentValues.TryGetValue(slot, out var earlier) && AreAlike(earlier.Values))
        {
            line.ShareValuesOf(earlier.Line);
            return;
        }

        var named = new LineValues(line, columns, table.PointIsDecimal);
        foreach (var field in values)
        {
            named.Add(field.Column, field.Cell, () => field.Location, field.Meaning.Unit);
        }

        named.Finish();
        if (line.Problems.Count == 0)
        {
            earlier.Line?.Pack();
            recentValues[slot] = ([.. values], line);
        }
    }

    private bool AreAlike(List<Field> earlier)
    {
        if (earlier.Count != values.Count)
        {
            return false;
        }

        for (var at = 0; at < values.Count; at++)
        {
            if (values[at].Cell != earlier[at].Cell || !ReferenceEquals(values[at].Meaning, earlier[at].Meaning))
            {
                return false;
            }
        }

        return true;
    }
}
