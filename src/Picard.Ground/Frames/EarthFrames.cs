using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Frames;

/// <summary>
/// Turns states from one frame to another by IAU 2006/2000A, and reduces the Earth's motion to the rotation model that the
/// flight library takes. The results have the same bits on every machine.
/// </summary>
/// <param name="orientation">The measured part of the Earth's motion.</param>
public sealed class EarthFrames(EarthOrientation orientation)
{
    // The pole's path is straight over a minute, to a part in ten thousand.
    private const double DifferenceSeconds = 60;

    /// <summary>The same state in another frame.</summary>
    /// <param name="state">In km and km/s.</param>
    /// <param name="epoch">When the state holds.</param>
    /// <param name="from">The frame that it is in.</param>
    /// <param name="to">The frame wanted.</param>
    /// <exception cref="Text.InputException">The Earth orientation file does not cover the epoch.</exception>
    public State Convert(in State state, Epoch epoch, Frame from, Frame to)
    {
        if (from == to) return state;

        (Matrix3 source, Vec3 sourceSpin) = Attitude(from, epoch);
        (Matrix3 target, Vec3 targetSpin) = Attitude(to, epoch);
        Vec3 position = source.TransposeTimes(state.Position);
        Vec3 velocity = source.TransposeTimes(state.Velocity) + (sourceSpin - targetSpin).Cross(position);
        return new(target * position, target * velocity);
    }

    /// <summary>The matrix that turns a direction in one frame into the same direction in another.</summary>
    /// <exception cref="Text.InputException">The Earth orientation file does not cover the epoch.</exception>
    public Matrix3 Rotation(Epoch epoch, Frame from, Frame to) =>
        from == to ? Matrix3.Identity : Attitude(to, epoch).FromGcrf * Attitude(from, epoch).FromGcrf.Transpose();

    /// <summary>
    /// The Earth's rotation for a force model, with the pole held where it is in the middle of a span. It is exact there, and
    /// errs by up to 4e-8 rad for each hour away.
    /// </summary>
    /// <param name="inertial">The frame of the states: <see cref="Frame.Gcrf"/> or <see cref="Frame.Eme2000"/>.</param>
    /// <param name="start">Time 0 on the force model's clock.</param>
    /// <param name="duration">The span from there, in s, of either sign.</param>
    /// <exception cref="ArgumentException">The frame is not inertial.</exception>
    /// <exception cref="Text.InputException">The Earth orientation file does not cover the middle of the span.</exception>
    public BodyRotation RotationModel(Frame inertial, Epoch start, double duration)
    {
        if (inertial is not (Frame.Gcrf or Frame.Eme2000))
            throw new ArgumentException("A force model needs an inertial frame.", nameof(inertial));

        Epoch middle = start.AddSeconds(duration / 2);
        BodyRotation there = RotationAt(middle, orientation.At(middle));
        return there with
        {
            Angle = (there.Angle - there.Rate * (middle - start)) % Math.Tau,
            Orientation = there.Orientation * Rotation(middle, inertial, Frame.Gcrf),
        };
    }

    // From the GCRF, with time 0 at the epoch.
    private static BodyRotation RotationAt(Epoch epoch, in EarthAngles angles)
    {
        (long days, double seconds) = epoch.SinceNoon2000;
        double fraction = (seconds + angles.Ut1MinusTai) / Epoch.SecondsPerDay, t = epoch.Centuries;
        double originDrift = -47e-6 * Axes.Arcsecond * t, rate = Math.Tau * (1 + SiderealTime.GainPerDay) / Epoch.SecondsPerDay;
        return new(SiderealTime.RotationAngle(days, fraction), rate * (1 + angles.Ut1Drift))
        {
            Orientation = Precession.ToIntermediate(t, angles.OffsetX, angles.OffsetY),
            PolarMotion = Axes.AboutX(-angles.PoleY) * Axes.AboutY(-angles.PoleX) * Axes.AboutZ(originDrift),
        };
    }

    // Greenwich stands at the sidereal time of 1982 from TEME's x axis. A second of UT1 moves that axis by only 7e-12 rad.
    private static Matrix3 ToTeme(Epoch epoch)
    {
        (long days, double seconds) = epoch.SinceNoon2000;
        double fraction = (seconds - epoch.TaiMinusUtc) / Epoch.SecondsPerDay;
        return Axes.AboutZ(SiderealTime.RotationAngle(days, fraction) - SiderealTime.Mean1982(days, fraction))
            * Precession.ToIntermediate(epoch.Centuries, 0, 0);
    }

    // How a frame's axes lie, and their angular velocity in the GCRF.
    private (Matrix3 FromGcrf, Vec3 Spin) Attitude(Frame frame, Epoch epoch) => frame switch
    {
        Frame.Gcrf => (Matrix3.Identity, Vec3.Zero),
        Frame.Eme2000 => (Precession.Bias, Vec3.Zero),
        Frame.TrueOfDate => (Precession.ToTrueOfDate(epoch.Centuries), Vec3.Zero),
        Frame.Teme => (ToTeme(epoch), Vec3.Zero),
        Frame.Itrf or Frame.Tdr => Terrestrial(epoch, hasPolarMotion: frame == Frame.Itrf),
        _ => throw new ArgumentOutOfRangeException(nameof(frame)),
    };

    private (Matrix3 FromGcrf, Vec3 Spin) Terrestrial(Epoch epoch, bool hasPolarMotion)
    {
        EarthAngles angles = orientation.At(epoch);
        BodyRotation earth = RotationAt(epoch, angles);
        if (!hasPolarMotion) earth = earth with { PolarMotion = Matrix3.Identity };

        // The pole's own motion adds up to 0.3 mm/s in GEO, which a day's flight would turn into tens of metres.
        double later = epoch.Centuries + DifferenceSeconds / (36525.0 * Epoch.SecondsPerDay);
        Vec3 nextPole = Precession.ToIntermediate(later, angles.OffsetX, angles.OffsetY).Z;
        return (earth.ToBody(0), earth.Spin + earth.Orientation.Z.Cross(nextPole) / DifferenceSeconds);
    }
}
