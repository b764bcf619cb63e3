using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Onboard.Orbits;
using Picard.Simulation.Scenarios.Reading;

namespace Picard.Simulation.Scenarios;

/// <summary>Refuses a scenario that code has built or changed, if it could hang a flight or fill it with NaN.</summary>
internal static class ScenarioCheck
{
    public const double MostPacketLoss = 0.2;

    public const int MostRevolutions = 500, MostRandomFaults = 100;

    /// <exception cref="InputException">It names the first value that is outside its range.</exception>
    public static Scenario Checked(Scenario scenario) =>
        Fault(scenario) is { } fault ? throw new InputException($"{scenario.Name}: {fault}") : scenario;

    private static string? Fault(Scenario s) =>
        s.Forces.Fault ?? s.Settings.Fault ?? s.OnboardModel.Fault
        ?? (s.OnboardModel with { Description = s.Settings.TargetForces ?? default }).Fault
        ?? Fault(s.Chaser, nameof(s.Chaser), s)
        ?? (s.Target is null ? null : Fault(s.Target, nameof(s.Target), s))
        ?? Fault(s.Plan, s) ?? s.Events.Select(due => Fault(due, s)).FirstOrDefault(fault => fault is not null)
        ?? Fault(s.Sensors) ?? Fault(s.EngineErrors) ?? Fault(s.Dispersions)
        ?? (s.Seed is < 0 or > Scenario.LargestSeed ? "Seed must be from 0 to 2^48 - 1."
            : s.CoastPeriod is not (>= 0 and <= 3600) ? "CoastPeriod must be from 0 to 3600 s."
            : s.Settings.Safety.IsOn && s.Target is null ? "A keep-out zone needs a Target."
            : s.PacketLoss is not (>= 0 and <= MostPacketLoss) ? "PacketLoss must be from 0 to 0.2."
            : s.OnboardRevolutions is < 1 or > MostRevolutions ? "OnboardRevolutions must be from 1 to 500."
            : !s.Epoch.HasUtc || !s.Epoch.CanAdd(4 * PlanReader.Latest) ? "Epoch must lie between 1972 and 2198."
            : null);

    private static string? Fault(Spacecraft vehicle, string name, Scenario s) =>
        !vehicle.State.IsFinite || vehicle.State.Position.Length <= s.Forces.Gravity.Radius
            ? $"{name}.State must be finite, and above the surface."
        : !HasPlane(vehicle.State) ? $"{name}.State moves along a line, which has no orbit plane."
        : !(double.IsFinite(vehicle.Mass) && vehicle.Mass > 0) ? $"{name}.Mass must be positive and finite."
        : (s.Forces with { Description = vehicle.Surface ?? default }).Fault;

    private static bool HasPlane(in State state) => state.Position.Cross(state.Velocity).Length > 0;

    // The flight software judges the rest of a plan, when it is uploaded.
    private static string? Fault(FlightPlan plan, Scenario s) =>
        plan.Legs.Count >= Mission.MostLegs || plan.Legs.Any(leg => leg.Legs.Count > 0)
            ? $"A plan may have {Mission.MostLegs} legs in all, and its later legs none of their own."
        : plan.AllLegs.Select(leg => FaultOfLeg(leg, s)).FirstOrDefault(fault => fault is not null);

    private static string? FaultOfLeg(FlightPlan plan, Scenario s) =>
        !(plan.Departure >= 0 && plan.Arrival > plan.Departure && plan.Arrival <= PlanReader.Latest)
            ? "A plan's times must rise from 0 or more at departure to at most 30 days at arrival."
        : plan.Arrival / s.Settings.Period > PlanReader.MostCycles ? "A plan may last at most 2 million periods."
        : plan.Corrections.Any(time => !(time > plan.Departure && time < plan.Arrival))
            ? "A plan's corrections must lie between its departure and its arrival."
        : plan.Revolutions is < 0 or > MostRevolutions ? "A plan's revolutions must number from 0 to 500."
        : plan.Point is null && s.Target is null ? "A plan needs a Point, as the scenario has no Target."
        : null;

    private static string? Fault(TimelineEvent due, Scenario s) =>
        !Enum.IsDefined(due.Kind) ? "An event is of no known kind."
        : !AreSizes(due.Time, due.ThrustShare) || !(due.Duration >= 0) || !due.Jump.IsFinite
            ? "An event's time, duration and thrust share must be 0 or more, and its jump finite."
        : due.Kind != EventKind.Retarget ? null
        : due.Plan is null ? "A retarget needs a Plan."
        : Fault(due.Plan, s);

    private static string? Fault(SensorErrors errors) =>
        new[] { errors.Chaser, errors.Target, errors.ChaserWander, errors.TargetWander, errors.SharedWander }
            .All(noise => AreSizes(noise.Position, noise.Velocity))
        && AreSizes(errors.Delay) && errors.WanderTime > 0 && errors.Bias.IsFinite
            ? null
            : "The sensors' errors must be finite, with no negative deviation or delay, and a positive WanderTime.";

    private static string? Fault(EngineErrors errors) =>
        AreSizes(errors.SizeSigma, errors.PointingSigma) && double.IsFinite(errors.SizeBias) && errors.PointingBias.IsFinite
            ? null
            : "The engine's errors must be finite, with no negative deviation.";

    private static string? Fault(Dispersions d) =>
        !AreSizes(d.Position, d.Velocity, d.EngineSize, d.EnginePointing, d.PositionBias, d.VelocityBias)
            ? "The dispersions must be finite and not negative."
        : d.LeastFaults < 0 || d.MostFaults < d.LeastFaults || d.MostFaults > MostRandomFaults
            ? "The random faults must number from LeastFaults to MostFaults, within 0 to 100."
        : d.Faults.Count == 0 || !d.Faults.All(Enum.IsDefined) ? "The random faults need at least one kind, and only known ones."
        : null;

    private static bool AreSizes(params double[] values) => values.All(value => double.IsFinite(value) && value >= 0);
}
