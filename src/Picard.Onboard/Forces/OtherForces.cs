using System.Numerics;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>
/// All the forces of a valid model besides the central body's field, in lanes and in the equatorial frame. It is the one place
/// where a <see cref="ForceDescription"/> becomes forces.
/// </summary>
internal ref struct OtherForces(ref readonly ForceModel forces)
{
    private readonly ref readonly ForceModel forces = ref forces;
    private BodyTracks tracks;

    /// <summary>The radius of the body that casts the shadow, in km.</summary>
    public readonly double ShadowRadius => BodyFigure.Of(forces.Description.Centre).Radius;

    private readonly double NeighbourMu => forces.Description.Moon ? Moon.Mu : BodyFigure.Of(CentralBody.Earth).Mu;

    /// <summary>Whether the last <see cref="Prepare"/> serves between two times.</summary>
    public readonly bool IsPrepared(double from, double to) => !forces.Description.NeedsBodies() || tracks.Covers(from, to);

    /// <summary>Works out what depends on the time alone. Later calls must then keep between these two times.</summary>
    public void Prepare(double from, double to)
    {
        if (forces.Description.NeedsBodies()) tracks.Prepare(in forces, from, to);
    }

    /// <summary>The third bodies' places, if any force needs them.</summary>
    public readonly BodyPlaces Bodies(Vector<double> time) =>
        forces.Description.NeedsBodies() ? tracks.At(in forces, time) : default;

    /// <summary>
    /// The sum of all, in km/s^2. A force of the caller's own is asked only about the first <paramref name="lanes"/>.
    /// </summary>
    public readonly Wide3<double> Acceleration(
        Vector<double> time, in Wide3<double> position, in Wide3<double> velocity, int lanes)
    {
        BodyPlaces bodies = Bodies(time);
        Wide3<double> sum = Continuous(time, in bodies, in position, in velocity, lanes);
        return forces.Description.RadiationM2PerKg == 0
            ? sum
            : sum + Sunlight.Share(ShadowPlace.Of(in bodies.Sun, in position), ShadowRadius) * FullLight(in bodies, in position);
    }

    /// <summary>The sum of all but radiation pressure, which a shadow switches.</summary>
    public readonly Wide3<double> Continuous(
        Vector<double> time, in BodyPlaces bodies, in Wide3<double> position, in Wide3<double> velocity, int lanes)
    {
        Wide3<double> sum = forces.Extra is null ? default : Own(time, in position, in velocity, lanes);
        if (forces.Description.Sun) sum += ThirdBody.Pull(Sun.Mu, in bodies.Sun, in position);
        if (forces.Description.Moon || forces.Description.Earth)
            sum += ThirdBody.Pull(NeighbourMu, in bodies.Neighbour, in position);
        if (forces.Description.BallisticM2PerKg == 0) return sum;

        Vector<double> spin = All(forces.Rotation.Rate);
        Wide3<double> wind = new(Fma(spin, position.Y, velocity.X), Fma(-spin, position.X, velocity.Y), velocity.Z);
        return sum + Drag.Acceleration(forces.Description.BallisticM2PerKg, Air.Density(in forces, time, in position), in wind);
    }

    /// <summary>Radiation pressure, were there no shadow.</summary>
    public readonly Wide3<double> FullLight(in BodyPlaces bodies, in Wide3<double> position) =>
        Sunlight.Push(forces.Description.RadiationM2PerKg, in bodies.Sun, in position);

    // An IForce takes one state at a time, in the inertial frame.
    private readonly Wide3<double> Own(Vector<double> time, in Wide3<double> position, in Wide3<double> velocity, int lanes)
    {
        Matrix3 turn = forces.Rotation.Orientation;
        Span<Wide3<double>> sum = [default];
        for (int lane = 0; lane < lanes; lane++)
        {
            State state = new(turn.TransposeTimes(position.Lane(lane)), turn.TransposeTimes(velocity.Lane(lane)));
            sum.AddToNode(lane, turn * forces.Extra!.Acceleration(time[lane], in state));
        }

        return sum[0];
    }
}
