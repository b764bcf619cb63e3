using Picard.Ground.Sampling;
using Picard.Onboard;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Integration;
using Picard.Onboard.Lambert;
using Picard.Onboard.Link;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Benchmarks;

/// <summary>
/// One call of each kernel and entry point, on 0.3 of a low orbit. The report and BenchmarkDotNet both time these. A call that
/// fails throws, so that a quick refusal is never taken for speed.
/// </summary>
public static class Workloads
{
    /// <summary>The points in one call of the gravity kernel.</summary>
    internal const int GravityNodes = 32;

    internal static readonly (string Name, Func<Scene, Action> Prepare)[] All =
    [
        ("gravity-32-nodes", scene => Gravity(scene.Forces.Gravity, single: false)),
        ("gravity-32-nodes-floats", scene => Gravity(scene.Forces.Gravity, single: true)),
        ("gravity-one-point", scene => () => scene.Forces.Acceleration(0, scene.Start)),
        ("gravity-potential", scene => () => scene.Forces.Gravity.Potential(scene.Start.Position)),
        ("integrate-8-rows", _ => Integrate()),
        ("picard-pass", PicardPass),
        ("drag", scene => Force(scene, new Drag(0.02, scene.Forces.Rotation))),
        ("sun", scene => Force(scene, new Sun(8e8))),
        ("moon", scene => Force(scene, new Moon(8e8))),
        ("kepler", scene => () => Check(Kepler.Propagate(Orbit.Mu, scene.Start, scene.Duration, out _))),
        ("elements", scene => () => Check(Elements.FromState(Orbit.Mu, scene.Start, out _))),
        ("elements-to-state", _ => () => Check(new Elements(7000, 0.1, 0.9, 1, 2, 3).ToState(Orbit.Mu, out State _))),
        ("conic", scene => () => Check(ConicLambert.Solve(Orbit.Mu, scene.Transfer, out _))),
        ("conic-batch-of-256", _ => ConicBatch()),
        ("conic-all-solutions", AllConics),
        ("conic-least-time", scene =>
            () => Check(ConicLambert.LeastTime(Orbit.Mu, scene.Transfer with { Revolutions = 2 }, out _))),
        ("conic-most-revolutions", scene =>
            () => Check(ConicLambert.MostRevolutions(Orbit.Mu, scene.Transfer with { FlightTime = 20_000 }, out _))),
        ("guidance-cold", scene => Solve(scene, new GuidanceRoutine(Budget.Default), default)),
        ("guidance-warm", scene => Solve(scene, new GuidanceRoutine(Budget.Warm), scene.Solved)),
        ("guidance-drag-sun-moon", WithEveryForce),
        ("ks-bvp", scene => Solve(scene, new KsBvp(), default)),
        ("cartesian-bvp", scene => Solve(scene, new CartesianBvp(), default)),
        ("particular-solutions", scene => Solve(scene, new ParticularSolutions(), default)),
        ("fish-scale", scene => Solve(scene, new FishScale(), default)),
        ("cheapest-route", CheapestRoute),
        ("list-routes", ListRoutes),
        ("propagate", scene => () =>
            Check(scene.Propagator.Propagate(scene.Start, 0, scene.Duration, scene.Forces, scene.Workspace, out _))),
        ("propagate-transition", scene =>
            () => Check(scene.Propagator.Propagate(scene.Start, 0, scene.Duration, scene.Forces, scene.Workspace, out _, out _))),
        ("propagate-cartesian", Cartesian),
        ("propagate-100-samples", Sample),
        ("jacobi-integral", scene => () => Invariants.JacobiIntegral(scene.Forces, 0, scene.Start)),
        ("picard-solver", scene => Pendulum(scene, feedback: false)),
        ("picard-solver-feedback", scene => Pendulum(scene, feedback: true)),
        ("lease-workspace", _ => Lease()),
        ("cycle", Cycle),
        ("packet-poll", _ => Poll()),
    ];

    /// <summary>The names that <see cref="Prepare"/> takes.</summary>
    public static IEnumerable<string> Names => All.Select(workload => workload.Name);

    /// <summary>Does the start-up of a workload, in the built-in field extended to 40x40, and returns its call.</summary>
    public static Action Prepare(string name) =>
        All.Single(workload => workload.Name == name).Prepare(new Scene(Earth.Load(null).Field.Truncate(Earth.Degree)));

    internal static void Check(Status status)
    {
        if (status != Status.Ok) throw new InvalidOperationException($"A workload ended in {status}.");
    }

    internal static Action Gravity(GravityField field, bool single)
    {
        var points = new Wide3<double>[GravityNodes / Lanes.Count];
        return () =>
        {
            points.AsSpan().Fill(new(Lanes.All(4000), Lanes.All(3000), Lanes.All(4600)));
            field.Harmonics.Accelerate(points, field.Degree, single);
        };
    }

    private static Action Integrate()
    {
        var grid = new SegmentGrid(KsSegment.MostNodes);
        double[] rows = [.. Enumerable.Range(0, 8 * SegmentGrid.Pitch).Select(i => Math.Sqrt(i))];
        double[] integrals = new double[rows.Length];
        return () => grid.Integrate(rows, integrals);
    }

    // Placing the nodes on the conic, and one pass under J2-J6.
    private static Action PicardPass(Scene scene)
    {
        (var grid, KsState start) = (new SegmentGrid(KsSegment.MostNodes), KsState.From(scene.Start, Orbit.Mu));
        return () =>
        {
            Check(Workspace.Open(scene.Workspace, out Arena arena));
            var segment = new KsSegment(ref arena, grid);
            segment.Begin(start, scene.Duration / start.Radius, grid, default);
            segment.Pass(scene.Forces.Gravity.ZonalTerms, default);
        };
    }

    private static Action Force(Scene scene, IForce force) => () => force.Acceleration(0, scene.Start);

    private static Action ConicBatch()
    {
        Transfer[] transfers = Cases.Conics();
        (var solutions, var statuses) = (new ConicSolution[transfers.Length], new Status[transfers.Length]);
        return () => Check(ConicLambert.Solve(Orbit.Mu, transfers, solutions, statuses));
    }

    private static Action AllConics(Scene scene)
    {
        (Transfer transfer, var solutions) = (scene.Transfer with { FlightTime = 20_000 }, new ConicSolution[16]);
        return () => Check(ConicLambert.SolveAll(Orbit.Mu, transfer, solutions, out _));
    }

    private static Action Solve(Scene scene, ILambertSolver solver, Solution start, IForce? extra = null)
    {
        ForceModel forces = scene.Forces with { Extra = extra };
        return () =>
        {
            Solution solution = start;
            Check(solver.SolveInRounds(scene.Transfer, forces, scene.Workspace, ref solution));
        };
    }

    private static Action WithEveryForce(Scene scene) =>
        Solve(scene, new GuidanceRoutine(Budget.Default), default,
            new ForceSum(new Drag(0.02, scene.Forces.Rotation), new Sun(8e8), new Moon(8e8)));

    private static Action CheapestRoute(Scene scene)
    {
        (var guidance, var rendezvous) =
            (new GuidanceRoutine(Budget.Default), new Rendezvous(scene.Start, scene.End, scene.Duration));
        return () => Check(guidance.CheapestRoute(rendezvous, scene.Forces, scene.Workspace, out _, out _));
    }

    private static Action ListRoutes(Scene scene)
    {
        (var guidance, var routes) = (new GuidanceRoutine(Budget.Default), new Route[8]);
        var rendezvous = new Rendezvous(scene.Start, scene.End, scene.Duration);
        return () => Check(guidance.ListRoutes(rendezvous, scene.Forces, scene.Workspace, routes, out _));
    }

    private static Action Cartesian(Scene scene)
    {
        var propagator = new CartesianPropagator(PropagatorOptions.Default);
        return () => Check(propagator.Propagate(scene.Start, 0, scene.Duration, scene.Forces, scene.Workspace, out _));
    }

    private static Action Sample(Scene scene)
    {
        double[] times = [.. Enumerable.Range(1, 100).Select(i => i * scene.Duration / 100)];
        var states = new State[times.Length];
        return () => Check(scene.Propagator.Sample(scene.Start, 0, times, scene.Forces, scene.Workspace, states, out _));
    }

    private static Action Pendulum(Scene scene, bool feedback)
    {
        var solver = new PicardSolver(32);
        (PicardPath path, double[] start) = (solver.CreatePath(2, 1), [1, 0]);
        return () =>
        {
            Swing equation = default;
            Conditions conditions = Conditions.Initial(0, 2, start);
            Check(feedback
                ? solver.SolveWithFeedback(ref equation, 1, conditions, PicardOptions.Default, scene.Workspace, path, out _)
                : solver.Solve(ref equation, conditions, PicardOptions.Default, scene.Workspace, path, out _));
        };
    }

    private static Action Lease()
    {
        var pool = new WorkspacePool(Capacity.For(1, Earth.Degree));
        return () =>
        {
            Check(pool.Lease(out Workspace workspace));
            pool.Return(workspace);
        };
    }

    // Sealing a command, opening it, and sealing the reply.
    private static Action Poll()
    {
        (var ground, var flight) = (new CommandWriter(), new FlightSoftware(Earth.Degree, 1));
        return () => Check(flight.Receive(ground.Poll()).IsEmpty ? Status.BadInput : Status.Ok);
    }

    private static Action Cycle(Scene scene)
    {
        var approach = new Approach(scene.Forces.Gravity);
        return () => approach.Step();
    }

    /// <summary>The arc that the workloads share.</summary>
    internal sealed class Scene
    {
        public readonly State Start, End;
        public readonly double Duration;
        public readonly ForceModel Forces;
        public readonly Transfer Transfer;
        public readonly Solution Solved;
        public readonly Propagator Propagator = new(PropagatorOptions.Default);
        public readonly Workspace Workspace = new WorkspacePool(Capacity.For(8, Earth.Degree)).Get();

        public Scene(GravityField field)
        {
            Flight flight = Orbit.Leo.Fly(0.3, new SeededRandom(6));
            (Start, Duration, Forces) = (flight.Start, flight.Duration, flight.In(field));
            Check(Propagator.Propagate(Start, 0, Duration, Forces, Workspace, out Arc arc));
            (End, Transfer) = (arc.State, Problem.Of(flight, arc.State.Position, field.Mu).Transfer);
            Check(new GuidanceRoutine(Budget.Default).SolveInRounds(Transfer, Forces, Workspace, ref Solved));
        }
    }

    private readonly struct Swing : ILinearisedEquation
    {
        public void Evaluate(double time, ReadOnlySpan<double> state, Span<double> derivative) =>
            derivative[0] = -Elementary.Sin(state[0]);

        public void Vary(double time, ReadOnlySpan<double> state, ReadOnlySpan<double> change, Span<double> derivativeChange) =>
            derivativeChange[0] = -Elementary.Cos(state[0]) * change[0];
    }
}
