using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Picard.Microbenchmarks;

// The diagnoser counts every thread, and after each collection the finalizer thread allocates a few KiB to trim the runtime's
// array pools. This switch, from BenchmarkDotNet's own tests, parks that thread during the count.
const string ParkFinalizer = "BENCHMARKDOTNET_UNITTEST_BLOCK_FINALIZER_FOR_MEMORYDIAGNOSER";
Environment.SetEnvironmentVariable(ParkFinalizer, $"{ParkFinalizer}_ACTIVE");

// In this process and with short iterations, since a build for each job would take minutes. --runtimes asks for such a job.
ManualConfig config = DefaultConfig.Instance.WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(40));
if (!args.Contains("--runtimes"))
{
    config.AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
        .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(4).WithIterationCount(8).AsDefault());
}

Summary[] summaries = [.. BenchmarkSwitcher.FromTypes([typeof(Calls)]).Run(args.Length > 0 ? args : ["--filter", "*"], config)];
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(FailsOrAllocates)) ? 1 : 0;

static bool FailsOrAllocates(BenchmarkReport report) =>
    !report.Success || report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) > 0;
