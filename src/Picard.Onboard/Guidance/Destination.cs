using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>Where a mission goes: a point, or a place beside something in orbit.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
public readonly record struct Destination
{
    internal Destination(bool isOrbit, State state, double time, Vec3 offset) =>
        (IsOrbit, State, Time, Offset) = (isOrbit, state, time, offset);

    /// <summary>Whether the target moves under the force model; if not, it is where it is at the time of arrival.</summary>
    [Field(C = "destination")]
    public bool IsOrbit { get; init; }

    /// <summary>An orbit's state at <see cref="Time"/>, or the point and the velocity wanted there.</summary>
    [Field(C = "target")]
    public State State { get; init; }

    /// <summary>The time of an orbit's state, in s.</summary>
    [Field("s", C = "target_time")]
    public double Time { get; init; }

    /// <summary>From the orbiting body to the aim point, in km: radial, along the track, and along the orbit normal.</summary>
    [Field("km")]
    public Vec3 Offset { get; init; }

    internal string? Fault =>
        !(State.IsFinite && double.IsFinite(Time) && Offset.IsFinite) ? "The target's state, time and offset must be finite."
        : !Check.Positive(State.Position.Length) ? "The target must be away from the centre."
        : Offset != Vec3.Zero && !(IsOrbit && Check.Positive(State.Position.Cross(State.Velocity).Length))
            ? "An offset needs a target whose orbit has a plane."
        : null;

    /// <summary>A point in the inertial frame.</summary>
    /// <param name="position">In km.</param>
    /// <param name="velocity">What <see cref="Arrival.MatchTarget"/> burns to, in km/s.</param>
    public static Destination Point(Vec3 position, Vec3 velocity = default) => new(false, new(position, velocity), 0, default);

    /// <summary>
    /// A place that is fixed in the radial, along-track and normal axes of something in orbit, and turns with them.
    /// </summary>
    /// <param name="state">In the inertial frame.</param>
    /// <param name="time">The time of <paramref name="state"/>, in s.</param>
    /// <param name="offset">In km, along those axes.</param>
    public static Destination Orbit(in State state, double time, Vec3 offset = default) => new(true, state, time, offset);
}
