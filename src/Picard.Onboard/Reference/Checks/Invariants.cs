using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>
/// Measures of a propagation's error that need no second integrator. See also <see cref="ManufacturedSolution"/>.
/// </summary>
public static class Invariants
{
    /// <summary>
    /// v^2/2 - U - w.(r x v), in km^2/s^2: the energy in the frame that turns with the body. Gravity alone keeps it constant,
    /// and an extra force does not. The time is on the force model's clock, in s. NaN if the model is not valid.
    /// </summary>
    public static double JacobiIntegral(in ForceModel forces, double time, in State state)
    {
        if (!forces.IsValid) return double.NaN;

        double potential = forces.Gravity.Potential(forces.Rotation.ToBody(time) * state.Position);
        return 0.5 * state.Velocity.Dot(state.Velocity) - potential
            - forces.Rotation.Spin.Dot(state.Position.Cross(state.Velocity));
    }

    /// <summary>
    /// The largest change of the Jacobi integral along an ephemeris, as a share of its first value; infinite unless the status is
    /// ok. The times are on the force model's clock, in s, one for each state.
    /// </summary>
    public static Status JacobiDrift(
        in ForceModel forces, ReadOnlySpan<double> times, ReadOnlySpan<State> states, out double drift)
    {
        drift = double.PositiveInfinity;
        if (times.IsEmpty || times.Length != states.Length) return Status.BadInput;

        double first = JacobiIntegral(forces, times[0], states[0]), most = 0;
        for (int i = 0; i < times.Length; i++)
            most = Math.Max(most, Math.Abs((JacobiIntegral(forces, times[i], states[i]) - first) / first));
        if (!double.IsFinite(most)) return Status.BadInput;

        drift = most;
        return Status.Ok;
    }

    /// <summary>Flies out and back, and measures how far from the start that ends (Woollands and others, 2014).</summary>
    /// <param name="outward">Flies out.</param>
    /// <param name="homeward">
    /// Flies back. Where it differs from the first, as a <see cref="CartesianPropagator"/> with moved nodes does, no error can
    /// cancel by being made twice.
    /// </param>
    /// <param name="start">In the inertial frame.</param>
    /// <param name="startTime">On the force model's clock, in s.</param>
    /// <param name="duration">Of each leg, in s.</param>
    /// <param name="forces">Any forces.</param>
    /// <param name="workspace">Leased from a pool.</param>
    /// <param name="closure">The mean of the relative errors of position and velocity; infinite unless the status is ok.</param>
    public static Status RoundTrip(
        IPropagator outward, IPropagator homeward, in State start, double startTime, double duration, in ForceModel forces,
        Workspace workspace, out double closure)
    {
        closure = double.PositiveInfinity;
        if (outward is null || homeward is null || start.Velocity.Length == 0) return Status.BadInput;

        Status status = outward.Propagate(start, startTime, duration, forces, workspace, out Arc far);
        if (status != Status.Ok) return status;

        status = homeward.Propagate(far.State, far.Time, -duration, forces, workspace, out Arc home);
        if (status == Status.Ok) closure = RelativeError(home.State, start);
        return status;
    }

    internal static double RelativeError(in State state, in State truth) =>
        0.5 * ((state.Position - truth.Position).Length / truth.Position.Length
            + (state.Velocity - truth.Velocity).Length / truth.Velocity.Length);
}
