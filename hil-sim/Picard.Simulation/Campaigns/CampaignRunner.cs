using System.Collections.Concurrent;
using Picard.Ground.Parallel;
using Picard.Simulation.Links;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation.Campaigns;

/// <summary>Flies shards on this machine.</summary>
internal static class CampaignRunner
{
    /// <summary>Each shard is saved as soon as its last run is in, so an interruption loses only those in hand.</summary>
    public static void Fly(Scenario scenario, CampaignFolder folder, int[] shards, Crew crew)
    {
        Campaign campaign = folder.Campaign;
        foreach (int empty in shards.Where(shard => !campaign.RunsOf(shard).Any())) folder.Write(empty, []);

        // One flight computer for each worker. Every run starts with a reset, which leaves nothing of the run before.
        ConcurrentBag<InProcessLink> idle = [];
        List<RunRow> rows = [];
        crew.Run(
            shards.SelectMany(shard => campaign.RunsOf(shard).Select(run => (Shard: shard, Run: run))),
            item => (item.Shard, Row: FlyRun(item.Run)),
            done => Keep(done.Shard, done.Row),
            shards.Sum(shard => campaign.RunsOf(shard).Count()));

        RunRow FlyRun(int run)
        {
            InProcessLink link = idle.TryTake(out InProcessLink? used) ? used : new();
            RunRow row = RunRow.Fly(scenario, run, campaign.SeedOf(run), link, crew.Cancellation);
            if (row.Ending != RunRow.Crashed) idle.Add(link);
            return row;
        }

        void Keep(int shard, RunRow row)
        {
            rows.Add(row);
            if (row.Run != campaign.RunsOf(shard).Last()) return;

            folder.Write(shard, [.. rows]);
            rows.Clear();
        }
    }
}
