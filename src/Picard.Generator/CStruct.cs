namespace Picard.Generator;

/// <summary>
/// A member of a C struct: a field, the flag of a nullable one, or (with no path) one that stands for no field.
/// </summary>
/// <param name="Name">Its name in C.</param>
/// <param name="Path">The fields that lead to it from the struct's record.</param>
/// <param name="IsFlag">Whether it says if the last of them is present.</param>
internal sealed record Slot(string Name, Field[] Path, bool IsFlag = false)
{
    public Field? Field => Path.LastOrDefault();

    public int Since { get; init; } = Path.Select(field => field.Since).DefaultIfEmpty(1).Max();

    public int Bytes => !IsFlag && Field?.Shape is Atom atom ? atom.Bytes : 4;

    /// <summary>The member of version 1 that it lies in, if that is one of the C structs that never grow.</summary>
    public Field? Within =>
        Since == 1 && Path is [.., var parent, _] && CStruct.Fixed.ContainsKey(parent.Shape.Name) ? parent : null;

    public bool IsReserved => Name.StartsWith("reserved", StringComparison.Ordinal);
}

/// <summary>The layout of a struct of picard.h: its members as released, then a block for each later version.</summary>
internal sealed record CStruct(string Name, Group Record, bool IsInput, Slot[] Slots)
{
    /// <summary>
    /// Records that version 1 holds as a struct of their own. What they gain later goes to the end of the outer struct.
    /// </summary>
    public static readonly Dictionary<string, string> Fixed =
        new() { ["Work"] = "picard_work", ["EngineCommand"] = "picard_engine_command" };

    private enum Filled { ByDefaults, WithZeros, ByLibrary }

    /// <summary>The versions in which it grew, and version 1.</summary>
    public int[] Versions => [.. Slots.Select(slot => slot.Since).Distinct()];

    /// <summary>The lists of members are those of version 1, and never change.</summary>
    public static CStruct[] All(Model model) =>
    [
        Lay(model, "forces", "ForcesSetup", Filled.ByDefaults,
            "gravity angle rate orientation polar_motion ballistic_m2_per_kg epoch sun moon"),
        Lay(model, "solver_settings", "SolverSetup", Filled.ByDefaults,
            "nodes workspaces tolerance zonal_steps draft_steps full_field_steps max_segments propagation_tolerance"),
        Lay(model, "cycle_settings", "CycleSetup", Filled.ByDefaults,
            "period nodes targeting thrust exhaust_speed dry_mass least_impulse size_error pointing_error max_navigation_age "
            + "min_altitude max_delta_v max_correction max_miss sigmas max_hold steady_within steady_cycles zonal_steps "
            + "draft_steps full_field_steps tolerance braking_throttle half_turn_cone trims reserved"),
        Lay(model, "bounds", "Bounds", Filled.ByLibrary, "bytes most_work"),
        Lay(model, "transfer", "Transfer", Filled.WithZeros,
            "from to flight_time start_time normal revolutions branch direction reserved"),
        Lay(model, "solution", "Solution", Filled.ByLibrary,
            "departure_velocity arrival_velocity miss lowest_radius sensitivity work rounds reserved"),
        Lay(model, "arc", "Arc", Filled.ByLibrary, "state time lowest_radius work"),
        Lay(model, "mission", "Mission", Filled.WithZeros,
            "target target_time offset departure_time arrival_time normal surface_velocity destination under_way revolutions "
            + "branch arrival reserved"),
        Lay(model, "navigation", "Navigation", Filled.WithZeros,
            "time state mass position_covariance velocity_covariance velocity_by_position_covariance target has_target reserved"),
        Lay(model, "telemetry", "Telemetry", Filled.ByLibrary,
            "time phase burn burn_index cancelled_burns refusals validated planned plan_status command velocity_to_gain ignition "
            + "cut_off coast_miss planned_miss lowest_altitude dispersed_miss dispersed_altitude work"),
    ];

    public int Size(int version) => 8 + Slots.Where(slot => slot.Since <= version).Sum(slot => slot.Bytes);

    private static CStruct Lay(Model model, string name, string type, Filled filled, string released)
    {
        Group record = model.Group(type);
        Slot[] all = [.. Flatten(record, [], "")];
        List<Slot> slots = [.. released.Split(' ').SelectMany(member => Released(all, member, name))];
        if (all.FirstOrDefault(slot => slot.Since == 1 && !slots.Contains(slot)) is { } stray)
            throw new DeclarationException($"{Dotted(stray)} is not in version 1: give it [Field(Since = {model.Latest})].");

        for (int version = 2; version <= model.Latest; version++)
        {
            List<Slot> block = [.. all.Where(slot => slot.Since == version).OrderBy(slot => slot.Bytes == 4)];
            if (filled != Filled.ByLibrary && block.Find(NeedsDefault) is { } needy)
            {
                if (filled == Filled.WithZeros && !needy.Path.Any(field => field.IsOptional))
                    throw new DeclarationException(
                        $"C fills picard_{name} with zeros: make {Dotted(needy)} nullable, or 0 by default.");
                if (filled == Filled.ByDefaults) block.Add(new($"filled_{version}", []) { Since = version });
            }

            // Only its size tells which members of an enumeration a caller knows, so a new member makes the struct grow too.
            bool gainedMember =
                all.Any(slot => slot.Field!.Shape is Choice choice && choice.Members.Any(m => m.Since == version));
            if (block.Count == 0 && gainedMember) block.Add(new($"reserved_{version}_size", []) { Since = version });
            if (block.Sum(slot => slot.Bytes) % 8 != 0) block.Add(new($"reserved_{version}", []) { Since = version });
            slots.AddRange(block);
        }

        return slots.GroupBy(slot => slot.Name).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new DeclarationException(
                $"picard_{name} would have {twice.Key} twice: give {Dotted(twice.Last())} another C name.")
            : new(name, record, filled != Filled.ByLibrary, [.. slots]);
    }

    private static bool NeedsDefault(Slot slot) => !slot.IsFlag && !slot.Field!.StartsAtZero;

    private static string Dotted(Slot slot) => string.Join('.', slot.Path.Select(field => field.Name));

    private static Slot[] Released(Slot[] all, string member, string name) => member == "reserved" ? [new(member, [])]
        : Array.FindAll(all, slot =>
            slot.Since == 1 && (slot.Within is { } outer ? Words.Snake(outer.Name) : slot.Name) == member)
            is [_, ..] found ? found
        : throw new DeclarationException($"picard_{name}.{member} was released, and no field of version 1 has that C name.");

    private static IEnumerable<Slot> Flatten(Group group, Field[] above, string prefix)
    {
        foreach (Field field in group.Fields)
        {
            Field[] path = [.. above, field];
            string own = Words.Snake(field.Name);
            if (field.IsOptional) yield return new(field.Text("Absent") ?? $"has_{prefix}{own}", path, IsFlag: true);

            IEnumerable<Slot> slots = field.Shape is Group inner
                ? Flatten(inner, path, prefix + (field.Text("C") ?? $"{own}_"))
                : [new(prefix + (field.Text("C") ?? own), path)];
            foreach (Slot slot in slots) yield return slot;
        }
    }
}
