using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static Picard.Benchmarks.Table;

namespace Picard.Benchmarks.Sections;

/// <summary>
/// What it takes to choose a day's burns on board: from 2,600 km behind a station in low orbit to 3 km behind it, safe for a day
/// if
/// any burn is missed. The time is that of every cycle from the mission's start to its first plan.
/// </summary>
internal static class DayPlan
{
    private const double Day = 86400, MostMicroseconds = 50_000;
    private const int Revolutions = 17, MostCycles = 1000;

    private static readonly State Chaser = new(new(3173.115, -2796.967, -5273.993), new(4.504057, 6.191194, -0.572092));
    private static readonly State Station = new(new(4451.742, -565.445, -5111.750), new(2.830774, 6.903584, 1.700762));

    private static readonly Mission Leg =
        new(Destination.Orbit(Station, 0, new(0, -3, 0)), null, Day) { Arrival = Arrival.MatchTarget, AutoBurns = true };

    public static Figures Measure(Bench bench)
    {
        var table = new Table("Forces", "Allowance", "Cycles", "Burns", "Operations", "Processor time (target 50 ms)");
        var field = new ForceModel(bench.Field, BodyRotation.Earth(0));
        ForceDescription others =
            new() { Epoch = 8.1e8, Sun = true, Moon = true, BallisticM2PerKg = 0.005, RadiationM2PerKg = 0.005 };
        (string Name, ForceModel Forces)[] models =
        [
            ("J2", field with { Gravity = bench.Field.Zonal(2) }),
            ("40x40", field),
            ("40x40, Sun, Moon, drag, radiation", field with { Description = others }),
        ];

        bool holds = true;
        foreach ((string name, ForceModel forces) in models)
        {
            var usual = new CycleSettings(1, new(double.PositiveInfinity, 3, 700))
            {
                Safety =
                new() { KeepOut = 0.2, FreeDrift = Day }
            };
            var cycle = new GuidanceCycle(usual, forces, Capacity.For(Revolutions, forces.Gravity.Degree));
            foreach (CycleSettings settings in new[] { usual, usual with { WorkAllowance = cycle.LeastWorkAllowance } })
            {
                Navigation[] given = Record(cycle, settings, forces, bench.Workspace, out long operations);
                int burns = cycle.CopyBurns([]);
                double time = given.Length == MostCycles ? double.PositiveInfinity : Timing.Least(5, () =>
                {
                    Begin(cycle, settings, forces);
                    foreach (Navigation navigation in given) cycle.Step(navigation.Time, navigation);
                });
                table.Add(name, settings.WorkAllowance == 0 ? "Default" : "Least", $"{given.Length}", $"{burns}",
                    $"{operations:N0}", Time(time));
                holds &= time < MostMicroseconds;
            }
        }

        return new($"{table}", holds);
    }

    private static void Begin(GuidanceCycle cycle, CycleSettings settings, ForceModel forces)
    {
        cycle.Restart(settings, forces);
        Workloads.Check(cycle.Start(Leg));
    }

    // The navigation of each cycle up to the first plan, so that it can be replayed with nothing else to time.
    private static Navigation[] Record(
        GuidanceCycle cycle, CycleSettings settings, ForceModel forces, Workspace workspace, out long operations)
    {
        var propagator = new Propagator(PropagatorOptions.Default);
        State Later(State state, double time)
        {
            Workloads.Check(propagator.Propagate(state, time, 1, forces, workspace, out Arc end));
            return end.State;
        }

        List<Navigation> given = [];
        (Navigation next, Telemetry report, operations) = (new(0, Chaser, 1000) { Target = Station }, default, 0);
        Begin(cycle, settings, forces);
        while (!report.Planned && given.Count < MostCycles)
        {
            given.Add(next);
            report = cycle.Step(next.Time, next);
            operations += report.Operations;
            next = new(next.Time + 1, Later(next.State, next.Time), next.Mass) { Target = Later(next.Target!.Value, next.Time) };
        }

        return [.. given];
    }
}
