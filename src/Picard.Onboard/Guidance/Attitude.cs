using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>
/// Where the engine is told to point, and a bound on how far the vehicle still has to turn. No attitude is measured, so the first
/// slew is taken to be half a turn.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Attitude
{
    // In rad. The engine is lit within this of its command, and a larger turn must settle.
    private const double Tolerance = 0.035;

    // A pulse that is wanted within this angle is flown as near to it as the vehicle can follow, without a slew.
    private const double NearEnough = 0.35;

    private double lag, time;

    /// <summary>A unit vector in the inertial frame; zero before the first command.</summary>
    public Vec3 Command { get; private set; }

    /// <summary>When the last slew will have settled.</summary>
    public double SettledAt { get; private set; }

    /// <summary>Turns towards the direction of a pulse, as far as that pulse's time allows.</summary>
    /// <param name="wanted">A unit vector.</param>
    /// <param name="now">This cycle's time.</param>
    /// <param name="ignition">When the pulse is wanted.</param>
    /// <param name="engine">Its slew rate and settling time.</param>
    public void Point(Vec3 wanted, double now, double ignition, in Engine engine)
    {
        if (!engine.MustSlew)
        {
            (Command, SettledAt) = (wanted, now);
            return;
        }

        double rate = engine.SlewRate > 0 ? engine.SlewRate : double.MaxValue;
        (lag, time) = (Math.Max(0, lag - Math.Min(Math.PI, rate * Math.Max(0, now - time))), now);
        double angle = Command == Vec3.Zero ? Math.PI : Elementary.Atan2(Command.Cross(wanted).Length, Command.Dot(wanted));
        double free = Math.Max(0, Tolerance - lag);
        bool hasTimeToSettle = now + (lag + angle) / rate + engine.SettlingTime < ignition;
        if (angle > free && angle < NearEnough && !hasTimeToSettle)
        {
            (double sin, double cos) = Elementary.SinCos(free);
            (wanted, angle) = ((cos * Command + sin * Command.Cross(wanted).Cross(Command).Unit()).Unit(), free);
        }

        (Command, lag) = (wanted, Math.Min(Math.PI, lag + angle));
        if (angle > free) SettledAt = now + Math.Max(0, lag - Tolerance) / rate + engine.SettlingTime;
    }

    /// <summary>
    /// Points for a pulse, and gives the pulse that can be flown in this cycle: none while the vehicle is slewing.
    /// </summary>
    public Pulse Follow(in Pulse pulse, double now, in Engine engine, double mass, ref Violations found)
    {
        EngineCommand wanted = pulse.Command;
        if (!wanted.Fires) return pulse;

        Point(wanted.Direction, now, wanted.Start, in engine);
        if (!engine.MustSlew) return pulse;

        found.RequireAtLeast(Refusals.Slewing, wanted.Start, SettledAt);
        double share =
            pulse.IsCutOff ? Math.Min(1, Math.Max(Command.Dot(wanted.Direction), Pulse.Least(engine, mass) / wanted.DeltaV)) : 1;
        return wanted.Start < SettledAt
            ? default
            : pulse with { Command = new(wanted.Start, share * wanted.Duration, Command, share * wanted.DeltaV) };
    }
}
