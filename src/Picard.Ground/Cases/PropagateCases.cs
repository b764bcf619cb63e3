using Picard.Ground.Perturbations;
using Picard.Ground.Tables;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static System.FormattableString;

namespace Picard.Ground.Cases;

/// <summary>States to propagate, one to a row.</summary>
/// <param name="forces">The field, its spin and the other forces. A point mass alone is flown on its exact conic.</param>
/// <param name="propagator">For any other field.</param>
internal sealed class PropagateCases(EquatorialForces forces, IPropagator propagator) : ICases
{
    private static readonly Column[] Position = Column.Vector("r", "km", true), Velocity = Column.Vector("v", "km/s", true);
    private static readonly Column Time = new("tof", "s", true);

    /// <summary>A propagator holds at most one orbit at a time, however long the arc.</summary>
    public static Capacity Capacity => new(4096);

    public IReadOnlyList<Column> Columns { get; } = [.. Position, .. Velocity, Time, .. RowBody.Columns(forces)];

    public IReadOnlyList<string> Results { get; } = ["rx", "ry", "rz", "vx", "vy", "vz"];

    /// <summary>Is shown every coast but an exact conic's, if set.</summary>
    public LeftOutForces? LeftOut { get; init; }

    public Answer Solve(Row row, Workspace workspace, ref LapTimer timer)
    {
        var start = new State(row.Vector(Position), row.Vector(Velocity));
        double duration = row.Real(Time) ?? 0, time = 0;
        var body = new RowBody(row, forces, duration);
        if (row.Fault is { } fault) return new(Status.BadInput, fault);

        (Status status, State end) = (default, default);
        if (body.Surface == 0 && body.Forces.Description.IsEmpty)
        {
            double mu = body.Mu;
            while (timer.Lap()) status = Kepler.Propagate(mu, in start, duration, out end);
        }
        else
        {
            (ForceModel field, Arc arc) = (body.Forces, default);
            while (timer.Lap()) status = propagator.Propagate(in start, 0, duration, in field, workspace, out arc);
            (end, time) = (arc.State, arc.Time);
            if (status == Status.Ok) LeftOut?.Consider(body.Coast(in start, duration));
        }

        string detail = status switch
        {
            Status.Ok => body.Note,
            Status.Impact when body.Surface == 0 => "the path runs through the centre",
            Status.Impact => body.Buried("the start", start.Position)
                ?? Invariant($"reaches the surface at t = {time:F3} s, in the state given"),
            Status.OverCapacity => "the arc needs more segments than one call may fly; split it, or loosen --tolerance",
            Status.NotConverged or Status.Diverged => "the iteration did not reach the tolerance",
            _ => body.Buried("the start", start.Position) ?? "a value is too large or too small to work with",
        };
        bool hasEnd = status == Status.Ok || (status == Status.Impact && body.Surface > 0);
        return new(status, detail, Answer.Of(hasEnd ? end : null))
        {
            Hint = body.HintForPosition("the start", start.Position) ?? body.HintForVelocity(start.Position, start.Velocity),
        };
    }
}
