using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Propagation;

/// <summary>
/// The field beyond J2-J6 on one segment, in rows: the offset at the nodes, where and when the nodes were, and, if there is room,
/// the offset's gradient. All is in the equatorial frame.
/// </summary>
/// <remarks>
/// The field turns with the body, at w about z. So a node that has moved by dx and is dt later meets, to first order,
/// <code>f + G (dx - w dt z x x) + w dt z x f</code>
/// G is symmetric and has no trace, so its columns along x and y give all of it.
/// </remarks>
internal readonly ref struct StoredField(Span<double> rows)
{
    public const int Rows = 7, RowsWithGradient = 12;

    private const int Offset = 0, Position = 3, Time = 6, Xx = 7, Xy = 8, Xz = 9, Yy = 10, Yz = 11;

    private readonly Span<double> rows = rows;

    /// <summary>Notes an offset that was just found for the segment's nodes, which must be timed.</summary>
    public void Store(scoped in KsSegment segment, scoped ReadOnlySpan<Wide3<double>> offset)
    {
        Span<Vector<double>> tops = Tops(Rows, segment.Width);
        for (int i = 0; i < tops.Length; i++)
        {
            Column column = new(ref tops[i]);
            column.Put(Offset, offset[i]);
            column.Put(Position, segment.PositionsAt(i));
            column[Time] = segment.TimesAt(i);
        }
    }

    /// <summary>Notes the gradient, from the offsets of the stored nodes moved by a step in km along x, and along y.</summary>
    public void StoreGradient(scoped ReadOnlySpan<Wide3<double>> alongX, scoped ReadOnlySpan<Wide3<double>> alongY, double step)
    {
        Span<Vector<double>> tops = Tops(RowsWithGradient, alongX.Length);
        Vector<double> scale = All(1 / step);
        for (int i = 0; i < tops.Length; i++)
        {
            Column column = new(ref tops[i]);
            Wide3<double> byY = scale * (alongY[i] - column.Three(Offset));
            column.Put(Xx, scale * (alongX[i] - column.Three(Offset)));
            (column[Yy], column[Yz]) = (byY.Y, byY.Z);
        }
    }

    /// <summary>The offset as it was stored, for as many vectors of nodes as the span holds.</summary>
    public void Load(scoped Span<Wide3<double>> offset)
    {
        Span<Vector<double>> tops = Tops(Rows, offset.Length);
        for (int i = 0; i < tops.Length; i++) offset[i] = new Column(ref tops[i]).Three(Offset);
    }

    /// <summary>The offset where the segment's nodes are now, to first order. They must be timed.</summary>
    public void LoadMoved(scoped in KsSegment segment, double spin, scoped Span<Wide3<double>> offset)
    {
        Span<Vector<double>> tops = Tops(RowsWithGradient, segment.Width);
        for (int i = 0; i < tops.Length; i++)
        {
            Column column = new(ref tops[i]);
            Wide3<double> d = Displacement(column, in segment, i, spin, out Vector<double> turn), f = column.Three(Offset);
            Vector<double> xy = column[Xy], xz = column[Xz], yy = column[Yy], yz = column[Yz];
            offset[i] = new(
                Fma(-turn, f.Y, f.X) + column.Three(Xx).Dot(d),
                Fma(turn, f.X, f.Y) + new Wide3<double>(xy, yy, yz).Dot(d),
                f.Z + new Wide3<double>(xz, yz, -(column[Xx] + yy)).Dot(d));
        }
    }

    /// <summary>The root mean square of how far the timed nodes have moved, as the turning body sees it, in km.</summary>
    /// <param name="segment">The nodes.</param>
    /// <param name="spin">The body's, in rad/s.</param>
    /// <param name="scratch">One row.</param>
    public double Displacement(scoped in KsSegment segment, double spin, scoped Span<double> scratch)
    {
        Span<Vector<double>> tops = Tops(Rows, segment.Width), squares = Of(scratch);
        for (int i = 0; i < tops.Length; i++)
        {
            Wide3<double> d = Displacement(new(ref tops[i]), in segment, i, spin, out _);
            squares[i] = d.Dot(d);
        }

        return Math.Sqrt(segment.Grid.Total(scratch) / 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3<double> Displacement(
        Column column, scoped in KsSegment segment, int i, double spin, out Vector<double> turn)
    {
        Wide3<double> x = segment.PositionsAt(i), d = x - column.Three(Position);
        turn = All(spin) * (segment.TimesAt(i) - column[Time]);
        return new(Fma(turn, x.Y, d.X), Fma(-turn, x.X, d.Y), d.Z);
    }

    // The slices check what a Column does not.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<double>> Tops(int count, int width) => Of(rows[..(count * Column.Pitch)][..Column.Pitch])[..width];
}
