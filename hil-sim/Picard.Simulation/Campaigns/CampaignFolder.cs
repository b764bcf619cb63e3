using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Picard.Ground.Text;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Campaigns;

/// <summary>A campaign on disk: campaign.json, and a file in shards/ for each part that has been flown to its end.</summary>
internal sealed class CampaignFolder
{
    public const string ManifestName = "campaign.json";

    private CampaignFolder(string root, Campaign campaign) => (Root, Campaign) = (root, campaign);

    public string Root { get; }

    public Campaign Campaign { get; }

    /// <summary>The campaign that a folder holds, if any.</summary>
    public static CampaignFolder? Find(string root)
    {
        string path = Path.Combine(root, ManifestName);
        if (!File.Exists(path)) return null;

        Campaign campaign = Load(path, CampaignJson.Default.Campaign);
        return campaign is { Runs: >= 1 and <= Campaign.MostRuns, Shards: >= 1 and <= Campaign.MostShards }
            ? new(root, campaign)
            : throw new InputException(path, "the number of runs or of shards is impossible");
    }

    /// <summary>Starts a campaign in a folder, or takes it up again. Another campaign's results are never overwritten.</summary>
    public static CampaignFolder Open(string root, Campaign campaign)
    {
        using IDisposable turn = FolderLock.Turn(root);
        if (Find(root) is not { } found) Save(Path.Combine(root, ManifestName), campaign, CampaignJson.Default.Campaign);
        else if (campaign.Difference(found.Campaign) is { } difference)
            throw new InputException(root, $"this folder holds a campaign with {difference}; give another --out, or remove it");
        else return found;

        return new(root, campaign);
    }

    /// <summary>Shard numbers as Slurm takes them and people read them: "0-3,7".</summary>
    public static string Ranges(IEnumerable<int> shards) => string.Join(',', shards.Index()
        .GroupBy(shard => shard.Item - shard.Index, shard => shard.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    /// <summary>Those of some shards that have yet to be flown.</summary>
    /// <exception cref="InputException">One of them is there, but cannot be used.</exception>
    public int[] Missing(IEnumerable<int> shards) => [.. shards.Where(shard => Read(shard) is null)];

    /// <summary>A shard's rows; null if it has not been flown.</summary>
    public RunRow[]? Read(int shard)
    {
        string path = PathOf(shard);
        if (!File.Exists(path)) return null;

        Shard found = Load(path, CampaignJson.Default.Shard);
        if (Campaign.Difference(found.Campaign) is { } difference)
            throw new InputException(path, $"it comes from {difference}: remove it");
        return found.Rows.Select(row => row?.Run ?? -1).SequenceEqual(Campaign.RunsOf(shard))
            ? found.Rows
            : throw new InputException(path, "it does not hold this shard's runs: remove it");
    }

    public void Write(int shard, RunRow[] rows) =>
        Save(PathOf(shard), new Shard(JsonText.Version, Campaign, rows), CampaignJson.Default.Shard);

    /// <summary>Every row, in order.</summary>
    /// <exception cref="InputException">It names every shard that is missing or cannot be used.</exception>
    public List<RunRow> Gather()
    {
        List<RunRow> rows = [];
        List<int> missing = [];
        List<string> faults = [];
        for (int shard = 0; shard < Campaign.Shards; shard++)
        {
            try
            {
                if (Read(shard) is { } part) rows.AddRange(part);
                else missing.Add(shard);
            }
            catch (InputException fault)
            {
                faults.Add($"{Path.GetFileName(fault.File)}: {fault.Cause}");
            }
        }

        if (missing.Count > 0)
            faults.Insert(0, $"missing, of {Campaign.Shards} shards: {Ranges(missing)} (repeat the campaign to fly them)");
        return faults.Count == 0 ? rows : throw new InputException(Root, string.Join("; ", faults));
    }

    private static void Save<T>(string path, T value, JsonTypeInfo<T> type) =>
        OutputFile.Write(path, JsonSerializer.Serialize(value, type) + "\n");

    private static T Load<T>(string path, JsonTypeInfo<T> type) => JsonText.Read(path, json => json.Deserialize(type)!);

    private string PathOf(int shard) => Path.Combine(Root, "shards", $"{shard}-of-{Campaign.Shards}.json");
}
