using System.Diagnostics.CodeAnalysis;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>
/// Your own flight software, behind a <see cref="FlightSoftware"/>. Each method is lent the guidance cycle, and by default passes
/// the command on to it: implement those that you want to wrap or replace. None may allocate or throw.
/// </summary>
public interface IFlightProgram
{
    /// <summary>The cycle has been set up afresh, after a Reset. Forget all that an earlier run left.</summary>
    void Configure(GuidanceCycle cycle, in CycleSettings settings, in ForceModel forces)
    {
    }

    /// <summary>Starts a mission in place of any other.</summary>
    /// <returns>Null if it was started; if not, the reason, which the ground is told.</returns>
    string? Start(GuidanceCycle cycle, in Mission mission, ReadOnlySpan<double> corrections) =>
        cycle.Start(in mission, corrections) == Status.Ok ? null : cycle.FindFault(in mission, corrections);

    /// <summary>Adds a leg to the mission in flight.</summary>
    /// <returns>Null if it was added; if not, the reason.</returns>
    string? AddLeg(GuidanceCycle cycle, in Mission leg, ReadOnlySpan<double> corrections) => cycle.AddLeg(in leg, corrections);

    /// <summary>The ground's word that opens the mission's next gate.</summary>
    void Proceed(GuidanceCycle cycle) => cycle.Proceed();

    /// <summary>Changes the settings in flight.</summary>
    /// <returns>Null if they are in force; if not, the reason.</returns>
    string? Reconfigure(GuidanceCycle cycle, in CycleSettings settings) => cycle.Reconfigure(in settings);

    /// <summary>Gives up the mission.</summary>
    void Abort(GuidanceCycle cycle) => cycle.Abort();

    /// <summary>Runs one cycle. The navigation is null if nothing new has come.</summary>
    [SuppressMessage("Naming", "CA1716", Justification = "It has the name of the cycle's method.")]
    Telemetry Step(GuidanceCycle cycle, double time, in Navigation? navigation) => cycle.Step(time, in navigation);
}
