using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Propagation;

/// <summary>
/// Picard iteration on one segment of an arc in KS variables, with a node in each lane, in the equatorial frame.
/// </summary>
/// <remarks>
/// Under a perturbation F, with g = L^T(u) F, the motion obeys u'' + (h/2) u = (r/2) g and h' = -2 u'.g. Plain Picard iteration
/// would spend its passes rediscovering the oscillator, so that part is solved exactly. With w^2 = h0/2, C = cos(ws) and
/// S = sin(ws)/w, one pass is
/// <code>
/// dh = INT -2 u'.g          Q = (r/2) g - (dh/2) u
/// a  = u0 - INT S Q         b = u0' + INT C Q
/// u  = a C + b S            u' = b C - w^2 a S          t = t0 + INT u.u
/// </code>
/// and contracts by about J2. The drift, a - u0 and b - u0' at the nodes, hardly depends on u0 and u0', so it is the hot start
/// of a neighbouring arc.
/// </remarks>
internal ref struct KsSegment
{
    public const int MostNodes = SegmentGrid.Pitch;

    /// <summary>The rows of <see cref="Nodes"/>: four of u, four of u', and the time since the segment's start.</summary>
    public const int NodeRows = 9;

    /// <summary>The rows of a drift: four of a - u0, and four of b - u0'.</summary>
    public const int DriftRows = 8;

    // Where each group of rows starts in the scratch space.
    private const int U = 0, Rate = 4, Time = 8, Radius = 9, Cos = 10, Sin = 11, Forcing = 12;
    private const int DriftA = 16, DriftB = 20, Integrand = 24, AllRows = 32;

    private readonly Span<double> scratch;
    private SegmentGrid grid;
    private KsState start;
    private double half;

    public KsSegment(scoped ref Arena arena, SegmentGrid grid)
    {
        scratch = arena.Take(AllRows * MostNodes);
        this.grid = grid;
    }

    public readonly SegmentGrid Grid => grid;

    /// <summary>
    /// The state at the nodes, in rows of <see cref="MostNodes"/>, once <see cref="TimeNodes"/> has timed them.
    /// </summary>
    public readonly ReadOnlySpan<double> Nodes => Rows(U, NodeRows);

    /// <summary>The time of the first node.</summary>
    public readonly double StartTime => start.Time;

    /// <summary>The vectors that a row of nodes fills.</summary>
    public readonly int Width => grid.Count / Lanes.Count;

    /// <summary>The change of h over the segment, as of the last pass.</summary>
    public double BindingChange { get; private set; }

    // The first row's vectors that are in use. The slices check what a Column does not.
    private readonly Span<Vector<double>> Tops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Of(Rows(0, AllRows)[..MostNodes][..grid.Count]);
    }

    /// <summary>Places the nodes on the conic through <paramref name="from"/>, moved by a drift if one is given.</summary>
    /// <param name="from">The state at the first node.</param>
    /// <param name="length">In s, the fictitious time, of either sign; at most about a revolution.</param>
    /// <param name="nodes">The grid.</param>
    /// <param name="drift">The rows of a hot start on the same grid, or nothing.</param>
    public void Begin(in KsState from, double length, SegmentGrid nodes, scoped ReadOnlySpan<double> drift)
    {
        (start, half, grid, BindingChange) = (from, length / 2, nodes, 0);
        ReadOnlySpan<Vector<double>> tau = Of(grid.Nodes);
        Span<Vector<double>> tops = Tops;
        Vector<double> middle = All(half), square = All(from.Binding / 2);
        for (int i = 0; i < tops.Length; i += 2)
        {
            Column column = new(ref tops[i]), next = new(ref tops[i + 1]);
            Vector<double> s = Fma(middle, tau[i], middle), later = Fma(middle, tau[i + 1], middle);
            Wide4 c = Oscillator.Series(square * s * s, square * later * later);
            (column[Cos], column[Sin], next[Cos], next[Sin]) = (c.A, s * c.B, c.C, later * c.D);
        }

        if (drift.IsEmpty) Rows(DriftA, DriftRows).Clear();
        Place(drift.IsEmpty ? Rows(DriftA, DriftRows) : drift, measures: false);
    }

    /// <summary>One pass under J2-J6 and a stored offset, which may be empty.</summary>
    /// <returns>If it <paramref name="measures"/>, the furthest that a node moved, in km.</returns>
    public double Pass(in ZonalTerms zonal, scoped ReadOnlySpan<Wide3<double>> offset, bool measures = false)
    {
        Force(in zonal, offset);
        grid.Integrate(Rows(Integrand, 1), Rows(Time, 1));
        BindingChange = Rows(Time, 1)[grid.Count - 1];
        Project();
        grid.Integrate(Rows(Integrand, 8), Rows(DriftA, 8));
        return Place(Rows(DriftA, DriftRows), measures);
    }

    /// <summary>Writes the drift of the last pass, of which there must be one since the segment began.</summary>
    public readonly void SaveDrift(scoped Span<double> drift) => CopyRows(Rows(DriftA, DriftRows), drift);

    /// <summary>Moves a drift to a larger grid, in place. The segment must then begin anew.</summary>
    public void Interpolate(scoped Span<double> drift, Interpolator interpolator)
    {
        grid = interpolator.To;
        interpolator.Apply(drift, Rows(DriftA, DriftRows));
        SaveDrift(drift);
    }

    /// <summary>
    /// Writes the drift at the nodes of a grid laid over the first share of the segment, which must then begin anew.
    /// </summary>
    public readonly void SaveDrift(SegmentGrid nodes, double share, scoped Span<double> drift)
    {
        Span<double> series = Rows(Integrand, DriftRows);
        grid.FitLow(Rows(DriftA, DriftRows), series);
        ReadOnlySpan<Vector<double>> taus = Of(nodes.Nodes);
        Span<Vector<double>> tops = Of(drift[..(DriftRows * MostNodes)][..nodes.Count]);
        for (int i = 0; i < tops.Length; i++)
        {
            Vector<double> x = Fma(All(share), taus[i], All(share - 1)), now = Vector<double>.One, before = x;
            Wide4 a = default, b = default;
            for (int k = 0; k < grid.Degrees; k++)
            {
                a = Wide4.Fma(now, Wide4.All(FourAt(Integrand, k)), a);
                b = Wide4.Fma(now, Wide4.All(FourAt(Integrand + 4, k)), b);
                (now, before) = (Fma(x + x, now, -before), now);
            }

            new Column(ref tops[i]).Put(0, a);
            new Column(ref tops[i]).Put(4, b);
        }
    }

    /// <summary>The state at the last node.</summary>
    public readonly KsState End() => new(
        FourAt(U, grid.Count - 1), FourAt(Rate, grid.Count - 1), start.Binding + BindingChange,
        start.Time + half * grid.Total(Rows(Radius, 1)));

    /// <summary>Works out the time at every node. A pass undoes it.</summary>
    public readonly void TimeNodes()
    {
        grid.Integrate(Rows(Radius, 1), Rows(Time, 1));
        foreach (ref Vector<double> top in Tops) new Column(ref top)[Time] *= All(half);
    }

    /// <summary>The position and velocity at a node.</summary>
    public readonly KsState Node(int i) => new(FourAt(U, i), FourAt(Rate, i), start.Binding, 0);

    /// <summary>The time at a node, after <see cref="TimeNodes"/>.</summary>
    public readonly double TimeOf(int i) => start.Time + Rows(Time, 1)[i];

    /// <summary>The positions of one vector of nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Wide3<double> PositionsAt(int i) => KsState.Positions(new Column(ref Tops[i]).Four(U));

    /// <summary>The velocities of one vector of nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Wide3<double> VelocitiesAt(int i)
    {
        Column column = new(ref Tops[i]);
        return All(2) / column[Radius] * KsState.Products(column.Four(U), column.Four(Rate));
    }

    /// <summary>The times of one vector of nodes, after <see cref="TimeNodes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> TimesAt(int i) => All(start.Time) + new Column(ref Tops[i])[Time];

    /// <summary>Evaluates the costly part of gravity at the nodes, after <see cref="TimeNodes"/>.</summary>
    /// <param name="forces">The forces.</param>
    /// <param name="epoch">The force model's time when the states' time is 0.</param>
    /// <param name="fidelity">How much of the field to sum.</param>
    /// <param name="nodes">Which nodes; whole vectors of them.</param>
    /// <param name="offset">Gets their accelerations, each at its node's place.</param>
    /// <param name="shift">Moves every node, in km.</param>
    public readonly void EvaluateGravity(
        in ForceModel forces, double epoch, Fidelity fidelity, Range nodes, scoped Span<Wide3<double>> offset,
        Vec3 shift = default)
    {
        Span<Vector<double>> tops = Tops, cos = Of(Rows(Integrand, 1)), sin = Of(Rows(Integrand + 1, 1));
        (int first, int end) = (nodes.Start.GetOffset(grid.Count) / Lanes.Count, nodes.End.GetOffset(grid.Count) / Lanes.Count);
        double rate = forces.Rotation.Rate, angle = forces.Rotation.Angle + rate * (epoch + start.Time);
        for (int i = first; i < end; i++)
        {
            Column column = new(ref tops[i]);
            Oscillator.CosSin(Fma(All(rate), column[Time], All(angle)), out cos[i], out sin[i]);
            offset[i] = KsState.Positions(column.Four(U)) + Wide3.All(shift);
        }

        forces.GravityOffset(offset[first..end], cos[first..], sin[first..], fidelity.Degree, fidelity.Single);
    }

    /// <summary>
    /// The velocity error that the nodes' spacing leaves, in km/s. The quadrature's error in u' is about the length times the
    /// last Chebyshev coefficients of (r/2) g over N^2, and v = 2 u' / sqrt(r).
    /// </summary>
    public readonly double Unresolved(double lowestRadius) =>
        4 * Math.Abs(half) * grid.TailOfFour(Rows(Forcing, 4)) / (grid.Count * grid.Count * Math.Sqrt(lowestRadius));

    /// <summary>The least radius on the segment, between the nodes too, in km, and where it lies.</summary>
    public readonly (double Radius, double Tau) Lowest() => Lowest((Rows(Radius, 1)[0], -1));

    /// <summary>The same from a tau on, given the radius there.</summary>
    public readonly (double Radius, double Tau) Lowest((double Radius, double Tau) first)
    {
        foreach (ref Vector<double> top in Tops)
        {
            Column column = new(ref top);
            column[Integrand] = All(2 * half) * column.Four(U).Dot(column.Four(Rate));
        }

        return SeriesSearch.RoughLeast(grid.Nodes, Rows(Radius, 1), Rows(Integrand, 1), first);
    }

    // u and u' from the drift. A change du of u moves x by 2 sqrt(r) |du|.
    private readonly double Place(scoped ReadOnlySpan<double> drift, bool measures)
    {
        Wide4 u0 = Wide4.All(start.U), rate0 = Wide4.All(start.Rate);
        Vector<double> furthest = default, minusSquare = All(-start.Binding / 2);
        Span<Vector<double>> tops = Tops;
        ReadOnlySpan<Vector<double>> drifts = Of(drift[..(DriftRows * MostNodes)])[..tops.Length];
        for (int i = 0; i < tops.Length; i++)
        {
            Column column = new(ref tops[i]), moved = new(ref Unsafe.AsRef(in drifts[i]));
            Wide4 a = u0 + moved.Four(0), b = rate0 + moved.Four(DriftB - DriftA);
            column.Put(Rate, Wide4.Fma(column[Cos], b, minusSquare * column[Sin] * a));
            Wide4 u = Wide4.Fma(column[Cos], a, column[Sin] * b);
            Vector<double> r = column[Radius] = u.Dot(u);
            if (measures) furthest = Vector.Max(furthest, r * (u - column.Four(U)).Dot(u - column.Four(U)));
            column.Put(U, u);
        }

        return measures ? 2 * Math.Sqrt(Greatest(furthest)) : 0;
    }

    // (r/2) g, and the integrand of dh. The zonal pull lies along x and z, and L^T(u) x = r u. Two short loops overlap their
    // steps better than one long one.
    private readonly void Force(in ZonalTerms zonal, scoped ReadOnlySpan<Wide3<double>> offset)
    {
        const int Outward = Integrand + 1, Southward = Integrand + 2;
        Span<Vector<double>> tops = Tops;
        foreach (ref Vector<double> top in tops)
        {
            Column column = new(ref top);
            Vector<double> inverse = Vector<double>.One / column[Radius];
            zonal.Pull(inverse, KsState.Height(column.Four(U)) * inverse, out column[Outward], out column[Southward]);
        }

        Vector<double> minusLength = All(-2 * half);
        for (int i = 0; i < tops.Length; i++)
        {
            Column column = new(ref tops[i]);
            Wide4 u = column.Four(U);
            Wide4 g = Wide4.Fma(column[Outward], u, offset.IsEmpty
                ? -column[Southward] * new Wide4(u.C, u.D, u.A, u.B)
                : KsState.Lift(u, offset[i].X, offset[i].Y, offset[i].Z - column[Southward]));
            column[Integrand] = minusLength * g.Dot(column.Four(Rate));
            column.Put(Forcing, All(0.5) * column[Radius] * g);
        }
    }

    // -S Q and C Q. Between passes the row of times holds dh.
    private readonly void Project()
    {
        Vector<double> scale = All(half);
        foreach (ref Vector<double> top in Tops)
        {
            Column column = new(ref top);
            Wide4 q = Wide4.Fma(All(-0.5) * column[Time], column.Four(U), column.Four(Forcing));
            column.Put(Integrand, -scale * column[Sin] * q);
            column.Put(Integrand + 4, scale * column[Cos] * q);
        }
    }

    // What lies past a row's nodes is neither read nor written.
    private readonly void CopyRows(scoped ReadOnlySpan<double> from, scoped Span<double> to)
    {
        const int Length = DriftRows * MostNodes;
        if (grid.Count == MostNodes)
        {
            from[..Length].CopyTo(to);
            return;
        }

        ReadOnlySpan<Vector<double>> sources = Of(from[..Length]);
        Span<Vector<double>> targets = Of(to[..Length]);
        for (int i = 0; i < Width; i++)
        {
            Column source = new(ref Unsafe.AsRef(in sources[i])), target = new(ref targets[i]);
            target.Put(0, source.Four(0));
            target.Put(4, source.Four(4));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Span<double> Rows(int first, int count) => scratch.Slice(first * MostNodes, count * MostNodes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vec4 FourAt(int first, int i)
    {
        Span<double> rows = Rows(first, 4);
        return new(rows[i], rows[MostNodes + i], rows[2 * MostNodes + i], rows[3 * MostNodes + i]);
    }
}
