using Picard.Ground.Ccsds;
using Picard.Ground.Settings;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Reads [chaser] or [target]: an orbit as a state, as elements or from a CCSDS message, and what drag needs.</summary>
internal sealed class VehicleReader
{
    private const double UsualDragCoefficient = 2.2;

    private readonly Section table;
    private readonly Action<string> warn;
    private readonly OrbitMessage? message;

    public VehicleReader(Section table, Sources sources)
    {
        (this.table, warn) = (table, sources.Warn);
        message = sources.PathOf(table, "message") is { } path ? OrbitMessage.Read(path) : null;
        foreach (string warning in message?.Warnings ?? []) warn(warning);
    }

    /// <summary>The first epoch of the vehicle's message, if it has one.</summary>
    public Epoch? Epoch => message?.First.Epoch;

    public Spacecraft Read(World world, string usualName, bool burns)
    {
        State state = ReadOrbit(world);
        SpacecraftParameters given = (message as ParameterMessage)?.Spacecraft ?? default;
        double area = table.Number("drag_area_m2", Bounds.UpTo(1e6)) ?? given.DragArea ?? 0;
        double coefficient = table.Number("drag_coefficient", Bounds.UpTo(10)) ?? given.DragCoefficient ?? UsualDragCoefficient;
        bool dragged = world.HasDrag && area * coefficient > 0;
        double mass = table.Number("mass_kg", new(1e-3, 1e9)) ?? (given.Mass > 0 ? given.Mass : null)
            ?? (burns || dragged ? throw table.Missing("mass_kg") : 1);

        string name = table.Text("name") ?? message?.First.Metadata.ObjectName ?? usualName;
        if (string.IsNullOrWhiteSpace(name)) throw table.Refuse("name", "is empty");
        return new(name, state, mass, dragged ? new ForceDescription { BallisticM2PerKg = coefficient * area / mass } : null);
    }

    private State ReadOrbit(World world)
    {
        string[] forms = ["message", "position", "semi_major_axis"], given = [.. forms.Where(table.Has)];
        if (given.Length == 0) throw table.Missing(forms);
        if (given.Length > 1) throw table.Refuse(given[1], $"cannot go with {given[0]}: give the orbit once");

        State state = message is null ? OrbitTable.Read(table, world.Forces.Gravity) : FromMessage(message, world);
        if (state.Position.Length <= world.Forces.Gravity.Radius)
            throw table.Refuse(given[0], "puts the vehicle below the surface");
        return state.Position.Cross(state.Velocity).Length > 0
            ? state
            : throw table.Refuse(given[0], "gives motion along a line, which has no orbit plane");
    }

    private State FromMessage(OrbitMessage source, World world)
    {
        if (source is EphemerisMessage ephemeris && ephemeris.Segments.Skip(1).Any(later => later.Span.Start > world.Epoch))
            warn($"{source.Source}: only its state at {world.Epoch} is used; a manoeuvre between later segments is not flown");

        try
        {
            return world.Messages.StateAt(source, world.Epoch);
        }
        catch (InputException error)
        {
            throw table.Refuse("message", $"cannot be used: {error.Message}");
        }
    }
}
