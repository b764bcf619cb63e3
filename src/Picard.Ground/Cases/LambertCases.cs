using Picard.Ground.Perturbations;
using Picard.Ground.Tables;
using Picard.Ground.Text;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using static System.FormattableString;

namespace Picard.Ground.Cases;

/// <summary>Lambert problems, one to a row.</summary>
/// <param name="forces">The field, its spin and the other forces.</param>
/// <param name="solver">Null for the exact conic.</param>
/// <param name="tolerance">The solver's, in km.</param>
/// <param name="rounds">The most for one row.</param>
internal sealed class LambertCases(EquatorialForces forces, ILambertSolver? solver, double tolerance, int rounds) : ICases
{
    private static readonly Column[] From = Column.Vector("r1", "km", true), To = Column.Vector("r2", "km", true);
    private static readonly Column[] Normal = Column.Vector("n", "", false), Guess = Column.Vector("guess", "km/s", false);
    private static readonly Column AllowedMiss = new("allowed_miss", "km");
    private static readonly Column Time = new("tof", "s", true), Revolutions = new("revs", "");
    private static readonly Column BranchColumn = new("branch"), DirectionColumn = new("direction");

    // As a table spells them.
    private enum Way
    {
        Prograde = Direction.Prograde,
        Retrograde = Direction.Retrograde,
        Short = Direction.ShortWay,
        Long = Direction.LongWay,
    }

    public IReadOnlyList<Column> Columns { get; } =
        [.. From, .. To, Time, Revolutions, BranchColumn, .. Normal, DirectionColumn, .. Guess, AllowedMiss,
            .. RowBody.Columns(forces)];

    public IReadOnlyList<string> Results { get; } = ["v1x", "v1y", "v1z", "v2x", "v2y", "v2z", "miss", "rounds"];

    /// <summary>Is shown every answer's coast, if set.</summary>
    public LeftOutForces? LeftOut { get; init; }

    public Answer Solve(Row row, Workspace workspace, ref LapTimer timer)
    {
        Transfer transfer = Read(row);
        var body = new RowBody(row, forces, transfer.FlightTime);
        if (row.Fault is { } fault) return new(Status.BadInput, fault);

        Answer answer = solver is null
            ? SolveConic(in transfer, in body, ref timer)
            : SolveInField(in transfer, in body, workspace, ref timer);
        return answer with { Hint = body.HintForPosition("r1", transfer.From) ?? body.HintForPosition("r2", transfer.To) };
    }

    private static Transfer Read(Row row)
    {
        var transfer = new Transfer(row.Vector(From), row.Vector(To), row.Real(Time) ?? 0)
        {
            Revolutions = row.Whole(Revolutions) ?? 0,
            Normal = row.Vector(Normal),
            Guess = row.Vector(Guess),
            AllowedMiss = row.Real(AllowedMiss) ?? 0,
        };
        if (transfer.AllowedMiss < 0) row.Refuse(Invariant($"allowed_miss is {transfer.AllowedMiss}; it must be 0 or more"));
        if (transfer.AllowedMiss > 0 && transfer.Guess == default)
            row.Refuse("allowed_miss needs a velocity to come near to; give guessx, guessy, guessz");
        if (transfer.FlightTime <= 0) row.Refuse(Invariant($"tof is {transfer.FlightTime}; it must be above 0"));
        if (transfer.Revolutions > 0) transfer = transfer with { Branch = row.Choice<Branch>(BranchColumn) ?? default };
        return transfer.Normal == default
            ? transfer with { Direction = (Direction)(row.Choice<Way>(DirectionColumn) ?? default) }
            : transfer;
    }

    private static Answer SolveConic(in Transfer transfer, in RowBody body, ref LapTimer timer)
    {
        (Status status, ConicSolution conic, double mu) = (default, default, body.Mu);
        while (timer.Lap()) status = ConicLambert.Solve(mu, in transfer, out conic);
        return status == Status.Ok
            ? new(status, "", [.. Answer.Of(new State(conic.DepartureVelocity, conic.ArrivalVelocity)), 0, 0])
            : new(status, Refusal(status, in transfer, in body));
    }

    private Answer SolveInField(in Transfer transfer, in RowBody body, Workspace workspace, ref LapTimer timer)
    {
        (Status status, Solution solution, ForceModel field) = (default, default, body.Forces);
        while (timer.Lap())
        {
            solution = default;
            status = solver!.SolveInRounds(in transfer, in field, workspace, ref solution, rounds);
        }

        if (status == Status.Ok)
            LeftOut?.Consider(body.Coast(new(transfer.From, solution.DepartureVelocity), transfer.FlightTime));
        bool flew = status is Status.Ok or Status.Impact or Status.NotConverged or Status.Diverged;
        bool converged = status == Status.Ok || (status == Status.NotConverged && IsBeyondDoubles(in solution))
            || (status == Status.Impact && solution.Miss <= tolerance && solution.DepartureVelocity != default);
        string detail = status switch
        {
            Status.Ok => body.Note,
            Status.Impact => body.Buried("r1", transfer.From) ?? body.Buried("r2", transfer.To)
                ?? Invariant($"the arc passes {body.Surface - solution.LowestRadius:G6} km below the surface"),
            Status.NotConverged or Status.Diverged => Unconverged(status, in solution),
            _ => Refusal(status, in transfer, in body),
        };
        if (status is Status.Impact or Status.NotConverged && transfer.Revolutions > 0)
            detail += HintAtOtherBranch(in transfer, in field, workspace);
        State? velocities = converged ? new State(solution.DepartureVelocity, solution.ArrivalVelocity) : null;
        return new(status, detail,
            [.. Answer.Of(velocities), converged || (flew && solution.Miss > 0) ? solution.Miss : null, solution.Rounds]);
    }

    private string HintAtOtherBranch(in Transfer transfer, in ForceModel field, Workspace workspace)
    {
        Transfer other = transfer with { Branch = transfer.Branch == Branch.LowEnergy ? Branch.HighEnergy : Branch.LowEnergy };
        Solution solution = default;
        return solver!.SolveInRounds(in other, in field, workspace, ref solution, rounds) == Status.Ok
            ? $"; the {Words.Of(other.Branch)} branch can be flown"
            : "";
    }

    private bool IsBeyondDoubles(in Solution solution) =>
        solution.LeastMiss() > tolerance && solution.Miss < 2 * solution.LeastMiss();

    private string Unconverged(Status status, in Solution solution) =>
        status == Status.Diverged ? "the iteration diverged, so more rounds would not help; try another --method"
        : IsBeyondDoubles(in solution)
            ? Invariant($"doubles cannot hold {tolerance} km on this arc; these velocities miss by up to {solution.Miss:G3} km")
        : solution.Miss is > 0 and < double.PositiveInfinity
            ? Invariant($"after {solution.Rounds} round(s) the miss is about {solution.Miss:G3} km, ")
                + Invariant($"against a tolerance of {tolerance} km")
            : Invariant($"after {solution.Rounds} round(s) no arc reaches r2; the transfer may be outside this method's domain");

    private static string Refusal(Status status, in Transfer transfer, in RowBody body) => status switch
    {
        Status.NoSolution => TooShort(body.Mu, in transfer),
        Status.Ambiguous => Ambiguity(in transfer),
        Status.OverCapacity => "the arc needs more nodes than were set aside; raise --max-revs, or loosen --tolerance",
        _ => body.Buried("r1", transfer.From) ?? body.Buried("r2", transfer.To)
            ?? "a value is too large or too small to work with",
    };

    private static string TooShort(double mu, in Transfer transfer)
    {
        if (ConicLambert.MostRevolutions(mu, in transfer, out int most) != Status.Ok || most >= transfer.Revolutions)
            return "no orbit joins r1 and r2 in this time with these revolutions";
        string detail = Invariant($"at most {most} revolution{(most == 1 ? " fits" : "s fit")} in this time");
        return ConicLambert.LeastTime(mu, in transfer, out double least) == Status.Ok
            ? Invariant($"{detail}; revs = {transfer.Revolutions} needs a tof of {least:G7} s or more")
            : detail;
    }

    private static bool IsOnALine(in Transfer transfer) => transfer.From.Unit().Cross(transfer.To.Unit()).Length < 1e-8;

    private static string Ambiguity(in Transfer transfer) => (IsOnALine(in transfer), transfer.Normal == default) switch
    {
        (true, true) => "r1 and r2 lie on one line through the centre, which fixes no plane; give the normal nx, ny, nz",
        (true, false) => "r1, r2 and the normal lie on one line, which fixes no plane; give a normal across them",
        (false, true) => "the plane of r1 and r2 holds the z axis, so it is neither prograde nor retrograde; "
            + "give the normal nx, ny, nz, or the direction short or long",
        (false, false) =>
            "the normal lies in the plane of r1 and r2, so it gives no sense of motion; give one across that plane",
    };
}
