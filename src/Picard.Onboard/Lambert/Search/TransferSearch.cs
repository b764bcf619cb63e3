using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Lambert;

/// <summary>Two states to be joined by two impulses.</summary>
/// <param name="From">The state before the first impulse.</param>
/// <param name="To">The state after the second.</param>
/// <param name="FlightTime">In s; above zero.</param>
public readonly record struct Rendezvous(State From, State To, double FlightTime)
{
    /// <summary>For an object initialiser: everything zero, and no limit on delta-v.</summary>
    public Rendezvous()
        : this(default, default, 0)
    {
    }

    /// <summary>The time of departure on the force model's clock, in s.</summary>
    public double StartTime { get; init; }

    /// <summary>The most that the two impulses may add up to, in km/s. No limit unless set.</summary>
    public double MaxDeltaV { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// The <see cref="Transfer.AllowedMiss"/> of the routes that go the vehicle's own way round, in km; zero for none.
    /// </summary>
    public double AllowedMiss { get; init; }
}

/// <summary>One way to fly a <see cref="Rendezvous"/>.</summary>
/// <param name="Transfer">The Lambert problem, with its revolutions, branch and sense.</param>
/// <param name="Solution">Its converged answer.</param>
/// <param name="DeltaV">The sum of the two impulses, in km/s.</param>
public readonly record struct Route(Transfer Transfer, Solution Solution, double DeltaV);

/// <summary>What became of each candidate of a search.</summary>
/// <param name="Feasible">Converged and within every limit.</param>
/// <param name="Impacts">Pass below the surface.</param>
/// <param name="Escapes">Leave at escape speed or above.</param>
/// <param name="TooCostly">Pass the delta-v cap.</param>
/// <param name="Unsolved">Not converged, or too long for the workspace. A cheaper route may be among them.</param>
public readonly record struct SearchTally(int Feasible, int Impacts, int Escapes, int TooCostly, int Unsolved);

/// <summary>
/// Tries every transfer between two states: both ways round, every number of revolutions that fits, and both branches (Woollands,
/// Read, Probe and Junkins, 2017).
/// </summary>
public static class TransferSearch
{
    /// <summary>A flight time that fits more revolutions than this is refused as over capacity, which bounds the work.</summary>
    public const int MostRevolutions = 1000;

    /// <summary>Writes the feasible routes, cheapest first, as many as <paramref name="routes"/> holds.</summary>
    /// <returns>
    /// <see cref="Status.OverCapacity"/> if more are feasible than were written. With none feasible,
    /// <see cref="Status.NotConverged"/> if some candidate is unsolved, and otherwise <see cref="Status.NoSolution"/>.
    /// </returns>
    public static Status ListRoutes(
        this ILambertSolver solver, in Rendezvous rendezvous, in ForceModel forces, Workspace workspace, Span<Route> routes,
        out SearchTally tally)
    {
        Status status = Search(solver, rendezvous, forces, workspace, routes, out tally);
        return status == Status.Ok && tally.Feasible > routes.Length ? Status.OverCapacity : status;
    }

    /// <summary>Finds the feasible route with the least delta-v.</summary>
    /// <returns>With none feasible, as <see cref="ListRoutes"/>.</returns>
    public static Status CheapestRoute(
        this ILambertSolver solver, in Rendezvous rendezvous, in ForceModel forces, Workspace workspace, out Route route,
        out SearchTally tally)
    {
        route = default;
        return Search(solver, rendezvous, forces, workspace, new(ref route), out tally);
    }

    private static Status Search(
        ILambertSolver solver, in Rendezvous rendezvous, in ForceModel forces, Workspace workspace, Span<Route> routes,
        out SearchTally tally)
    {
        tally = default;
        Status status = Workspace.Open(workspace, out _);
        if (status != Status.Ok) return status;
        if (solver is null || !forces.IsValid || !rendezvous.From.IsFinite || !rendezvous.To.IsFinite) return Status.BadInput;
        if (rendezvous.AllowedMiss is not (>= 0 and < double.PositiveInfinity)) return Status.BadInput;
        if (!(rendezvous.MaxDeltaV >= 0) || !double.IsFinite(rendezvous.StartTime)) return Status.BadInput;

        for (int sense = 1; sense >= -1; sense -= 2)
        {
            status = TransferFamilies.Direct(rendezvous, forces.Gravity.Mu, sense > 0, out Transfer direct, out int most);
            if (status != Status.Ok) return status;
            if (most > MostRevolutions) return Status.OverCapacity;

            if (sense > 0) direct = direct with { Guess = rendezvous.From.Velocity, AllowedMiss = rendezvous.AllowedMiss };
            for (int family = 0; family < TransferFamilies.UpTo(most); family++)
                Try(solver, rendezvous, direct.InFamily(family), forces, workspace, routes, ref tally);
        }

        return tally.Feasible > 0 ? Status.Ok : tally.Unsolved > 0 ? Status.NotConverged : Status.NoSolution;
    }

    private static void Try(
        ILambertSolver solver, in Rendezvous rendezvous, in Transfer transfer, in ForceModel forces, Workspace workspace,
        Span<Route> routes, ref SearchTally tally)
    {
        Solution solution = default;
        Status status = solver.SolveInRounds(transfer, forces, workspace, ref solution, LambertSolverExtensions.AllRounds);
        Vec3 departure = solution.DepartureVelocity;
        double deltaV = (departure - rendezvous.From.Velocity).Length
            + (rendezvous.To.Velocity - solution.ArrivalVelocity).Length;
        bool escapes = departure.Dot(departure) >= 2 * forces.Gravity.Mu / transfer.From.Length;

        if (status == Status.Impact) tally = tally with { Impacts = tally.Impacts + 1 };
        else if (status != Status.Ok) tally = tally with { Unsolved = tally.Unsolved + 1 };
        else if (escapes) tally = tally with { Escapes = tally.Escapes + 1 };
        else if (deltaV > rendezvous.MaxDeltaV) tally = tally with { TooCostly = tally.TooCostly + 1 };
        else
        {
            Insert(new(transfer, solution, deltaV), routes, Math.Min(tally.Feasible, routes.Length));
            tally = tally with { Feasible = tally.Feasible + 1 };
        }
    }

    private static void Insert(in Route route, Span<Route> routes, int held)
    {
        int place = held;
        for (; place > 0 && routes[place - 1].DeltaV > route.DeltaV; place--)
        {
            if (place < routes.Length) routes[place] = routes[place - 1];
        }

        if (place < routes.Length) routes[place] = route;
    }
}
