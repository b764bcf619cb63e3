using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Flights;
using Picard.Simulation.Judging;
using Picard.Simulation.Reports;
using Picard.Simulation.Truth;

namespace Picard.Simulation;

/// <summary>What came of a flight, measured on the truth, in km, s and kg. One thread at a time may use it.</summary>
public sealed class FlightResult
{
    private ClosestApproach? closest;

    internal FlightResult(
        Scenario scenario, IReadOnlyList<Schedule> schedules, Ending ending, double endTime, Trajectory chaser, FlightLog log)
    {
        (Scenario, Schedules, Ending, EndTime, Chaser, Log) = (scenario, schedules, ending, endTime, chaser, log);
        Plan = Schedule.From(Schedule.Legs.Count - 1);
        Corridors = [.. schedules.SelectMany(ApproachCone.In)];
    }

    /// <summary>What was flown.</summary>
    public Scenario Scenario { get; }

    /// <summary>Whether every one of the <see cref="Findings"/> held.</summary>
    public bool Passed => Findings.All(finding => finding.Held);

    /// <summary>The scenario's expectations, and the rules that bind every run.</summary>
    public IReadOnlyList<Finding> Findings => field ??= Judgement.Of(this);

    /// <summary>How it ended.</summary>
    public Ending Ending { get; }

    /// <summary>The time of the last cycle, or of the impact.</summary>
    public double EndTime { get; }

    /// <summary>
    /// The distance from the aim point: when a rendezvous is complete, at the cut-off of a burn to a surface velocity, or else
    /// at the time of arrival.
    /// </summary>
    public double Miss => (Chaser.At(MissTime).State.Position - Aim(MissTime).Position).Length;

    /// <summary>How far the velocity then is from the one wanted. For a fly-by, the speed past the aim point.</summary>
    public double SpeedError => Plan.LastBurn == Arrival.SurfaceVelocity
        ? (OverSurface(Chaser.At(MissTime).State) - Plan.SurfaceVelocity).Length
        : (Chaser.At(MissTime).State.Velocity - Aim(MissTime).Velocity).Length;

    /// <summary>The sum over all pulses.</summary>
    public double DeltaV => Log.Burns.Sum(burn => burn.DeltaV);

    /// <summary>The mass that was burnt.</summary>
    public double Propellant => Chaser.Vehicle.Mass - Chaser.Knots[^1].Mass;

    /// <summary>The least height above the field's reference radius, at any instant.</summary>
    public double LowestAltitude => Chaser.LowestRadius - Scenario.Forces.Gravity.Radius;

    /// <summary>The osculating periapsis of the orbit that the chaser is left on, above the reference radius.</summary>
    public double PeriapsisLeft => Impacts.PeriapsisAltitude(Chaser.Knots[^1].State, Scenario.Forces.Gravity);

    /// <summary>The least distance from the target, at any instant; null if there is no target.</summary>
    public double? ClosestRange => Closest?.Range;

    /// <summary>
    /// The least distance from the target in the free drift that the safety settings ask for: if any one burn of a transfer and
    /// all after it had been missed, and from the end of the flight, unless that is the end of an approach. Null if they ask
    /// for none.
    /// </summary>
    public double? ClosestDriftRange => Drifts.Min(drift => (double?)drift.Closest.Range);

    /// <summary>In order of time.</summary>
    public IReadOnlyList<FlownBurn> Burns => Log.Burns;

    /// <summary>Each time that a burn was held or cancelled, in order of time.</summary>
    public IReadOnlyList<Refusal> Refusals => Log.Refusals;

    /// <summary>The reply to each cycle that got one, in order of time.</summary>
    public IReadOnlyList<Telemetry> Telemetry => Log.Cycles;

    /// <summary>The SHA-256 of every reply but those on health, in hexadecimal. It is the same on every machine.</summary>
    public string TelemetrySha256 { get; internal init; } = "";

    /// <summary>What the flight software took from the heap after its start-up.</summary>
    public long AllocatedBytes { get; internal init; }

    /// <summary>The most operations that the flight software promised for one cycle.</summary>
    public long WorkBound { get; internal init; }

    /// <summary>The most that a cycle did.</summary>
    public long PeakWork => Log.Cycles.Select(cycle => cycle.Operations).DefaultIfEmpty().Max();

    /// <summary>The packets that the flight software counted as dropped or lost.</summary>
    public long DroppedPackets { get; internal init; }

    /// <summary>What the link lost, and what was done about it.</summary>
    public LinkLosses Losses { get; internal init; }

    /// <summary>The cycles of a paced flight that ended more than a period after they were due.</summary>
    public int MissedDeadlines => Pacer?.MissedDeadlines ?? 0;

    internal Separation? Separation => field ??= Target is null ? null : new(Chaser, Target, EndTime);

    internal ClosestApproach? Closest => closest ??= Separation?.Closest();

    internal IReadOnlyList<FreeDrift> Drifts => field ??= FreeDrift.Of(this);

    /// <summary>Those of every mission that was taken.</summary>
    internal IReadOnlyList<ApproachCone> Corridors { get; }

    /// <summary>Every mission that was taken, in order.</summary>
    internal IReadOnlyList<Schedule> Schedules { get; }

    /// <summary>The mission in force at the end.</summary>
    internal Schedule Schedule => Schedules[^1];

    /// <summary>Its last leg, with the times as they slipped.</summary>
    internal FlightPlan Plan { get; }

    internal Trajectory Chaser { get; }

    internal Trajectory? Target { get; init; }

    internal FlightLog Log { get; }

    internal Pacer? Pacer { get; init; }

    internal NavigationAudit Navigation { get; init; } = new(new());

    /// <summary>The first safety rule that was broken; null if none was.</summary>
    internal string? Breach { get; init; }

    /// <summary>When the miss is measured. Gravity starts to undo a surface velocity as soon as the burn is cut off.</summary>
    internal double MissTime => (Ending, Plan.LastBurn) switch
    {
        (Ending.Complete, Arrival.MatchTarget) => EndTime,
        (Ending.Complete, Arrival.SurfaceVelocity) when Log.Burns is [.., { Kind: BurnKind.Arrival } last] =>
            last.End > last.Start ? last.End : Math.BitIncrement(last.End),
        _ => Math.Min(EndTime, Plan.Arrival),
    };

    /// <summary>The chaser's true state at a time from 0 to <see cref="EndTime"/>, before any impulse of that instant.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is outside the flight.</exception>
    public State ChaserAt(double time) => Chaser.At(InFlight(time)).State;

    /// <summary>The target's true state at such a time; null if there is no target.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is outside the flight.</exception>
    public State? TargetAt(double time) => Target?.At(InFlight(time)).State;

    /// <summary>The account that <c>picard-sim run</c> prints, which makes a good message for a failed assertion.</summary>
    public override string ToString()
    {
        using var text = new StringWriter { NewLine = "\n" };
        Account.Write(text, this);
        return text.ToString();
    }

    /// <summary>Where the chaser should be. A point, or an aim that moves, coasts on from its arrival.</summary>
    internal State Aim(double time)
    {
        if (Plan.Point is { } point)
            return TruthIntegrator.Fly(point, Plan.Arrival, Math.Max(0, time - Plan.Arrival), Scenario.Forces);

        FlightPlan leg = Schedule.AimLeg;
        double fixedUntil = leg.ToMission(Scenario.Target!.State, 0, null).AimMoves ? Math.Min(time, Plan.Arrival) : time;
        State body = Target!.At(fixedUntil).State;
        State aim = leg.ToMission(body, fixedUntil, null).AimBeside(Scenario.Forces.Gravity.Mu, body);
        return time > fixedUntil ? TruthIntegrator.Fly(aim, fixedUntil, time - fixedUntil, Scenario.Forces) : aim;
    }

    private double InFlight(double time) => time >= 0 && time <= EndTime
        ? time
        : throw new ArgumentOutOfRangeException(nameof(time), time, "The time must be from 0 to the end of the flight.");

    private Vec3 OverSurface(in State state)
    {
        Vec3 up = state.Position.Unit(), east = Scenario.Forces.Rotation.Orientation.Z.Cross(up).Unit();
        return new Matrix3(east, up.Cross(east), up) * (state.Velocity - Scenario.Forces.Rotation.Spin.Cross(state.Position));
    }
}
