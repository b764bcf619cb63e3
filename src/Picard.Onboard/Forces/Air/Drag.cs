using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Forces;

/// <summary>Cannonball drag in air that turns with the body: a = -rho (Cd A / m) |w| w / 2, where w = v - spin x r.</summary>
public sealed class Drag : IForce
{
    private const double MetresInKm = 1000;

    private readonly double ballistic;
    private readonly Vec3 spin;
    private readonly IAtmosphere atmosphere;

    /// <summary>Sets up the force, at start-up.</summary>
    /// <param name="ballisticM2PerKg">Cd A / m: the drag coefficient times the area over the mass, in m^2/kg.</param>
    /// <param name="rotation">The body's, which the air shares.</param>
    /// <param name="atmosphere">The <see cref="StandardAtmosphere"/> unless given.</param>
    /// <exception cref="ArgumentException">The coefficient is negative or not finite, or the rotation is not one.</exception>
    public Drag(double ballisticM2PerKg, in BodyRotation rotation, IAtmosphere? atmosphere = null)
    {
        if (!(ballisticM2PerKg >= 0 && double.IsFinite(ballisticM2PerKg)))
            throw new ArgumentOutOfRangeException(nameof(ballisticM2PerKg), "Cd A / m must be finite, and not negative.");
        if (!rotation.IsValid)
            throw new ArgumentException("The body's rotation is not set, or is not a rotation.", nameof(rotation));

        ballistic = ballisticM2PerKg;
        spin = rotation.Spin;
        this.atmosphere = atmosphere ?? new StandardAtmosphere(in rotation);
    }

    /// <summary>Whether its air is the Earth's.</summary>
    internal bool IsOfTheEarth => atmosphere is StandardAtmosphere;

    /// <summary>Cd A / m of the drag in a force of the caller's, or in a sum of them; 0 if none shows.</summary>
    internal static double BallisticOf(IForce? force) => force switch
    {
        Drag drag => drag.ballistic,
        ForceSum sum => sum.Ballistic,
        _ => 0,
    };

    /// <inheritdoc/>
    public Vec3 Acceleration(double time, in State state)
    {
        double density = atmosphere.DensityKgPerM3(time, state.Position);
        Wide3<double> wind = Wide3.All(state.Velocity - spin.Cross(state.Position));
        return Acceleration(ballistic, Lanes.All(density >= 0 ? density : double.NaN), in wind).Lane(0);
    }

    /// <summary>The acceleration in km/s^2, from the density in kg/m^3 and the velocity through the air in km/s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Wide3<double> Acceleration(double ballisticM2PerKg, Vector<double> density, in Wide3<double> wind) =>
        -0.5 * MetresInKm * ballisticM2PerKg * density * Vector.SquareRoot(wind.Dot(wind)) * wind;
}
