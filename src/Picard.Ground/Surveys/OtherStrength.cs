using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Surveys;

/// <summary>Bounds the forces besides the field along a conic, as a share of the central pull.</summary>
internal sealed class OtherStrength(ForceModel forces)
{
    // In km^3/s^2, km and km/s^2: the Earth's mu, the Moon's least distance, the Sun's greatest tide for each km at the Earth,
    // and its greatest push for each m^2/kg there. They bound those about Mars too.
    private const double EarthMu = 398601, NearestMoon = 356_000, SolarTide = 8.4e-14, Sunlight = 4.7e-9;

    // The density at a point of the equator is within this factor of that anywhere at the same radius.
    private const double DensityRange = 4;

    // In km. No transfer converges through deeper air, so there is no need to allow for it.
    private const double LowestFlown = 120;

    private readonly ForceModel drag = forces with
    {
        Gravity = GravityField.PointMass(forces.Gravity.Mu),
        Description = forces.Description with { Sun = false, Moon = false, Earth = false, RadiationM2PerKg = 0 },
    };

    /// <summary>For the conic that leaves with a velocity, comes down to a radius and sweeps an angle in rad.</summary>
    public double Along(in Transfer transfer, Vec3 velocity, double lowest, double swept)
    {
        ForceDescription wanted = forces.Description;
        if (wanted.IsEmpty) return 0;

        double mu = forces.Gravity.Mu, overA = 2 / transfer.From.Length - velocity.Dot(velocity) / mu;
        double ends = Math.Max(transfer.From.Length, transfer.To.Length);
        double r = overA > 0 ? Math.Max(ends, Math.Min(2 / overA, ends + velocity.Length * transfer.FlightTime / 2)) : ends;
        double gap = Math.Max(NearestMoon - r, 1), neighbourMu = wanted.Moon ? Moon.Mu : wanted.Earth ? EarthMu : 0;
        double far = neighbourMu * (1 / (gap * gap) - 1 / (NearestMoon * NearestMoon))
            + (wanted.Sun ? SolarTide * r : 0) + Sunlight * wanted.RadiationM2PerKg;

        // Drag takes energy all the way, so its drift grows with the square of the angle.
        double air = (1 + swept) * DragShare(Math.Max(lowest, forces.Gravity.Radius + LowestFlown), transfer.StartTime);
        return Math.Min(1, far * r * r / mu + air);
    }

    private double DragShare(double r, double time)
    {
        if (drag.Description.IsEmpty) return 0;

        double mu = forces.Gravity.Mu;
        var escaping = new State(new(r, 0, 0), new(0, 0, Math.Sqrt(2 * mu / r)));
        return DensityRange * Math.Abs(drag.Acceleration(time, in escaping).Z) * r * r / mu;
    }
}
