using System.Diagnostics.CodeAnalysis;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>Flies a coasting vehicle either way in time, in fixed memory. Threads may share one, with a workspace each.</summary>
[SuppressMessage("Naming", "CA1716", Justification = "Visual Basic reserves End, but it is the name that the propagators use.")]
public interface IPropagator
{
    /// <summary>Flies for <paramref name="duration"/> s from <paramref name="startTime"/> on the force model's clock.</summary>
    /// <returns><see cref="Status.Impact"/> if the arc ends at the surface instead.</returns>
    Status Propagate(in State start, double startTime, double duration, in ForceModel forces, Workspace workspace, out Arc end);

    /// <summary>Flies, and also gives the state transition matrix up to where the arc ends.</summary>
    Status Propagate(
        in State start, double startTime, double duration, in ForceModel forces, Workspace workspace, out Arc end,
        out Transition transition);

    /// <summary>
    /// Flies to the last of <paramref name="times"/>, which are on the force model's clock and lead away from the start, and
    /// writes the state at each that the arc reaches (zeros for the rest).
    /// </summary>
    Status Sample(
        in State start, double startTime, ReadOnlySpan<double> times, in ForceModel forces, Workspace workspace,
        Span<State> states, out Arc end);
}
