using System.Text.Json.Serialization;
using Picard.Ground.Sampling;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Campaigns;

/// <summary>Says which runs a campaign is made of. Its folder holds it, and so does each of its shards.</summary>
/// <param name="Version">Of the format.</param>
/// <param name="Program">The build of picard-sim.</param>
/// <param name="Name">The scenario's name.</param>
/// <param name="Scenario">Its path, as the user gave it.</param>
/// <param name="ScenarioSha256">Its digest.</param>
/// <param name="Seed">What the runs' seeds are drawn from.</param>
/// <param name="Runs">How many there are.</param>
/// <param name="Shards">How many parts they are flown in.</param>
internal sealed record Campaign(
    int Version, string Program, string Name, string Scenario, string ScenarioSha256, long Seed, int Runs, int Shards)
{
    public const int MostRuns = 1_000_000;

    /// <summary>Slurm's default limit on the size of a job array.</summary>
    public const int MostShards = 1000;

    // What an interruption can lose, unless the campaign is too large for that.
    private const int RunsInShard = 25;

    public static Campaign Of(Scenario scenario, string path, int runs, int? shards) => new(
        JsonText.Version, BuildRecord.ThisProgram, scenario.Name, path, scenario.Digest ?? "", scenario.Seed, runs,
        shards ?? Math.Min((runs + RunsInShard - 1) / RunsInShard, MostShards));

    /// <summary>A run's seed depends on its number alone, so not on how the work is split, nor on how many runs follow.</summary>
    public long SeedOf(int run) => (long)(new SeededRandom((ulong)Seed, (ulong)run).Bits() & Simulation.Scenario.LargestSeed);

    public IEnumerable<int> RunsOf(int shard) => Enumerable.Range(FirstRun(shard), FirstRun(shard + 1) - FirstRun(shard));

    /// <summary>What sets another campaign apart from this one, in words; null if they are the same.</summary>
    public string? Difference(Campaign other) =>
        other.Program != Program ? $"another version of picard-sim ({other.Program}, not {Program})"
        : other.ScenarioSha256 != ScenarioSha256 ? $"another scenario, or another state of it ({other.Scenario})"
        : other.Seed != Seed ? $"another seed ({other.Seed}, not {Seed})"
        : other.Runs != Runs ? $"another number of runs ({other.Runs}, not {Runs})"
        : other.Shards != Shards ? $"another number of shards ({other.Shards}, not {Shards})"
        : null;

    private int FirstRun(int shard) => (int)((long)Runs * shard / Shards);
}

/// <summary>The rows of one part of a campaign.</summary>
internal sealed record Shard(int Version, Campaign Campaign, RunRow[] Rows);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    WriteIndented = true,
    NewLine = "\n",
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Shard))]
internal sealed partial class CampaignJson : JsonSerializerContext;
