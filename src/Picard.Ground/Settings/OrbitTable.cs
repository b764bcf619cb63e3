using Picard.Ground.Gravity;
using Picard.Ground.Toml;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;
using static System.FormattableString;

namespace Picard.Ground.Settings;

/// <summary>An orbit in a TOML table: a position and a velocity, or osculating elements.</summary>
internal static class OrbitTable
{
    // In km and km/s: the Earth holds nothing beyond 1.5 million km, and in metres the lowest orbit is past both.
    private const double EarthsReach = 2e6, Fastest = 500;

    /// <summary>The greatest distance that is taken, in km. A heavier body holds more.</summary>
    public static double Farthest(double mu) => mu > 2 * GravityModel.EarthMu ? 1e11 : EarthsReach;

    public static State Read(Section table, GravityField field)
    {
        bool isState = table.Has("position") | table.Has("velocity");
        if (isState && table.Has("semi_major_axis"))
            throw table.Refuse("semi_major_axis", "cannot be given with a position and velocity");

        State state = isState
            ? new(table.Vector("position", Farthest(field.Mu)) ?? throw table.Missing("position"),
                table.Vector("velocity", Fastest) ?? throw table.Missing("velocity"))
            : FromElements(table, field.Mu);
        return state.Position.Length > field.Radius
            ? state
            : throw table.Refuse(isState ? "position" : "semi_major_axis",
                Invariant($"puts the start {state.Position.Length:G6} km from the centre, ")
                + Invariant($"not above the surface at {field.Radius} km"));
    }

    private static State FromElements(Section table, double mu)
    {
        double a = table.RequiredNumber("semi_major_axis", Bounds.Positive(Farthest(mu)));
        double e = table.Number("eccentricity", Bounds.UpTo(0.9999)) ?? 0;
        var elements = new Elements(
            a * (1 - e) * (1 + e), e, Angle("inclination_deg", Bounds.UpTo(180)), Angle("node_deg", Bounds.Within(360)),
            Angle("periapsis_deg", Bounds.Within(360)), Angle("true_anomaly_deg", Bounds.Within(360)));
        return elements.ToState(mu, out State state) == Status.Ok
            ? state
            : throw table.Refuse("semi_major_axis", "gives no orbit");

        double Angle(string key, Bounds bounds) => double.DegreesToRadians(table.Number(key, bounds) ?? 0);
    }
}
