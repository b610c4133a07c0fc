using System.CommandLine;
using GearQuote.Contracts;
using GearQuote.Host.Commands.Loads;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Motors;
using GearQuote.Platform.Configuration;
using static System.FormattableString;

namespace GearQuote.Host.Commands;

/// <summary><c>gearquote motors</c>: the seller's table of motors, on a server or in the stores themselves.</summary>
internal static class MotorsCommand
{
    private const string Route = "v1/motors";

    private static readonly Argument<string> TableFile = new("FILE")
    {
        Description = "JSON, or a CSV or Excel table with name, ratedTorqueNm, ratedSpeedRpm and further figures.",
    };

    public static Command Create()
    {
        Option[] where = [ServerClient.Server, ServerClient.Key, PlatformOptions.Data, PlatformOptions.Mongo];
        var import = new Command("import", "Replaces the table with a file's. No restart is needed.") { TableFile };
        var list = new Command("list", "Shows the table.") { Output.Json };
        Array.ForEach(where, import.Add);
        Array.ForEach(where, list.Add);
        import.SetAction(ImportAsync);
        list.SetAction(ListAsync);
        return new Command("motors", "Keeps the motors that an application can name.") { import, list };
    }

    private static async Task<int> ImportAsync(ParseResult call, CancellationToken cancellation)
    {
        var bytes = await InputFile.ReadAsync(call.GetRequiredValue(TableFile), MotorTable.MostFileBytes, cancellation);
        var table = await LoadAsync(call, bytes, cancellation);
        Output.WriteLines([Invariant($"Motors loaded: {table.Motors.Count}."), .. table.Notes ?? []]);
        return ExitStatus.Passed;
    }

    private static async Task<MotorTable> LoadAsync(ParseResult call, byte[] bytes, CancellationToken cancellation)
    {
        using var server = ServerClient.Of(call);
        if (server is not null)
        {
            return await server.CallAsync<MotorTable>(HttpMethod.Put, Route, new ByteArrayContent(bytes), cancellation);
        }

        await using var host = await ImportCommand.StartLocallyAsync(call, cancellation);
        var (table, problems) = await host.Part<MotorBook>(ServiceName.Orders).LoadAsync(bytes, cancellation);
        return problems.Count == 0 ? table : throw Flags.Unusable(problems);
    }

    private static async Task<int> ListAsync(ParseResult call, CancellationToken cancellation)
    {
        var table = await GetAsync(call, cancellation);
        if (call.GetValue(Output.Json))
        {
            Output.WriteJson(table);
            return ExitStatus.Passed;
        }

        string[] header =
        [
            "Name",
            "Rated Nm",
            "Stall Nm",
            "Peak Nm",
            "Rated rpm",
            "Max rpm",
            "kg m²",
            "kg",
            "Shaft mm",
        ];
        var rows = Columns.Align(header, table.Motors.Select(CellsOf), isNumber: column => column > 0);
        Output.WriteLines(table.Motors.Count > 0 ? rows : ["The table has no motors."]);
        return ExitStatus.Passed;
    }

    private static async Task<MotorTable> GetAsync(ParseResult call, CancellationToken cancellation)
    {
        using var server = ServerClient.Of(call);
        if (server is not null)
        {
            return await server.CallAsync<MotorTable>(HttpMethod.Get, Route, body: null, cancellation);
        }

        await using var host = await ImportCommand.StartLocallyAsync(call, cancellation);
        return await host.Part<MotorBook>(ServiceName.Orders).GetAsync(cancellation);
    }

    private static string[] CellsOf(Motor motor)
    {
        double?[] figures =
        [
            motor.RatedTorqueNm,
            motor.StallTorqueNm,
            motor.PeakTorqueNm,
            motor.RatedSpeedRpm,
            motor.MaxSpeedRpm,
            motor.InertiaKgm2,
            motor.MassKg,
            motor.ShaftDiameterMm,
        ];
        return [motor.Name ?? "", .. figures.Select(figure => Invariant($"{figure:0.##########}"))];
    }
}
