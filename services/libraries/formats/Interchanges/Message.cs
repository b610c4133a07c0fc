using GearQuote.Contracts;
using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Interchanges;

internal enum PartyRole
{
    Other,
    Buyer,
    ShipTo,
    BillTo,
}

/// <summary>One order of an interchange while its segments are read. Each segment is accounted for at once.</summary>
internal abstract class Message(ReadOrder order, ReadFile file)
{
    private readonly Ledger ledger = new();
    private PostalAddress? buyer;

    public ReadOrder Order => order;

    /// <summary>Why the message is not read, once it has shown to be no order.</summary>
    public string? Refusal { get; protected set; }

    protected ReadLine? Line { get; private set; }

    protected LinePrice Price { get; private set; } = new();

    protected Schedule? Schedule { get; private set; }

    protected ReadPart Part => Line ?? (ReadPart)order;

    /// <summary>The party that the latest segments are about.</summary>
    protected PartyRole Role { get; set; }

    /// <summary>The address of that party so far.</summary>
    protected PostalAddress? Address
    {
        get =>
            Role switch
            {
                PartyRole.Buyer => buyer,
                PartyRole.ShipTo => Line is null ? order.ShipTo : Line.ShipTo,
                PartyRole.BillTo => order.BillTo,
                _ => null,
            };
        set => SetAddress(value);
    }

    public void Take(Segment segment)
    {
        var rules = Read(segment);
        ledger.Account(segment.Node, rules, Part);
    }

    public virtual void Finish()
    {
        EndLine();
        Addresses.BillBuyer(order, buyer);
    }

    /// <summary>Takes what is understood of a segment, and returns the rules for the rest.</summary>
    protected abstract UnreadRules Read(Segment segment);

    protected ReadLine StartLine(Segment segment)
    {
        EndLine();
        file.Count();
        Line = new ReadLine($"{order.Location}, line {order.Lines.Count + 1} (segment {segment.Number})");
        Price = new LinePrice();
        Schedule = new Schedule(Line);
        order.Lines.Add(Line);
        return Line;
    }

    protected virtual void EndLine()
    {
        if (Line is not null)
        {
            Schedule!.Finish();
            Price.ApplyTo(Line);
        }

        Line = null;
        Schedule = null;
        Role = PartyRole.Other;
    }

    /// <summary>
    /// A second party in one role is left to be reported, and so are a line's parties but its recipient.
    /// </summary>
    protected bool StartParty(PartyRole role)
    {
        Role = Line is null || role == PartyRole.ShipTo ? role : PartyRole.Other;
        if (Address is not null)
        {
            Part.Hold("The file names two parties in one role.");
            Role = PartyRole.Other;
        }

        return Role != PartyRole.Other;
    }

    /// <summary>A second currency is left to be accounted for.</summary>
    protected bool TrySetCurrency(string? code)
    {
        var known = Line is null ? order.Currency ??= code : Line.Currency ??= code;
        return known == code;
    }

    private void SetAddress(PostalAddress? address)
    {
        switch (Role)
        {
            case PartyRole.Buyer:
                buyer = address;
                break;
            case PartyRole.ShipTo when Line is not null:
                Line.ShipTo = address;
                break;
            case PartyRole.ShipTo:
                order.ShipTo = address;
                break;
            case PartyRole.BillTo:
                order.BillTo = address;
                break;
        }
    }
}
