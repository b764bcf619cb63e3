using System.Numerics;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>
/// About how strong a model's drag is at each radius, for sizing segments. The standard atmosphere stands in for NRLMSISE-00,
/// and for the air of a <see cref="Drag"/> that is given as <see cref="ForceModel.Extra"/>.
/// </summary>
internal readonly struct DragProfile
{
    // An active Sun makes the upper air this many times as dense as the standard.
    private const double ActiveSun = 5;

    // In km: the step over which the slope is taken, and the scale height past which the air no longer counts as steep.
    private const double Step = 2, MostScaleHeight = 1000;

    private readonly ForceTables? table;
    private readonly double ballistic, surface;

    public DragProfile(in ForceModel forces)
    {
        ForceDescription wanted = forces.Description;
        bool isThermosphere = wanted.Density is DensityModel.Nrlmsise00 or DensityModel.Nrlmsise00Daily;
        table = wanted.BallisticM2PerKg > 0 && wanted.Density == DensityModel.Table ? forces.Tables : null;
        surface = BodyFigure.Of(wanted.IsEmpty ? CentralBody.Earth : wanted.Centre).Radius;
        double scale = wanted.DensityScale * (isThermosphere ? ActiveSun : 1);
        ballistic = (wanted.BallisticM2PerKg > 0 ? wanted.BallisticM2PerKg * scale : 0) + Drag.BallisticOf(forces.Extra);
    }

    public bool IsNone => ballistic == 0;

    /// <summary>
    /// Over the equator, where the air reaches furthest: the acceleration in km/s^2 at a speed in km/s, and the height in km over
    /// which it falls by e.
    /// </summary>
    public (double Pull, double ScaleHeight) At(double radius, double speed)
    {
        Vector<double> heights = Fma(Vector<double>.Indices, All(Step), All(Math.Max(0, radius - surface)));
        Vector<double> logs = table is null ? StandardAtmosphere.LogDensity(heights) : table.Air.LogDensity(heights);
        double pull = 500 * ballistic * speed * speed * Elementary.Exp(logs[0]);
        return (pull, Math.Min(Step / Math.Abs(logs[0] - logs[1]), MostScaleHeight));
    }
}
