using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Testing;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearQuote.EndToEnd.Tests.Pages;

[Collection(Site.Collection)]
public sealed class DesignerPageTests(Site site)
{
    private const string Conveyor = "/design?load=conveyor&massKg=400&diameterMm=200&friction=0.3&speedMPerS=0.5";

    /// <summary>Each locale types the other's decimal mark once.</summary>
    [Theory]
    [InlineData(Tab.English, "0.5", "47.7")]
    [InlineData(Tab.German, "0,5", "47,7")]
    public async Task A_designer_goes_from_a_picture_of_the_machine_to_the_order_of_its_train(
        string locale,
        string speed,
        string outputSpeed
    )
    {
        await using var tab = await site.OpenAsync("/design", locale);
        await DescribeMachineAsync(tab, speed, outputSpeed);
        await GiveMotorAsync(tab);
        var code = await CompareAndChooseAsync(tab);
        await tab.Button("Check with that limit").ClickAsync();
        await Expect(tab.Button("Check with that limit")).ToHaveCountAsync(0);

        // A colleague, whose browser has the other locale, takes over by the address alone.
        var otherLocale = locale == Tab.English ? Tab.German : Tab.English;
        await using var colleague = await site.OpenAsync(tab.Page.Url, otherLocale);
        await Expect(colleague.Locator(".train .badge")).ToContainTextAsync(["Passes", "Passes", "Passes"]);
        await Expect(colleague.Text("Output speed ≤").First).ToContainTextAsync("at the input");
        await colleague.CheckAsync("design-drive");
        var report = await colleague.Page.RunAndWaitForDownloadAsync(() =>
            colleague.Button("Calculation report").ClickAsync()
        );
        Assert.StartsWith("%PDF", File.ReadLines(await report.PathAsync()).First());
        await colleague.FillAsync(("Quantity", "3"), ("Customer", $"Designer {locale}"), ("Reference", "Belt 4"));
        await colleague.Button("Place order").ClickAsync();

        await Expect(colleague.Page).ToHaveURLAsync(new Regex("/orders/"));
        var order = await site.Http.SettledAsync(new Uri(colleague.Page.Url).Segments[^1]);
        var load = order.Lines[1].Application;
        Assert.Equal((OrderStatus.Quoted, code, "20"), (order.Status, order.Lines[0].TypeCode, order.Lines[0].Drives));
        Assert.Equal([3, 3], order.Lines.Select(line => line.Quantity));
        Assert.Equal(
            (0.5, 0.3, 35.0),
            (load.Mechanism.SpeedMPerS, load.Mechanism.Friction, load.MachineShaftDiameterMm)
        );
        Assert.Equal(0.00065, load.Motor.InertiaKgm2.Value, precision: 12);
        Assert.NotNull(load.Motor.TorqueLimitNm);
    }

    [Fact]
    public async Task A_listed_motor_and_a_coupling_are_added_and_a_changed_part_is_checked_anew()
    {
        var motor = new Motor
        {
            Name = "S-6",
            RatedTorqueNm = 5,
            RatedSpeedRpm = 3000,
            ShaftDiameterMm = 19,
        };
        await site.Http.CallAsync("PUT", "/v1/motors", new { Motors = new[] { motor } });
        await using var tab = await site.OpenAsync($"{Conveyor}&step=motor&train=K402VG0560ME20;mountingPosition=EL1");
        await tab.Text("From the seller's table").ClickAsync();
        await tab.Field("Motor").SelectOptionAsync("S-6");
        await tab.Text("Drive and order").ClickAsync();
        await tab.Button("Add a coupling").ClickAsync();
        await tab.FillAsync(("Machine's shaft, mm", "35"));
        await Expect(tab.Button("Use KNK300-A-40/35")).ToBeVisibleAsync();
        await tab.CheckAsync("design-coupling");
        await tab.Button("Use KNK300-A-40/35").ClickAsync();
        await Expect(tab.Locator(".train .badge")).ToContainTextAsync(["Passes", "Passes", "Passes"]);

        await tab.Button("Change or add details of part 2").ClickAsync();
        await Expect(tab.Field("Second bore, mm")).ToHaveValueAsync("35");
        await tab.FillAsync(("Second bore, mm", "30,5"));
        await Expect(tab.Field("Type code")).ToHaveValueAsync("KNK300-A-40/30.5");
        await tab.CheckAsync("design-part");
        await tab.Button("Use this part").ClickAsync();

        await Expect(tab.Text("does not fit a bore of 30.5 mm")).ToBeVisibleAsync();
        await Expect(tab.Button("Place order")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task A_refused_figure_stays_refused_after_a_reload_and_the_servers_refusal_names_its_field()
    {
        await using var tab = await site.OpenAsync(Conveyor, Tab.German);
        await tab.FillAsync(("Process force, N", "1.250"));
        await Expect(tab.Text("Still to fill in or mend: Process force.")).ToBeVisibleAsync();

        await tab.Page.ReloadAsync();

        await Expect(tab.Field("Process force, N")).ToHaveValueAsync("1.250");
        await Expect(tab.Text("Still to fill in or mend: Process force.")).ToBeVisibleAsync();
        await tab.FillAsync(("Process force, N", ""), ("Speeding up, s", "4"), ("or the whole way, m", "1"));
        await Expect(tab.Alert).ToContainTextAsync("whole way: The ramps alone take 2 m.");
    }

    /// <summary>So no form offers a field that the server refuses for its kind, or lacks one that it needs.</summary>
    [Fact]
    public async Task The_server_takes_every_kinds_example_and_knows_every_field_of_its_form()
    {
        const string Script = """
            async () => {
              const { loadKinds, conditions } = await import("/assets/loads/kinds.js");
              const { readLoad } = await import("/assets/loads/load.js");
              const refusals = [];
              async function send(kind, more) {
                const values = { load: kind.key, ...kind.example, ...more };
                const { application } = readLoad({ get: name => String(values[name] ?? "") });
                const body = JSON.stringify({ application, ratio: { min: 999999 } });
                const headers = { "Content-Type": "application/json" };
                return (await fetch("/v1/selections", { method: "POST", headers, body })).json();
              }
              for (const kind of loadKinds) {
                if ((await send(kind, {})).errors) refusals.push(kind.key);
                const groups = [...kind.groups, conditions].filter(group => !group.rows);
                const others = groups.flatMap(group => group.fields).filter(spec => !(spec.name in kind.example));
                const all = Object.fromEntries(others.map(spec => [spec.name, spec.choices?.[1][0] ?? 1]));
                const messages = Object.entries((await send(kind, all)).errors ?? {}).map(String);
                const strangers = messages.filter(text => /no such|Only a|goes by|required/i.test(text));
                refusals.push(...strangers.map(text => `${kind.key}: ${text}`));
              }
              return [String(loadKinds.length), ...refusals];
            }
            """;
        await using var tab = await site.OpenAsync("/design");

        Assert.Equal(["9"], await tab.Page.EvaluateAsync<string[]>(Script));
    }

    private static async Task DescribeMachineAsync(Tab tab, string speed, string outputSpeed)
    {
        await Expect(tab.Locator(".gallery.large svg")).ToHaveCountAsync(6);
        await tab.CheckAsync("design-gallery");
        await tab.Text("Conveyor").ClickAsync();
        await Expect(tab.Locator("h2:text-is('Conveyor')")).ToBeFocusedAsync();
        await tab.FillAsync(
            ("Moved mass m, kg", "400"),
            ("Drum diameter d, mm", "200"),
            ("Friction μ", speed.Contains(',') ? "0.3" : "0,3"),
            ("Incline α, °", "10"),
            ("Speed v, m/s", speed),
            ("Speeding up, s", "1"),
            ("At full speed, s", "20"),
            ("Pause, s", "8")
        );
        await Expect(tab.Locator(".key-figures dd")).ToContainTextAsync(["226", $"{outputSpeed} rpm"]);
        await tab.CheckAsync("design-machine");
        await tab.Button("Go on to the motor").ClickAsync();
    }

    private static async Task GiveMotorAsync(Tab tab)
    {
        await tab.Page.GetByRole(AriaRole.Radio, new() { Name = "By its figures" }).CheckAsync();
        await tab.FillAsync(
            ("Rated torque, Nm", "5"),
            ("Rated speed, rpm", "3000"),
            ("Stall torque, Nm", "6"),
            ("Peak torque, Nm", "18"),
            ("Highest speed, rpm", "5000"),
            ("Rotor inertia, kg cm²", "6,5"),
            ("Shaft diameter, mm", "19")
        );
        await tab.CheckAsync("design-motor");
        await tab.Button("Find products").ClickAsync();
    }

    private static async Task<string> CompareAndChooseAsync(Tab tab)
    {
        await tab.Field("Output").SelectOptionAsync("solid");
        await tab.FillAsync(("Machine's shaft, mm", "35"));
        await Expect(tab.Text("With the coupling")).ToHaveCountAsync(8);
        var boxes = tab.Page.GetByRole(AriaRole.Checkbox);
        foreach (var place in new[] { 0, 1, 2 })
        {
            await boxes.Nth(place).CheckAsync();
        }

        await Expect(tab.Locator(".comparison .badge")).ToHaveTextAsync(["Passes", "Passes", "Passes"]);
        await Expect(tab.Locator(".comparison")).ToContainTextAsync("Torsional stiffness");
        await tab.CheckAsync("design-products");
        await tab.Button("See 3 side by side ↓").ClickAsync();
        await Expect(tab.Locator("h2:text-is('Side by side')")).ToBeFocusedAsync();
        var code = await tab.Locator(".comparison thead code").First.TextContentAsync();
        await tab.Button($"Choose {code} from the comparison").ClickAsync();
        return code;
    }
}
