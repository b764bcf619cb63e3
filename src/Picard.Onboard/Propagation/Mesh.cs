using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Propagation;

/// <summary>
/// A whole arc cut into segments, each with its drift and its stored field. The segments are fixed shares of the arc's fictitious
/// time, so that the end moves smoothly with the start. The layout is the same at every vector width.
/// </summary>
internal ref struct Mesh
{
    /// <summary>The doubles of one segment's rows, without and with the field's gradient.</summary>
    public const int Doubles = (KsSegment.DriftRows + StoredField.Rows) * Column.Pitch;

    /// <inheritdoc cref="Doubles"/>
    public const int DoublesWithGradient = (KsSegment.DriftRows + StoredField.RowsWithGradient) * Column.Pitch;

    /// <summary>A workspace holds one segment for every so many nodes of its capacity.</summary>
    public const int NodesPerSegment = 28;

    private const int DriftDoubles = KsSegment.DriftRows * Column.Pitch;

    private readonly Span<MeshSegment> segments;
    private readonly Span<double> rows;
    private readonly int doubles;

    /// <summary>An empty mesh in a workspace of so many nodes.</summary>
    public Mesh(scoped ref Arena arena, int nodes)
    {
        segments = arena.Take<MeshSegment>(nodes / NodesPerSegment);
        rows = arena.Take(segments.Length * Doubles);
        doubles = Doubles;
    }

    /// <summary>A whole mesh with gradients, in memory of the caller's.</summary>
    public Mesh(Span<MeshSegment> segments, Span<double> rows)
    {
        this.segments = segments;
        this.rows = rows;
        (doubles, Count) = (DoublesWithGradient, segments.Length);
    }

    public int Count { get; set; }

    public readonly int Room => segments.Length;

    public readonly Span<MeshSegment> Segments => segments[..Count];

    /// <summary>All the rows of a segment.</summary>
    public readonly Span<double> Rows(int segment) => rows.Slice(segment * doubles, doubles);

    public readonly Span<double> Drift(int segment) => Rows(segment)[..DriftDoubles];

    /// <summary>Copies the segments and their rows, as far as each has nodes, to a mesh of as many.</summary>
    public readonly void CopyTo(scoped in Mesh other)
    {
        Segments.CopyTo(other.Segments);
        for (int i = 0; i < Count; i++)
        {
            for (int at = 0; at < Doubles; at += Column.Pitch)
                Rows(i).Slice(at, (int)segments[i].Nodes).CopyTo(other.Rows(i)[at..]);
        }
    }

    public readonly StoredField Field(int segment) => new(Rows(segment)[DriftDoubles..]);
}
