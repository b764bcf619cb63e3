using Picard.Ground.Text;
using Picard.Onboard.Guidance;

namespace Picard.Simulation.Reports;

/// <summary>Puts a refusal's value and limit into words, with the scenario's key that would change it.</summary>
internal static class Advice
{
    public static IEnumerable<string> On(Refusal refusal) =>
        Refusal.Split(refusal.Reasons).Select(reason => On(refusal.Violations.Of(reason) with { Reason = reason }, refusal.Burn));

    /// <summary>The key, as "table.key"; null where no setting would help.</summary>
    public static string? KeyOf(Refusals reason, BurnKind burn) => reason switch
    {
        Refusals.NotConverged => "budget.tolerance",
        Refusals.Unsteady => "limits.steady_within_m_s",
        Refusals.StaleNavigation => "limits.max_navigation_age_s",
        Refusals.LowAltitude or Refusals.DispersedAltitude => "limits.min_altitude_km",
        Refusals.DeltaV => burn == BurnKind.Correction ? "limits.max_correction_m_s" : "limits.max_delta_v_m_s",
        Refusals.Propellant => "chaser.propellant_kg",
        Refusals.DispersedMiss => "limits.max_miss_km",
        Refusals.EngineFault => "engine.thrust_n",
        Refusals.Expired => "limits.max_hold_s",
        Refusals.DoubtfulNavigation or Refusals.DoubtfulTarget => "onboard.gate_sigmas",
        Refusals.StaleTarget => "limits.max_target_age_s",
        Refusals.LowPeriapsis => "limits.allow_descent",
        Refusals.Unfinished => "onboard.work_allowance",
        Refusals.ArrivalMiss => "limits.arrival_miss_m",
        Refusals.ArrivalSpeed => "limits.arrival_speed_m_s",
        Refusals.KeepOut or Refusals.NoEscape => "safety.keep_out_m",
        Refusals.FreeDrift => "safety.free_drift_s",
        Refusals.OutOfBounds => "legs.corridor_radius_m, legs.box_m",
        Refusals.OverSpeed => "legs.speed_limit_m_s",
        Refusals.Slewing => "engine.slew_rate_deg_s",
        Refusals.NoBurnWindow => "plan.no_burns_s",
        Refusals.BurnTooLong => "engine.thrust_n",
        Refusals.WrongBranch => "plan.branch",
        _ => null,
    };

    private static string On(Violation violation, BurnKind burn)
    {
        if (KeyOf(violation.Reason, burn) is not { } key) return Words.Of(violation.Reason);

        if (violation.Reason == Refusals.WrongBranch)
            return $"{Words.Of(violation.Reason)}: the other would fly, departing with {Units.Speed(violation.Value)} ({key})";

        string value = Math.Abs(violation.Value) == double.MaxValue ? "unknown" : Show(violation.Reason, violation.Value);
        return $"{Words.Of(violation.Reason)}: {value} against {Show(violation.Reason, violation.Limit)} ({key})";
    }

    private static string Show(Refusals reason, double value) => reason switch
    {
        Refusals.Unsteady => Units.Count((long)value, "steady plan"),
        Refusals.StaleNavigation or Refusals.StaleTarget or Refusals.Expired => Units.Time(value),
        Refusals.Slewing or Refusals.NoBurnWindow or Refusals.BurnTooLong => Units.Time(value),
        Refusals.DeltaV or Refusals.EngineFault or Refusals.ArrivalSpeed or Refusals.OverSpeed => Units.Speed(value),
        Refusals.Propellant => FormattableString.Invariant($"{value:G4} kg"),
        Refusals.DoubtfulNavigation or Refusals.DoubtfulTarget => FormattableString.Invariant($"{value:G3} sigma"),
        Refusals.Unfinished => Units.Count((long)value, "operation"),
        _ => Units.Length(value),
    };
}
