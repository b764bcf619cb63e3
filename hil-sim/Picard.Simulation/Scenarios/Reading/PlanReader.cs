using Picard.Ground.Toml;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static System.FormattableString;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Reads [plan], [[legs]] and [[events]].</summary>
/// <param name="hasTarget">Whether the scenario has a [target].</param>
/// <param name="period">The cycle's, in s.</param>
internal sealed class PlanReader(bool hasTarget, double period)
{
    /// <summary>The latest time in a scenario, in s: 30 days.</summary>
    public const double Latest = 30 * 86400;

    /// <summary>It bounds a run's time and memory even if no cycle can be skipped.</summary>
    public const double MostCycles = 2e6;

    private static readonly Bounds Times = Bounds.UpTo(Latest);

    private enum Burns
    {
        Given,
        Auto,
    }

    private enum BranchChoice
    {
        LowEnergy,
        HighEnergy,
        Cheapest,
    }

    /// <summary>The plan's first leg, and those that follow.</summary>
    public FlightPlan Read(Section root)
    {
        List<FlightPlan> legs = [ReadLeg(root.RequiredTable("plan"), null, null)];
        foreach (Section table in root.Tables("legs"))
        {
            if (!hasTarget || legs[0].Point is not null) throw root.Refuse("legs", "need a [target], and cannot follow aim_km");
            if (legs.Count == Mission.MostLegs) throw root.Refuse("legs", $"may number at most {Mission.MostLegs - 1}");
            legs.Add(ReadLeg(table, null, legs[^1]));
        }

        return legs[0] with { Legs = legs[1..] };
    }

    /// <summary>The timeline, in order of time, and in the file's order where times are equal.</summary>
    public List<TimelineEvent> ReadEvents(Section root, FlightPlan plan)
    {
        List<TimelineEvent> events = [];
        foreach (Section table in root.Tables("events").OrderBy(table => table.RequiredNumber("at_s", Times)))
        {
            events.Add(ReadEvent(table, plan));
            plan = events[^1].Plan ?? plan;
        }

        return events;
    }

    private static (double Departure, double[] Corrections) ReadBurnTimes(
        Section table, FlightPlan? before, double start, double arrival)
    {
        double departure = table.Number("departure_s", Times) ?? before?.Departure ?? throw table.Missing("departure_s");
        if (departure < start) throw table.Refuse("departure_s", Invariant($"is before the leg begins, at {start} s"));
        if (arrival <= departure) throw table.Refuse("arrival_s", Invariant($"must be after the departure at {departure} s"));

        double[] corrections = table.Numbers("corrections_s", Times)
            ?? [.. before?.Corrections.Where(t => t > departure && t < arrival) ?? []];
        if (corrections.Length > Mission.MostCorrections)
            throw table.Refuse("corrections_s", $"may have at most {Mission.MostCorrections} times");
        return corrections.Prepend(departure).Zip(corrections.Append(arrival)).Any(pair => pair.First >= pair.Second)
            ? throw table.Refuse("corrections_s", "must rise, from after the departure to before the arrival")
            : (departure, corrections);
    }

    /// <param name="table">[plan], one of [[legs]], or a retarget.</param>
    /// <param name="before">For a retarget, the plan before. What it leaves out stays as in that plan's first leg.</param>
    /// <param name="previous">For a later leg, the one that it follows.</param>
    private FlightPlan ReadLeg(Section table, FlightPlan? before, FlightPlan? previous)
    {
        // An event's own kind is "retarget".
        LegKind kind = before is null ? table.Choice<LegKind>("kind") ?? LegKind.Transfer : LegKind.Transfer;
        bool isAuto = kind == LegKind.Transfer
            && (table.Choice<Burns>("burns") is { } burns ? burns == Burns.Auto : before is { IsTimed: false });
        double start = previous?.Arrival ?? 0;
        double arrival = table.Number("arrival_s", Times) ?? before?.Arrival ?? throw table.Missing("arrival_s");
        if (arrival <= start) throw table.Refuse("arrival_s", Invariant($"must be after the leg begins, at {start} s"));
        if (arrival / period > MostCycles)
            throw table.Refuse("arrival_s", Invariant($"is over the limit of {MostCycles:0} cycles of {period} s"));

        FlightPlan leg = (before ?? new(0, 0, [])) with
        {
            Departure = start,
            Arrival = arrival,
            Corrections = [],
            Kind = kind,
            AutoBurns = isAuto,
            Legs = [],
        };
        if (isAuto && (before?.IsTimed ?? false)) leg = leg with { Revolutions = 0, CheapestBranch = false, Normal = default };
        if (!leg.IsTimed && !hasTarget) throw table.Refuse(isAuto ? "burns" : "kind", "needs a [target]");

        leg = leg.IsTimed ? ReadTimedTransfer(table, leg, before is { IsTimed: true } ? before : null) : leg;
        leg = LegReader.Read(table, leg, previous);
        return kind == LegKind.Transfer ? ReadAim(table, leg, isFirst: previous is null) : leg;
    }

    private static FlightPlan ReadTimedTransfer(Section table, FlightPlan leg, FlightPlan? before)
    {
        (double departure, double[] corrections) = ReadBurnTimes(table, before, leg.Departure, leg.Arrival);
        BranchChoice? branch = table.Choice<BranchChoice>("branch");
        return leg with
        {
            Departure = departure,
            Corrections = corrections,
            Revolutions = table.Count("revolutions", 0, 500) ?? leg.Revolutions,
            Branch = branch is null ? leg.Branch : branch == BranchChoice.HighEnergy ? Branch.HighEnergy : Branch.LowEnergy,
            CheapestBranch = branch is null ? leg.CheapestBranch : branch == BranchChoice.Cheapest,
            Normal = table.Vector("normal", double.MaxValue) ?? leg.Normal,
            LastBurn = table.Choice<Arrival>("last_burn") ?? leg.LastBurn,
        };
    }

    private TimelineEvent ReadEvent(Section table, FlightPlan plan)
    {
        var read = new TimelineEvent(
            table.RequiredNumber("at_s", Times), table.Choice<EventKind>("kind") ?? throw table.Missing("kind"));

        // The last burn goes on for a while after the time of arrival, but an event long after it would never happen.
        if (read.Time > 2 * plan.End) throw table.Refuse("at_s", Invariant($"is long after the arrival at {plan.End} s"));
        double usual = read.Kind == EventKind.Restart ? 0 : double.PositiveInfinity;
        if (read.Lasts) read = read with { Duration = table.Number("duration_s", Times) ?? usual };

        return read.Kind switch
        {
            EventKind.Retarget => read with { Plan = Retarget(table, plan, read.Time) },
            EventKind.BitFlip => read with { Bit = (uint)(table.Whole("bit", 0, uint.MaxValue) ?? throw table.Missing("bit")) },
            EventKind.Restart => read with { IsCold = table.Flag("cold") ?? false },
            EventKind.Go when !plan.Legs.Any(leg => leg.WaitsForGo) => throw table.Refuse("kind", "needs a leg with wait_for_go"),
            EventKind.WeakEngine => read with { ThrustShare = table.RequiredNumber("thrust_share", Bounds.UpTo(2)) },
            EventKind.TargetJump or EventKind.TargetOutage when !hasTarget => throw table.Refuse("kind", "needs a [target]"),
            EventKind.NavigationJump or EventKind.TargetJump => read with { Jump = ReadJump(table) },
            _ => read,
        };
    }

    private static State ReadJump(Section table)
    {
        Vec3? position = table.KiloVector("position_m", 1e9), velocity = table.KiloVector("velocity_m_s", 1e5);
        return position is null && velocity is null
            ? throw table.Missing("position_m", "velocity_m_s")
            : new(position ?? default, velocity ?? default);
    }

    private FlightPlan Retarget(Section table, FlightPlan before, double time)
    {
        FlightPlan plan = ReadLeg(table, before, null);
        if (table.Has("departure_s") && plan.Departure < time) throw table.Refuse("departure_s", "is before the event itself");
        return plan.Arrival > time ? plan : throw table.Refuse("arrival_s", "must be after the event itself");
    }

    private FlightPlan ReadAim(Section table, FlightPlan plan, bool isFirst)
    {
        Vec3? offset = table.KiloVector("offset_m", 1e9), point = table.Vector("aim_km", Quantities.Farthest);
        Vec3? velocity = table.Vector("aim_velocity_km_s", Quantities.Fastest);
        Vec3? overSurface = table.KiloVector("surface_velocity_m_s", 1e5);
        if (offset is not null && (point is not null || !hasTarget))
            throw table.Refuse("offset_m", "needs a [target], and cannot go with aim_km");
        if (point is not null && (!isFirst || !plan.IsTimed))
            throw table.Refuse("aim_km", "is for a mission of one transfer, with burns at given times");
        if (point is { Length: 0 }) throw table.Refuse("aim_km", "is the centre of the body");
        if (overSurface is not null && plan.LastBurn != Arrival.SurfaceVelocity)
            throw table.Refuse("surface_velocity_m_s", "needs last_burn = \"surface-velocity\"");

        point ??= offset is null ? plan.Point?.Position : null;
        if (point is null && velocity is not null) throw table.Refuse("aim_velocity_km_s", "needs aim_km");
        if (point is null && !hasTarget) throw table.Refuse("aim_km", "is needed, as the scenario has no [target]");

        velocity ??= plan.Point?.Velocity;
        if (point is not null && velocity is null && plan.LastBurn == Arrival.MatchTarget)
            throw table.Refuse("aim_km", "needs aim_velocity_km_s, or another last_burn");

        return plan with
        {
            Offset = offset ?? plan.Offset,
            Point = point is { } position ? new State(position, velocity ?? default) : null,
            SurfaceVelocity = overSurface ?? plan.SurfaceVelocity,
        };
    }
}
