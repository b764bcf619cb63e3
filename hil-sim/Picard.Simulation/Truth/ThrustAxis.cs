using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Simulation.Truth;

/// <summary>
/// Where the thrust axis truly points. It turns along a great circle at the engine's slew rate, towards the direction last
/// commanded. It starts as far from the first as it can be, since flight software may not count on any attitude.
/// </summary>
internal sealed class ThrustAxis(Engine engine)
{
    /// <summary>How far from the axis a pulse may be asked for, in rad: 3 degrees.</summary>
    public const double Tolerance = Math.PI / 60;

    private Vec3 from, wanted;
    private double since, lastWide = double.NegativeInfinity;

    /// <summary>Whether the axis is at once wherever it is told, as with no slew rate.</summary>
    public bool IsInstant => engine.SlewRate == 0;

    /// <summary>From this time on, turns towards a unit vector. Zero keeps the last.</summary>
    public void Command(double time, Vec3 pointing)
    {
        if (IsInstant || pointing == Vec3.Zero || !pointing.IsFinite) return;

        // What is left of a wide turn is given up.
        lastWide = Math.Min(lastWide, time);
        (from, wanted, since) = (wanted == Vec3.Zero ? -pointing.Unit() : At(time), pointing.Unit(), time);
        double angle = Between(from, wanted);
        if (angle > Tolerance) lastWide = time + (angle - Tolerance) / engine.SlewRate;
    }

    /// <summary>The axis at a time after the last command; zero before the first.</summary>
    public Vec3 At(double time)
    {
        double turned = engine.SlewRate * Math.Max(0, time - since);
        if (turned >= Between(from, wanted)) return wanted;

        // Half a turn has no plane of its own.
        Vec3 normal = from.Cross(wanted);
        if (normal.Length < 1e-9) normal = from.Cross(Math.Abs(from.Z) < 0.5 ? Vec3.UnitZ : Vec3.UnitX);
        (double sin, double cos) = Elementary.SinCos(turned);
        return (cos * from + sin * normal.Unit().Cross(from)).Unit();
    }

    /// <summary>Whether the axis is along a pulse as it starts, and has settled since its last wide turn.</summary>
    public bool IsReadyFor(in EngineCommand pulse) => IsInstant || (wanted != Vec3.Zero
        && Between(At(pulse.Start), pulse.Direction) <= Tolerance && pulse.Start >= lastWide + engine.SettlingTime);

    private static double Between(Vec3 a, Vec3 b) => Elementary.Atan2(a.Cross(b).Length, a.Dot(b));
}
