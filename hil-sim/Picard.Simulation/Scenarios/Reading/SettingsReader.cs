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

    // In s.
    private const double UsualPeriod = 1;

    public static double Period(Section root) => Keys.Read(root, new CycleSettings(UsualPeriod, default)).Period;

    public static CycleSettings Settings(Section root, double mass) =>
        Keys.Read(root, new CycleSettings(UsualPeriod, ImpulsiveEngine(root, mass)));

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

    // The two figures that a scenario gives by way of others. The engine's other keys are declared on its fields.
    private static Engine ImpulsiveEngine(Section root, double mass)
    {
        Section engine = root.Table("engine"), chaser = root.Table("chaser");
        double propellant = chaser.Number("propellant_kg", Bounds.UpTo(1e9)) ?? mass / 2;
        if (mass - propellant < mass * 1e-3)
            throw chaser.Refuse("propellant_kg", "must leave a thousandth of the vehicle's mass at least");

        double specificImpulse = engine.Number("specific_impulse_s", new(1, 1e5)) ?? 300;
        return new(double.PositiveInfinity, StandardGravity * specificImpulse, mass - propellant);
    }
}
