using GearQuote.Contracts;
using GearQuote.Orders.Announcements;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Checks;
using GearQuote.Orders.Comments;
using GearQuote.Orders.Customers;
using GearQuote.Orders.Demo;
using GearQuote.Orders.Desk;
using GearQuote.Orders.Dispatch;
using GearQuote.Orders.Imports;
using GearQuote.Orders.Intake;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Links;
using GearQuote.Orders.Mail;
using GearQuote.Orders.Mending;
using GearQuote.Orders.Model;
using GearQuote.Orders.Motors;
using GearQuote.Orders.Outcomes;
using GearQuote.Orders.Search;
using GearQuote.Orders.Upgrades;
using GearQuote.Orders.Webhooks;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Replicas;

namespace GearQuote.Orders;

/// <summary>What the orders service is made of. Routes can take the shared parts as parameters.</summary>
internal static class OrdersService
{
    public static void AddOrders(this PlatformBuilder platform)
    {
        var orders = platform.Service(ServiceName.Orders);
        orders
            .AddEditionReplica()
            .AddShared<EditionReplica>()
            .AddShared<CartCheck>()
            .AddShared<MotorBook>()
            .AddShared<ArticleBook>()
            .Add<KnownArticles>()
            .OnStart<EditionReplica>((editions, cancellation) => editions.RequireVersionAsync(cancellation));

        orders
            .AddSettings<OrderSettings>("Orders")
            .AddShared<OrderSettings>()
            .AddShared<OrderBook>()
            .AddShared<CustomerBook>()
            .AddShared<CustomerChanges>()
            .AddShared<OrderIntake>()
            .AddShared<Backlog>()
            .AddShared<Checkouts>()
            .AddShared<OrderWatch>()
            .AddShared<Reviews>()
            .AddShared<OrderSearch>()
            .AddShared<OrderComments>()
            .AddShared<Mender>()
            .OnStart<SpellingUpgrade>((upgrade, cancellation) => upgrade.RunAsync(cancellation))
            .OnStart<SearchUpgrade>((upgrade, cancellation) => upgrade.RunAsync(cancellation))
            .Run<QuoteWatermark>()
            .ConsumePlain<BrokerIntake>(BrokerIntake.Name)
            .Run<OrderTelemetry>()
            .Run<ExpirySweep>();

        orders
            .Add<ResendAllowance>()
            .Run<Dispatcher>()
            .Run<ResendSweep>()
            .OnStart<ResendSweep>((sweep, cancellation) => sweep.RecoverAsync(cancellation))
            .Consume<OrderQuoted, OutcomeConsumer>()
            .Consume<OrderRejected, OutcomeConsumer>()
            .Consume<OrderHeld, OutcomeConsumer>()
            .Consume<OrderFaulted, OutcomeConsumer>();

        orders
            .AddSettings<WebhookSettings>("Webhooks")
            .AddShared<WebhookQueue>()
            .Add<WebhookSender>()
            .Run<WebhookSweep>()
            .Add<Audience>()
            .Run<Announcer>()
            .Run<AnnouncementSweep>();

        orders
            .AddSettings<MailSettings>("Mail")
            .AddShared<BuyerLinks>()
            .AddShared<MailOutbox>()
            .AddShared<Mailer>()
            .Run<MailSweep>();

        orders.AddImports();
        orders.AddDesk();

        if (platform.Settings.Demo)
        {
            orders.Run<SampleOrders>();
        }
    }
}
