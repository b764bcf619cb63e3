using Picard.Ground.Toml;
using Picard.Onboard.Numerics;
using Picard.Simulation.Reports;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Reads keys that are in metres, newtons or degrees, and gives km, kN and rad.</summary>
internal static class Quantities
{
    /// <summary>In km: the Earth's sphere of influence, ten times over.</summary>
    public const double Farthest = 1e7;

    /// <summary>In km/s. Anything faster was most likely written in m/s.</summary>
    public const double Fastest = 100;

    private const double Degree = Math.PI / 180;

    public static double? Kilo(this Section table, string key, Bounds bounds) => table.Number(key, bounds) / Units.Metres;

    public static Vec3? KiloVector(this Section table, string key, double largest) => table.Vector(key, largest) / Units.Metres;

    public static double? Angle(this Section table, string key, Bounds bounds) => Degree * table.Number(key, bounds);

    public static Vec3? AngleVector(this Section table, string key, double largest) =>
        table.Vector(key, largest) is { } v ? Degree * v : null;
}
