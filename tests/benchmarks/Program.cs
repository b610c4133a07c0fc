using System.CommandLine;
using System.Reflection;
using BenchmarkDotNet.Running;
using GearQuote.Benchmarks.Desk;
using GearQuote.Benchmarks.Importing;
using GearQuote.Benchmarks.Pipeline;

if (PipelineCommands.Handles(args))
{
    return await PipelineCommands.RunAsync(args);
}

RootCommand growth = [ImportBenchmark.Create(), DeskBenchmark.Create()];
if (args is [var name, ..] && growth.Subcommands.Any(command => command.Name == name))
{
    return await growth.Parse(args).InvokeAsync();
}

BenchmarkSwitcher.FromAssembly(Assembly.GetExecutingAssembly()).Run(args);
return 0;
