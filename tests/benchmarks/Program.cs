using System.CommandLine;
using System.Reflection;
using BenchmarkDotNet.Running;
using GearQuote.Benchmarks.Desk;
using GearQuote.Benchmarks.Fairness;
using GearQuote.Benchmarks.Importing;
using GearQuote.Benchmarks.Pipeline;
using GearQuote.Benchmarks.Starting;
using GearQuote.Benchmarks.Validation;
using GearQuote.Benchmarks.Verdicts;

if (PipelineCommands.Handles(args))
{
    return await PipelineCommands.RunAsync(args);
}

RootCommand commands =
[
    ImportBenchmark.Create(),
    StartBenchmark.Create(),
    SlipBenchmark.Create(),
    DeskBenchmark.Create(),
    FairnessBenchmark.Create(),
    FaultsCommand.Create(),
    VerdictComparison.Create(),
];
if (args is [var name, ..] && commands.Subcommands.Any(command => command.Name == name))
{
    return await commands.Parse(args).InvokeAsync();
}

BenchmarkSwitcher.FromAssembly(Assembly.GetExecutingAssembly()).Run(args);
return 0;
