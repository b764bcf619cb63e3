using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Perturbations;

/// <summary>The forces besides the central body's field, by name.</summary>
[Flags]
public enum ForceKinds
{
    /// <summary>Gravity alone.</summary>
    None = 0,

    /// <summary>The Sun's pull.</summary>
    Sun = 1,

    /// <summary>The Moon's pull, about the Earth.</summary>
    Moon = 2,

    /// <summary>The Earth's pull, about the Moon or Mars.</summary>
    Earth = 4,

    /// <summary>Drag.</summary>
    Drag = 8,

    /// <summary>Radiation pressure, with the central body's shadow.</summary>
    Radiation = 16,

    /// <summary>Every force that the central body has, and that enough is known of the vehicle to compute.</summary>
    All = 32,
}

/// <summary>
/// Which forces to fly, and the data for them. It fills a <see cref="ForceDescription"/> and cuts its <see cref="ForceTables"/>,
/// alike for tables, messages, surveys and scenarios.
/// </summary>
/// <param name="Kinds">The forces.</param>
public sealed record ForceChoice(ForceKinds Kinds)
{
    /// <summary>Gravity alone.</summary>
    public static ForceChoice None { get; } = new(ForceKinds.None);

    /// <summary>The third bodies' paths; null for the built-in series.</summary>
    public JplEphemeris? Ephemeris { get; init; }

    /// <summary>
    /// A density table. Without one, the air is NRLMSISE-00 if its indices are given, and else the standard atmosphere.
    /// </summary>
    public DensityProfile? Density { get; init; }

    /// <summary>NRLMSISE-00's indices by day.</summary>
    public SpaceWeather? Weather { get; init; }

    /// <summary>Fixed indices, if there is no <see cref="Weather"/>.</summary>
    public SolarActivity? Activity { get; init; }

    /// <summary>Multiplies the density.</summary>
    public double DensityScale { get; init; } = 1;

    /// <summary>The vehicle that is flown, or that burns. What is set here goes before a message's own values.</summary>
    public VehicleSurface Vehicle { get; init; }

    /// <summary>The same for the target of a transfer or a porkchop.</summary>
    public VehicleSurface Target { get; init; }

    /// <summary>Hears what is assumed or left out. It may hear the same thing often, and on any thread.</summary>
    public Action<string> Warn { get; init; } = _ => { };

    /// <summary>Adds the forces to a field whose frame has the axes of the ICRF.</summary>
    /// <param name="gravity">The field of the Earth, the Moon or Mars, and its rotation.</param>
    /// <param name="start">Time 0 on the force model's clock.</param>
    /// <param name="duration">How far from there the tables must reach, in s, of either sign.</param>
    /// <exception cref="InputException">
    /// A force does not apply, lacks a value of the vehicle's, or its file lacks a date.
    /// </exception>
    public ForceModel AddTo(in ForceModel gravity, Epoch start, double duration) =>
        AddTo(in gravity, start - Epoch.J2000, duration, Vehicle, axes: null);

    /// <summary>The body that a field belongs to.</summary>
    internal static CentralBody CentreOf(double mu) => KnownBody.Of(mu)?.Centre ?? throw new InputException(
        $"other forces are modelled about the Earth, the Moon and Mars, but this field's mu is {NumberText.Format(mu)} km^3/s^2");

    /// <summary>
    /// The same from a date in seconds of TT from J2000, in a frame that <paramref name="axes"/> turn the ICRF into.
    /// </summary>
    internal ForceModel AddTo(in ForceModel gravity, double date, double duration, VehicleSurface vehicle, Matrix3? axes)
    {
        if (Kinds == ForceKinds.None) return gravity;

        ForceDescription description = Describe(CentreOf(gravity.Gravity.Mu), date, vehicle);
        if (axes is not null) description = description with { Ephemeris = EphemerisSource.Table };
        ForceModel forces = gravity with { Description = description, Tables = Tables([description], duration, axes) };
        return forces.Fault is { } fault ? throw new InputException(fault) : forces;
    }

    /// <summary>The forces that a body has.</summary>
    internal ForceKinds About(CentralBody centre) => ForceKinds.Sun | ForceKinds.Radiation
        | (centre == CentralBody.Earth ? ForceKinds.Moon : ForceKinds.Earth)
        | (centre == CentralBody.Earth || Density is not null ? ForceKinds.Drag : ForceKinds.None);

    /// <summary>The forces that act on a vehicle, with <see cref="ForceKinds.All"/> spelt out.</summary>
    internal ForceKinds Acting(CentralBody centre, VehicleSurface vehicle)
    {
        ForceKinds unknown = (vehicle.BallisticM2PerKg is null ? ForceKinds.Drag : ForceKinds.None)
            | (vehicle.RadiationM2PerKg is null ? ForceKinds.Radiation : ForceKinds.None);
        return (Kinds & ~ForceKinds.All) | (Kinds.HasFlag(ForceKinds.All) ? About(centre) & ~unknown : ForceKinds.None);
    }

    /// <summary>One vehicle's forces, with the clock at 0 on a date in seconds of TT from J2000.</summary>
    internal ForceDescription Describe(CentralBody centre, double date, VehicleSurface vehicle, bool isTarget = false)
    {
        ForceKinds kinds = Acting(centre, vehicle), foreign = kinds & ~About(centre);
        string body = KnownBody.Of(centre).Name, option = isTarget ? "--target-" : "--";
        if (foreign.HasFlag(ForceKinds.Drag)) throw new InputException($"drag about {body} needs a density table");
        if (foreign != ForceKinds.None)
            throw new InputException($"{Words.Of(foreign)} is not a third body about {body}");

        double Need(ForceKinds kind, double? value, string keys, string name)
        {
            if (value is not null) return kinds.HasFlag(kind) ? value.Value : 0;

            string cause = $"needs the {(isTarget ? "target" : "vehicle")}'s {option}{name}, or MASS, {keys} in an OPM";
            if (kinds.HasFlag(kind)) throw new InputException($"{Words.Of(kind)} {cause}");
            if (Kinds.HasFlag(ForceKinds.All) && About(centre).HasFlag(kind)) Warn($"{Words.Of(kind)} is left out: it {cause}");
            return 0;
        }

        var description = new ForceDescription
        {
            Centre = centre,
            Epoch = date,
            Sun = kinds.HasFlag(ForceKinds.Sun),
            Moon = kinds.HasFlag(ForceKinds.Moon),
            Earth = kinds.HasFlag(ForceKinds.Earth),
            Ephemeris = Ephemeris is null ? EphemerisSource.Series : EphemerisSource.Table,
            BallisticM2PerKg = Need(ForceKinds.Drag, vehicle.BallisticM2PerKg, "DRAG_AREA and DRAG_COEFF", "ballistic"),
            RadiationM2PerKg =
                Need(ForceKinds.Radiation, vehicle.RadiationM2PerKg, "SOLAR_RAD_AREA and SOLAR_RAD_COEFF", "radiation"),
            Density = DensityModel,
            DensityScale = DensityScale,
        };
        return Activity is { } given
            ? description with { F107 = given.F107, F107Mean = given.F107Mean, Ap = given.Ap }
            : description;
    }

    /// <summary>
    /// What descriptions of one centre and epoch ask for, from time 0 for a duration; null if they ask for nothing.
    /// </summary>
    internal ForceTables? Tables(ForceDescription[] descriptions, double duration, Matrix3? axes = null)
    {
        bool hasAir = descriptions.Any(each => each.BallisticM2PerKg > 0);
        bool hasBodies = descriptions.Any(each =>
            each.Ephemeris == EphemerisSource.Table && (each.Sun || each.Moon || each.Earth || each.RadiationM2PerKg > 0));
        bool hasDensity = hasAir && DensityModel == DensityModel.Table;
        bool hasWeather = hasAir && DensityModel == DensityModel.Nrlmsise00Daily;
        if (!(hasBodies || hasDensity || hasWeather)) return null;

        var cutter = new TableCutter(descriptions[0].Epoch, duration);
        if (hasBodies) cutter.AddEphemeris(Ephemeris, descriptions[0].Centre, axes);
        if (hasWeather) cutter.AddWeather(Weather!, Warn);
        if (hasDensity) Density!.AddTo(cutter.Builder);
        return cutter.Builder.Build();
    }

    /// <summary>The forces and their data in words, for a comment or a caption.</summary>
    internal string Account(ForceKinds acting)
    {
        string air = DensityModel switch
        {
            DensityModel.Table => Density!.Name,
            DensityModel.Nrlmsise00Daily => $"NRLMSISE-00 with {Weather!.Name}",
            DensityModel.Nrlmsise00 =>
                FormattableString.Invariant($"NRLMSISE-00 at F10.7 {Activity?.F107} and Ap {Activity?.Ap}"),
            _ => "the standard atmosphere",
        };
        string scale = DensityScale == 1 ? "" : $" times {NumberText.Format(DensityScale)}";
        string source = Ephemeris is null || acting == ForceKinds.Drag ? "" : $"; ephemeris {Ephemeris.Name}";
        IEnumerable<string> names =
            Each(acting).Select(kind => kind == ForceKinds.Drag ? $"drag in {air}{scale}" : Words.Of(kind));
        return acting == ForceKinds.None ? "no other force" : InputException.Printable(string.Join(", ", names) + source);
    }

    /// <summary>The single forces in a set.</summary>
    internal static IEnumerable<ForceKinds> Each(ForceKinds kinds) =>
        Enum.GetValues<ForceKinds>().Where(kind => kind != ForceKinds.None && kinds.HasFlag(kind));

    private DensityModel DensityModel =>
        Density is not null ? DensityModel.Table
        : Weather is not null ? DensityModel.Nrlmsise00Daily
        : Activity is not null ? DensityModel.Nrlmsise00
        : DensityModel.Standard;
}
