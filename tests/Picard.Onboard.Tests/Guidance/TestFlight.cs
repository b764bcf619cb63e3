using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Onboard.Tests.Guidance;

/// <summary>
/// Closes the loop round a cycle with the Runge-Kutta truth, by default for a chaser 20 km below a target in low orbit. Every
/// cycle is also held to the rules that no mission may break.
/// </summary>
internal sealed record TestFlight
{
    public const double Departure = 100, ArrivalTime = 2300, FullMass = 1000;

    public static readonly ForceModel Model = new(GravityField.Egm96(8), BodyRotation.Earth(0.3));
    public static readonly Engine Finite = new(0.5, 3, 700) { LeastImpulse = 0.001 };
    public static readonly Engine Impulsive = Finite with { Thrust = double.PositiveInfinity };
    public static readonly State Below = Circular(6778, 0, 0.9), Above = Circular(6798, 0.006, 0.9003);

    public CycleSettings Settings { get; init; } = new(1, Finite);

    public Mission Mission { get; init; } =
        new(Destination.Orbit(Above, 0), Departure, ArrivalTime) { Arrival = Arrival.MatchTarget };

    public double[] Corrections { get; init; } = [];

    /// <summary>The legs after the first.</summary>
    public Mission[] Legs { get; init; } = [];

    public ForceModel Onboard { get; init; } = Model;

    public State Chaser { get; init; } = Below;

    public ForceModel Truth { get; init; } = Model;

    /// <summary>What the engine gives at a time, for each unit that is asked of it.</summary>
    public Func<double, Vec3, Vec3> Thrust { get; init; } = (_, direction) => direction;

    /// <summary>What the cycle is given at a time, from the truth of every cycle so far.</summary>
    public Func<double, List<Navigation>, Navigation?> Sensor { get; init; } = (_, truth) => truth[^1];

    public Action<double, GuidanceCycle> BeforeCycle { get; init; } = (_, _) => { };

    /// <summary>The cycle that goes on after each step: the same one, unless a test swaps it.</summary>
    public Func<GuidanceCycle, GuidanceCycle> AfterCycle { get; init; } = cycle => cycle;

    /// <summary>A change of the true velocity, that no pulse made, just before the cycle of a time.</summary>
    public Func<double, Vec3> Kick { get; init; } = _ => default;

    /// <summary>While coasting, cycles are left out for no longer than this, in s.</summary>
    public double LongestGap { get; init; } = double.PositiveInfinity;

    public GuidanceCycle NewCycle() => new(Settings, Onboard, Capacity.For(8, Onboard.Gravity.Degree));

    public static State Circular(double radius, double angle, double inclination)
    {
        Vec3 node = Vec3.UnitX, top = new(0, Math.Cos(inclination), Math.Sin(inclination));
        double speed = Math.Sqrt(Model.Gravity.Mu / radius);
        return new(radius * (Math.Cos(angle) * node + Math.Sin(angle) * top),
            speed * (Math.Cos(angle) * top - Math.Sin(angle) * node));
    }

    public static bool IsWithin(Work work, Work most) => work.Sweeps <= most.Sweeps && work.NodePasses <= most.NodePasses
        && work.FieldEvaluations <= most.FieldEvaluations && work.FieldTerms <= most.FieldTerms;

    public Result Fly()
    {
        GuidanceCycle cycle = NewCycle();
        Assert.Equal(Status.Ok, cycle.Start(Mission, Corrections));
        foreach (Mission leg in Legs) Assert.Null(cycle.AddLeg(leg));
        List<Navigation> truth = [new(0, Chaser, FullMass) { Target = Mission.Target.IsOrbit ? Mission.Target.State : null }];
        List<Telemetry> reports = [];
        while (true)
        {
            Navigation now = truth[^1];
            truth[^1] = now = now with { State = now.State with { Velocity = now.State.Velocity + Kick(now.Time) } };
            BeforeCycle(now.Time, cycle);
            Navigation? sensed = Sensor(now.Time, truth);
            Telemetry report = Heap.WithoutAllocating(() => cycle.Step(now.Time, sensed));
            CheckRules(report, now, cycle.MostWork);
            Assert.InRange(report.Operations, report.Work.Operations, cycle.WorkAllowance);
            cycle = AfterCycle(cycle);
            reports.Add(report);
            if (report.Phase is not (Phase.Coasting or Phase.Burning or Phase.Holding or Phase.Settling))
                return new(reports, truth);

            Assert.True(reports.Count < 20_000, $"The mission does not end: {report}");
            double lead = report.Burn == BurnKind.None ? 0 : 10 * Settings.Period;
            double periods = report is { Phase: Phase.Coasting, Planned: true }
                ? Math.Floor(Math.Min(report.Ignition - lead - now.Time, LongestGap) / Settings.Period) : 1;
            truth.Add(Advance(now, report.Command, now.Time + Math.Max(periods, 1) * Settings.Period));
        }
    }

    private void CheckRules(Telemetry report, Navigation now, Work most)
    {
        Assert.True(IsWithin(report.Work, most), $"{report.Work} passes {most}");

        foreach (Refusals reason in Enum.GetValues<Refusals>().Where(reason => (report.Refusals & reason) != 0))
            Assert.Equal(reason, report.Violations.Of(reason).Reason);

        EngineCommand pulse = report.Command;
        if (pulse == default) return;

        Assert.Equal((Refusals.None, Phase.Burning), (report.Refusals, report.Phase));
        Assert.True(report.Validated || report.Burn == BurnKind.Escape);
        Assert.InRange(pulse.Start, now.Time, now.Time + Settings.Period);
        Assert.InRange(pulse.Duration, 0, now.Time + Settings.Period - pulse.Start + 1e-9);
        Assert.Equal(1, pulse.Direction.Length, 1e-12);
        Assert.True(pulse.DeltaV * now.Mass >= 0.99 * Settings.Engine.LeastImpulse);
    }

    private Navigation Advance(Navigation now, EngineCommand pulse, double until)
    {
        (State state, double mass, double time) = (now.State, now.Mass, now.Time);
        if (pulse.Fires)
        {
            Engine engine = Settings.Engine;
            Vec3 push = Thrust(now.Time, pulse.Direction);
            state = TruthIntegrator.Fly(state, time, pulse.Start - time, Truth);
            if (pulse.Duration == 0)
            {
                state = state with { Velocity = state.Velocity + pulse.DeltaV * push };
                mass *= Math.Exp(-pulse.DeltaV * push.Length / engine.ExhaustSpeed);
            }
            else
            {
                var powered = new Powered(Truth, engine.Thrust * push, mass, engine.Thrust * push.Length / engine.ExhaustSpeed,
                    pulse.Start);
                state = TruthIntegrator.Fly(state, pulse.Start, pulse.Duration, powered);
                mass -= powered.Flow * pulse.Duration;
            }

            time = pulse.Start + pulse.Duration;
        }

        return new(until, TruthIntegrator.Fly(state, time, until - time, Truth), mass)
        {
            Target = now.Target is { } target ? TruthIntegrator.Fly(target, now.Time, until - now.Time, Truth) : null,
        };
    }

    /// <summary>Every cycle's telemetry, and the truth at each.</summary>
    internal sealed record Result(List<Telemetry> Reports, List<Navigation> Truth)
    {
        public Navigation End => Truth[^1];

        public Telemetry Last => Reports[^1];

        public List<Telemetry> Pulses => [.. Reports.Where(report => report.Command.Fires)];

        /// <summary>Fails, with the telemetry that says why, unless every burn was flown.</summary>
        public void AssertComplete() =>
            Assert.True(Last is { Phase: Phase.Complete, CancelledBurns: 0 },
                $"{Last.Phase} at {Last.Time}: {Last.Violations}; held: {Reports.LastOrDefault(r => r.Phase == Phase.Holding)}");

        public double DeltaV => Reports.Sum(report => report.Command.DeltaV);

        public double MissMetres => 1000 * (End.State.Position - End.Target!.Value.Position).Length;

        public double SpeedMetres => 1000 * (End.State.Velocity - End.Target!.Value.Velocity).Length;
    }

    private readonly record struct Powered(ForceModel Forces, Vec3 Force, double Mass, double Flow, double Start) : IForce
    {
        public Vec3 Acceleration(double time, in State state) =>
            Forces.Acceleration(time, state) + Force / (Mass - Flow * (time - Start));
    }
}
