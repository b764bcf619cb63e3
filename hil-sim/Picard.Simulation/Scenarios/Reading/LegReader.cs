using Picard.Ground.Text;
using Picard.Ground.Toml;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Reads the keys that each kind of leg has of its own, and names a key that belongs to another kind.</summary>
internal static class LegReader
{
    private const int MostWindows = 4;

    // In km, km/s and rad: the box of a hold, and an approach's corridor and speed, unless set.
    private const double UsualBox = 0.02, UsualCorridorRadius = 0.01, UsualSpeedLimit = 3e-4, UsualCorridorAngle = Math.PI / 18;

    private static readonly string[] TimedKeys = ["departure_s", "corrections_s", "revolutions", "branch", "normal", "last_burn"];

    private static readonly Dictionary<LegKind, string[]> OwnKeys = new()
    {
        [LegKind.Transfer] = [.. TimedKeys, "burns", "offset_m", "curved", "motion", "relative_velocity_m_s"],
        [LegKind.Drift] = [],
        [LegKind.Hold] = ["offset_m", "curved", "box_m"],
        [LegKind.Approach] = ["offset_m", "corridor_radius_m", "corridor_angle_deg", "speed_limit_m_s"],
    };

    /// <param name="table">The leg's.</param>
    /// <param name="leg">With its kind and its times.</param>
    /// <param name="previous">The leg that it follows; null for the first.</param>
    public static FlightPlan Read(Section table, FlightPlan leg, FlightPlan? previous)
    {
        if (OwnKeys.Values.SelectMany(keys => keys).Except(OwnKeys[leg.Kind]).FirstOrDefault(table.Has) is { } foreign)
            throw table.Refuse(foreign, $"does not apply to a leg of kind {Words.Of(leg.Kind)}");
        if (leg.AutoBurns && TimedKeys.FirstOrDefault(table.Has) is { } timed)
            throw table.Refuse(timed, "cannot go with burns = \"auto\", which leaves it to guidance");
        if (leg.Kind == LegKind.Hold && previous is not null && Array.Find(["offset_m", "curved"], table.Has) is { } aim)
            throw table.Refuse(aim, "is for a hold that begins the mission; a later one keeps the aim of the leg before");
        if ((leg.Kind, previous?.Kind) is (LegKind.Approach, null) or (LegKind.Hold or LegKind.Approach, LegKind.Drift))
            throw table.Refuse("kind", "starts from the aim point of the leg before, so it must follow a leg that has one");

        bool waits = table.Flag("wait_for_go") ?? false;
        if (waits && previous is not { Kind: LegKind.Hold or LegKind.Drift })
            throw table.Refuse("wait_for_go", "needs a hold or a drift before it, to wait in");

        leg = leg with { WaitsForGo = waits, NoBurnWindows = ReadWindows(table) ?? leg.NoBurnWindows };
        return leg.Kind switch
        {
            LegKind.Transfer => ReadMotion(table, leg),
            LegKind.Hold => leg with
            {
                Offset = previous?.Offset ?? table.KiloVector("offset_m", 1e9) ?? throw table.Missing("offset_m"),
                CurvedOffset = previous?.CurvedOffset ?? table.Flag("curved") ?? false,
                Box = ReadBox(table),
            },
            LegKind.Approach => leg with
            {
                Offset = table.KiloVector("offset_m", 1e6) ?? throw table.Missing("offset_m"),
                CorridorRadius = table.Kilo("corridor_radius_m", Bounds.Positive(1e5)) ?? UsualCorridorRadius,
                CorridorAngle = table.Angle("corridor_angle_deg", Bounds.UpTo(45)) ?? UsualCorridorAngle,
                SpeedLimit = table.Kilo("speed_limit_m_s", Bounds.Positive(100)) ?? UsualSpeedLimit,
            },
            _ => leg,
        };
    }

    private static Vec3 ReadBox(Section table) => table.KiloVector("box_m", 1e6) switch
    {
        null => new(UsualBox, UsualBox, UsualBox),
        { X: > 0, Y: > 0, Z: > 0 } box => box,
        _ => throw table.Refuse("box_m", "needs three half-sizes above 0"),
    };

    private static FlightPlan ReadMotion(Section table, FlightPlan leg)
    {
        RelativeMotion motion = table.Choice<RelativeMotion>("motion") ?? leg.Motion;
        Vec3? velocity = table.KiloVector("relative_velocity_m_s", 1e4);
        if (velocity is not null && motion != RelativeMotion.Given)
            throw table.Refuse("relative_velocity_m_s", $"cannot go with motion = \"{Words.Of(motion)}\", which sets it");

        return leg with
        {
            CurvedOffset = table.Flag("curved") ?? leg.CurvedOffset,
            Motion = motion,
            RelativeVelocity = motion == RelativeMotion.Given ? velocity ?? leg.RelativeVelocity : Vec3.Zero,
        };
    }

    private static NoBurnWindows? ReadWindows(Section table)
    {
        const string Key = "no_burns_s";
        if (table.Numbers(Key, Bounds.UpTo(PlanReader.Latest)) is not { } times) return null;
        if (times.Length % 2 != 0 || times.Length > 2 * MostWindows || times.Chunk(2).Any(pair => pair[0] >= pair[1]))
            throw table.Refuse(Key, $"needs up to {MostWindows} pairs of a start and a later end, in one list");

        Window[] windows = [.. times.Chunk(2).Select(pair => new Window(pair[0], pair[1])), .. new Window[MostWindows]];
        return new(windows[0], windows[1], windows[2], windows[3]);
    }
}
