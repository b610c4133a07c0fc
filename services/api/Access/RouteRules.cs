using GearQuote.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using static GearQuote.Api.Access.Roles;

namespace GearQuote.Api.Access;

/// <summary>What a route does for a caller that is bound to one customer.</summary>
internal enum Bound
{
    Refused,

    /// <summary>The same as for others: it shows nothing of any customer.</summary>
    Same,

    /// <summary>It serves them only if its <c>{id}</c> is one of their orders. The gate sees to that.</summary>
    OwnOrder,

    /// <summary>
    /// The order, the cart or the parameter <c>customer</c> is theirs. <see cref="CustomerScope"/> sees to that.
    /// </summary>
    OwnCustomer,

    /// <summary>Its handler keeps to <see cref="Callers.CustomerFor"/>.</summary>
    ByHandler,
}

/// <param name="Route">The method and the pattern.</param>
/// <param name="Roles">Who may use it; null for anyone, without credentials.</param>
internal sealed record RouteRule(string Route, Roles? Roles, Bound Bound = Bound.Refused);

/// <summary>Who may use which route. A route that has no line here is refused to everyone.</summary>
internal static class RouteRules
{
    private const Roles Staff = Operator | Administrator;
    private const Roles Everyone = Shop | Erp | Staff;
    private const Roles Visitors = Everyone | Publishable;

    public static RouteRule Metrics { get; } = new("GET /metrics", Staff);

    public static IReadOnlyList<RouteRule> All { get; } =
    [
        Open("GET /health/live"),
        Open("GET /health/ready"),
        Metrics,
        Open("GET /openapi/{documentName}.json"),
        Open("GET /docs/{documentName?}"),
        Open("GET /docs/scalar.js"),
        Open("GET /docs/scalar.aspnetcore.js"),
        Open("GET /docs/favicon.svg"),
        .. PageRoutes.Paths.Select(path => Open($"GET {path}")),
        Open("GET /assets/{**name}"),
        Open("GET /embed/configurator.js"),
        Open("GET /embed/texts/{language}"),
        Open("GET /embed/{**name}"),
        Open("GET /sign-in/options"),
        Open("GET /sign-in/start"),
        Open("GET /sign-in/callback"),
        Open("GET /q/{token}"),
        Open("POST /q/{token}"),
        Open("GET /q/{token}/quote.pdf"),
        Open("GET /q/{token}/logo"),
        Open("GET /q/{token}/sums"),
        new("POST /v1/orders", Everyone, Bound.OwnCustomer),
        new("GET /v1/orders", Everyone, Bound.OwnCustomer),
        new("GET /v1/orders/{id}", Everyone, Bound.OwnOrder),
        new("GET /v1/orders/{id}/revisions/{revision}", Everyone, Bound.OwnOrder),
        new("GET /v1/orders/{id}/quote.pdf", Everyone, Bound.OwnOrder),
        new("GET /v1/orders/{id}/report.pdf", Everyone, Bound.OwnOrder),
        new("PUT /v1/orders/{id}", Everyone, Bound.OwnOrder),
        new("POST /v1/orders/{id}/accept", Everyone, Bound.OwnOrder),
        new("POST /v1/orders/{id}/cancel", Everyone, Bound.OwnOrder),
        new("POST /v1/orders/{id}/review", Staff),
        new("POST /v1/orders/{id}/retry", Staff),
        new("POST /v1/orders/{id}/discounts", Staff),
        new("GET /v1/orders/{id}/changes", Everyone, Bound.OwnOrder),
        new("GET /v1/orders/{id}/comments", Staff),
        new("POST /v1/orders/{id}/comments", Staff),
        new("POST /v1/mendings", Staff),
        new("POST /v1/orders/{id}/link", Everyone, Bound.OwnOrder),
        new("DELETE /v1/orders/{id}/link", Everyone, Bound.OwnOrder),
        new("POST /v1/orders/{id}/send", Everyone),
        new("GET /v1/mails", Staff),
        new("POST /v1/mails/{id}/retry", Staff),
        new("GET /v1/customers", Erp | Staff),
        new("POST /v1/customers", Erp | Staff),
        new("GET /v1/customers/{id}", Erp | Staff),
        new("PUT /v1/customers/{id}", Erp | Staff),
        new("DELETE /v1/customers/{id}", Erp | Staff),
        new("GET /v1/seller", Everyone, Bound.Same),
        new("PUT /v1/seller", Administrator),
        new("GET /v1/seller/logo", Everyone, Bound.Same),
        new("PUT /v1/seller/logo", Administrator),
        new("DELETE /v1/seller/logo", Administrator),
        new("POST /v1/checks", Visitors, Bound.OwnCustomer),
        new("POST /v1/checks/report.pdf", Everyone, Bound.OwnCustomer),
        new("POST /v1/selections", Visitors, Bound.Same),
        new("GET /v1/motors", Everyone, Bound.Same),
        new("PUT /v1/motors", Administrator),
        new("POST /v1/configure", Visitors, Bound.Same),
        new("POST /v1/imports", Erp | Staff, Bound.ByHandler),
        new("GET /v1/orders/{id}/response.xml", Everyone, Bound.OwnOrder),
        new("GET /v1/orders/{id}/response", Everyone, Bound.OwnOrder),
        new("GET /v1/cross-references", Erp | Staff, Bound.OwnCustomer),
        new("POST /v1/cross-references", Erp | Staff, Bound.OwnCustomer),
        new("PUT /v1/cross-references", Erp | Staff, Bound.OwnCustomer),
        new("GET /v1/catalog/series", Visitors, Bound.Same),
        new("GET /v1/catalog/series/{id}", Visitors, Bound.Same),
        new("GET /v1/catalog/products", Visitors, Bound.Same),
        new("GET /v1/catalog/datasheet", Visitors, Bound.Same),
        new("GET /v1/catalog/datasheet.pdf", Visitors, Bound.Same),
        new("GET /v1/catalog/editions", Staff),
        new("GET /v1/catalog/editions/{version}", Staff),
        new("POST /v1/catalog/editions/check", Staff),
        new("POST /v1/catalog/editions", Administrator),
        new("GET /v1/me", Everyone, Bound.Same),
        new("POST /v1/session", Everyone, Bound.Same),
        new("DELETE /v1/session", Everyone, Bound.Same),
        new("GET /v1/keys", Administrator),
        new("POST /v1/keys", Administrator),
        new("DELETE /v1/keys/{id}", Administrator),
        new("GET /v1/values", Staff),
        new("POST /v1/values/recount", Administrator),
        new("GET /v1/orders.csv", Everyone, Bound.OwnCustomer),
        new("GET /v1/failures", Staff, Bound.OwnCustomer),
        new("GET /v1/failures.csv", Staff, Bound.OwnCustomer),
        new("GET /v1/overview", Staff),
        new("GET /v1/events", Staff),
        new("GET /v1/services", Staff),
        new("GET /v1/price-lists", Erp | Staff, Bound.Same),
        new("GET /v1/price-lists/{id}", Erp | Staff, Bound.ByHandler),
        new("PUT /v1/price-lists/{id}", Administrator),
        new("DELETE /v1/price-lists/{id}", Administrator),
        new("POST /v1/webhooks", Administrator),
        new("GET /v1/webhooks", Administrator),
        new("DELETE /v1/webhooks/{id}", Administrator),
        new("GET /v1/webhooks/deliveries", Staff),
        new("POST /v1/webhooks/deliveries/{id}/retry", Staff),
    ];

    private static Dictionary<string, RouteRule> ByRoute { get; } = All.ToDictionary(rule => rule.Route);

    public static string NameOf(string method, RouteEndpoint route)
    {
        var verb = HttpMethods.IsHead(method) ? HttpMethods.Get : HttpMethods.GetCanonicalizedValue(method);
        return $"{verb} /{route.RoutePattern.RawText?.Trim('/')}";
    }

    public static RouteRule? Find(HttpContext http) =>
        http.GetEndpoint() is RouteEndpoint route
            ? ByRoute.GetValueOrDefault(NameOf(http.Request.Method, route))
            : null;

    private static RouteRule Open(string route) => new(route, Roles: null);
}
