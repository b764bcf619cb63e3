using Picard.Onboard.Chebyshev;

namespace Picard.Onboard.Propagation;

/// <summary>The grids and the rules of sampling that KS segments use: built at start-up, and then shared read-only.</summary>
internal sealed class Grids
{
    // A smaller grid needs more nodes for the same waves.
    private const double ShortGridMargin = 1.2;

    private readonly SampleRule[] rules = new SampleRule[SampleRule.MostPoints / SampleRule.Step];

    public Grids()
    {
        SmallToLarge = new(Small, Large);
        for (int i = 0; i < rules.Length; i++) rules[i] = new((i + 1) * SampleRule.Step);
    }

    public SegmentGrid Small { get; } = new(KsSegment.MostNodes / 2);

    public SegmentGrid Large { get; } = new(KsSegment.MostNodes);

    public Interpolator SmallToLarge { get; }

    public long Bytes
    {
        get
        {
            long bytes = Small.Bytes + Large.Bytes + SmallToLarge.Bytes;
            foreach (SampleRule rule in rules) bytes += rule.Bytes;
            return bytes;
        }
    }

    /// <summary>The constant tables, for checksums. For start-up only.</summary>
    public Memory<byte>[] Tables
    {
        get
        {
            Memory<byte>[] tables = [.. Small.Tables, .. Large.Tables, SmallToLarge.Table];
            foreach (SampleRule rule in rules) tables = [.. tables, .. rule.Tables];
            return tables;
        }
    }

    /// <summary>Covers every number outside the tables. Check it first, since it holds their bounds.</summary>
    public uint ChecksumOfConstants()
    {
        uint crc = SmallToLarge.ChecksumOfConstants(Large.ChecksumOfConstants(Small.ChecksumOfConstants(0)));
        foreach (SampleRule rule in rules) crc = rule.ChecksumOfConstants(crc);
        return crc;
    }

    /// <summary>Covers all <see cref="Bytes"/> of the tables.</summary>
    public uint ChecksumOfTables()
    {
        uint crc = SmallToLarge.ChecksumOfTables(Large.ChecksumOfTables(Small.ChecksumOfTables(0)));
        foreach (SampleRule rule in rules) crc = rule.ChecksumOfTables(crc);
        return crc;
    }

    /// <summary>The least grid that serves where the large one would spend so many nodes.</summary>
    public SegmentGrid For(double nodesNeeded) => ShortGridMargin * nodesNeeded <= Small.Count ? Small : Large;

    public SegmentGrid With(int nodes) => nodes == Small.Count ? Small : Large;

    /// <summary>The rule of so many points, or the nearest.</summary>
    public SampleRule Rule(int points) => rules[Math.Clamp(points / SampleRule.Step - 1, 0, rules.Length - 1)];
}
