using Picard.Ground.Ccsds;
using Picard.Ground.Perturbations;
using Picard.Ground.Settings;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Ground.Toml;
using Picard.Onboard.Orbits;
using Picard.Simulation.Truth;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>Reads [chaser] or [target]: an orbit as a state, as elements or from a CCSDS message, and its areas.</summary>
internal sealed class VehicleReader
{
    private const double UsualDragCoefficient = 2.2, UsualRadiationCoefficient = 1.3;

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

    /// <summary>The vehicle's areas over its mass, once it has been read; 0 where it has none.</summary>
    public VehicleSurface Surface { get; private set; }

    /// <param name="world">The truth.</param>
    /// <param name="usualName">For a vehicle that has none.</param>
    /// <param name="needsMass">Whether it burns, or the onboard model gives it drag or radiation pressure.</param>
    public Spacecraft Read(World world, string usualName, bool needsMass)
    {
        SpacecraftParameters given = (message as ParameterMessage)?.Spacecraft ?? default;
        double drag = Area("drag", given.DragArea, given.DragCoefficient ?? UsualDragCoefficient);
        double light = Area("radiation", given.RadiationArea, given.RadiationCoefficient ?? UsualRadiationCoefficient);
        bool isPushed =
            (world.Kinds.HasFlag(ForceKinds.Drag) && drag > 0) || (world.Kinds.HasFlag(ForceKinds.Radiation) && light > 0);
        double mass = table.Number("mass_kg", new(1e-3, 1e9)) ?? (given.Mass > 0 ? given.Mass : null)
            ?? (needsMass || isPushed ? throw table.Missing("mass_kg") : 1);
        Surface = new(drag / mass, light / mass);

        string name = table.Text("name") ?? message?.First.Metadata.ObjectName ?? usualName;
        if (string.IsNullOrWhiteSpace(name)) throw table.Refuse("name", "is empty");
        return new(name, ReadOrbit(world), mass, world.Surface(Surface));
    }

    // The coefficient times the area, in m^2.
    private double Area(string kind, double? usualArea, double usualCoefficient) =>
        (table.Number($"{kind}_coefficient", Bounds.UpTo(10)) ?? usualCoefficient)
        * (table.Number($"{kind}_area_m2", Bounds.UpTo(1e6)) ?? usualArea ?? 0);

    private State ReadOrbit(World world)
    {
        string[] forms = ["message", "position", "semi_major_axis"], given = [.. forms.Where(table.Has)];
        if (given.Length == 0) throw table.Missing(forms);
        if (given.Length > 1) throw table.Refuse(given[1], $"cannot go with {given[0]}: give the orbit once");

        State state = message is null ? OrbitTable.Read(table, world.Bare.Gravity) : FromMessage(message, world);
        if (given[0] == "semi_major_axis" && world.Equator is { } equator)
            state = new(equator.TransposeTimes(state.Position), equator.TransposeTimes(state.Velocity));
        if (state.Position.Length <= world.Bare.Gravity.Radius)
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
            return world.Messages(Surface).StateAt(source, world.Epoch);
        }
        catch (InputException error)
        {
            throw table.Refuse("message", $"cannot be used: {error.Message}");
        }
    }
}
