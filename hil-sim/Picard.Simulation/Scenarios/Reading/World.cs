using System.Globalization;
using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Link;
using Picard.Onboard.Numerics;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>The epoch and the [truth] table: the body, how it turns, and what else pulls on a vehicle.</summary>
internal sealed class World
{
    // In s. Tables start early for delayed sensors, and run on for a late last burn and for the orbit that the judge flies on.
    private const double Before = 3600, After = 2 * Epoch.SecondsPerDay;

    private readonly Section truth;
    private readonly Sources sources;
    private readonly GravityModel gravity;
    private readonly EarthOrientation orientation;
    private readonly ForceChoice choice;
    private readonly double latest;

    /// <param name="root">The whole scenario.</param>
    /// <param name="sources">Its files.</param>
    /// <param name="usualEpoch">That of a vehicle's message, if there is one.</param>
    /// <param name="duration">About how long the flight lasts, in s.</param>
    /// <param name="latest">The latest time that any of its plans names, in s.</param>
    public World(Section root, Sources sources, Epoch? usualEpoch, double duration, double latest)
    {
        (truth, this.sources, this.latest) = (root.Table("truth"), sources, latest);
        Epoch = ReadEpoch(root, usualEpoch);
        gravity = LoadGravity(truth, null);
        orientation = ReadOrientation();
        Bare = new(gravity.Field, ReadRotation(duration));
        choice = ForceReader.Read(truth, sources, gravity.Field.Mu, ForceChoice.None);
    }

    public Epoch Epoch { get; }

    /// <summary>The truth's field and its rotation.</summary>
    public ForceModel Bare { get; }

    /// <summary>The axes in which orbital elements count, if not the frame's own: the equator of the Moon or Mars.</summary>
    public Matrix3? Equator { get; private set; }

    /// <summary>The truth's forces besides the field.</summary>
    public ForceKinds Kinds => choice.Kinds;

    /// <summary>Brings a message to the epoch, under the truth's forces.</summary>
    public MessageFlight Messages(VehicleSurface vehicle) =>
        new(gravity.Field, orientation) { Forces = choice with { Vehicle = vehicle }, Warn = sources.Warn };

    /// <summary>The truth's drag and radiation pressure on a vehicle; null for none.</summary>
    public ForceDescription? Surface(VehicleSurface vehicle) =>
        Describe(choice with { Kinds = Kinds & (ForceKinds.Drag | ForceKinds.Radiation) }, vehicle) is { IsEmpty: false } forces
            ? forces
            : null;

    /// <summary>What pulls on all of the vehicles alike, with the tables for their surfaces too.</summary>
    public ForceModel Forces(VehicleSurface[] vehicles) => Bare with
    {
        Description = Describe(choice, new(0, 0)),
        Tables = Tables(choice, [.. vehicles.Select(vehicle => Describe(choice, vehicle))]),
    };

    /// <summary>The forces that [onboard] gives each vehicle, and the tables that they share.</summary>
    public (ForceDescription[] Forces, ForceTables? Tables) Onboard(Section onboard, double mu, VehicleSurface[] vehicles)
    {
        ForceChoice known = ForceReader.Read(onboard, sources, mu, choice);
        ForceDescription[] forces = [.. vehicles.Select(vehicle => Describe(known, vehicle, mu))];
        return (forces, Tables(known, forces));
    }

    /// <summary>The field that a table names; if it names none, the truth's.</summary>
    public GravityField OnboardField(Section onboard)
    {
        GravityField field = onboard.Has("gravity") ? LoadGravity(onboard, FlightSoftware.DefaultDegree).Field : gravity.Field;
        int most = Math.Min(field.Degree, FlightSoftware.DefaultDegree);
        return field.Truncate(onboard.Count("degree", 0, most) ?? most);
    }

    private static Epoch ReadEpoch(Section root, Epoch? usual)
    {
        Epoch epoch;
        try
        {
            epoch = root.Text("epoch") is { } text
                ? Epoch.Parse(text, TimeScale.Utc)
                : usual ?? Epoch.Parse("2026-01-01T00:00:00", TimeScale.Utc);
        }
        catch (FormatException error)
        {
            throw root.Refuse("epoch", $"is not a UTC date and time like 2026-03-01T12:00:00: {error.Message}");
        }

        return epoch.HasUtc && epoch.CanAdd(4 * PlanReader.Latest)
            ? epoch
            : throw root.Refuse("epoch", "must lie between 1972 and 2198");
    }

    private GravityModel LoadGravity(Section table, int? mostDegree)
    {
        string name = table.Text("gravity") ?? "egm96";
        string source = GravityModel.IsBuiltIn(name) ? name : sources.PathOf(table, "gravity")!;
        var request = new GravityRequest
        {
            Degree = table.Count("degree", 0, mostDegree ?? GravityField.MaxDegree),
            Mu = table.Number("mu_km3_s2", Bounds.Positive(1e12)),
            Radius = table.Number("radius_km", Bounds.Positive(1e6)),
            Epoch = DateTime.Parse(Epoch.ToString(TimeScale.Tai), CultureInfo.InvariantCulture),
            Names = new("degree", "mu_km3_s2", "radius_km"),
        };
        try
        {
            GravityModel model = GravityModel.Load(source, request);
            foreach (string warning in model.Warnings) sources.Warn(warning);
            return model;
        }
        catch (InputException error)
        {
            throw table.Refuse(table.Has("gravity") ? "gravity" : "degree", $"cannot be used: {error.Message}");
        }
    }

    private EarthOrientation ReadOrientation()
    {
        double? offset = truth.Number("ut1_utc_s", Bounds.Within(0.9));
        double[]? pole = truth.Numbers("pole_arcsec", Bounds.Within(0.9));
        if (pole is { Length: not 2 }) throw truth.Refuse("pole_arcsec", "needs 2 numbers");

        return sources.PathOf(truth, "eop") is not { } path
            ? EarthOrientation.Fixed(Epoch, offset ?? 0, pole?[0] ?? 0, pole?[1] ?? 0)
            : offset is null && pole is null ? EarthOrientation.Read(path)
            : throw truth.Refuse("eop", "cannot go with ut1_utc_s or pole_arcsec");
    }

    private BodyRotation ReadRotation(double duration)
    {
        double? spin = truth.Number("spin_rad_s", Bounds.Within(1)), angle = truth.Angle("meridian_deg", Bounds.Within(360));
        if (spin is null && gravity.Body?.Centre is (CentralBody.Moon or CentralBody.Mars) and var centre)
        {
            BodyRotation iau = IauRotation.Model(centre, Epoch, duration);
            Equator = iau.Orientation;
            return angle is null ? iau : iau with { Angle = angle.Value };
        }

        if (spin is null && !gravity.IsEarth)
            throw truth.Refuse("gravity", "is not a field of the Earth, the Moon or Mars, so give the body's spin_rad_s");

        return spin is null && angle is null
            ? new EarthFrames(orientation).RotationModel(Frame.Gcrf, Epoch, duration)
            : new BodyRotation(angle ?? 0, spin ?? BodyRotation.EarthRate);
    }

    private ForceDescription Describe(ForceChoice wanted, VehicleSurface vehicle, double? mu = null) =>
        wanted.Kinds == ForceKinds.None
            ? new()
            : wanted.Describe(ForceChoice.CentreOf(mu ?? gravity.Field.Mu), Epoch - Epoch.J2000, vehicle);

    private ForceTables? Tables(ForceChoice wanted, ForceDescription[] forces)
    {
        try
        {
            return wanted.Tables([.. forces.Select(each => each with { Epoch = each.Epoch - Before })], Before + latest + After);
        }
        catch (InputException error)
        {
            throw new InputException(
                error.File, 0,
                $"{error.Cause}; a scenario needs from an hour before its epoch to two days after its last arrival");
        }
    }
}
