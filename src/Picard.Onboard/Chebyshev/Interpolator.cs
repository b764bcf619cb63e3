using CommunityToolkit.HighPerformance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Chebyshev;

/// <summary>Takes rows of values from the nodes of one <see cref="SegmentGrid"/> to those of another.</summary>
internal sealed class Interpolator
{
    private readonly AlignedMemory matrix;

    public Interpolator(SegmentGrid from, SegmentGrid to)
    {
        (From, To, matrix) = (from, to, new(from.Count * to.Count));
        ChebyshevOperators.FillInterpolation(from.Nodes, to.Nodes, matrix.Span.AsSpan2D(from.Count, to.Count));
    }

    public SegmentGrid From { get; }

    public SegmentGrid To { get; }

    public long Bytes => matrix.Span.AsBytes().Length;

    /// <summary>The constant table, for checksums. For start-up only.</summary>
    public Memory<byte> Table => matrix.Memory.AsBytes();

    public uint ChecksumOfConstants(uint before) => matrix.ChecksumOfBounds(before);

    public uint ChecksumOfTables(uint before) => Crc32C.OfNumbers(matrix.Span, before);

    /// <summary>The spans must not overlap.</summary>
    public void Apply(ReadOnlySpan<double> rows, Span<double> values) => RowProduct.Apply(
        ReadOnlySpan2D<double>.DangerousCreate(in matrix.Span[0], From.Count, To.Count, 0), rows, values, SegmentGrid.Pitch);
}
