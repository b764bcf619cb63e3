using System.Globalization;
using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Link;

namespace Picard.Simulation.Scenarios.Reading;

/// <summary>The epoch and the [truth] table: the body, how it turns, and what else pulls on a vehicle.</summary>
internal sealed class World
{
    private const double SecondsInCentury = 36525.0 * Epoch.SecondsPerDay;

    private readonly Section truth;
    private readonly Sources sources;
    private readonly GravityModel gravity;
    private readonly EarthOrientation orientation;

    /// <param name="root">The whole scenario.</param>
    /// <param name="sources">Its files.</param>
    /// <param name="usualEpoch">That of a vehicle's message, if there is one.</param>
    /// <param name="duration">About how long the flight lasts, in s.</param>
    public World(Section root, Sources sources, Epoch? usualEpoch, double duration)
    {
        (truth, this.sources) = (root.Table("truth"), sources);
        Epoch = ReadEpoch(root, usualEpoch);
        gravity = LoadGravity(truth, null);
        orientation = ReadOrientation();
        HasDrag = OfTheEarth("drag");

        var bodies = new ForceDescription
        {
            Epoch = Epoch.Centuries * SecondsInCentury,
            Sun = OfTheEarth("sun"),
            Moon = OfTheEarth("moon"),
        };
        Forces = new(gravity.Field, ReadRotation(duration)) { Description = bodies };
    }

    public Epoch Epoch { get; }

    public ForceModel Forces { get; }

    public bool HasDrag { get; }

    /// <summary>Brings a message to the epoch.</summary>
    public MessageFlight Messages => new(gravity.Field, orientation) { Warn = sources.Warn };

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
        };
        try
        {
            GravityModel model = GravityModel.Load(source, request);
            foreach (string warning in model.Warnings) sources.Warn(warning);
            return model;
        }
        catch (InputException error)
        {
            // The loader speaks of the command line's options.
            string cause =
                error.Message.Replace("--mu", "mu_km3_s2").Replace("--radius", "radius_km").Replace("--degree", "degree");
            throw table.Refuse(table.Has("gravity") ? "gravity" : "degree", $"cannot be used: {cause}");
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
        if (spin is null && !gravity.IsEarth)
            throw truth.Refuse("gravity", "is not a field of the Earth, so give the body's spin_rad_s");

        return spin is null && angle is null
            ? new EarthFrames(orientation).RotationModel(Frame.Gcrf, Epoch, duration)
            : new BodyRotation(angle ?? 0, spin ?? BodyRotation.EarthRate);
    }

    private bool OfTheEarth(string key) =>
        truth.Flag(key) == true && (gravity.IsEarth ? true : throw truth.Refuse(key, "is modelled about the Earth alone"));
}
