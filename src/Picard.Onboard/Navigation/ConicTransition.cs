using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>
/// The state transition matrix of two-body motion. The rest of the field changes it by about a thousandth for each radian flown,
/// which is ample for a covariance.
/// </summary>
internal static class ConicTransition
{
    /// <summary>The operations counted for one matrix.</summary>
    public const long Cost = (Covariance.Size + 1) * Dynamics.ConicCost;

    // In rad. Under this angle the series is good to a thousandth.
    private const double ShortArc = 0.05;

    // A share of the radius and of the circular speed. Rounding and curvature then each spoil the eighth digit.
    private const double Nudge = 1e-8;

    /// <summary>Not finite if the motion cannot be flown.</summary>
    public static Transition Of(double mu, in State start, double duration)
    {
        double radius = start.Position.Length, circular = Math.Sqrt(mu / radius);
        bool isShort = Math.Max(circular, start.Velocity.Length) * Math.Abs(duration) < ShortArc * radius;
        Span<State> columns = stackalloc State[Covariance.Size];
        State end = isShort ? default : Fly(mu, in start, duration);
        for (int i = 0; i < columns.Length; i++)
        {
            State unit = Transition.Unit(i);
            double step = Nudge * (i < 3 ? radius : circular);
            columns[i] = isShort
                ? BySeries(mu, start.Position + duration / 2 * start.Velocity, in unit, duration)
                : Fly(mu, start.Plus(step, in unit), duration).Plus(-1, in end).Times(1 / step);
        }

        return Transition.FromColumns(columns);
    }

    private static State Fly(double mu, in State start, double duration) =>
        Kepler.Propagate(mu, in start, duration, out State end) == Status.Ok ? end : start.Times(double.NaN);

    // The solution of x'' = G x to first order in G, the gravity gradient at the middle of the arc.
    private static State BySeries(double mu, Vec3 middle, in State change, double t)
    {
        Vec3 byPosition = Gradient(mu, middle, change.Position), byVelocity = Gradient(mu, middle, change.Velocity);
        return new(
            change.Position + t * (change.Velocity + t / 2 * (byPosition + t / 3 * byVelocity)),
            change.Velocity + t * (byPosition + t / 2 * byVelocity));
    }

    private static Vec3 Gradient(double mu, Vec3 position, Vec3 offset)
    {
        double square = position.Dot(position);
        return mu / (square * Math.Sqrt(square)) * (3 * position.Dot(offset) / square * position - offset);
    }
}
