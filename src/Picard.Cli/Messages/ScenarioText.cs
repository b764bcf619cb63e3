using System.CommandLine;
using System.Text;
using Picard.Ground.Ccsds;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Cli.Messages;

/// <summary>
/// Writes a scenario of picard-sim, table by table, from a command line's field and forces. A key with no value is left out.
/// </summary>
internal sealed class ScenarioText
{
    /// <summary>The longest that a scenario may fly, in s.</summary>
    public const double LongestSeconds = 30 * 86400;

    private readonly StringBuilder text = new();
    private readonly ParseResult line;
    private readonly string folder;

    /// <param name="line">Its options of gravity, forces and Earth orientation are carried over.</param>
    /// <param name="path">Where the scenario will be. The paths in it count from there.</param>
    /// <param name="epoch">Time 0, if it has a date.</param>
    /// <param name="name">For the report.</param>
    public ScenarioText(ParseResult line, string path, Epoch? epoch, string name)
    {
        (this.line, folder) = (line, Path.GetDirectoryName(Path.GetFullPath(path))!);
        text.Append("# Written by picard. Navigation and the engine are perfect until you give them errors.\n");
        Key("version", 1);
        Key("name", name);
        Key("epoch", epoch?.ToString(TimeScale.Utc));
        Key("leap_seconds", line.GetValue<string?>("--leap-seconds") is { } leaps ? PathOf(leaps) : null);
    }

    /// <summary>Begins [truth], with the field alone.</summary>
    public void Field(GravityField field)
    {
        string gravity = line.GetValue<string?>("--gravity") ?? "egm96";
        Table("truth");
        Key("gravity", GravityModel.IsBuiltIn(gravity) ? gravity.ToLowerInvariant() : PathOf(gravity));
        Key("degree", field.Degree);
        Key("mu_km3_s2", field.Radius == 0 ? field.Mu : line.GetValue<double?>("--mu"));
        Key("radius_km", line.GetValue<double?>("--radius"));
    }

    /// <summary>[truth], and [onboard] with the same forces.</summary>
    public void Forces(MessageFlight flight, VehicleSurface chaser, VehicleSurface target, int? revolutions)
    {
        if (flight.Body.Centre is not { } centre) throw new InputException(
            $"the simulator does not fly about {flight.Body.Name}");

        Field(flight.Gravity);
        foreach (string file in new[] { "eop", "ephemeris", "space-weather", "density" })
            Key(file.Replace('-', '_'), line.GetValue<string?>($"--{file}") is { } path ? PathOf(path) : null);
        Key("ut1_utc_s", line.GetValue<double?>("--ut1-utc"));
        if (line.GetValue<(double X, double Y)?>("--pole") is { } pole) Key("pole_arcsec", [pole.X, pole.Y]);
        Key("f107", flight.Forces.Activity?.F107);
        Key("ap", flight.Forces.Activity?.Ap);

        ForceKinds kinds = flight.Forces.Acting(centre, chaser.Or(target));
        void Switches()
        {
            foreach (ForceKinds kind in ForceChoice.Each(kinds)) Flag(Words.Of(kind));
            Key("density_scale", line.GetValue<double?>("--density-scale"));
        }

        Switches();
        Table("onboard");
        Key("revolutions", revolutions);
        Switches();
    }

    /// <summary>[chaser] or [target]. Each area already holds its coefficient.</summary>
    public void Vehicle(string table, OrbitMessage message, PlannedVehicle vehicle, double mass, double? propellant)
    {
        Table(table);
        Key("name", message.First.Metadata.ObjectName);
        Key("position", vehicle.State.Position);
        Key("velocity", vehicle.State.Velocity);
        Key("mass_kg", mass);
        Key("propellant_kg", propellant);
        foreach ((string force, double? perKg) in new[] { ("drag", vehicle.Surface.BallisticM2PerKg),
            ("radiation", vehicle.Surface.RadiationM2PerKg) })
        {
            Key($"{force}_area_m2", perKg * mass);
            Key($"{force}_coefficient", perKg is null ? null : 1);
        }
    }

    public override string ToString() => text.ToString();

    private static string Escaped(char c) => c is '"' or '\\' || char.IsControl(c) ? $"\\u{(int)c:X4}" : $"{c}";

    // A list's numbers need their decimal points.
    private static string Real(double value) =>
        NumberText.Format(value) is var digits && digits.AsSpan().ContainsAny('.', 'E') ? digits : $"{digits}.0";

    private string PathOf(string path) =>
        Path.GetRelativePath(folder, Path.GetFullPath(path)).Replace(Path.DirectorySeparatorChar, '/');

    public void Table(string name) => text.Append("\n[").Append(name).Append("]\n");

    public void Flag(string key) => Raw(key, "true");

    private void Raw(string key, string? value) => text.Append(value is null ? "" : $"{key} = {value}\n");

    public void Key(string key, string? value) => Raw(key, value is null ? null : $"\"{string.Concat(value.Select(Escaped))}\"");

    public void Key(string key, double? value) => Raw(key, value is { } number ? NumberText.Format(number) : null);

    public void Key(string key, Vec3 value) => Key(key, [value.X, value.Y, value.Z]);

    public void Key(string key, double[] values) =>
        Raw(key, values.Length == 0 ? null : $"[{string.Join(", ", values.Select(Real))}]");
}
