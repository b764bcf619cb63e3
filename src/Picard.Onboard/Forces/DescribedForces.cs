using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Forces;

/// <summary>The one place where a <see cref="ForceDescription"/> becomes forces.</summary>
internal static class DescribedForces
{
    /// <summary>Why the model's description cannot be flown; null if it can.</summary>
    public static string? Fault(in ForceModel forces)
    {
        ForceDescription wanted = forces.Description;
        if (wanted.IsEmpty) return null;
        if (!(wanted.BallisticM2PerKg >= 0 && double.IsFinite(wanted.BallisticM2PerKg)))
            return "Cd A / m must be finite, and not negative.";
        if ((wanted.Sun || wanted.Moon) && !ThirdBody.Covers(wanted.Epoch))
            return "The epoch is in seconds of TT from J2000, from 1800 to 2200.";

        bool isModelled = wanted is
        {
            Centre: CentralBody.Earth, Earth: false, Ephemeris: EphemerisSource.Series, RadiationM2PerKg: 0,
            Density: DensityModel.Standard, DensityScale: 1,
        };
        return isModelled ? null : "Only the Sun, the Moon and drag in the standard atmosphere are modelled, about the Earth.";
    }

    /// <summary>Their sum in the inertial frame, in km/s^2.</summary>
    public static Vec3 Acceleration(in ForceModel forces, double time, in State state)
    {
        ForceDescription wanted = forces.Description;
        Vec3 sum = Vec3.Zero;
        if (wanted.BallisticM2PerKg != 0)
        {
            double density = StandardAtmosphere.Density(state.Position, forces.Rotation.Orientation.Z);
            sum += Drag.Acceleration(wanted.BallisticM2PerKg, density, forces.Rotation.Spin, in state);
        }

        if (wanted.Sun) sum += ThirdBody.Pull(Sun.Mu, Sun.At(wanted.Epoch + time), state.Position);
        if (wanted.Moon) sum += ThirdBody.Pull(Moon.Mu, Moon.At(wanted.Epoch + time), state.Position);
        return sum;
    }
}
