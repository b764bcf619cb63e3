using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Simulation.Scenarios.Reading;

namespace Picard.Simulation.Scenarios;

/// <summary>Reads a scenario's TOML file. A misspelt key or an impossible value is refused with its line.</summary>
internal static class ScenarioReader
{
    public static Scenario Read(string path, Action<string> warn)
    {
        string text = TextFile.ReadAll(path);
        Section root = TomlTree.Parse(text, path), onboard = root.Table("onboard");
        var sources = new Sources(path, text, warn);
        if (sources.PathOf(root, "leap_seconds") is { } leapSeconds) Ground.Time.LeapSeconds.Load(leapSeconds);

        var chaserReader = new VehicleReader(root.RequiredTable("chaser"), sources);
        VehicleReader? targetReader = root.Has("target") ? new(root.Table("target"), sources) : null;
        if (targetReader is null) root.RefuseMisspelt("target");
        var planReader = new PlanReader(targetReader is not null, SettingsReader.Period(root));
        FlightPlan plan = planReader.Read(root);
        List<TimelineEvent> events = planReader.ReadEvents(root, plan);
        double latest = events.Select(due => due.Plan ?? plan).Append(plan).Max(each => each.End);
        double freeDrift = root.Table("safety").Number("free_drift_s", Bounds.UpTo(PlanReader.Latest)) ?? 0;
        if (targetReader is null && root.Has("safety")) throw root.Refuse("safety", "needs a [target]");

        var world = new World(root, sources, chaserReader.Epoch ?? targetReader?.Epoch, plan.End, latest + freeDrift);
        Spacecraft chaser = chaserReader.Read(world, "CHASER", needsMass: true);
        Spacecraft? target =
            targetReader?.Read(world, "TARGET", onboard.Flag("drag") == true || onboard.Flag("radiation") == true);
        VehicleSurface[] surfaces = targetReader is null ? [chaserReader.Surface] : [chaserReader.Surface, targetReader.Surface];
        GravityField field = world.OnboardField(onboard);
        (ForceDescription[] known, ForceTables? tables) = world.Onboard(onboard, field.Mu, surfaces);
        ForceDescription? onTarget = known[^1] == known[0] ? null : known[^1];

        var scenario = new Scenario
        {
            Name = root.Text("name") is { Length: > 0 } name ? name : Path.GetFileNameWithoutExtension(path),
            Description = root.Text("description") ?? "",
            Seed = root.Whole("seed", 0, Scenario.LargestSeed) ?? 1,
            Epoch = world.Epoch,
            Forces = world.Forces(surfaces),
            Chaser = chaser,
            Target = target,
            EngineErrors = ErrorReader.Engine(root.Table("engine")),
            Sensors = ErrorReader.Sensors(root.Table("navigation")),
            OnboardField = field,
            OnboardForces = known[0],
            OnboardTables = tables,
            OnboardRevolutions = onboard.Count("revolutions", 1, ScenarioCheck.MostRevolutions),
            Settings = SettingsReader.Settings(root, chaser.Mass) with { TargetForces = onTarget },
            CoastPeriod = onboard.Number("coast_period_s", Bounds.UpTo(3600)) ?? Scenario.UsualCoastPeriod,
            PacketLoss = root.Table("link").Number("loss_share", Bounds.UpTo(ScenarioCheck.MostPacketLoss)) ?? 0,
            Plan = plan,
            Events = events,
            Expectations = ReadExpectations(root.Table("expect"), targetReader is not null),
            Dispersions = ReadDispersions(root.Table("campaign")),
            Digest = sources.Digest,
        };
        root.RefuseUnread();
        return scenario;
    }

    private static Expectations ReadExpectations(Section table, bool hasTarget)
    {
        if (!hasTarget && table.Has("min_range_m")) throw table.Refuse("min_range_m", "needs a [target]");

        Bounds sizes = Bounds.UpTo(double.MaxValue);
        return new(table.Choice<Ending>("ending") ?? Ending.Complete)
        {
            MostMiss = table.Kilo("max_miss_m", sizes),
            LeastMiss = table.Kilo("min_miss_m", sizes),
            MostSpeedError = table.Kilo("max_speed_error_m_s", sizes),
            MostDeltaV = table.Kilo("max_delta_v_m_s", sizes),
            LeastAltitude = table.Number("min_altitude_km", Bounds.Within(Quantities.Farthest)),
            LeastRange = table.Kilo("min_range_m", sizes),
            LeastPeriapsisLeft = table.Number("min_periapsis_left_km", Bounds.Within(Quantities.Farthest)),
            CancelledBurns = table.Count("cancelled_burns", 0, int.MaxValue),
            LeastDroppedPackets = table.Count("min_dropped_packets", 0, int.MaxValue),
            Refusals = table.Choices<Refusals>("refusals") ?? [],
        };
    }

    private static Dispersions ReadDispersions(Section table)
    {
        Noise start = ErrorReader.Noise(table, ""), bias = ErrorReader.Noise(table, "bias_");
        EventKind[]? kinds = table.Choices<EventKind>("faults");
        if (kinds is []) throw table.Refuse("faults", "is empty; leave it out to draw from every kind");

        if (kinds?.Except(new Dispersions().Faults).Any() == true)
            throw table.Refuse("faults", "cannot hold go or accept-navigation, which are the ground's words");

        int least = table.Count("min_faults", 0, ScenarioCheck.MostRandomFaults) ?? 0;
        return new()
        {
            Position = start.Position,
            Velocity = start.Velocity,
            PositionBias = bias.Position,
            VelocityBias = bias.Velocity,
            EngineSize = table.Number("size_sigma", Bounds.UpTo(0.3)) ?? 0,
            EnginePointing = table.Angle("pointing_sigma_deg", Bounds.UpTo(10)) ?? 0,
            LeastFaults = least,
            MostFaults = table.Count("max_faults", least, ScenarioCheck.MostRandomFaults)
                ?? (kinds is null ? least : Math.Max(least, 1)),
            Faults = kinds ?? new Dispersions().Faults,
        };
    }
}
