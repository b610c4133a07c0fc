using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>Gives the orders of a table what the form around it says.</summary>
internal sealed class FormFields(OrderForm form, TableHeader header, OrderColumns columns)
{
    /// <summary>
    /// What holds for each line that does not say otherwise: options, loads, a currency and a discount.
    /// </summary>
    private readonly List<Field> ofLines =
    [
        .. form.Fields.Where(field => field.Column is Discount or Currency || LineValues.Takes(columns, field.Column)),
    ];

    public void Complete(List<Field> fields)
    {
        var own = fields.Count;
        foreach (var field in ofLines)
        {
            if (fields.FindIndex(0, own, other => other.Column == field.Column) < 0)
            {
                fields.Add(field);
            }
        }
    }

    public void GiveTo(ReadOrder order)
    {
        foreach (var field in form.Fields)
        {
            if (field.Cell.HasStrike)
            {
                order.Refuse(LineFields.Struck, field.Location);
            }

            Take(field, order);
        }

        order.IsEnquiry |= !header.Has(Reference) && form.Find(Reference)?.Meaning.IsOfEnquiry == true;
        OrderFields.Read(form.Fields, order);
        string[] names = [Customer, Reference];
        foreach (var rivals in names.Where(name => !header.Has(name)).Select(form.All))
        {
            if (rivals.Count > 1 && rivals[0].Meaning.Rank == rivals[1].Meaning.Rank)
            {
                order.Refuse(
                    $"The form gives {rivals[0].Column} twice, and with different values.",
                    rivals[1].Location
                );
            }
        }
    }

    private static void Take(Field field, ReadOrder order)
    {
        switch (field.Column)
        {
            case Currency when order.Currency is not null && order.Currency != field.Text:
                order.Refuse($"The form gives {Currency} twice, and with different values.", field.Location);
                break;
            case Currency:
                order.Currency = LineFields.CodeOf(field, order);
                break;
            case DeliveryDate:
                LineFields.ReadDay(field, order, TableDates.Alone);
                break;
            case Note:
                order.AddNote(field.Text);
                order.IsHeldForNote = true;
                order.Hold(
                    "The order has a remark, which may ask for other products than its lines name.",
                    field.Location
                );
                break;
        }
    }
}
