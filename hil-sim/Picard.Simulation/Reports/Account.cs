using Picard.Ground.Text;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Simulation.Flights;
using static System.FormattableString;

namespace Picard.Simulation.Reports;

/// <summary>A flight in a few lines, for the terminal.</summary>
internal static class Account
{
    private const int MostEntries = 40;

    public static void Write(TextWriter output, FlightResult flight)
    {
        output.WriteLine(InputException.Printable(flight.Scenario.Name));
        output.WriteLine(Setting(flight.Scenario));
        output.WriteLine();

        Note[] entries = [.. Entries(flight.Log).OrderBy(entry => entry.Time)];
        foreach (Note entry in entries.Take(MostEntries)) Line(entry);
        if (entries.Length > MostEntries) output.WriteLine($"{"",12}  and {entries.Length - MostEntries} more in the report");
        Line(new(flight.EndTime, $"{Words.Of(flight.Ending)}: {Units.Length(flight.Miss)} from the aim point, "
            + $"{Units.Speed(flight.SpeedError)} from its velocity, for {Units.Speed(flight.DeltaV)}"));

        if (flight.Losses != default) output.WriteLine($"{"",12}  the link: {Describe(flight.Losses)}");

        output.WriteLine();
        foreach ((string subject, string wanted, string found, bool held) in flight.Findings)
            output.WriteLine(
                $"  {(held ? "ok" : "FAILED"),-6}  {subject,-17}{found}{(found == wanted ? "" : $" (wanted {wanted})")}");
        output.WriteLine();

        void Line(Note entry) => output.WriteLine($"{Units.Time(entry.Time),12}  {InputException.Printable(entry.Text)}");
    }

    /// <summary>The truth and the flight software, in one sentence.</summary>
    public static string Setting(Scenario scenario)
    {
        string conic = scenario.Settings.Targeting == Targeting.Conic
            ? "conic"
            : Describe(scenario.OnboardField, scenario.OnboardForces, scenario.Settings.TargetForces);
        double thrust = scenario.Settings.Engine.Thrust;
        string engine = double.IsFinite(thrust) ? Invariant($"{thrust * Units.Metres:0.###} N") : "impulsive";
        string truth =
            Describe(scenario.Forces.Gravity, scenario.Forces.Description, scenario.Chaser.Surface, scenario.Target?.Surface)
            + (scenario.Forces.Extra is null ? "" : ", a force of your own");
        return $"Truth: {truth}. Guidance: {conic}. Engine: {engine}. Seed {scenario.Seed}.";
    }

    public static string Describe(LinkLosses losses) =>
        $"lost steps {losses.LostSteps}, lost replies {losses.LostReplies}, late replies {losses.LateReplies}, "
        + $"commands sent again {losses.Resent}";

    /// <summary>The burns, with each run of pulses that steer a hold or an approach as one.</summary>
    public static List<FlownBurn> Grouped(IEnumerable<FlownBurn> burns)
    {
        List<FlownBurn> grouped = [];
        foreach (FlownBurn burn in burns)
        {
            if (burn.IsSteering && grouped is [.., { IsSteering: true } last] && last.Leg == burn.Leg)
            {
                grouped[^1] = last with
                {
                    End = burn.End,
                    Pulses = last.Pulses + burn.Pulses,
                    DeltaV = last.DeltaV + burn.DeltaV,
                    Ric = last.Ric + burn.Ric,
                };
            }
            else
            {
                grouped.Add(burn);
            }
        }

        return grouped;
    }

    /// <summary>What a burn is for; for steering, the leg's kind.</summary>
    public static string Name(FlownBurn burn) => burn.IsSteering ? Words.Of(burn.Leg) : Words.Of(burn.Kind);

    private static IEnumerable<Note> Entries(FlightLog log) =>
    [
        .. log.Notes,
        .. log.Refusals.Select(refusal => new Note(refusal.Start, Describe(refusal))),
        .. Grouped(log.Burns).Select(burn => new Note(
            burn.Start, $"{Name(burn),-11} {Units.Speed(burn.DeltaV)} in {Units.Count(burn.Pulses, "pulse")}")),
    ];

    private static string Describe(GravityField field, params ForceDescription?[] forces) =>
        (field.Degree == 0 ? "point mass" : $"degree {field.Degree}")
        + (forces.Any(each => each?.BallisticM2PerKg > 0) ? ", drag" : "")
        + (forces.Any(each => each?.RadiationM2PerKg > 0) ? ", radiation" : "")
        + (forces.Any(each => each is { Sun: true } or { Moon: true } or { Earth: true }) ? ", third bodies" : "");

    private static string Describe(Refusal refusal)
    {
        string burn = Words.Of(refusal.Burn);
        string what = refusal.Reasons.HasFlag(Refusals.Corruption) ? "all burns refused"
            : refusal.Cancelled > 0 ? $"{burn} cancelled{(refusal.Cancelled > 1 ? ", with all that follows" : "")}"
            : refusal.EndsMission ? "aim missed"
            : $"{burn} held for {Units.Count(refusal.Cycles, "cycle")}";
        return $"{what}: {refusal.Cause}";
    }
}
