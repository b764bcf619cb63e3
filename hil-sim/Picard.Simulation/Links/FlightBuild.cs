using Picard.Onboard.Guidance;
using Picard.Onboard.Link;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Simulation.Scenarios;

namespace Picard.Simulation.Links;

/// <summary>What flight software sets memory aside for, as the options of <c>picard-flight</c> do.</summary>
internal readonly record struct FlightBuild(int MaxDegree, int Revolutions)
{
    /// <summary>The size of <c>picard-flight</c> with no options.</summary>
    public static FlightBuild Default => new(FlightSoftware.DefaultDegree, FlightSoftware.DefaultRevolutions);

    /// <summary>
    /// The size that a flight build for a scenario would have, so that a shortage of memory shows in this process too. A
    /// transfer sweeps its whole revolutions and a part of one more.
    /// </summary>
    public static FlightBuild For(Scenario scenario)
    {
        int whole = scenario.Events.Select(due => due.Plan ?? scenario.Plan).Append(scenario.Plan)
            .Max(plan => plan.AllLegs.Max(leg => leg.IsTimed ? leg.Revolutions : TurnsIn(leg.Arrival - leg.Departure, scenario)));
        whole = Math.Max(whole, TurnsIn(scenario.Settings.Safety.FreeDrift, scenario));
        int revolutions = scenario.OnboardRevolutions ?? Math.Min(whole + 1, ScenarioCheck.MostRevolutions);
        return new(scenario.OnboardField.Degree, revolutions);
    }

    /// <summary>
    /// The scenario's settings. Unless it gives an allowance of work, that is the one of a build of its own size, whatever
    /// flight computer flies it: the least for a single timed transfer with no keep-out zone, and otherwise the default.
    /// </summary>
    public static CycleSettings SettingsFor(Scenario scenario)
    {
        CycleSettings settings = scenario.Settings;
        if (settings.WorkAllowance > 0 || settings.Fault is not null) return settings;

        FlightBuild build = For(scenario);
        var cycle = new GuidanceCycle(settings, scenario.OnboardModel, Capacity.For(build.Revolutions, build.MaxDegree));
        bool plansAhead = settings.Safety.IsOn || scenario.Events.Select(due => due.Plan ?? scenario.Plan).Append(scenario.Plan)
            .Any(plan => !plan.IsTimed || plan.Legs.Count > 0);
        return settings with { WorkAllowance = plansAhead ? cycle.WorkAllowance : cycle.LeastWorkAllowance };
    }

    // The target's whole revolutions in a time.
    private static int TurnsIn(double time, Scenario scenario)
    {
        State orbit = (scenario.Target ?? scenario.Chaser).State;
        double mu = scenario.Forces.Gravity.Mu, inverseAxis = Math.Max(0, orbit.InverseAxis(mu));
        return (int)(time * inverseAxis * Math.Sqrt(mu * inverseAxis) / Math.Tau);
    }
}
