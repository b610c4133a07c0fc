using System.Reflection;
using GearQuote.Api.Http;
using GearQuote.Contracts;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Access;

/// <summary>
/// Carries out <see cref="Bound.OwnCustomer"/>: a handler sees a bound caller's own customer, whatever the request
/// names, and no customer for a publishable key.
/// </summary>
internal static class CustomerScope
{
    public static RouteGroupBuilder WithCustomerScope(this RouteGroupBuilder routes) =>
        routes.AddEndpointFilterFactory(
            (handler, next) =>
            {
                var place = Array.FindIndex(handler.MethodInfo.GetParameters(), NamesCustomer);
                return call =>
                {
                    KeepToOwnCustomer(call, place);
                    return next(call);
                };
            }
        );

    private static bool NamesCustomer(ParameterInfo parameter) =>
        parameter.ParameterType == typeof(Body<OrderRequest>)
        || parameter.ParameterType == typeof(Body<CheckRequest>)
        || parameter.Name == "customer";

    private static void KeepToOwnCustomer(EndpointFilterInvocationContext call, int place)
    {
        var http = call.HttpContext;
        var isKept = http.SignedIn() is { Customer: not null } or { IsPublishable: true };
        if (!isKept || RouteRules.Find(http)?.Bound != Bound.OwnCustomer)
        {
            return;
        }

        if (place < 0)
        {
            throw new InvalidOperationException("The route's rule binds a customer, but its handler takes none.");
        }

        call.Arguments[place] = WithOwnCustomer(call.Arguments[place], http);
    }

    private static object? WithOwnCustomer(object? argument, HttpContext http)
    {
        switch (argument)
        {
            case Body<OrderRequest> { Value: var order }:
                return new Body<OrderRequest>(order with { Customer = http.CustomerFor(order.Customer)! });
            case Body<CheckRequest> { Value: var cart }:
                return new Body<CheckRequest>(cart with { Customer = http.CustomerFor(cart.Customer) });
            default:
                return http.CustomerFor((string?)argument);
        }
    }
}
