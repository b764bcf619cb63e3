using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Picard.Microbenchmarks;

// In this process and with short iterations, since a build for each job would take minutes. --runtimes asks for such a job.
ManualConfig config = DefaultConfig.Instance.WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(40));
if (!args.Contains("--runtimes"))
{
    config.AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
        .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(4).WithIterationCount(8).AsDefault());
}

Summary[] summaries = [.. BenchmarkSwitcher.FromTypes([typeof(Calls)]).Run(args.Length > 0 ? args : ["--filter", "*"], config)];
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
