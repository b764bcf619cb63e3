using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Propagation;

/// <summary>Picard iteration on one segment of an arc in KS variables, with a node in each lane, in the equatorial frame.</summary>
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
    public const int MostNodes = 32;

    /// <summary>The rows of a drift: four of a - u0, then four of b - u0'.</summary>
    public const int DriftRows = 8;

    /// <summary>The rows of <see cref="Nodes"/>: four of u, four of u', and the time since the segment's start.</summary>
    public const int NodeRows = 9;

    // Where each group of rows starts in the scratch space.
    private const int U = 0, Rate = 4, Time = 8, Radius = 9, Cos = 10, Sin = 11, Forcing = 12, Drift = 16, Integrand = 24, AllRows = 32;

    private readonly Span<double> scratch;
    private ChebyshevGrid grid;
    private KsState start;
    private double half;
    private int stride;

    public KsSegment(scoped ref Arena arena, ChebyshevGrid grid)
    {
        scratch = arena.Take(AllRows * MostNodes);
        this.grid = grid;
    }

    /// <summary>The passes so far, each counted once for every node.</summary>
    public long NodePasses { get; private set; }

    public readonly ChebyshevGrid Grid => grid;

    public readonly ReadOnlySpan<double> CurrentDrift => Rows(Drift, DriftRows);

    /// <summary>The state at the nodes, once <see cref="TimeNodes"/> has timed them.</summary>
    public readonly ReadOnlySpan<double> Nodes => Rows(U, NodeRows);

    /// <summary>The change of h over the segment, as of the last pass.</summary>
    public double BindingChange { get; private set; }

    /// <summary>Places the nodes on the conic through <paramref name="from"/>, moved by a drift if one is given.</summary>
    /// <param name="from">The state at the first node.</param>
    /// <param name="length">In s, the fictitious time, of either sign; at most about a revolution.</param>
    /// <param name="nodes">At most <see cref="MostNodes"/>, and a multiple of the widest vector.</param>
    /// <param name="drift">A hot start on the same grid, or nothing.</param>
    public void Begin(in KsState from, double length, ChebyshevGrid nodes, scoped ReadOnlySpan<double> drift)
    {
        (start, half, grid, stride, BindingChange) = (from, length / 2, nodes, nodes.Stride, 0);
        if (drift.IsEmpty) Rows(Drift, DriftRows).Clear();
        else drift.CopyTo(Rows(Drift, DriftRows));

        ReadOnlySpan<Vector<double>> tau = Of(grid.Nodes);
        Span<Vector<double>> cos = Of(Rows(Cos, 1)), sin = Of(Rows(Sin, 1));
        for (int i = 0; i < tau.Length; i++)
        {
            Vector<double> s = Fma(All(half), tau[i], All(half));
            Oscillator.Series(All(from.Binding / 2) * s * s, out cos[i], out Vector<double> c1);
            sin[i] = s * c1;
        }

        Place(measures: false);
    }

    /// <summary>One pass under J2-J6 and a stored offset, which may be empty.</summary>
    /// <returns>If it <paramref name="measures"/>, the furthest that a node moved, in km.</returns>
    public double Pass(in ZonalTerms zonal, scoped ReadOnlySpan<Wide3<double>> offset, bool measures = false)
    {
        Force(in zonal, offset);
        grid.Integrate(Rows(Integrand, 1), Rows(Time, 1));
        BindingChange = Rows(Time, 1)[grid.Count - 1];
        Project();
        grid.Integrate(Rows(Integrand, DriftRows), Rows(Drift, DriftRows));
        NodePasses += grid.Count;
        return Place(measures);
    }

    /// <summary>The state at the last node.</summary>
    public readonly KsState End() =>
        new(Column(U, grid.Count - 1), Column(Rate, grid.Count - 1), start.Binding + BindingChange, start.Time + half * grid.Total(Rows(Radius, 1)));

    /// <summary>Works out the time at every node. A pass undoes it.</summary>
    public readonly void TimeNodes()
    {
        Span<double> times = Rows(Time, 1);
        grid.Integrate(Rows(Radius, 1), times);
        foreach (ref Vector<double> time in Of(times)) time *= All(half);
    }

    /// <summary>The position and velocity at a node.</summary>
    public readonly KsState Node(int i) => new(Column(U, i), Column(Rate, i), start.Binding, 0);

    /// <summary>The time at a node, after <see cref="TimeNodes"/>.</summary>
    public readonly double TimeOf(int i) => start.Time + scratch[Time * stride + i];

    /// <summary>Evaluates the costly part of gravity at the nodes, after <see cref="TimeNodes"/>.</summary>
    /// <param name="forces">The forces.</param>
    /// <param name="epoch">The force model's time when the states' time is 0.</param>
    /// <param name="fidelity">How much of the field to sum.</param>
    /// <param name="offset">Gets the accelerations.</param>
    public readonly void EvaluateGravity(in ForceModel forces, double epoch, Fidelity fidelity, scoped Span<Wide3<double>> offset)
    {
        FourRows u = Four(U);
        Span<Vector<double>> times = Of(Rows(Time, 1)), cos = Of(Rows(Integrand, 1)), sin = Of(Rows(Integrand + 1, 1));
        double rate = forces.Rotation.Rate, angle = forces.Rotation.Angle + rate * (epoch + start.Time);
        for (int i = 0; i < times.Length; i++)
        {
            Vector<double> turned = Fma(All(rate), times[i], All(angle));
            turned = Fma(Vector.Round(turned * All(1 / Math.Tau)), All(-Math.Tau), turned);
            Oscillator.Series(turned * turned, out cos[i], out Vector<double> c1);
            sin[i] = turned * c1;
            offset[i] = KsState.Positions(u[i]);
        }

        forces.GravityOffset(offset[..times.Length], cos, sin, fidelity.Degree, fidelity.Single);
    }

    /// <summary>Adds the forces besides gravity at the nodes, after <see cref="TimeNodes"/>.</summary>
    public readonly void AddExtraForce(in ForceModel forces, double epoch, scoped Span<Wide3<double>> offset)
    {
        for (int i = 0; i < grid.Count; i++)
            offset.AddToNode(i, forces.ExtraInEquatorial(epoch + TimeOf(i), Node(i).Cartesian));
    }

    /// <summary>
    /// The velocity error that the nodes' spacing leaves, in km/s. The quadrature's error in u' is about the length times the last
    /// Chebyshev coefficients of (r/2) g over N^2, and v = 2 u' / sqrt(r).
    /// </summary>
    public readonly double Unresolved(double lowestRadius) =>
        4 * Math.Abs(half) * grid.TailOfFour(Rows(Forcing, 4)) / (grid.Count * grid.Count * Math.Sqrt(lowestRadius));

    /// <summary>The least radius on the segment, between the nodes too, in km.</summary>
    public readonly double LowestRadius()
    {
        FourRows u = Four(U), rate = Four(Rate);
        Span<double> slopes = Rows(Integrand, 1);
        Span<Vector<double>> slope = Of(slopes);
        for (int i = 0; i < slope.Length; i++) slope[i] = All(2 * half) * u[i].Dot(rate[i]);
        return NodeMinimum.Of(grid.Nodes[..grid.Count], Rows(Radius, 1), slopes);
    }

    // u and u' from the drift. A change du of u moves x by 2 sqrt(r) |du|.
    private readonly double Place(bool measures)
    {
        FourRows da = Four(Drift), db = Four(Drift + 4), u = Four(U), rate = Four(Rate);
        Span<Vector<double>> cos = Of(Rows(Cos, 1)), sin = Of(Rows(Sin, 1)), radius = Of(Rows(Radius, 1));
        Vector<double> furthest = default, minusSquare = All(-start.Binding / 2);
        for (int i = 0; i < cos.Length; i++)
        {
            Wide4 a = Wide4.All(start.U) + da[i], b = Wide4.All(start.Rate) + db[i];
            rate[i] = Wide4.Fma(cos[i], b, minusSquare * sin[i] * a);
            Wide4 placed = Wide4.Fma(cos[i], a, sin[i] * b);
            Vector<double> r = radius[i] = placed.Dot(placed);
            if (measures) furthest = Vector.Max(furthest, r * (placed - u[i]).Dot(placed - u[i]));
            u[i] = placed;
        }

        return measures ? 2 * Math.Sqrt(Greatest(furthest)) : 0;
    }

    // (r/2) g, and the integrand of dh. The zonal pull lies along x and z, and L^T(u) x = r u.
    private readonly void Force(in ZonalTerms zonal, scoped ReadOnlySpan<Wide3<double>> offset)
    {
        FourRows nodes = Four(U), rate = Four(Rate), forcing = Four(Forcing);
        Span<Vector<double>> radius = Of(Rows(Radius, 1)), bindingRate = Of(Rows(Integrand, 1));
        for (int i = 0; i < radius.Length; i++)
        {
            Vector<double> inverse = Vector<double>.One / radius[i];
            zonal.Pull(inverse, KsState.Height(nodes[i]) * inverse, out Vector<double> outward, out Vector<double> southward);
            Wide4 u = nodes[i];
            Wide4 g = Wide4.Fma(outward, u, offset.IsEmpty
                ? -southward * new Wide4(u.C, u.D, u.A, u.B)
                : KsState.Lift(u, offset[i].X, offset[i].Y, offset[i].Z - southward));
            bindingRate[i] = All(-2 * half) * g.Dot(rate[i]);
            forcing[i] = All(0.5) * radius[i] * g;
        }
    }

    // -S Q and C Q. Between passes the row of times holds dh.
    private readonly void Project()
    {
        FourRows u = Four(U), forcing = Four(Forcing), aRate = Four(Integrand), bRate = Four(Integrand + 4);
        Span<Vector<double>> cos = Of(Rows(Cos, 1)), sin = Of(Rows(Sin, 1)), dh = Of(Rows(Time, 1));
        for (int i = 0; i < cos.Length; i++)
        {
            Wide4 q = Wide4.Fma(All(-0.5) * dh[i], u[i], forcing[i]);
            aRate[i] = All(-half) * sin[i] * q;
            bRate[i] = All(half) * cos[i] * q;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Span<double> Rows(int first, int count) => scratch.Slice(first * stride, count * stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly FourRows Four(int first) => new(Rows(first, 4), stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vec4 Column(int first, int i)
    {
        Span<double> rows = Rows(first, 4);
        return new(rows[i], rows[stride + i], rows[2 * stride + i], rows[3 * stride + i]);
    }
}
