using System.CommandLine;
using Picard.Ground.Text;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Cli.Messages;

/// <summary>The legs that follow a plan's first, with the bounds of its holds and approaches.</summary>
internal sealed class LegOptions
{
    private const double Metres = 1000, Degrees = 180 / Math.PI;
    private const string Forms = "transfer,S,R,I,C or drift,S or hold,S or gate or approach,S,R,I,C";

    private readonly Option<string[]> then = new("--then")
    {
        HelpName = "LEG",
        Description = $"One more leg, of S seconds, to an offset in metres: {Forms}. It may be given again.",
    };

    private readonly Option<Vec3?> box = PlanOptions.Vector("--box-m", "The half-sizes of a hold's box. Default: 20,20,20.");

    private readonly Option<double?> radius = CommandOptions.Number(
        "--corridor-radius-m", "M", "The radius of an approach's corridor at its end. Default: 10.", 1e-3, 1e5);

    private readonly Option<double?> angle =
        CommandOptions.Number("--corridor-angle-deg", "DEG", "The half-angle by which it widens. Default: 10.", 0, 45);

    private readonly Option<double?> speed =
        CommandOptions.Number("--speed-limit-m-s", "M/S", "The speed limit in it. Default: 0.3.", 1e-6, 100);

    public Option[] All => [then, box, radius, angle, speed];

    /// <summary>Writes the keys that a leg's kind has in a scenario, in a table that has been begun.</summary>
    public static void Write(ScenarioText text, in Mission leg)
    {
        NoBurnWindows closed = leg.NoBurnWindows;
        Window[] windows = [closed.First, closed.Second, closed.Third, closed.Fourth];
        text.Key(leg.AutoBurns ? "burns" : "kind", leg.AutoBurns ? "auto" : Words.Of(leg.Leg));
        if (leg.WaitsForGo) text.Flag("wait_for_go");
        text.Key("arrival_s", leg.ArrivalTime);
        if (leg.Leg is LegKind.Transfer or LegKind.Approach) text.Key("offset_m", Metres * leg.Target.Offset);
        if (leg.CurvedOffset) text.Flag("curved");
        text.Key("motion", leg.Motion == RelativeMotion.Given ? null : Words.Of(leg.Motion));
        text.Key("no_burns_s",
            [.. windows.Where(window => window.Start < window.End).SelectMany(window => new[] { window.Start, window.End })]);
        if (leg.Leg == LegKind.Hold) text.Key("box_m", Metres * leg.Box);
        if (leg.Leg != LegKind.Approach) return;

        text.Key("corridor_radius_m", Metres * leg.CorridorRadius);
        text.Key("corridor_angle_deg", Math.Round(Degrees * leg.CorridorAngle, 12));
        text.Key("speed_limit_m_s", Metres * leg.SpeedLimit);
    }

    /// <summary>Every leg, from the first on. They all have its windows.</summary>
    public Mission[] After(ParseResult line, Mission first)
    {
        (List<Mission> legs, bool waits) = ([first], false);
        foreach (string text in line.GetValue(then) ?? [])
        {
            if (text != "gate") legs.Add(Parse(line, text, legs[^1]) with { WaitsForGo = waits });
            waits = text == "gate";
        }

        if (waits) throw new InputException("--then gate must be followed by the leg that it opens");
        if (legs[^1].ArrivalTime > ScenarioText.LongestSeconds) throw new InputException("the last leg must end within 30 days");

        foreach ((Option option, LegKind kind) in new (Option, LegKind)[]
            { (box, LegKind.Hold), (radius, LegKind.Approach), (angle, LegKind.Approach), (speed, LegKind.Approach) })
        {
            if (line.GetResult(option) is not null && !legs.Exists(leg => leg.Leg == kind))
                throw new InputException($"{option.Name} needs --then {Words.Of(kind)}");
        }

        return [.. legs];
    }

    private Mission Parse(ParseResult line, string text, in Mission before)
    {
        string[] parts = text.Split(',', 3);
        double duration = parts.Length > 1 && NumberText.TryParse(parts[1], out double seconds) ? seconds : double.NaN;
        Vec3? offset = parts.Length > 2 ? PlanOptions.ParseVector(parts[2]) : null;
        var leg = new Mission(Destination.Orbit(default, 0, offset / Metres ?? default), null, before.ArrivalTime + duration)
        {
            Arrival = Arrival.MatchTarget,
            NoBurnWindows = before.NoBurnWindows,
        };
        return (duration > 0 ? parts[0] : "") switch
        {
            "transfer" when offset is not null => leg with { AutoBurns = true },
            "drift" when parts.Length == 2 => leg with { Leg = LegKind.Drift },
            "hold" when parts.Length == 2 =>
                leg with { Leg = LegKind.Hold, Box = (line.GetValue(box) ?? new(20, 20, 20)) / Metres },
            "approach" when offset is not null => leg with
            {
                Leg = LegKind.Approach,
                CorridorRadius = (line.GetValue(radius) ?? 10) / Metres,
                CorridorAngle = (line.GetValue(angle) ?? 10) / Degrees,
                SpeedLimit = (line.GetValue(speed) ?? 0.3) / Metres,
            },
            _ => throw new InputException($"--then {InputException.Quote(text)} is not a leg: give {Forms}, with S above 0"),
        };
    }
}
