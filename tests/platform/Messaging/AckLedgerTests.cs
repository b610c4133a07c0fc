using GearQuote.Platform.Messaging.Direct;

namespace GearQuote.Platform.Tests.Messaging;

public sealed class AckLedgerTests
{
    [Fact]
    public void Deliveries_that_are_done_in_any_order_share_one_acknowledgement()
    {
        var ledger = new AckLedger();
        ledger.Finish(3);
        ledger.Finish(1);

        Assert.Equal(3, ledger.Finish(2));
        Assert.Equal([new Ack(3, CoversEarlier: true)], ledger.Take());
        Assert.Empty(ledger.Take());
    }

    [Fact]
    public void A_delivery_that_is_not_done_is_never_covered_though_it_has_not_been_seen()
    {
        var ledger = new AckLedger();
        ledger.Finish(1);
        ledger.Finish(3);
        ledger.Finish(4);

        Assert.Equal([new Ack(1, true), new Ack(3, false), new Ack(4, false)], ledger.Take());
    }

    /// <summary>The broker closes a channel that acknowledges a delivery which it no longer holds.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_broker_is_told_of_just_what_is_done_and_of_nothing_twice(int seed)
    {
        var random = new Random(seed);
        var ledger = new AckLedger();
        List<ulong> inHand = [];
        SortedSet<ulong> heldByBroker = [];
        ulong delivered = 0;
        for (var step = 0; step < 20_000; step++)
        {
            var choice = random.Next(20);
            if (choice < 8 || inHand.Count == 0)
            {
                delivered++;
                inHand.Add(delivered);
                heldByBroker.Add(delivered);
            }
            else if (choice < 17)
            {
                ledger.Finish(TakeAny());
            }
            else if (choice == 17)
            {
                var givenBack = TakeAny();
                heldByBroker.Remove(givenBack);
                ledger.Close(givenBack);
            }
            else
            {
                ledger.Take().ForEach(Acknowledge);
                Assert.Equal(inHand, heldByBroker);
            }
        }

        ulong TakeAny()
        {
            var tag = inHand[random.Next(inHand.Count)];
            inHand.Remove(tag);
            return tag;
        }

        void Acknowledge(Ack ack)
        {
            Assert.True(heldByBroker.Remove(ack.Tag));
            heldByBroker.RemoveWhere(tag => ack.CoversEarlier && tag < ack.Tag);
        }
    }
}
