using System.CommandLine;
using Picard.Ground.Ccsds;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Cli.Messages;

/// <summary>
/// What a plan is to reach, and what it must keep to. The options have the names and the units of a scenario's keys.
/// </summary>
internal sealed class PlanOptions
{
    private const double Metres = 1000, FarthestMetres = 1e7, Degrees = 180 / Math.PI;

    // In km/s^2: by definition, what turns a specific impulse into an exhaust speed.
    private const double StandardGravity = 9.80665e-3;

    // In km/s. An engine with no least impulse would fill the plan with corrections of rounding errors.
    private const double UsualLeastDeltaV = 1e-7;

    private readonly Option<Vec3?> offset =
        Vector("--offset-m", "From the target to the aim point: radial, in-track, cross-track, like 0,-3000,0. Default: 0,0,0.");

    private readonly Option<bool> curved = new("--curved") { Description = "Measure the in-track offset along the orbit." };

    private readonly Option<RelativeMotion?> motion = CommandOptions.Choice<RelativeMotion>(
        "--motion", "How the chaser moves on from the aim point. Default: given, which is at rest beside the target.");

    private readonly Option<string[]> windows = new("--no-burns")
    {
        HelpName = "EPOCH,EPOCH",
        Description = "A window in which no burn may fall. It may be given four times.",
    };

    private readonly Option<double?> keepOut = CommandOptions.Number(
        "--keep-out-m", "M", "The radius of a sphere about the target that the chaser must not enter.", double.Epsilon,
            FarthestMetres);

    private readonly Option<Vec3?> axes = Vector("--keep-out-axes-m", "In its place, the semi-axes of an ellipsoid.");

    private readonly Option<double?> drift = CommandOptions.Number(
        "--free-drift-s", "S", "For how long it must stay out if any burn is missed, and after the last. Default: 0.", 0,
            30 * 86400);

    private readonly Option<double?> thrust = CommandOptions.Number(
        "--thrust-n", "N", "The engine's thrust, which sets how large one burn may be. Default: no limit.", 1e-6, 1e8);

    private readonly Option<double?> leastImpulse = CommandOptions.Number(
        "--least-impulse-n-s", "N*S", "The minimum impulse bit. Default: what gives 0.1 mm/s.", 0, 1e9);

    private readonly Option<double?> slewRate =
        CommandOptions.Number("--slew-rate-deg-s", "DEG/S", "How fast the vehicle turns. Default: at once.", 1e-3, 3600);

    private readonly Option<double?> settling =
        CommandOptions.Number("--settling-time-s", "S", "How long it settles after a turn. Default: 0.", 0, 3600);

    private readonly Option<double?> propellant =
        CommandOptions.Number("--propellant-kg", "KG", "What the burns may use. Default: half the mass.", 0, 1e9);

    private readonly Option<double?> altitude =
        CommandOptions.Number("--min-altitude-km", "KM", "The least height of any arc. Default: 100.", 0, 1e7);

    public Option[] All =>
        [offset, curved, motion, windows, keepOut, axes, drift, thrust, leastImpulse, slewRate, settling, propellant, altitude];

    public static Option<Vec3?> Vector(string name, string description) => CommandOptions.Checked(
        name, "R,I,C", description, "three numbers of metres, like 0,-3000,0", ParseVector);

    public static Vec3? ParseVector(string text)
    {
        double[] parts = [.. text.Split(text.Contains(';') ? ';' : ',')
            .Select(part => NumberText.TryParse(part, out double x) ? x : double.NaN)];
        return parts is [var x, var y, var z] && parts.All(part => Math.Abs(part) <= FarthestMetres) ? new Vec3(x, y, z) : null;
    }

    /// <summary>Writes a scenario's [plan], [[legs]], [safety], [engine] and [limits], and an event to open each gate.</summary>
    public static void Write(ScenarioText text, Mission[] legs, in CycleSettings settings, double specificImpulse)
    {
        (Safety safety, Engine engine) = (settings.Safety, settings.Engine);
        foreach ((int index, Mission leg) in legs.Index())
        {
            text.Table(index == 0 ? "plan" : "[legs]");
            LegOptions.Write(text, in leg);
            if (!leg.WaitsForGo) continue;

            text.Table("[events]");
            text.Key("at_s", legs[index - 1].ArrivalTime - settings.Period);
            text.Key("kind", "go");
        }

        if (safety != default)
        {
            text.Table("safety");
            if (safety.KeepOut > 0) text.Key("keep_out_m", Metres * safety.KeepOut);
            else text.Key("keep_out_axes_m", Metres * safety.KeepOutAxes);
            text.Key("free_drift_s", safety.FreeDrift);
        }

        text.Table("engine");
        text.Key("thrust_n", double.IsFinite(engine.Thrust) ? Metres * engine.Thrust : null);
        text.Key("specific_impulse_s", specificImpulse);
        text.Key("least_impulse_n_s", Metres * engine.LeastImpulse);
        text.Key("slew_rate_deg_s", engine.SlewRate > 0 ? Math.Round(Degrees * engine.SlewRate, 12) : null);
        text.Key("settling_time_s", engine.SettlingTime > 0 ? engine.SettlingTime : null);
        text.Table("limits");
        text.Key("min_altitude_km", settings.Limits.MinAltitude);
    }

    /// <summary>The first leg, with time 0 at the start. Of its target only the offset is set.</summary>
    public Mission Leg(ParseResult line, OrbitMessage chaser, Epoch start, Epoch end)
    {
        Window[] closed =
            [.. (line.GetValue(windows) ?? []).Select(text => ParseWindow(text, chaser.First.Metadata.TimeScale, start))];
        if (closed.Length > 4) throw new InputException("--no-burns may be given at most four times");

        Array.Resize(ref closed, 4);
        return new(Destination.Orbit(default, 0, (line.GetValue(offset) ?? default) / Metres), null, end - start)
        {
            Arrival = Arrival.MatchTarget,
            AutoBurns = true,
            CurvedOffset = line.GetValue(curved),
            Motion = line.GetValue(motion) ?? RelativeMotion.Given,
            NoBurnWindows = new(closed[0], closed[1], closed[2], closed[3]),
        };
    }

    public CycleSettings Settings(ParseResult line, double mass, double specificImpulse)
    {
        double usable = line.GetValue(propellant) ?? mass / 2;
        if (mass - usable < mass / 1000) throw new InputException("--propellant-kg must leave a thousandth of the mass at least");

        double kilonewtons = line.GetValue(thrust) / Metres ?? double.PositiveInfinity;
        var engine = new Engine(kilonewtons, StandardGravity * specificImpulse, mass - usable)
        {
            LeastImpulse = line.GetValue(leastImpulse) / Metres ?? Math.Min(mass * UsualLeastDeltaV, kilonewtons / 10),
            SlewRate = line.GetValue(slewRate) / Degrees ?? 0,
            SettlingTime = line.GetValue(settling) ?? 0,
        };
        return new(Period: 1, engine)
        {
            Limits = new() { MinAltitude = line.GetValue(altitude) ?? new Onboard.Guidance.Limits().MinAltitude },
            Safety = new()
            {
                KeepOut = line.GetValue(keepOut) / Metres ?? 0,
                KeepOutAxes = (line.GetValue(axes) ?? default) / Metres,
                FreeDrift = line.GetValue(drift) ?? 0,
            },
        };
    }

    private static Window ParseWindow(string text, TimeScale scale, Epoch start)
    {
        try
        {
            return text.Split(',').Select(part => Epoch.Parse(part, scale) - start).ToArray() is [var from, var to] && from < to
                ? new(Math.Max(from, 0), Math.Max(to, 0))
                : throw new FormatException("give two epochs, the earlier first");
        }
        catch (FormatException error)
        {
            throw new InputException($"--no-burns {InputException.Quote(text)} is not a window: {error.Message}");
        }
    }
}
