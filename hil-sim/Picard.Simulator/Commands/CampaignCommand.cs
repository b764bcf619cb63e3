using System.CommandLine;
using System.Globalization;
using Picard.Ground.Text;
using Picard.Simulation.Campaigns;
using Picard.Simulation.Links;
using Picard.Simulation.Reports;
using Picard.Simulation.Scenarios;

namespace Picard.Simulator.Commands;

/// <summary><c>picard-sim campaign</c>.</summary>
internal sealed class CampaignCommand
{
    private readonly ScenarioArguments arguments = new();

    private readonly LinkOptions link = new();

    private readonly Option<int?> runs = CommandOptions.Whole("--runs", "N", "How many runs to fly.", 1, Campaign.MostRuns);

    private readonly Option<int?> threads = CommandOptions.Threads();

    private readonly Option<(int Index, int Count)?> shard = CommandOptions.Checked(
        "--shard", "I/COUNT", "Flies one part of the runs, counted from 0, for merge to gather.",
        $"I/COUNT, with COUNT up to {Campaign.MostShards} and I from 0 to COUNT - 1", ParseShard);

    private readonly Option<int?> shards = CommandOptions.Whole(
        "--shards", "COUNT", "How many parts the runs are saved, or submitted, in. Default: one for every 25 runs.",
        1, Campaign.MostShards);

    private readonly Option<bool> slurm = new("--slurm")
    {
        Description = "Submits the shards as a Slurm job array, followed by merge. Each task gets --threads cores, or 1.",
    };

    public Command Create()
    {
        runs.Required = true;
        return arguments.NewCommand(
            "campaign", "Flies a scenario many times with seeded dispersions and faults. Repeated, it flies what is missing.",
            [runs, threads, shard, shards, slurm, .. link.All]).Does(Run);
    }

    private static (int Index, int Count)? ParseShard(string text) =>
        text.Split('/') is [string first, string second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        && index < count && count <= Campaign.MostShards
            ? (index, count)
            : null;

    private int Run(ParseResult line, Terminal terminal)
    {
        (int Index, int Count)? part = line.GetValue(shard);
        if (part is not null && (line.GetValue(slurm) || line.GetValue(shards) is not null))
            throw new InputException("--shard flies one part here, so it cannot go with --slurm or --shards");

        FlightSetup setup = link.Setup(line, terminal) with { Threads = line.GetValue(threads) };
        if ((setup.Link, setup.Key, setup.Apid) != (null, null, new FlightSetup().Apid) && line.GetValue(slurm))
            throw new InputException("--link, --key and --apid are for one flight computer, so they cannot go with --slurm");

        string root = arguments.Folder(line), source = arguments.Source(line);
        Scenario scenario = arguments.Load(line, terminal);
        using IDisposable held = FolderLock.Shared(root);
        FolderLock.RefuseHolding(root, TrafficFile.Name, "a single run");
        int? count = part?.Count ?? line.GetValue(shards) ?? CampaignFolder.Find(root)?.Campaign.Shards;
        var folder = CampaignFolder.Open(root, Campaign.Of(scenario, source, line.GetValue(runs)!.Value, count));
        int[] missing = folder.Missing(part is { } one ? [one.Index] : Enumerable.Range(0, folder.Campaign.Shards));

        if (line.GetValue(slurm) && missing.Length > 0)
        {
            terminal.Out.WriteLine(Slurm.Submit(
                folder, Examples.Has(source) ? source : Path.GetFullPath(source), missing, line.GetValue(threads) ?? 1));
            return CommandHost.Success;
        }

        using (var progress = new ProgressBar(terminal, "Flying"))
            CampaignRunner.Fly(scenario, folder, missing, setup, progress);
        if (part is not { } flown) return MergeCommand.Merge(folder, terminal);

        RunRow[] rows = folder.Read(flown.Index)!;
        terminal.Out.WriteLine(
            $"Shard {flown.Index} of {flown.Count}: {rows.Count(row => row.Passed())} of {rows.Length} runs passed.");
        return rows.All(row => row.Passed()) ? CommandHost.Success : CommandHost.Failed;
    }
}
