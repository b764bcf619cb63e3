using System.Numerics;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>The third bodies by the analytic series that need no file, in the axes of the GCRF.</summary>
public static class BuiltInEphemeris
{
    /// <summary>Where the Sun is from a central body, and the Moon from the Earth or else the Earth; in km.</summary>
    /// <param name="centre">The central body.</param>
    /// <param name="date">In seconds of TT from J2000, from 1800 to 2200.</param>
    public static (Vec3 Sun, Vec3 Neighbour) PlacesAt(CentralBody centre, double date)
    {
        BodyPlaces places = At(centre, Lanes.All(date));
        return (places.Sun.Lane(0), places.Neighbour.Lane(0));
    }

    internal static BodyPlaces At(CentralBody centre, Vector<double> date)
    {
        Wide3<double> sun = Sun.At(date);
        if (centre == CentralBody.Earth) return new(sun, Moon.At(date));

        Wide3<double> earth = default(Wide3<double>) - (centre == CentralBody.Moon ? Moon.At(date) : sun + MarsOrbit.At(date));
        return new(sun + earth, earth);
    }
}
