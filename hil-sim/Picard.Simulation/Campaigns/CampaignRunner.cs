using System.Collections.Concurrent;
using Picard.Ground.Parallel;
using Picard.Ground.Text;
using Picard.Simulation.Links;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Campaigns;

/// <summary>Flies a campaign's runs on this machine.</summary>
internal static class CampaignRunner
{
    /// <summary>Flies every run, and keeps the rows in memory.</summary>
    public static CampaignResult Fly(Scenario scenario, int runs, FlightSetup setup)
    {
        setup.Check();
        if (runs is < 1 or > Campaign.MostRuns) throw new InputException($"a campaign has from 1 to {Campaign.MostRuns} runs");

        using IDisposable? held = setup.Folder is null ? null : FolderLock.Alone(setup.Folder);
        if (setup.Folder is not null)
        {
            FolderLock.RefuseHolding(setup.Folder, TrafficFile.Name, "a single run");
            FolderLock.RefuseHolding(setup.Folder, CampaignFolder.ManifestName, "a campaign of picard-sim");
        }

        var campaign = Campaign.Of(scenario, "", runs, 1);
        List<RunRow> rows = [];
        Fly(scenario, campaign, [0], setup, null, (_, row) => rows.Add(row));
        var report = new CampaignReport(campaign, rows);
        if (setup.Folder is not null) report.Write(setup.Folder);
        return new(report, rows);
    }

    /// <summary>Each shard is saved as soon as its last run is in, so an interruption loses only those in hand.</summary>
    public static void Fly(Scenario scenario, CampaignFolder folder, int[] shards, FlightSetup setup, IProgress<double> progress)
    {
        Campaign campaign = folder.Campaign;
        foreach (int empty in shards.Where(shard => !campaign.RunsOf(shard).Any())) folder.Write(empty, []);

        List<RunRow> rows = [];
        Fly(scenario, campaign, shards, setup, progress, (shard, row) =>
        {
            rows.Add(row);
            if (row.Run != campaign.RunsOf(shard).Last()) return;

            folder.Write(shard, [.. rows]);
            rows.Clear();
        });
    }

    private static void Fly(
        Scenario scenario, Campaign campaign, int[] shards, FlightSetup setup, IProgress<double>? progress,
        Action<int, RunRow> keep)
    {
        int threads = setup.Link is null ? setup.Threads ?? Environment.ProcessorCount : 1;
        var build = FlightBuild.For(scenario);

        // One flight computer for each worker. Every run starts with a reset, which leaves nothing of the run before. A user's
        // program makes no such promise, so it is made anew.
        ConcurrentBag<Connection> idle = [];
        try
        {
            new Crew(threads, setup.Cancellation) { Progress = progress }.Run(
                shards.SelectMany(shard => campaign.RunsOf(shard).Select(run => (Shard: shard, Run: run))),
                item => (item.Shard, Row: FlyRun(item.Run)),
                done => keep(done.Shard, done.Row),
                shards.Sum(shard => campaign.RunsOf(shard).Count()));
        }
        finally
        {
            foreach (Connection connection in idle) connection.Dispose();
        }

        RunRow FlyRun(int run)
        {
            Scenario dispersed = scenario.Dispersed(campaign.SeedOf(run));
            Connection connection =
                idle.TryTake(out Connection? used) ? used : setup.Open(build, setup.Program?.Invoke(dispersed));
            RunRow? row = null;
            try
            {
                return row = RunRow.Fly(dispersed, run, setup, connection);
            }
            finally
            {
                bool isReusable = setup.Link is not null || (setup.Program is null && row?.Ending != RunRow.Crashed);
                if (isReusable) idle.Add(connection);
                else connection.Dispose();
            }
        }
    }
}
