using System.Diagnostics;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;
using static System.FormattableString;

namespace Picard.Transport;

/// <summary>
/// Measures what the cycle's work allowance costs on this processor. It plans and fires a departure in low orbit, with every
/// dispersion on, under gravity alone and under every force. The dearest time for an operation, of any cycle, prices the
/// allowance.
/// </summary>
internal sealed class SelfTest(FlightOptions options, long allowance)
{
    // Each cycle is run this often from one saved state. Its least time leaves out the system's interruptions.
    private const int Repeats = 3;
    private const int MostCycles = 64, PulsesWanted = 3;

    // A cycle with less than this share of the busiest one's work is mostly fixed cost, which does not grow with the allowance.
    private const double BusyShare = 0.25;

    // In s. Some systems count processor time too coarsely for a shorter run.
    private const double LongRun = 1e-4;

    private static readonly State Vehicle = new(new(6778, 0, 0), new(0, 4.767, 6.007));
    private static readonly State Target = new(new(6797.9, 25.3, 31.9), new(-0.046, 4.758, 5.999));

    private readonly Capacity capacity = Capacity.For(options.Revolutions, options.MaxDegree);
    private readonly List<Timing> timings = [];
    private long allocated;
    private Telemetry last;
    private string? fault;

    /// <summary>Writes its findings as lines of "key: value". Returns why they prove nothing; null if they hold.</summary>
    public string? Run(TextWriter output)
    {
        var gravity = new ForceModel(Field(options.MaxDegree), BodyRotation.Earth(0));
        ForceModel all = gravity with
        {
            Description = new()
            {
                Epoch = 8.1e8,
                Sun = true,
                Moon = true,
                BallisticM2PerKg = 0.01,
                RadiationM2PerKg = 0.01,
                Density =
                    DensityModel.Nrlmsise00,
            },
        };
        (GuidanceCycle plain, GuidanceCycle full) = (Cycle(gravity), Cycle(all));
        Fly(plain, gravity);
        Fly(full, all);

        long bound = Math.Max(plain.WorkAllowance, full.WorkAllowance), least =
            Math.Max(plain.LeastWorkAllowance, full.LeastWorkAllowance);
        Timing busiest = timings.MaxBy(timing => timing.Operations);
        double price = timings.Where(timing => timing.Operations >= BusyShare * busiest.Operations)
            .Max(timing => timing.Least / timing.Operations);
        output.Write(Invariant($"""
            degree: {options.MaxDegree}
            revolutions: {options.Revolutions}
            cycles_timed: {timings.Count}
            busiest_cycle_operations: {busiest.Operations}
            busiest_cycle_ms: {1e3 * busiest.Least:F3}
            slowest_single_run_ms: {1e3 * timings.Max(timing => timing.Most):F3}
            ns_per_operation: {1e9 * price:F4}
            work_allowance: {bound}
            work_allowance_ms: {1e3 * price * bound:F3}
            least_work_allowance: {least}
            least_work_allowance_ms: {1e3 * price * least:F3}
            allocated_bytes: {allocated}

            """));
        return fault ?? (allocated > 0 ? "a cycle allocated" : busiest.Operations > bound ? "a cycle passed its allowance"
            : null);
    }

    // EGM96, and above its degree terms of the size that Kaula's rule gives, so that the cost is that of a real field.
    private static GravityField Field(int degree)
    {
        GravityField known = GravityField.Egm96();
        (int N, int M)[] terms =
            [.. from n in Enumerable.Range(0, degree + 1) from m in Enumerable.Range(0, n + 1) select (n, m)];
        double Kaula(int n, int m) => ((n * n + m * m * m) % 7 < 3 ? 1e-5 : -1e-5) / (n * n);
        return new(
            known.Mu, known.Radius, degree,
            [.. terms.Select(t => t.N <= known.Degree ? known.C(t.N, t.M) : Kaula(t.N, t.M))],
            [.. terms.Select(t => t.N <= known.Degree ? known.S(t.N, t.M) : t.M == 0 ? 0 : Kaula(t.N, t.M + 3))]);
    }

    private GuidanceCycle Cycle(in ForceModel forces)
    {
        var engine = new Engine(Thrust: 0.1, ExhaustSpeed: 3, DryMass: 700) { SizeError = 0.02, PointingError = 0.01 };

        // A tolerance of a metre lets the smallest capacities fire under every force too.
        var settings = new CycleSettings(Period: 1, engine) { WorkAllowance = allowance, Budget = new() { Tolerance = 1e-3 } };
        try
        {
            return new(settings, in forces, capacity);
        }
        catch (ArgumentException error)
        {
            throw new UsageException(error.Message);
        }
    }

    private void Fly(GuidanceCycle cycle, in ForceModel forces)
    {
        var propagator = new Propagator(PropagatorOptions.Default);
        Workspace workspace = new WorkspacePool(capacity).Get();
        var mission =
            new Mission(Destination.Orbit(Target, 0), DepartureTime: 50, ArrivalTime: 2300) { Arrival = Arrival.MatchTarget };
        if (cycle.Start(mission) != Status.Ok) fault = cycle.FindFault(mission);

        (State vehicle, int pulses) = (Vehicle, 0);
        for (int time = 0; time < MostCycles && pulses < PulsesWanted; time++)
        {
            EngineCommand pulse = Time(cycle, new(time, vehicle, Mass: 1000) { Covariance = Covariance.FromSigmas(0.005, 5e-6) });
            vehicle = vehicle with { Velocity = vehicle.Velocity + pulse.DeltaV * pulse.Direction };
            propagator.Propagate(vehicle, time, 1, in forces, workspace, out Arc arc);
            (vehicle, pulses) = (arc.State, pulses + (pulse.Fires ? 1 : 0));
        }

        if (pulses == 0) fault ??= $"a flight did not fire in {MostCycles} cycles: {last.Refusals}, {last.PlanStatus}";
    }

    private EngineCommand Time(GuidanceCycle cycle, Navigation navigation)
    {
        byte[] before = new byte[cycle.SavedBytes];
        cycle.Save(before, out int length);
        (Telemetry report, double least, double most) = (default, double.PositiveInfinity, 0);
        for (int i = 0; i < Repeats; i++)
        {
            if (i > 0) cycle.Restore(before.AsSpan(0, length));
            TimeSpan used = Environment.CpuUsage.TotalTime;
            (long heap, long start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            report = cycle.Step(navigation.Time, navigation);
            double seconds = (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
            allocated += GC.GetAllocatedBytesForCurrentThread() - heap;

            // A long run seldom fits in one time slice of a busy machine, so it is charged its processor time.
            double charged = (Environment.CpuUsage.TotalTime - used).TotalSeconds;
            (least, most) = (Math.Min(least, charged > LongRun ? Math.Min(charged, seconds) : seconds), Math.Max(most, seconds));
        }

        last = report;
        timings.Add(new(report.Operations, least, most));
        return report.Command;
    }

    private readonly record struct Timing(long Operations, double Least, double Most);
}
