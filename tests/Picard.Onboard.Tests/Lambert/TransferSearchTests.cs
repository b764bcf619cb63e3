using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Tests.Forces;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Lambert;

public sealed class TransferSearchTests
{
    private const double Mu = 398600.4415;

    private static readonly ParticularSolutions Solver = new();
    private static readonly ForceModel Earth = Fields.Earth with { Gravity = Fields.Egm96.Truncate(4) };
    private static readonly State Start = new(new(9000, 0, 0), new(0.2, 5.5, 3.9));
    private static readonly Rendezvous Coast =
        new(Start, TruthIntegrator.Fly(Start, 50, 29_000, Earth), 29_000) { StartTime = 50 };

    private readonly Workspace workspace = new WorkspacePool(new Capacity(256)).Get();

    [Fact]
    public void The_cheapest_way_to_where_one_would_coast_is_to_coast()
    {
        Route route = default;
        Rendezvous coast = Coast;
        Assert.Equal(Status.Ok, Heap.WithoutAllocating(() => Solver.CheapestRoute(coast, Earth, workspace, out route, out _)));
        Assert.InRange(route.DeltaV, 0, 1e-8);
        Assert.Equal(3, route.Transfer.Revolutions);
    }

    [Fact]
    public void Every_candidate_is_accounted_for_and_every_route_arrives()
    {
        var routes = new Route[32];
        Assert.Equal(Status.Ok, Solver.ListRoutes(Coast, Earth, workspace, routes, out SearchTally tally));

        int candidates = 0;
        foreach (Direction way in new[] { Direction.ShortWay, Direction.LongWay })
        {
            ConicLambert.SolveAll(
                Mu, new(Start.Position, Coast.To.Position, 29_000) { Direction = way }, new ConicSolution[32], out int count);
            candidates += count;
        }

        Assert.Equal(new SearchTally(tally.Feasible, candidates - tally.Feasible, 0, 0, 0), tally);
        Assert.InRange(tally.Feasible, 4, candidates - 1);
        Assert.Equal(routes[..tally.Feasible].OrderBy(route => route.DeltaV), routes[..tally.Feasible]);
        foreach (Route route in routes[..tally.Feasible])
        {
            State end = TruthIntegrator.Fly(new(Start.Position, route.Solution.DepartureVelocity), 50, 29_000, Earth);
            Assert.InRange((end.Position - Coast.To.Position).Length, 0, 1e-6);
        }

        var two = new Route[2];
        Assert.Equal(Status.OverCapacity, Solver.ListRoutes(Coast, Earth, workspace, two, out _));
        Assert.Equal(routes[..2], two);
        Assert.Equal(
            Status.Ok,
            Solver.ListRoutes(Coast with { MaxDeltaV = routes[1].DeltaV }, Earth, workspace, two, out SearchTally capped));
        Assert.Equal(tally with { Feasible = 2, TooCostly = tally.Feasible - 2 }, capped);
    }

    [Fact]
    public void A_hohmann_transfer_takes_its_plane_from_the_vehicle_and_costs_what_the_textbook_says()
    {
        const double Low = 7000, High = 42_164, Axis = (Low + High) / 2;
        Rendezvous hohmann = new(
            new(new(Low, 0, 0), new(0, 0, Math.Sqrt(Mu / Low))), new(new(-High, 0, 0), new(0, 0, -Math.Sqrt(Mu / High))),
            Math.PI * Math.Sqrt(Axis * Axis * Axis / Mu));

        ForceModel point = Earth with { Gravity = GravityField.PointMass(Mu) };
        Assert.Equal(Status.Ok, Solver.CheapestRoute(hohmann, point, workspace, out Route route, out _));
        Assert.Equal(
            Math.Sqrt(Mu / Low) * (Math.Sqrt(High / Axis) - 1) + Math.Sqrt(Mu / High) * (1 - Math.Sqrt(Low / Axis)), route.DeltaV,
            1e-9);
    }

    [Fact]
    public void Both_senses_are_tried_where_the_vehicle_moves_across_the_plane()
    {
        Rendezvous turn = new() { From = new(new(20_000, 0, 0), new(0, 0, 4.4)), To = new(new(0, 20_000, 0), Vec3.Zero) };
        var routes = new Route[2];
        Assert.Equal(
            Status.Ok, Solver.ListRoutes(turn with { FlightTime = 18_000 }, Earth, workspace, routes, out SearchTally tally));
        Assert.Equal(2, tally.Feasible);
        Assert.Equal([-1, 1], routes.Select(route => Math.Sign(route.Solution.DepartureVelocity.Y)).Order());
    }

    [Fact]
    public void With_nothing_feasible_the_tally_says_why()
    {
        Rendezvous dash = new(Start, new(new(9000, 9000, 0), Start.Velocity), 500);
        Assert.Equal(Status.NoSolution, Solver.CheapestRoute(dash, Earth, workspace, out _, out SearchTally tally));
        Assert.Equal(new SearchTally(0, 1, 1, 0, 0), tally);

        Assert.Equal(
            Status.NotConverged,
            new FishScale().CheapestRoute(dash, Earth with { Extra = new Broken() }, workspace, out _, out tally));
        Assert.Equal(1, tally.Unsolved);
    }

    [Fact]
    public void Bad_and_boundless_requests_are_refused()
    {
        Assert.Equal(Status.BadInput, Solver.CheapestRoute(Coast with { FlightTime = -1 }, Earth, workspace, out _, out _));
        Assert.Equal(
            Status.BadInput, Solver.CheapestRoute(Coast with { MaxDeltaV = double.NaN }, Earth, workspace, out _, out _));
        Rendezvous lost = Coast with { To = Coast.To with { Velocity = double.NaN * Vec3.UnitX } };
        Assert.Equal(Status.BadInput, Solver.CheapestRoute(lost, Earth, workspace, out _, out _));
        Assert.Equal(Status.BadInput, Solver.CheapestRoute(Coast, default, workspace, out _, out _));
        Assert.Equal(Status.OverCapacity, Solver.CheapestRoute(Coast with { FlightTime = 1e9 }, Earth, workspace, out _, out _));
    }

    private sealed class Broken : IForce
    {
        public Vec3 Acceleration(double time, in State state) => double.NaN * state.Position;
    }
}
