using Picard.Ground.Settings;
using Picard.Ground.Toml;
using Picard.Onboard.Guidance;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Reads what the flight software is told, and how the true engine and sensors differ from that.</summary>
internal static class SettingsReader
{
    // Standard gravity in km/s^2, which turns a specific impulse into an exhaust speed.
    private const double StandardGravity = 9.80665e-3;

    public static double Period(Section root) => root.Table("onboard").Number("period_s", new(0.001, 3600)) ?? 1;

    public static CycleSettings Settings(Section root, double mass)
    {
        Section onboard = root.Table("onboard");
        var usual = new CycleSettings(Period(root), ReadEngine(root, mass));
        return usual with
        {
            Limits = ReadLimits(root.Table("limits")),
            Budget = BudgetFile.From(root.Table("budget"), usual.Budget),
            Targeting = onboard.Choice<Targeting>("targeting") ?? usual.Targeting,
            Trims = onboard.Count("trims", 0, 100) ?? usual.Trims,
            BrakingThrottle = onboard.Number("braking_throttle", new(0.1, 1)) ?? usual.BrakingThrottle,
            HalfTurnCone = onboard.Angle("half_turn_cone_deg", Bounds.UpTo(28)) ?? usual.HalfTurnCone,
        };
    }

    public static EngineErrors EngineErrors(Section engine) => new(
        engine.Number("size_bias", Bounds.Within(0.9)) ?? 0,
        engine.Number("size_sigma", Bounds.UpTo(0.3)) ?? 0,
        engine.AngleVector("pointing_bias_deg", 20) ?? default,
        engine.Angle("pointing_sigma_deg", Bounds.UpTo(10)) ?? 0);

    public static SensorErrors Sensors(Section navigation)
    {
        Noise target = ReadNoise(navigation, "target_");
        return new(
            ReadNoise(navigation, ""),
            navigation.Flag("track_target") ?? true ? target : null,
            new(navigation.KiloVector("position_bias_m", 1e6) ?? default,
                navigation.KiloVector("velocity_bias_m_s", 1e3) ?? default),
            navigation.Number("delay_s", Bounds.UpTo(3600)) ?? 0);
    }

    public static Noise ReadNoise(Section table, string prefix) => new(
        table.Kilo($"{prefix}position_sigma_m", Bounds.UpTo(1e5)) ?? 0,
        table.Kilo($"{prefix}velocity_sigma_m_s", Bounds.UpTo(1e3)) ?? 0);

    private static Engine ReadEngine(Section root, double mass)
    {
        Section engine = root.Table("engine"), limits = root.Table("limits"), chaser = root.Table("chaser");
        double propellant = chaser.Number("propellant_kg", Bounds.UpTo(1e9)) ?? mass / 2;
        if (mass - propellant < mass * 1e-3)
            throw chaser.Refuse("propellant_kg", "must leave a thousandth of the vehicle's mass at least");

        double thrust = engine.Kilo("thrust_n", new(1e-6, 1e8)) ?? double.PositiveInfinity;
        return new(thrust, StandardGravity * (engine.Number("specific_impulse_s", new(1, 1e5)) ?? 300), mass - propellant)
        {
            LeastImpulse = engine.Kilo("least_impulse_n_s", Bounds.UpTo(1e9)) ?? 0,
            SizeError = limits.Number("size_error", Bounds.UpTo(0.9)) ?? 0,
            PointingError = limits.Angle("pointing_error_deg", Bounds.UpTo(45)) ?? 0,
        };
    }

    private static Limits ReadLimits(Section table)
    {
        Limits usual = new();
        Bounds speeds = new(1e-6, 1e5), times = Bounds.UpTo(PlanReader.Latest);
        return new()
        {
            MaxNavigationAge = table.Number("max_navigation_age_s", times) ?? usual.MaxNavigationAge,
            MinAltitude = table.Number("min_altitude_km", Bounds.UpTo(Quantities.Farthest)) ?? usual.MinAltitude,
            MaxDeltaV = table.Kilo("max_delta_v_m_s", speeds) ?? usual.MaxDeltaV,
            MaxCorrection = table.Kilo("max_correction_m_s", speeds) ?? usual.MaxCorrection,
            MaxMiss = table.Number("max_miss_km", Bounds.Positive(Quantities.Farthest)) ?? usual.MaxMiss,
            Sigmas = table.Number("sigmas", Bounds.UpTo(100)) ?? usual.Sigmas,
            SteadyWithin = table.Kilo("steady_within_m_s", speeds) ?? usual.SteadyWithin,
            SteadyCycles = table.Count("steady_cycles", 0, 1000) ?? usual.SteadyCycles,
            MaxHold = table.Number("max_hold_s", times) ?? usual.MaxHold,
        };
    }
}
