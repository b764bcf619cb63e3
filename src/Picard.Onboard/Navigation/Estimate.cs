using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>The filter's state: both craft at one time, which is that of the newest report.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Estimate
{
    /// <summary>How many independent errors <see cref="Errors"/> gives.</summary>
    public const int ErrorCount = JointCovariance.Engine;

    /// <summary>The operations counted for finding them.</summary>
    public const long ErrorsCost = 20_000;

    /// <summary>
    /// A share outside these says that the engine stopped or that a command was lost, and nothing of the next pulse.
    /// </summary>
    public const double LeastThrustShare = 0.5, MostThrustShare = 1.25;

    public double Time;

    public Track Vehicle, Target;

    /// <summary>The vehicle's, in kg.</summary>
    public double Mass;

    /// <summary>What the engine gives beyond what it is asked for, as a share of that.</summary>
    public double ThrustExcess;

    public JointCovariance Covariance;

    /// <summary>The pulses between the vehicle's last good report and <see cref="Time"/>.</summary>
    public PulseSum Unconfirmed;

    /// <summary>The share of its thrust that the engine can be counted on for.</summary>
    public readonly double ThrustShare => Math.Clamp(1 + ThrustExcess, LeastThrustShare, MostThrustShare);

    [UnscopedRef]
    public ref Track TrackOf(Craft craft) => ref craft == Craft.Vehicle ? ref Vehicle : ref Target;

    /// <summary>Independent errors of one standard deviation, each with a part in each craft's state.</summary>
    public readonly void Errors(Span<State> vehicle, Span<State> target)
    {
        JointCovariance considered = Covariance;
        for (int axis = 0, first = JointCovariance.First(Craft.Target); axis < 3; axis++)
        {
            considered.Add(axis, axis, Vehicle.LastingVariance);
            considered.Add(first + axis, first + axis, Target.LastingVariance);
        }

        considered.Factor(vehicle, target);
    }
}
