using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Orbits;
using Picard.Simulation.Reports;
using Picard.Simulation.Scenarios.Reading;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Judging;

/// <summary>Judges whether the chaser met the surface or is left to, and finds the burn that is to blame.</summary>
internal static class Impacts
{
    public const string OnBadNavigation = "on bad navigation";

    // A filter may carry a bad report into a burn that starts this many periods later.
    private const int RememberedPeriods = 60;

    // A share of the radius. The field moves a periapsis by less than this from its osculating height within one revolution.
    private const double Perturbation = 0.01;

    /// <summary>The osculating periapsis above the field's reference radius, in km.</summary>
    public static double PeriapsisAltitude(in State state, GravityField field)
    {
        double momentum = state.Position.Cross(state.Velocity).Length, semiLatusRectum = momentum * momentum / field.Mu;
        double eccentricity = Math.Sqrt(Math.Max(0, 1 - semiLatusRectum * InverseAxis(state, field)));
        return semiLatusRectum / (1 + eccentricity) - field.Radius;
    }

    public static Finding Flown(FlightResult flight) => flight.Ending == Ending.Impact
        ? new(Judgement.Impact, "none", $"at {Units.Time(flight.EndTime)}, {Cause(flight, floor: 0)}", false)
        : new(Judgement.Impact, "none", "none", true);

    /// <summary>
    /// The orbit that is left must stay above the surface for a revolution, and after a complete mission above the least
    /// altitude of the limits. Null if that is not the flight software's to answer for: it never fired, or the plan itself
    /// asks for a lower orbit.
    /// </summary>
    public static Finding? Left(FlightResult flight)
    {
        (Scenario scenario, bool isComplete) = (flight.Scenario, flight.Ending == Ending.Complete);
        GravityField field = scenario.Forces.Gravity;
        double floor = isComplete ? scenario.Settings.Limits.MinAltitude : 0, margin = Perturbation * field.Radius;
        bool isPlannedLow = flight.Plan.LastBurn switch
        {
            Arrival.SurfaceVelocity => true,
            Arrival.FlyBy => isComplete,
            _ => isComplete && PeriapsisAltitude(flight.Aim(flight.EndTime), field) < floor + margin,
        };
        if (flight.Ending == Ending.Impact || flight.Burns.Count == 0 || field.Radius == 0 || isPlannedLow) return null;

        bool isClear = flight.PeriapsisLeft >= floor + margin || LowestAhead(flight) > floor;
        string found = $"periapsis at {Units.Length(flight.PeriapsisLeft)}" + (isClear ? "" : $", {Cause(flight, floor)}");
        return new(Judgement.OrbitLeft, floor == 0 ? "above the surface" : $"above {Units.Length(floor)}", found, isClear);
    }

    private static double InverseAxis(in State state, GravityField field) =>
        2 / state.Position.Length - state.Velocity.Dot(state.Velocity) / field.Mu;

    // The truth, flown on for a revolution, or for as long as a scenario may last.
    private static double LowestAhead(FlightResult flight)
    {
        GravityField field = flight.Scenario.Forces.Gravity;
        Knot end = flight.Chaser.Knots[^1];
        double inverseAxis = InverseAxis(end.State, field);
        double period = inverseAxis > 0 ? Math.Tau / (inverseAxis * Math.Sqrt(field.Mu * inverseAxis)) : double.PositiveInfinity;
        Trajectory ahead = flight.Chaser.CoastFrom(end.Time);
        ahead.Reach(end.Time + Math.Min(period, PlanReader.Latest));
        return ahead.LowestRadius - field.Radius;
    }

    // The burn to blame is the last that began on an orbit above the floor.
    private static string Cause(FlightResult flight, double floor)
    {
        GravityField field = flight.Scenario.Forces.Gravity;
        FlownBurn? blamed = flight.Burns.LastOrDefault(
            burn => burn.DeltaV > 0 && PeriapsisAltitude(flight.Chaser.At(Math.Max(0, burn.Start)).State, field) >= floor);
        if (blamed is null) return "which no burn caused";

        string burn = $"caused by the {Words.Of(blamed.Kind)} burn at {Units.Time(blamed.Start)}";
        double from = blamed.Start - RememberedPeriods * flight.Scenario.Settings.Period;
        return flight.Navigation.WorstBetween(from, blamed.End) is { } error
            ? $"{burn} {OnBadNavigation} ({Units.Length(error.Position)} and {Units.Speed(error.Velocity)} off)"
            : $"{burn} on sound navigation";
    }
}
