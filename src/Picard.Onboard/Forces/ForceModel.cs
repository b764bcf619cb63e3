using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Forces;

/// <summary>Everything that pulls on a coasting vehicle. Its clock counts seconds from an epoch of the caller's choice.</summary>
/// <param name="Gravity">The body's field.</param>
/// <param name="Rotation">How the body turns.</param>
public readonly record struct ForceModel(GravityField Gravity, BodyRotation Rotation)
{
    /// <summary>The vehicle's other forces: third bodies, drag and radiation pressure. None unless set.</summary>
    public ForceDescription Description { get; init; }

    /// <summary>The ephemeris, space weather and densities that the description may ask for; null for none.</summary>
    public ForceTables? Tables { get; init; }

    /// <summary>A force of your own, or a sum of them, beside those described; null for none.</summary>
    public IForce? Extra { get; init; }

    /// <summary>Why no call would accept this model, for people; null if it is usable. It never allocates.</summary>
    public string? Fault =>
        Gravity is not { Mu: > 0 } ? "The force model has no gravity field."
        : !Rotation.IsValid ? "The body's angle and rate must be set, and its matrices be rotations."
        : ForceRules.Fault(in this);

    internal bool IsValid => Fault is null;

    /// <summary>Whether nothing acts but the central body's field.</summary>
    internal bool IsGravityAlone => Extra is null && Description.IsEmpty;

    /// <summary>
    /// Whether a force may be less than smooth, apart from a shadow: a density table, or one of the caller's own.
    /// </summary>
    internal bool MayHaveCorners =>
        !ForceRules.IsSmooth(Extra) || Description is { Density: DensityModel.Table, BallisticM2PerKg: > 0 };

    /// <summary>Whether the tables that the description uses reach from one time to another, in s.</summary>
    public bool Covers(double fromTime, double toTime) =>
        ForceRules.Covers(in this, fromTime) && ForceRules.Covers(in this, toTime);

    /// <summary>
    /// The whole acceleration in the inertial frame at a time in s, in km/s^2. NaN if the model has no field, or a description
    /// that it cannot serve.
    /// </summary>
    public Vec3 Acceleration(double time, in State state)
    {
        if (Gravity is null) return double.NaN * state.Position;

        Matrix3 toBody = Rotation.ToBody(time);
        Vec3 gravity = toBody.TransposeTimes(Gravity.Acceleration(toBody * state.Position));
        return IsGravityAlone ? gravity : gravity + OtherAcceleration(time, in state);
    }

    /// <summary>The acceleration from all but the central body's field, in the inertial frame.</summary>
    internal Vec3 OtherAcceleration(double time, in State state)
    {
        if (Description.IsEmpty) return Extra?.Acceleration(time, in state) ?? Vec3.Zero;

        if (!IsValid) return double.NaN * state.Position;

        Matrix3 turn = Rotation.Orientation;
        return turn.TransposeTimes(ExtraInEquatorial(time, new(turn * state.Position, turn * state.Velocity)));
    }

    /// <summary>
    /// The costly part of gravity, which variable fidelity stores as an offset: the field up to <paramref name="degree"/>, less
    /// the central term and <see cref="ZonalTerms"/> about the spin axis. All in the equatorial frame (Orientation times
    /// inertial).
    /// </summary>
    /// <param name="points">Positions in, accelerations out.</param>
    /// <param name="cos">The cosine of the prime meridian's angle at each point's time.</param>
    /// <param name="sin">Its sine.</param>
    /// <param name="degree">At most the field's.</param>
    /// <param name="single">Whether floats are good enough.</param>
    internal void GravityOffset(
        Span<Wide3<double>> points, ReadOnlySpan<Vector<double>> cos, ReadOnlySpan<Vector<double>> sin, int degree, bool single)
    {
        for (int i = 0; i < points.Length; i++) points[i] = Spin(points[i], cos[i], sin[i]);
        if (Rotation.PolarMotion == Matrix3.Identity) Gravity.Harmonics.Accelerate(points, degree, single);
        else AccelerateTilted(points, degree, single);
        for (int i = 0; i < points.Length; i++) points[i] = Spin(points[i], cos[i], -sin[i]);
    }

    /// <summary><see cref="OtherAcceleration"/>, for a state in the equatorial frame and in that frame.</summary>
    internal Vec3 ExtraInEquatorial(double time, in State state) =>
        new OtherForces(in this).Acceleration(Lanes.All(time), Wide3.All(state.Position), Wide3.All(state.Velocity), lanes: 1)
            .Lane(0);

    // With polar motion the figure's axis is not the spin axis, and the difference in J2-J6 belongs to the offset.
    private void AccelerateTilted(Span<Wide3<double>> points, int degree, bool single)
    {
        Matrix3 tilt = Rotation.PolarMotion, untilt = tilt.Transpose();
        Span<Wide3<double>> pair = [default, default];
        for (int i = 0; i < points.Length; i += 2)
        {
            Span<Wide3<double>> some = points.Slice(i, Math.Min(2, points.Length - i));
            for (int k = 0; k < some.Length; k++) pair[k] = tilt.Times(some[k]);
            Gravity.Harmonics.Accelerate(pair[..some.Length], degree, single);
            for (int k = 0; k < some.Length; k++)
            {
                Wide3<double> inBody = pair[k] + Gravity.ZonalTerms.Acceleration(tilt.Times(some[k]));
                some[k] = untilt.Times(inBody) - Gravity.ZonalTerms.Acceleration(some[k]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3<double> Spin(in Wide3<double> v, Vector<double> cos, Vector<double> sin) =>
        new(Lanes.Fma(cos, v.X, sin * v.Y), Lanes.Fma(cos, v.Y, -sin * v.X), v.Z);
}
