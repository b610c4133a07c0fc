using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using GearQuote.Host.Hosting;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;
using GearQuote.Testing;
using k8s.Models;
using Microsoft.Extensions.Configuration;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace GearQuote.Guards.Tests.Installation;

/// <summary>What can be said of the deployment files without a container engine or a cluster.</summary>
public sealed class DeploymentFileTests
{
    private static readonly JsonNode Compose = Yaml("docker-compose.yml");

    [Fact]
    public void Every_setting_that_the_deployment_files_and_the_docs_name_is_read_by_a_service()
    {
        const string Mistyped = "GearQuote:Orders:MaxWating";
        var files = new[] { "deploy", "docs", ".github" }.SelectMany(folder =>
            Directory.GetFiles(Checkout.PathOf(folder), "*", SearchOption.AllDirectories)
        );
        var named = files
            .Append(Checkout.PathOf("docker-compose.yml"))
            .Append(Checkout.PathOf("README.md"))
            .SelectMany(file =>
                Regex
                    .Matches(File.ReadAllText(file), "GearQuote(?:(?:__|:)[A-Za-z]+)+")
                    .Select(match => match.Value.Replace("__", ":"))
            )
            .ToHashSet();
        var recorder = new Recorder([.. named, Mistyped]);
        var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(null);
        ((IConfigurationBuilder)builder.Configuration).Add(recorder);

        PlatformBuilder.Configure(builder, ServiceList.AddChosen);

        Assert.Contains("GearQuote:Access:BootstrapKey", named);
        Assert.Equal([Mistyped], named.Append(Mistyped).Where(setting => !recorder.WasRead(setting)));
    }

    [Fact]
    public void Compose_runs_each_service_with_a_health_check_and_a_database_and_user_of_its_own() =>
        Assert.All(ServiceName.All, name =>
        {
            var service = Compose["services"][name];
            var password = $"MONGO_{name.ToUpperInvariant()}_PASSWORD";
            Assert.Equal(["serve", name], service["command"].AsArray().Select(word => (string)word));
            Assert.EndsWith("/health/ready", (string)service["healthcheck"]["test"].AsArray()[^1]);
            Assert.Matches(
                $@"^mongodb://{name}:\$\{{{password}:\?[^}}]*}}@mongo:27017/{new PlatformSettings().MongoDatabasePrefix}_{name}$",
                (string)service["environment"]["GearQuote__Mongo"]
            );
            Assert.NotNull(Compose["services"]["mongo"]["environment"][password]);
            Assert.Contains($"\"{name}\"", Text("deploy/mongo/users.js"));
            Assert.Contains(
                name,
                Yaml("deploy/prometheus/prometheus.yml")["scrape_configs"]
                    [0]["dns_sd_configs"][0]["names"]
                    .AsArray()
                    .Select(target => (string)target)
            );
        });

    [Fact]
    public void Compose_fixes_no_secret_publishes_on_loopback_and_mounts_what_exists()
    {
        var services = Compose["services"].AsObject().Select(service => service.Value).ToList();
        var secrets = services
            .SelectMany(service => service["environment"]?.AsObject() ?? [])
            .Where(setting => Regex.IsMatch(setting.Key, "PASS|Key$|Mongo$|RabbitMq$"))
            .ToList();
        var sources = services
            .SelectMany(service => service["volumes"]?.AsArray() ?? [])
            .Select(volume => ((string)volume).Split(':')[0])
            .ToList();

        Assert.NotEmpty(secrets);
        Assert.All(secrets, secret => Assert.Matches(@"\$\{\w+:\?", (string)secret.Value));
        Assert.All(Regex.Matches(Text("docker-compose.yml"), @"\$\{(\w+):\?"), required =>
            Assert.Contains(required.Groups[1].Value, Text("deploy/make-env.sh"))
        );
        Assert.All(services.SelectMany(service => service["ports"]?.AsArray() ?? []), port =>
            Assert.Contains("127.0.0.1:", (string)port)
        );
        Assert.All(sources, source =>
            Assert.True(
                source.StartsWith('.')
                    ? Path.Exists(Checkout.PathOf(source))
                    : Compose["volumes"].AsObject().ContainsKey(source),
                source
            )
        );
    }

    [Fact]
    public void The_kubernetes_manifests_fit_the_api_and_give_each_service_probes_limits_and_the_images_user()
    {
        var strict = new JsonSerializerOptions { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow };
        var items = Yaml("deploy/kubernetes/gearquote.yaml")["items"]
            .AsArray()
            .Select(item =>
                item.Deserialize(
                    typeof(V1Deployment).Assembly.GetType($"k8s.Models.V1{item["kind"]}", throwOnError: true),
                    strict
                )
            )
            .ToList();
        var deployments = items.OfType<V1Deployment>().Select(deployment => deployment.Spec).ToList();

        Assert.Equal(
            ServiceName.All,
            deployments.Select(deployment => deployment.Template.Spec.Containers.Single().Args[1])
        );
        Assert.Equal(deployments[^1].Template.Metadata.Labels, items.OfType<V1Service>().Single().Spec.Selector);
        Assert.All(deployments, deployment =>
        {
            var container = deployment.Template.Spec.Containers[0];
            Assert.Equal(deployment.Selector.MatchLabels, deployment.Template.Metadata.Labels);
            Assert.All([container.StartupProbe, container.LivenessProbe, container.ReadinessProbe], probe =>
                Assert.Matches("^/health/(live|ready)$", probe.HttpGet.Path)
            );
            Assert.Equal(["cpu", "memory"], container.Resources.Limits.Keys);
            Assert.Contains(
                $"\nUSER {deployment.Template.Spec.SecurityContext.RunAsUser}\n",
                Text("deploy/Dockerfile")
            );
            Assert.Contains($"Urls=http://+:{container.Ports.Single().ContainerPort} ", Text("deploy/Dockerfile"));
            Assert.All(container.Env, variable =>
                Assert.Contains($"={variable.ValueFrom.SecretKeyRef.Key}=", Text("docs/reference/deployment.md"))
            );
        });
    }

    [Fact]
    public void Compose_rotates_the_log_of_every_container() => Assert.All(Compose["services"].AsObject(), service =>
        {
            var options = service.Value["logging"]["options"];
            Assert.Matches(@"^\d+m$", (string)options["max-size"]);
            Assert.Matches(@"^\d+$", (string)options["max-file"]);
        });

    [Fact]
    public void Compose_runs_the_servers_that_the_container_tests_run()
    {
        var rabbitMq = (string)Compose["services"]["rabbitmq"]["image"];
        var series = Regex.Match(rabbitMq, @":-([\d.]+)}$").Groups[1].Value;
        var mongo = Compose["services"]["mongo"];
        var mongoTests = Text("tests/platform/Storage/MongoStoreTests.cs");

        Assert.Contains($"\"rabbitmq:{series}\"", Text("tests/testing/Deployments/Broker.cs"));
        Assert.Contains($"\"{mongo["image"]}\"", mongoTests);
        Assert.Equal("glibc.pthread.rseq=1", (string)mongo["environment"]["GLIBC_TUNABLES"]);
        Assert.Contains("glibc.pthread.rseq=1", mongoTests);
    }

    [Fact]
    public void Every_service_has_private_authorities_mounted_where_the_image_looks_for_them()
    {
        var folder = Regex.Match(Text("deploy/Dockerfile"), @"SSL_CERT_DIR=/etc/ssl/certs:(\S+)").Groups[1].Value;
        var items = Yaml("deploy/kubernetes/gearquote.yaml")["items"].AsArray();
        var pods = items
            .Where(item => (string)item["kind"] == "Deployment")
            .Select(item => item["spec"]["template"]["spec"]);

        Assert.All(ServiceName.All, name =>
            Assert.Contains(Compose["services"][name]["volumes"].AsArray(), volume =>
                (string)volume == $"./deploy/certificates:{folder}:ro"
            )
        );
        Assert.All(pods, pod =>
            Assert.Contains(pod["containers"][0]["volumeMounts"].AsArray(), mount =>
                (string)mount["mountPath"] == folder
            )
        );
    }

    [Fact]
    public void The_workflow_runs_scripts_that_exist()
    {
        var commands = Yaml(".github/workflows/ci.yml")["jobs"]
            .AsObject()
            .SelectMany(job => job.Value["steps"].AsArray())
            .Select(step => (string)step["run"] ?? "");
        var scripts = commands
            .SelectMany(command => Regex.Matches(command, @"(?:deploy|\.ci)/[\w.-]+"))
            .Select(match => match.Value)
            .ToList();

        Assert.Contains(".ci/run", scripts);
        Assert.All(scripts, script => Assert.True(File.Exists(Checkout.PathOf(script)), script));
    }

    private static string Text(string path) => File.ReadAllText(Checkout.PathOf(path));

    private static JsonNode Yaml(string path) =>
        JsonSerializer.SerializeToNode(
            new DeserializerBuilder()
                .WithAttemptingUnquotedStringTypeDeserialization()
                .Build()
                .Deserialize(new MergingParser(new Parser(new StringReader(Text(path)))))
        );

    /// <summary>Claims to have these settings, gives no value, and notes which are asked for.</summary>
    private sealed class Recorder : ConfigurationProvider, IConfigurationSource
    {
        private readonly HashSet<string> read = [];

        public Recorder(string[] settings) => Array.ForEach(settings, setting => Data[setting] = null);

        /// <summary>True for a section too, if something in it was read.</summary>
        public bool WasRead(string setting) =>
            read.Contains(setting) || read.Any(key => key.StartsWith($"{setting}:", StringComparison.Ordinal));

        public IConfigurationProvider Build(IConfigurationBuilder builder) => this;

        public override bool TryGet(string key, out string? value)
        {
            read.Add(key);
            value = null;
            return false;
        }
    }
}
