using System.Numerics;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulation.Truth;

/// <summary>
/// The forces of a model besides its gravity field. The Sun's and the Moon's series would cost as much as all the rest, so they
/// are fitted once over each span of a fixed grid of times, to their own rounding. One thread at a time may use it.
/// </summary>
internal sealed class Surroundings(ForceModel model)
{
    // In s.
    private const double Span = 4 * 3600;

    private readonly ForceModel forces = model;
    private readonly bool isDescribed = !model.Description.IsEmpty && model.IsValid;
    private BodyTracks tracks;
    private double fitted = double.NaN;

    public bool MayHaveCorners => forces.MayHaveCorners;

    /// <summary>In the inertial frame, in km/s^2.</summary>
    public Vec3 Acceleration(double time, in State state)
    {
        if (!isDescribed) return forces.OtherAcceleration(time, in state);

        Matrix3 turn = forces.Rotation.Orientation;
        var others = new OtherForces(in forces);
        BodyPlaces bodies = Bodies(time);
        (Wide3<double> position, Wide3<double> velocity) = (Wide3.All(turn * state.Position), Wide3.All(turn * state.Velocity));
        Wide3<double> sum = others.Continuous(new(time), in bodies, in position, in velocity, lanes: 1);
        if (forces.Description.RadiationM2PerKg > 0)
        {
            Vector<double> lit = Sunlight.Share(ShadowPlace.Of(in bodies.Sun, in position), others.ShadowRadius);
            sum += lit * others.FullLight(in bodies, in position);
        }

        return turn.TransposeTimes(sum.Lane(0));
    }

    /// <summary>As <see cref="Shadow.LongestStep"/>, in s; infinite with no radiation pressure.</summary>
    public double LongestStep(double time, in State state, double overstep) => forces.Description.RadiationM2PerKg == 0
        ? double.PositiveInfinity
        : Shadow.LongestStep(
            forces.Rotation.Orientation.TransposeTimes(Bodies(time).Sun.Lane(0)), new OtherForces(in forces).ShadowRadius,
            in state, overstep);

    private BodyPlaces Bodies(double time)
    {
        if (!forces.Description.NeedsBodies()) return default;

        double start = Span * Math.Floor(time / Span);
        if (start != fitted) tracks.Prepare(in forces, fitted = start, start + Span);
        return tracks.At(in forces, new(time));
    }
}
