using Picard.Onboard.Numerics;

namespace Picard.Onboard.Orbits;

/// <summary>
/// An orbit's radial, in-track and cross-track (RIC) axes, also called RTN or RSW. They turn with the orbiting body. Nothing
/// here is finite for motion along a line through the centre.
/// </summary>
public readonly struct RicFrame
{
    private readonly State origin;
    private readonly Vec3 momentum;

    /// <summary>The frame of a body in this inertial state.</summary>
    public RicFrame(in State origin)
    {
        this.origin = origin;
        momentum = origin.Position.Cross(origin.Velocity);
        Vec3 radial = origin.Position.Unit(), crossTrack = momentum.Unit();
        Axes = new(radial, crossTrack.Cross(radial), crossTrack);
    }

    /// <summary>The three axes as rows, so that it turns an inertial vector into RIC components.</summary>
    public Matrix3 Axes { get; }

    /// <summary>The inertial state of something whose position and velocity are given in these turning axes.</summary>
    public State ToInertial(in State relative)
    {
        Vec3 offset = Axes.TransposeTimes(relative.Position);
        return new(origin.Position + offset, origin.Velocity + Carried(offset) + Axes.TransposeTimes(relative.Velocity));
    }

    /// <summary>The position and velocity in these turning axes of something in an inertial state.</summary>
    public State ToRelative(in State inertial)
    {
        Vec3 offset = inertial.Position - origin.Position;
        return new(Axes * offset, Axes * (inertial.Velocity - origin.Velocity - Carried(offset)));
    }

    // The velocity that the frame's turning gives a point at this inertial offset.
    private Vec3 Carried(Vec3 offset) => momentum.Cross(offset) / origin.Position.Dot(origin.Position);
}
