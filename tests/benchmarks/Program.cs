using System.Reflection;
using BenchmarkDotNet.Running;
using GearQuote.Benchmarks.Pipeline;

if (PipelineCommands.Handles(args))
{
    return await PipelineCommands.RunAsync(args);
}

BenchmarkSwitcher.FromAssembly(Assembly.GetExecutingAssembly()).Run(args);
return 0;
