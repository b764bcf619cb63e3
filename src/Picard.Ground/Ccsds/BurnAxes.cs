using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>Turns a manoeuvre's delta-v from its MAN_REF_FRAME into the GCRF. States are in the GCRF.</summary>
/// <param name="burn">The manoeuvre.</param>
/// <param name="metadata">Its message's.</param>
/// <param name="frames">For the axes that do not depend on the orbit.</param>
internal sealed class BurnAxes(Manoeuvre burn, Metadata metadata, MessageFrames frames)
{
    private const string Rotating = "_ROTATING", Inertial = "_INERTIAL";

    // Each step gains the ratio of the speed to the delta-v, so these reach the last bit for a burn of half the speed.
    private const int UndoSteps = 60;

    private readonly string name = burn.FrameName.ToUpperInvariant().Replace(Rotating, "").Replace(Inertial, "");

    /// <summary>Whether the axes stay as they were at ignition, as those of RSW_INERTIAL do.</summary>
    public bool AreFrozen => burn.FrameName.EndsWith(Inertial, StringComparison.OrdinalIgnoreCase);

    public Vec3 DeltaV(Epoch epoch, in State state)
    {
        Matrix3 ric = new RicFrame(in state).Axes;
        Vec3 along = state.Velocity.Unit(), outward = along.Cross(ric.Z);
        Matrix3 axes = name switch
        {
            "RTN" or "RSW" or "RIC" or "QSW" => ric,
            "TNW" => new(along, -outward, ric.Z),
            "NTW" => new(outward, along, ric.Z),
            "VNC" or "VNB" => new(along, ric.Z, outward),
            "LVLH" or "VVLH" => new(ric.Y, -ric.Z, -ric.X),
            _ => frames.AxesOf(burn.FrameName, metadata, epoch) ?? throw frames.Refusal(
                $"MAN_REF_FRAME {InputException.Quote(burn.FrameName)} is not supported, "
                + $"only RTN, RSW, TNW, NTW, VNC, LVLH, {frames.Supported}"),
        };
        return axes.TransposeTimes(burn.DeltaV);
    }

    /// <summary>The state just after the burn as an impulse, from the one just before it.</summary>
    public State After(in State before) =>
        before with { Velocity = before.Velocity + DeltaV(burn.Ignition, in before) } is var after
        && after.Velocity.Length < MessageFrames.MostSpeed
            ? after
            : throw frames.Refusal(
                $"the manoeuvre at {burn.Ignition} gives no usable velocity: is it in km/s, and has the orbit a plane?");

    /// <summary>The reverse. Axes that follow the orbit are those of the state that is sought, so it iterates.</summary>
    public State Before(in State after)
    {
        State before = after;
        for (int step = 0; step < UndoSteps; step++)
            before = after with { Velocity = after.Velocity - DeltaV(burn.Ignition, in before) };
        return (After(in before).Velocity - after.Velocity).Length <= 1e-13 * after.Velocity.Length
            ? before
            : throw frames.Refusal($"the manoeuvre at {burn.Ignition} is too large to be flown backwards in its own axes");
    }
}
