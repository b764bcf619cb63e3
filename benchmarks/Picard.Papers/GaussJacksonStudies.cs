using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using Picard.Simulation.Truth;
using static Picard.Papers.OrbitEquation;
using static Picard.Papers.TestOrbit;

namespace Picard.Papers;

/// <summary>The papers' comparisons with the Gauss-Jackson method, in evaluations of the full field at equal accuracy.</summary>
internal static class GaussJacksonStudies
{
    private const double MissKm = 1e-6;

    private static readonly GaussJackson Peer = new();

    /// <summary>Junkins (2015): one period of each of the six orbits.</summary>
    public static Table Propagation(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Error", "Gauss-Jackson", "Of those, to start", "Cartesian, full field in every pass", "Cartesian", "KS",
            "Gauss-Jackson / Cartesian", "Gauss-Jackson / KS");
        foreach (double allowed in new[] { 1e-9, 1e-12 })
        {
            foreach (TestOrbit orbit in Six)
            {
                (State start, double period) = (orbit.Start, orbit.Period);
                Vec3 truth = TruthIntegrator.Fly(start, 0, period, forces).Position;
                bool IsGood(State end) => (end.Position - truth).Length <= allowed * orbit.Axis;
                long Cheapest(Func<PropagatorOptions, IPropagator> create) => Enumerable.Range(0, 23)
                    .Select(k => create(new() { Tolerance = Math.Min(1e-4, Math.Pow(10, 0.5 * k - 15)) }))
                    .Select(form => (Status: form.Propagate(start, 0, period, forces, Room, out Arc arc), Arc: arc))
                    .TakeWhile(one => one.Status == Status.Ok && IsGood(one.Arc.State))
                    .Min(one => one.Arc.Work.FieldEvaluations);

                EvaluationCount peer = Tune(start, period, forces, IsGood).Count;
                long plain = Cheapest(options => new CartesianPropagator(options with { VariableFidelity = false }));
                long cartesian = Cheapest(options => new CartesianPropagator(options));
                long ks = Cheapest(options => new Propagator(options));
                table.Add(
                    orbit.Name, $"{allowed:0e0}", peer.Total, peer.Starting, plain, cartesian, ks, Ratio(peer.Total, cartesian),
                    Ratio(peer.Total, ks));
            }
        }

        return table;
    }

    /// <summary>Woollands, Bani Younes and Junkins (2015): shooting with Gauss-Jackson, over 0.6 of a period, to 1 mm.</summary>
    public static Table Shooting(ForceModel forces)
    {
        Table table = new(
            "Orbit", "Shooting: steps", "Flights", "Evaluations", "Miss (mm)", "`ks-bvp`: evaluations", "Miss (mm)",
            "Shooting / `ks-bvp`", "`guidance`: evaluations");
        (KsBvp solver, Propagator check) = (new(MissKm), new(new() { Tolerance = 1e-15 }));
        foreach (TestOrbit orbit in Four)
        {
            Require(orbit.Solve(solver, forces, 0.6, out Transfer transfer, out Solution found));
            (State start, double time) = (new(transfer.From, found.DepartureVelocity), transfer.FlightTime);

            // The flight with which the solver measures its miss is no part of the method.
            Require(check.Propagate(start, 0, time, forces, Room, out Arc checking, out _));
            long byKs = found.Work.FieldEvaluations - checking.Work.FieldEvaluations;
            Solution guided = default;
            Require(new GuidanceRoutine(Budget.Default).SolveInRounds(transfer, forces, Room, ref guided));

            Setting setting = Tune(orbit.Start, time, forces, end => (end.Position - transfer.To).Length <= 0.5 * MissKm);
            (Vec3 velocity, int flights, long evaluations) = Shoot(transfer, forces, setting);
            string Miss(Vec3 departure) => $"{1e6 * Revolutions.TrueMiss(transfer, departure, forces):F3}";
            table.Add(
                orbit.Name, setting.Steps, flights, evaluations, Miss(velocity), byKs, Miss(found.DepartureVelocity),
                Ratio(evaluations, byKs), guided.Work.FieldEvaluations);
        }

        return table;
    }

    private static string Ratio(long a, long b) => $"{(double)a / b:F1}";

    // The steps are lengthened by 5% at a time until one fails, so that no lucky cancellation is taken for accuracy.
    private static Setting Tune(State start, double duration, ForceModel forces, Func<State, bool> isGood)
    {
        const int MostSteps = 6000, LeastSteps = 8;
        List<Setting> good = [];
        foreach (bool twice in new[] { false, true })
        {
            for (int steps = MostSteps; steps >= LeastSteps; steps = (int)(steps / 1.05))
            {
                Status status = Peer.Fly(start, 0, duration, steps, twice, forces, out State end, out EvaluationCount count);
                if (status != Status.Ok || !isGood(end)) break;
                good.Add(new(steps, twice, count));
            }
        }

        return good.MinBy(one => one.Count.Total) ?? throw new InvalidOperationException("No step is accurate enough.");
    }

    // Newton's method from the conic, with a Jacobian by forward differences at every step, as a general root finder has it.
    private static (Vec3 Velocity, int Flights, long Evaluations) Shoot(Transfer transfer, ForceModel forces, Setting setting)
    {
        const double Nudge = 1e-7;
        (int flights, long evaluations) = (0, 0);
        Vec3 Miss(Vec3 velocity)
        {
            Require(Peer.Fly(
                new(transfer.From, velocity), 0, transfer.FlightTime, setting.Steps, setting.EvaluatesTwice, forces,
                out State end, out EvaluationCount count));
            (flights, evaluations) = (flights + 1, evaluations + count.Total);
            return end.Position - transfer.To;
        }

        Require(ConicLambert.Solve(forces.Gravity.Mu, transfer, out ConicSolution conic));
        Vec3 v = conic.DepartureVelocity;
        for (Vec3 miss = Miss(v); miss.Length > 0.5 * MissKm; miss = Miss(v))
        {
            if (flights > 100) throw new InvalidOperationException("Shooting did not converge.");
            Vec3 Column(Vec3 axis) => (Miss(v + Nudge * axis) - miss) / Nudge;
            v -= Matrix3.FromColumns(Column(Vec3.UnitX), Column(Vec3.UnitY), Column(Vec3.UnitZ)).Inverse() * miss;
        }

        return (v, flights, evaluations);
    }

    private sealed record Setting(int Steps, bool EvaluatesTwice, EvaluationCount Count);
}
