using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Scenarios;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Flights;

/// <summary>What came of a flight, measured on the truth, in km and km/s.</summary>
/// <param name="Scenario">What was flown.</param>
/// <param name="Plan">The plan in force at the end.</param>
/// <param name="Ending">How it ended.</param>
/// <param name="EndTime">The time of the last cycle, in s.</param>
/// <param name="Chaser">The chaser's true path.</param>
/// <param name="Target">The target's, if there is one.</param>
/// <param name="Log">What the flight software did.</param>
internal sealed record FlightResult(
    Scenario Scenario, FlightPlan Plan, Ending Ending, double EndTime, Trajectory Chaser, Trajectory? Target, FlightLog Log)
{
    public required long AllocatedBytes { get; init; }

    public required long DroppedPackets { get; init; }

    /// <summary>The first safety rule that was broken; null if none was.</summary>
    public required string? Breach { get; init; }

    public required string TelemetryDigest { get; init; }

    /// <summary>
    /// When the miss is measured: once a rendezvous has come to rest; at the cut-off of a burn to a surface velocity, which
    /// gravity starts to undo at once; and otherwise at the time of arrival.
    /// </summary>
    public double MissTime => (Ending, Plan.LastBurn) switch
    {
        (Ending.Complete, Arrival.MatchTarget) => EndTime,
        (Ending.Complete, Arrival.SurfaceVelocity) when Log.Burns is [.., { Kind: BurnKind.Arrival } last] =>
            last.End > last.Start ? last.End : Math.BitIncrement(last.End),
        _ => Math.Min(EndTime, Plan.Arrival),
    };

    public double Miss => (Chaser.At(MissTime).State.Position - Aim(MissTime).Position).Length;

    /// <summary>How far the velocity is from the one wanted. For a fly-by, the speed past the aim point.</summary>
    public double SpeedError => Plan.LastBurn == Arrival.SurfaceVelocity
        ? (OverSurface(Chaser.At(MissTime).State) - Plan.SurfaceVelocity).Length
        : (Chaser.At(MissTime).State.Velocity - Aim(MissTime).Velocity).Length;

    public double DeltaV => Log.Burns.Sum(burn => burn.DeltaV);

    /// <summary>In kg.</summary>
    public double Propellant => Chaser.Vehicle.Mass - Chaser.Knots[^1].Mass;

    /// <summary>The least height above the field's reference radius at any cycle.</summary>
    public double LowestAltitude => Chaser.Knots.Min(knot => knot.State.Position.Length) - Scenario.Forces.Gravity.Radius;

    /// <summary>Where the chaser should be. A point stands still until the time of arrival, and coasts from then on.</summary>
    public State Aim(double time)
    {
        if (Plan.Point is { } point)
            return TruthIntegrator.Fly(point, Plan.Arrival, Math.Max(0, time - Plan.Arrival), Scenario.Forces);

        State body = Target!.At(time).State;
        if (Plan.Offset == Vec3.Zero) return body;

        Vec3 shift = new RicFrame(body).Axes.TransposeTimes(Plan.Offset);
        Vec3 turning = body.Position.Cross(body.Velocity) / body.Position.Dot(body.Position);
        return new(body.Position + shift, body.Velocity + turning.Cross(shift));
    }

    private Vec3 OverSurface(in State state)
    {
        Vec3 up = state.Position.Unit(), east = Scenario.Forces.Rotation.Orientation.Z.Cross(up).Unit();
        return new Matrix3(east, up.Cross(east), up) * (state.Velocity - Scenario.Forces.Rotation.Spin.Cross(state.Position));
    }
}
