// A tour of Picard.Onboard: Lambert's problem, propagation, and a rendezvous in closed loop. tour.c and tour.py do the same
// through the C interface. Numbers are printed as their bits, and the three must agree.
using System.Globalization;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

const double Mu = 398600.4415, Epoch = 8.1e8;
var chaser = new State(new(6778, 0, 0), new(0, 4.767, 6.007));
var station = new State(new(6797.9, 25.3, 31.9), new(-0.046, 4.758, 5.999));

// Start-up.
var rotation = BodyRotation.Earth(angle: 0.3) with { PolarMotion = new(new(1, 0, 1e-7), Vec3.UnitY, new(-1e-7, 0, 1)) };
var forces = new ForceModel(GravityField.Egm96(12), rotation)
{
    Description = new() { BallisticM2PerKg = 0.01, Epoch = Epoch, Sun = true, Moon = true },
};
var capacity = Capacity.For(revolutions: 2, degree: 12);
Workspace workspace = new WorkspacePool(capacity).Get();
var routine = new GuidanceRoutine(Budget.Default);
var propagator = new Propagator(PropagatorOptions.Default);
var engine = new Engine(Thrust: 20, ExhaustSpeed: 3, DryMass: 700)
{
    LeastImpulse = 0.001,
    SizeError = 0.02,
    PointingError = 0.005,
};
var cycle = new GuidanceCycle(new CycleSettings(Period: 1, engine) { Limits = new() { MaxMiss = 50 } }, forces, capacity);
Show("bounds", cycle.Bytes, cycle.MostWork);

// Lambert's problem: about a point mass, in the full field, and from a warm start.
var transfer = new Transfer(chaser.Position, new(-1500, 4100, 5300), FlightTime: 7200)
{
    StartTime = 60,
    Revolutions = 1,
    Branch = Branch.HighEnergy,
    Direction = Direction.ShortWay,
};
Need(ConicLambert.Solve(Mu, transfer, out ConicSolution conic));
Need(ConicLambert.MostRevolutions(Mu, transfer, out int most));
Show("conic", conic.DepartureVelocity, conic.ArrivalVelocity, most);

Solution s = default;
foreach (double flightTime in new[] { 7200, 7200.5 })
{
    transfer = transfer with { FlightTime = flightTime };
    Need(routine.SolveInRounds(transfer, forces, workspace, ref s, rounds: 8));
    Show("lambert", s.DepartureVelocity, s.ArrivalVelocity, s.Miss, s.LowestRadius, s.Sensitivity, s.Work, s.Rounds);
}

// Propagation.
Need(Kepler.Propagate(Mu, chaser, -5000, out State before));
Show("kepler", before);
Need(propagator.Propagate(chaser, 60, 5000, forces, workspace, out Arc arc, out Transition t));
Show("arc", arc.State, arc.Time, arc.LowestRadius, arc.Work);
Show("transition", t.PositionByPosition, t.PositionByVelocity, t.VelocityByPosition, t.VelocityByVelocity);
var states = new State[2];
Need(propagator.Sample(chaser, 60, [100, 900], forces, workspace, states, out _));
Show("samples", states[0], states[1]);

// The guidance cycle. The vehicle takes each pulse as an impulse.
var target = Destination.Orbit(station, time: 0, offset: new(0, -0.2, 0));
Need(cycle.Start(new Mission(target, DepartureTime: 100, ArrivalTime: 2300) { Arrival = Arrival.MatchTarget }, [1200, 2150]));
var covariance = new Covariance(Diagonal(1e-6), Diagonal(1e-12), Diagonal(1e-10));
for (double time = 0, mass = 1000; cycle.Phase != Phase.Complete;)
{
    Telemetry r = cycle.Step(time, new Navigation(time, chaser, mass) { Covariance = covariance, Target = station });
    EngineCommand pulse = r.Command;
    Show(
        "step", r.Time, (int)r.Phase, (int)r.Burn, r.BurnIndex, r.CancelledBurns, (int)r.Refusals, r.Validated, r.Planned,
        (int)r.PlanStatus, pulse.Start, pulse.Duration, pulse.Direction, pulse.DeltaV, r.VelocityToGain, r.Ignition, r.CutOff,
        r.CoastMiss, r.PlannedMiss, r.LowestAltitude, r.DispersedMiss, r.DispersedAltitude, r.Work);
    if (r.Phase > Phase.Complete) throw new InvalidOperationException($"The mission is {r.Phase}: {r.Refusals}.");

    double next = r.Phase == Phase.Coasting ? Math.Max(time + 1, Math.Floor(r.Ignition) - 4) : time + 1;
    double middle = pulse.Fires ? pulse.Start + pulse.Duration / 2 : time;
    chaser = Coast(chaser, time, middle);
    chaser = Coast(chaser with { Velocity = chaser.Velocity + pulse.DeltaV * pulse.Direction }, middle, next);
    (station, mass, time) = (Coast(station, time, next), mass - pulse.Duration * engine.Thrust / engine.ExhaustSpeed, next);
}

double metres = 1000 * (chaser.Position - station.Position).Length;
Console.WriteLine(FormattableString.Invariant($"at rest {metres:F1} m from the station"));

State Coast(State state, double from, double to)
{
    Need(propagator.Propagate(state, from, to - from, forces, workspace, out Arc end));
    return end.State;
}

static Matrix3 Diagonal(double value) => new(new(value, 0, 0), new(0, value, 0), new(0, 0, value));

static void Need(Status status)
{
    if (status != Status.Ok) throw new InvalidOperationException($"A call said {status}.");
}

static void Show(string name, params object[] values) => Console.WriteLine($"{name} {Bits(values)}");

static string Bits(params object[] values) => string.Join(' ', values.Select(value => value switch
{
    double number => BitConverter.DoubleToUInt64Bits(number).ToString("x16", CultureInfo.InvariantCulture),
    Vec3 v => Bits(v.X, v.Y, v.Z),
    Matrix3 m => Bits(m.X, m.Y, m.Z),
    State state => Bits(state.Position, state.Velocity),
    Work work => Bits(work.Sweeps, work.NodePasses, work.FieldEvaluations, work.FieldTerms),
    _ => Convert.ToInt64(value, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture),
}));
