using GearQuote.Platform.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace GearQuote.Api.Access;

internal static class AccessSetup
{
    private const string Scheme = "bearer";

    public static ServiceBuilder AddAccess(this ServiceBuilder service)
    {
        // Kestrel shows each listener here before it binds it, whichever setting asked for it.
        var services = service.Platform.Host.Services;
        services.AddOptions<KestrelServerOptions>().Configure<Credentials>(KeepLocalWithoutKeys);
        services.Configure<OpenApiOptions>("v1", Describe);
        return service
            .AddSettings<AccessSettings>(AccessSettings.Section)
            .AddShared<AccessSettings>()
            .AddShared<ApiKeys>()
            .AddShared<TokenLog>()
            .Add<OidcTokens>()
            .Add<CrossOrigin>()
            .AddShared<RateLimits>()
            .AddShared<Credentials>()
            .Run<Credentials>()
            .AddShared<OwnSite>()
            .AddShared<Sessions>()
            .AddShared<SessionCookie>()
            .Run<SessionSweep>()
            .AddShared<Gate>();
    }

    public static void UseAccess(this WebApplication app)
    {
        var gate = app.Services.GetRequiredService<Gate>();
        app.Use(
            async (http, next) =>
            {
                var refusal = await gate.RefusalAsync(http);
                if (refusal is not null)
                {
                    await refusal.ExecuteAsync(http);
                    return;
                }

                await next(http);
            }
        );
    }

    private static void KeepLocalWithoutKeys(KestrelServerOptions kestrel, Credentials credentials) =>
        kestrel.ConfigureEndpointDefaults(listener =>
        {
            if (!credentials.WereRequiredAtStart)
            {
                LocalOnly.CheckListener(listener.EndPoint);
            }
        });

    private static void Describe(OpenApiOptions options) =>
        options.AddDocumentTransformer(
            (document, _, _) =>
            {
                document.Components ??= new();
                document.Components.SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme>
                {
                    [Scheme] = new OpenApiSecurityScheme
                    {
                        Type = SecuritySchemeType.Http,
                        Scheme = Scheme,
                        Description = "An API key or an OIDC access token. A server with no keys set up asks for none.",
                    },
                };
                document.Security = [new() { [new OpenApiSecuritySchemeReference(Scheme, document)] = [] }];
                return Task.CompletedTask;
            }
        );
}
