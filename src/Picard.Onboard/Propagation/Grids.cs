using Picard.Onboard.Chebyshev;

namespace Picard.Onboard.Propagation;

/// <summary>The grids that KS segments use: built at start-up, and then shared read-only.</summary>
internal sealed class Grids
{
    // A smaller grid needs more nodes for the same waves.
    private const double ShortGridMargin = 1.2;

    private readonly Interpolator smallToMedium, smallToLarge, mediumToLarge;

    public Grids() => (smallToMedium, smallToLarge, mediumToLarge) = (new(Small, Medium), new(Small, Large), new(Medium, Large));

    public SegmentGrid Small { get; } = new(16);

    public SegmentGrid Medium { get; } = new(24);

    public SegmentGrid Large { get; } = new(KsSegment.MostNodes);

    public long Bytes =>
        Small.Bytes + Medium.Bytes + Large.Bytes + smallToMedium.Bytes + smallToLarge.Bytes + mediumToLarge.Bytes;

    /// <summary>The constant tables, for checksums. For start-up only.</summary>
    public Memory<byte>[] Tables =>
        [.. Small.Tables, .. Medium.Tables, .. Large.Tables, smallToMedium.Table, smallToLarge.Table, mediumToLarge.Table];

    /// <summary>Covers every number outside the tables. Check it first, since it holds their bounds.</summary>
    public uint ChecksumOfConstants()
    {
        uint crc = Large.ChecksumOfConstants(Medium.ChecksumOfConstants(Small.ChecksumOfConstants(0)));
        return mediumToLarge.ChecksumOfConstants(smallToLarge.ChecksumOfConstants(smallToMedium.ChecksumOfConstants(crc)));
    }

    /// <summary>Covers all <see cref="Bytes"/> of the tables.</summary>
    public uint ChecksumOfTables()
    {
        uint crc = Large.ChecksumOfTables(Medium.ChecksumOfTables(Small.ChecksumOfTables(0)));
        return mediumToLarge.ChecksumOfTables(smallToLarge.ChecksumOfTables(smallToMedium.ChecksumOfTables(crc)));
    }

    /// <summary>The least grid that serves where the large one would spend so many nodes.</summary>
    public SegmentGrid For(double nodesNeeded) =>
        ShortGridMargin * nodesNeeded <= Small.Count ? Small : ShortGridMargin * nodesNeeded <= Medium.Count ? Medium : Large;

    public SegmentGrid With(int nodes) => nodes == Small.Count ? Small : nodes == Medium.Count ? Medium : Large;

    public Interpolator Between(int nodes, int moreNodes) =>
        nodes == Medium.Count ? mediumToLarge : moreNodes == Medium.Count ? smallToMedium : smallToLarge;
}
