using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulation.Truth;

/// <summary>An acceleration that is smooth but for some edges, which a step must not leap.</summary>
internal interface IEdgedForce : IForce
{
    /// <summary>
    /// Whether it may also have corners at places that it cannot name, as a table or a force of the user's may.
    /// </summary>
    bool MayHaveCorners { get; }

    /// <summary>The longest step from a state, in s.</summary>
    double LongestStep(double time, in State state);
}

/// <summary>
/// Keeps the truth's steps short near the edges of a shadow. The method's estimate of its own error assumes a smooth force, and
/// lets millimetres through there.
/// </summary>
internal static class Shadow
{
    /// <summary>In km. A step may go this far across an edge, where the penumbra hides under 1e-5 of the light.</summary>
    public const double Overstep = 0.005;

    // In rad/s: how fast the shadow's axis turns.
    private const double AxisRate = 2.1e-7;

    /// <summary>Half the least time in which the vehicle could reach an edge, but enough to go a little across it.</summary>
    /// <param name="sun">Its place, in km.</param>
    /// <param name="radius">Of the body that casts the shadow.</param>
    /// <param name="state">The vehicle's.</param>
    /// <param name="overstep">How far across, in km.</param>
    public static double LongestStep(Vec3 sun, double radius, in State state, double overstep)
    {
        double behind = -state.Position.Dot(sun.Unit()), across = state.Position.Cross(sun.Unit()).Length;
        double Gap(double spread)
        {
            double sine = spread / sun.Length;
            return Math.Abs(across * Math.Sqrt(1 - sine * sine) - Math.Abs(radius + behind * sine));
        }

        double gap = Math.Max(-behind, Math.Min(Gap(radius + Sunlight.SunRadius), Gap(radius - Sunlight.SunRadius)));
        return Math.Max(gap / 2, overstep) / (state.Velocity.Length + AxisRate * state.Position.Length);
    }
}
