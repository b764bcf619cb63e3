using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>The vehicle at the start of a cycle, and the share of its thrust that its engine has been seen to give.</summary>
internal readonly record struct Vehicle(double Time, State State, double Mass, double ThrustShare = 1);

/// <summary>Screens navigation, keeps the newest, and brings it up to date with the pulses commanded since.</summary>
internal sealed class Navigator(Predictor predictor)
{
    /// <summary>Navigation from before this many pulses is stale, whatever its age.</summary>
    public const int PulsesKept = 64;

    private readonly EngineCommand[] pulses = new EngineCommand[PulsesKept];
    private readonly State[] errors = new State[Covariance.Size];
    private Navigation? newest;
    private ThrustGauge gauge;
    private int oldestPulse;

    /// <summary>The time of the navigation in hand.</summary>
    public double Time => newest.GetValueOrDefault().Time;

    /// <summary>The sum of all pulses that navigation has shown, and of all that have been commanded, in km/s.</summary>
    public (double Seen, double Commanded) Tally { get; private set; }

    /// <summary>The newest pulse, if there has been one.</summary>
    public EngineCommand LastPulse => pulses[(oldestPulse + PulsesKept - 1) % PulsesKept];

    /// <summary>Whether the navigation in hand was taken after the last pulse.</summary>
    public bool HasSeenLastPulse => newest is { } known && Unseen(LastPulse, known.Time) == 0;

    public void Clear()
    {
        Array.Clear(pulses);
        (newest, gauge, oldestPulse, Tally) = (null, default, 0, default);
    }

    public void Record(in EngineCommand pulse)
    {
        pulses[oldestPulse] = pulse;
        oldestPulse = (oldestPulse + 1) % PulsesKept;
        Tally = (Tally.Seen, Tally.Commanded + pulse.DeltaV);
    }

    /// <summary>Takes in a cycle's navigation, if there is any, and says whether what is now in hand may be used.</summary>
    public Refusals Accept(double time, in Navigation? navigation, double maxAge)
    {
        // Only a clock that has been set back leaves navigation in the future.
        if (Time > time) newest = null;

        double surface = predictor.Forces.Gravity.Radius;
        if (navigation is { } given)
        {
            Span<State> columns = stackalloc State[Covariance.Size];
            bool sound = double.IsFinite(given.Time) && given.Time <= time && Check.Positive(given.Mass)
                && IsAbove(given.State, surface) && IsAbove(given.Target ?? given.State, surface)
                && given.Covariance.TryFactor(columns);
            if (!sound) return Refusals.BadNavigation;

            if (newest is not { } before || given.Time >= before.Time)
            {
                columns.CopyTo(errors);
                if (newest is { } earlier) Compare(in earlier, in given, maxAge);
                newest = given;
            }
        }

        bool fresh = newest is { } known && time - known.Time <= maxAge && Unseen(pulses[oldestPulse], known.Time) == 0;
        return fresh ? Refusals.None : Refusals.StaleNavigation;
    }

    /// <summary>One of six independent errors of one standard deviation, drifted to a time.</summary>
    public State Error(int index, double time) =>
        errors[index] with { Position = errors[index].Position + (time - Time) * errors[index].Velocity };

    /// <summary>The vehicle now. Pulses add as in free space, which is good to (orbital rate x age)^2 of their size.</summary>
    public Status Reckon(double time, in Engine engine, out Vehicle vehicle)
    {
        Navigation known = newest.GetValueOrDefault();
        Status status = predictor.Coast(known.State, known.Time, time, out Arc coast);
        (Vec3 position, Vec3 velocity, double mass) = (coast.State.Position, coast.State.Velocity, known.Mass);
        for (int i = 0; i < PulsesKept; i++)
        {
            EngineCommand pulse = pulses[(oldestPulse + i) % PulsesKept];
            double share = Unseen(in pulse, known.Time), deltaV = share * pulse.DeltaV;
            if (share == 0) continue;

            position += deltaV * (time - pulse.End + share * pulse.Duration / 2) * pulse.Direction;
            velocity += deltaV * pulse.Direction;
            mass -= engine.Propellant(deltaV, mass);
        }

        vehicle = new(time, new(position, velocity), mass, gauge.Share);
        return status;
    }

    // Takes note of the pulses between two navigation states, and of what they gave.
    private void Compare(in Navigation earlier, in Navigation later, double maxAge)
    {
        (Vec3 commanded, double seen, double variance) = (Vec3.Zero, 0, 0);
        foreach (EngineCommand pulse in pulses)
        {
            double deltaV = (Unseen(in pulse, earlier.Time) - Unseen(in pulse, later.Time)) * pulse.DeltaV;
            (commanded, seen) = (commanded + deltaV * pulse.Direction, seen + deltaV);
        }

        Tally = (Tally.Seen + seen, Tally.Commanded);
        if (seen == 0 || later.Time - earlier.Time > maxAge) return;
        if (predictor.Coast(earlier.State, earlier.Time, later.Time, out Arc coast) != Status.Ok) return;

        Vec3 along = commanded.Unit();
        foreach (State error in errors) variance += error.Velocity.Dot(along) * error.Velocity.Dot(along);
        gauge.Read(commanded, later.State.Velocity - coast.State.Velocity, variance);
    }

    private static bool IsAbove(in State state, double surface) =>
        Check.Positive(state.Position.Length - surface) && Check.NotNegative(state.Velocity.Length);

    // The share of a pulse that comes after a time. Rounding may carry a pulse's end just past the cycle that follows it.
    private static double Unseen(in EngineCommand pulse, double time)
    {
        if (!pulse.Fires) return 0;
        if (time <= pulse.Start) return 1;
        return pulse.IsOverAt(time) ? 0 : (pulse.End - time) / pulse.Duration;
    }
}
