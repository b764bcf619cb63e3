using Picard.Ground.Settings;
using Picard.Ground.Text;
using Picard.Ground.Toml;
using Picard.Onboard.Guidance;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Reads what the flight software is told.</summary>
internal static class SettingsReader
{
    // Standard gravity in km/s^2, which turns a specific impulse into an exhaust speed.
    private const double StandardGravity = 9.80665e-3;

    // In s.
    private const double UsualPeriod = 1;

    private static readonly string[] Tables = ["engine", "limits", "onboard", "safety", "budget"];
    private static readonly string[] UnitSuffixes = ["", "_s", "_m", "_km", "_m_s", "_n", "_n_s", "_deg", "_deg_s"];

    public static double Period(Section root) => Keys.Read(root, new CycleSettings(UsualPeriod, default)).Period;

    public static CycleSettings Settings(Section root, double mass)
    {
        CycleSettings settings = Keys.Read(root, new CycleSettings(UsualPeriod, ImpulsiveEngine(root, mass)));
        return settings.Fault is { } fault && Refusal(root, fault) is { } refusal ? throw refusal : settings;
    }

    // Keys that are each in range may not go together. The library's fault names a field in brackets, and its key is that name
    // with a unit.
    private static InputException? Refusal(Section root, string fault) => (
        from name in fault.Split('(').Skip(1).Select(part => part.Split(')')[0])
        from table in Tables.Select(root.Table)
        from key in UnitSuffixes.Select(unit => name + unit)
        where table.Has(key)
        select table.Refuse(key, $"cannot be used: {fault}")).FirstOrDefault();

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
