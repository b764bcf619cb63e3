using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>
/// Cartesian motion for the <see cref="PicardSolver"/>: three equations of the second order, or six of the first. The Jacobian
/// is the central term's.
/// </summary>
internal readonly struct OrbitEquation(ForceModel forces) : ILinearisedEquation
{
    /// <summary>The studies run one at a time, and share it.</summary>
    public static readonly Workspace Room = new WorkspacePool(new Capacity(4096)).Get();

    public static double[] Flatten(State state) => [.. Flatten(state.Position), .. Flatten(state.Velocity)];

    public static double[] Flatten(Vec3 v) => [v.X, v.Y, v.Z];

    public static State ToState(ReadOnlySpan<double> s) => new(new(s[0], s[1], s[2]), new(s[3], s[4], s[5]));

    public static State At(PicardPath path, double time)
    {
        double[] state = new double[6];
        Require(path.Evaluate(time, state));
        return ToState(state);
    }

    public static State OnConic(State start, double duration)
    {
        Require(Kepler.Propagate(Mu, start, duration, out State end));
        return end;
    }

    /// <summary>Sets the guess at every node from a function of time.</summary>
    public static void Guess(PicardSolver solver, PicardPath path, double start, double end, Func<double, double[]> guess)
    {
        for (int i = 0; i < solver.Nodes; i++) Require(path.SetGuess(i, guess(solver.NodeTime(i, start, end))));
    }

    public void Evaluate(double time, ReadOnlySpan<double> state, Span<double> derivative) =>
        Write(state, forces.Acceleration(time, ToState(state)), derivative);

    public void Vary(double time, ReadOnlySpan<double> state, ReadOnlySpan<double> change, Span<double> derivativeChange)
    {
        (Vec3 r, Vec3 shift) = (ToState(state).Position, ToState(change).Position);
        Write(change, forces.Gravity.Mu / (r.Dot(r) * r.Length) * (3 * r.Dot(shift) / r.Dot(r) * r - shift), derivativeChange);
    }

    private static void Write(ReadOnlySpan<double> state, Vec3 acceleration, Span<double> derivative)
    {
        if (derivative.Length == 6) state[3..].CopyTo(derivative);
        (derivative[^3], derivative[^2], derivative[^1]) = acceleration;
    }
}
