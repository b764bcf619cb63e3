using BenchmarkDotNet.Attributes;
using Picard.Benchmarks;

namespace Picard.Microbenchmarks;

/// <summary>Each kernel and entry point of the flight library.</summary>
[MemoryDiagnoser]
public class Calls
{
    private Action call = () => { };

    public static IEnumerable<string> Names => Workloads.Names;

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Prepare() => call = Workloads.Prepare(Name);

    [Benchmark]
    public void Call() => call();
}
