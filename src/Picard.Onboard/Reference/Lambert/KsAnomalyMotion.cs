using System.Numerics;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The KS equations with the change of eccentric anomaly E as the independent variable, for ellipses. With g = L^T(u) F:
/// <code>
/// u'' = -u/4 + (r g / 2 + 2 (u'.g) u') / w^2      t' = r / w      w^2 = mu / a = 2 mu / (r + 4 u'.u')
/// </code>
/// The energy follows from the state, so it needs no equation of its own.
/// </summary>
internal readonly ref struct KsAnomalyMotion : IPerturbedMotion
{
    private readonly Span<double> cartesian, pull, pace, clock;

    /// <summary>Takes its rows from <paramref name="arena"/>, which the caller then checks.</summary>
    public KsAnomalyMotion(scoped in ConicStart problem, ChebyshevGrid grid, scoped ref Arena arena)
    {
        Nodes = new(grid, order: 2, dimension: 4, ref arena);
        Forces = new(problem.Forces, grid, problem.ModelFrom(0), problem.Work, ref arena);
        cartesian = arena.Take(6 * grid.Stride);
        pull = arena.Take(3 * grid.Stride);
        pace = arena.Take(grid.Stride);
        clock = arena.Take(grid.Stride);
    }

    public Collocation Nodes { get; }

    public NodeForces Forces { get; }

    private int Width => clock.Length / Lanes.Count;

    /// <summary>w, the rate of E with the fictitious time.</summary>
    public static double Frequency(double mu, Vec4 u, Vec4 rate) => Math.Sqrt(2 * mu / (u.Dot(u) + 4 * rate.Dot(rate)));

    /// <summary>The position and velocity of u and du/dE.</summary>
    public static State ToCartesian(double mu, Vec4 u, Vec4 rate) =>
        new KsState(u, Frequency(mu, u, rate) * rate, 0, 0).Cartesian;

    /// <summary>u at a node with <paramref name="level"/> 0, and u' with 1.</summary>
    public Vec4 At(int node, int level)
    {
        int k = 4 * level;
        return new(Nodes.Row(k)[node], Nodes.Row(k + 1)[node], Nodes.Row(k + 2)[node], Nodes.Row(k + 3)[node]);
    }

    /// <summary>The warm start: the unperturbed oscillator.</summary>
    public void StartOnConic(Vec4 u, Vec4 rate, double anomaly)
    {
        Nodes.SetTimes(0, anomaly);
        for (int i = 0; i < clock.Length; i++)
        {
            (double sin, double cos) = Elementary.SinCos(0.5 * Nodes.Times[i]);
            (Vec4 x, Vec4 v) = (cos * u + 2 * sin * rate, cos * rate + -0.5 * sin * u);
            NodeRows.Write([x.A, x.B, x.C, x.D, v.A, v.B, v.C, v.D], i, Nodes.State);
        }
    }

    /// <summary>The time that the arc in hand takes, in s.</summary>
    public double FlightTime()
    {
        Locate(Nodes.Times, Nodes.State);
        return clock[Nodes.Grid.Count - 1];
    }

    public void Update(scoped in Collocation nodes, scoped in Conditions conditions) =>
        nodes.Integrate(nodes.Derivative, conditions, nodes.Next);

    public void Refresh(scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> state)
    {
        Locate(times, state);
        Forces.Refresh(clock, cartesian);
    }

    public void Evaluate(scoped ReadOnlySpan<double> times, scoped ReadOnlySpan<double> state, scoped Span<double> derivative)
    {
        Locate(times, state);
        Forces.Perturbation(clock, cartesian, withCentralTerm: false, pull);
        Span<Vector<double>> f = Of(pull), result = Of(derivative);
        for (int k = 0, n = Width; k < n; k++)
        {
            (Wide4 u, Wide4 rate) = (Load(state, 0, k), Load(state, 1, k));
            Wide4 g = KsState.Lift(u, f[k], f[n + k], f[2 * n + k]);
            Vector<double> r = u.Dot(u), overSquare = OverSquaredFrequency(r, rate);
            Wide4 curve = All(0.5) * r * overSquare * g + All(2) * rate.Dot(g) * overSquare * rate + All(-0.25) * u;
            (result[k], result[n + k], result[2 * n + k], result[3 * n + k]) = (curve.A, curve.B, curve.C, curve.D);
        }
    }

    // Finds the time and the Cartesian state of each node.
    private void Locate(scoped ReadOnlySpan<double> anomalies, scoped ReadOnlySpan<double> state)
    {
        Span<Vector<double>> x = Of(cartesian);
        for (int k = 0, n = Width; k < n; k++)
        {
            Wide4 u = Load(state, 0, k);
            Wide3<double> position = KsState.Positions(u);
            (x[k], x[n + k], x[2 * n + k]) = (position.X, position.Y, position.Z);
            Vector<double> r = u.Dot(u);
            Of(pace)[k] = All(0.5 * anomalies[^1]) * r * Vector.SquareRoot(OverSquaredFrequency(r, Load(state, 1, k)));
        }

        Nodes.Grid.Integrate(pace, clock);
        for (int i = 0; i < Nodes.Grid.Count && Forces.NeedsVelocity; i++)
            NodeRows.Write(ToCartesian(Forces.Mu, At(i, 0), At(i, 1)).Velocity, clock.Length, i, cartesian[(3 * clock.Length)..]);
    }

    private Vector<double> OverSquaredFrequency(Vector<double> r, Wide4 rate) =>
        (r + All(4) * rate.Dot(rate)) / All(2 * Forces.Mu);

    private Wide4 Load(scoped ReadOnlySpan<double> state, int level, int block)
    {
        ReadOnlySpan<Vector<double>> rows = Of(state)[(4 * level * Width + block)..];
        return new(rows[0], rows[Width], rows[2 * Width], rows[3 * Width]);
    }
}
