using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace NanoLcd.Desktop;

/// <summary>Serves the page and its requests, on loopback and only to whoever has the printed address.</summary>
internal sealed class DesignServer : IDisposable
{
    public const int MostRequestBytes = 1 << 20;

    private const string Policy = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private readonly string _secret = RandomNumberGenerator.GetHexString(32, lowercase: true);
    private readonly WebApplication _application;

    public DesignServer(Designer designer)
    {
        // The empty builder reads no settings, so nothing in the environment can add an address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port: 0);
            kestrel.Limits.MaxRequestBodySize = MostRequestBytes;
        });
        builder.Services.AddRoutingCore().ConfigureHttpJsonOptions(json =>
            json.SerializerOptions.RespectNullableAnnotations = json.SerializerOptions.RespectRequiredConstructorParameters = true);
        _application = builder.Build();
        _application.Use(GuardAsync);
        _application.UseRouting();
        RouteGroupBuilder routes = _application.MapGroup("/{secret}");
        routes.MapGet("/{name=index.html}", (string name) => PageFile(name));
        designer.Map(routes.MapGroup("/api"), _application.Lifetime.ApplicationStopping);
        _application.Start();
    }

    public string Address => $"{_application.Urls.Single()}/{_secret}/";

    public void Dispose()
    {
        _application.StopAsync(TimeSpan.FromSeconds(1)).GetAwaiter().GetResult();
        ((IDisposable)_application).Dispose();
    }

    private static IResult PageFile(string name) =>
        Resources.Read("page/" + name) is byte[] bytes && new FileExtensionContentTypeProvider().TryGetContentType(name, out string? type)
            ? Results.Bytes(bytes, type + "; charset=utf-8")
            : Results.NotFound();

    private static Task RefuseAsync(HttpContext context, int status, string cause) =>
        Results.Text(cause, statusCode: status).ExecuteAsync(context);

    private async Task GuardAsync(HttpContext context, RequestDelegate next)
    {
        (HttpRequest request, IHeaderDictionary headers) = (context.Request, context.Response.Headers);
        (headers.ContentSecurityPolicy, headers.CacheControl, headers.XContentTypeOptions) = (Policy, "no-store", "nosniff");
        headers["Referrer-Policy"] = "same-origin";
        string host = $"{IPAddress.Loopback}:{context.Connection.LocalPort}";
        bool isForeign = request.Host.Value != host || request.Headers.Origin.Any(origin => origin != $"http://{host}");
        if (isForeign || !HasSecret(request.Path.Value ?? ""))
        {
            await RefuseAsync(context, StatusCodes.Status403Forbidden, "Open the whole address that nanolcd design printed.");
            return;
        }

        try
        {
            await (request.ContentLength > MostRequestBytes
                ? RefuseAsync(context, StatusCodes.Status413PayloadTooLarge, $"A request has at most {MostRequestBytes >> 20} MB.")
                : next(context));
        }
        catch (Exception exception) when (exception is UsageException or IOException or UnauthorizedAccessException && !context.Response.HasStarted)
        {
            await RefuseAsync(context, StatusCodes.Status400BadRequest, exception.Message);
        }
    }

    private bool HasSecret(string path) => path.Split('/') is ["", string secret, _, ..]
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(_secret));
}
