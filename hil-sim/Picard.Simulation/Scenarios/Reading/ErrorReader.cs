using Picard.Ground.Toml;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Reads how the true engine and sensors differ from what the flight software is told.</summary>
internal static class ErrorReader
{
    public static EngineErrors Engine(Section engine) => new()
    {
        SizeBias = engine.Number("size_bias", Bounds.Within(0.9)) ?? 0,
        SizeSigma = engine.Number("size_sigma", Bounds.UpTo(0.3)) ?? 0,
        PointingBias = engine.AngleVector("pointing_bias_deg", 20) ?? default,
        PointingSigma = engine.Angle("pointing_sigma_deg", Bounds.UpTo(10)) ?? 0,
    };

    public static SensorErrors Sensors(Section navigation) => new()
    {
        Chaser = Noise(navigation, ""),
        Target = Noise(navigation, "target_"),
        ChaserWander = Noise(navigation, "", "wander"),
        TargetWander = Noise(navigation, "target_", "wander"),
        SharedWander = Noise(navigation, "shared_", "wander"),
        WanderTime = navigation.Number("wander_time_s", Bounds.Positive(PlanReader.Latest)) ?? new SensorErrors().WanderTime,
        Bias = new(
            navigation.KiloVector("position_bias_m", 1e6) ?? default, navigation.KiloVector("velocity_bias_m_s", 1e3) ?? default),
        Delay = navigation.Number("delay_s", Bounds.UpTo(3600)) ?? 0,
        TracksTarget = navigation.Flag("track_target") ?? true,
    };

    public static Noise Noise(Section table, string prefix, string kind = "sigma") => new(
        table.Kilo($"{prefix}position_{kind}_m", Bounds.UpTo(1e5)) ?? 0,
        table.Kilo($"{prefix}velocity_{kind}_m_s", Bounds.UpTo(1e3)) ?? 0);
}
