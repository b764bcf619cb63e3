using Picard.Ground.Ccsds;
using Picard.Ground.Gravity;
using Picard.Ground.Sampling;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Surveys;

/// <summary>The normal distribution from which a <see cref="Cloud"/> is drawn, and how long it flies.</summary>
/// <param name="Mean">At time 0, in km and km/s.</param>
/// <param name="Covariance">In the inertial frame, unless <see cref="IsRtn"/>.</param>
/// <param name="Members">How many are drawn, from 1 to ten million.</param>
/// <param name="Duration">In s, of either sign.</param>
public sealed record CloudSettings(State Mean, Covariance Covariance, int Members, double Duration)
{
    /// <summary>Of a state.</summary>
    internal const int Size = 6;

    private const int MostMembers = 10_000_000;

    // In km and km/s.
    private const double WidestPosition = 1e6, WidestVelocity = 100;

    private static readonly Bounds Durations = Bounds.Within(Survey.LongestTime);

    private enum Axes
    {
        Inertial,
        Rtn,
    }

    /// <summary>Whether the covariance is along the mean's radial, transverse and normal axes, taken as not turning.</summary>
    public bool IsRtn { get; init; }

    /// <summary>With a member's number, it fixes that member, however many there are.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Where the prime meridian stands at time 0, in rad; within one turn of 0.</summary>
    public double Theta0 { get; init; }

    /// <summary>The date at time 0. With it, the states are in the GCRF, and the body turns as the real one does.</summary>
    public Epoch? Epoch { get; init; }

    /// <summary>A message in place of <see cref="Mean"/>, which is then not used. It needs an <see cref="Epoch"/>.</summary>
    public OrbitMessage? MeanMessage { get; init; }

    /// <summary>Whether that message, an OPM of that epoch, gives the covariance too.</summary>
    public bool UsesMessageCovariance { get; init; }

    /// <summary>For the plot.</summary>
    public string? Title { get; init; }

    /// <summary>Reads a TOML file of version 1. The field turns its orbital elements into a state.</summary>
    /// <exception cref="InputException">The file is unusable, or has a key that is unknown or out of its range.</exception>
    public static CloudSettings Read(string path, GravityField field) => Parse(TextFile.ReadAll(path), path, field);

    internal static CloudSettings Parse(string text, string file, GravityField field) => Of(new(text, file, "mean"), field);

    internal static CloudSettings Of(SurveyFile file, GravityField field)
    {
        Section root = file.Root;
        bool isOwn = file.MessageOf("mean") is ParameterMessage { Covariance: not null } && !root.Has("dispersion");
        Section dispersion = isOwn ? root.Table("dispersion") : root.RequiredTable("dispersion");
        var settings = new CloudSettings(
            file.StateOf("mean", field),
            isOwn ? default : ReadCovariance(dispersion),
            root.Count("members", 1, MostMembers) ?? throw root.Missing("members"),
            root.RequiredNumber("duration", Durations))
        {
            IsRtn = dispersion.Choice<Axes>("axes") == Axes.Rtn,
            Seed = root.Whole("seed", 0, long.MaxValue) ?? 1,
            Theta0 = root.Number("theta0", Survey.Angles) ?? 0,
            Title = Survey.Title(root),
            Epoch = file.Epoch,
            MeanMessage = file.MessageOf("mean"),
            UsesMessageCovariance = isOwn,
        };
        root.RefuseUnread();
        (settings with { IsRtn = settings is { IsRtn: true, MeanMessage: null } }).Errors(dispersion.Refuse);
        return settings;
    }

    internal SurveyWorld WorldIn(GravityModel gravity, SurveyOptions options)
    {
        Survey.Require(nameof(Duration), Duration, Durations);
        Survey.Require(nameof(Theta0), Theta0, Survey.Angles);
        return new(gravity, options, Epoch, Theta0, Duration);
    }

    /// <summary>The same settings, with the mean and any covariance that the message gives at time 0, in the GCRF.</summary>
    internal CloudSettings Resolved(SurveyWorld world)
    {
        if (MeanMessage is not { } message) return this;
        if (world.Flight is not { } flight || Epoch is not { } epoch) throw new InputException("a message needs an Epoch");

        CloudSettings settings = this with { Mean = flight.StateAt(message, epoch) };
        if (!UsesMessageCovariance) return settings;
        if (message is not ParameterMessage { Covariance: { } given } own || given.Epoch != epoch)
            throw new InputException(message.Source, $"has no covariance at {epoch}; leave out epoch, or give [dispersion]");

        bool isRtn = given.FrameName?.ToUpperInvariant() is "RTN" or "RSW" or "RIC" or "QSW";
        Metadata axes = own.Metadata with { FrameName = isRtn ? "GCRF" : given.FrameName ?? own.Metadata.FrameName };

        // A change of frame is linear, so the images of the six unit states are the columns of its matrix.
        double[][] columns = [.. Enumerable.Range(0, Size).Select(k =>
        {
            Vec3 unit = k % 3 == 0 ? Vec3.UnitX : k % 3 == 1 ? Vec3.UnitY : Vec3.UnitZ;
            (Vec3 r, Vec3 v) = flight.FramesOf(message).ToGcrf(axes, epoch, k < 3 ? new(unit, default) : new(default, unit));
            return new[] { r.X, r.Y, r.Z, v.X, v.Y, v.Z };
        })];
        return settings with
        {
            IsRtn = isRtn,
            Covariance = CovarianceOf((i, j) => Enumerable.Range(0, Size * Size).Sum(k =>
                columns[k / Size][Math.Min(i, j)] * Entry(
                    given.LowerTriangle, k / Size, k % Size) * columns[k % Size][Math.Max(i, j)])),
        };
    }

    /// <summary>The covariance with the given entry in each row and column.</summary>
    internal static Covariance CovarianceOf(Func<int, int, double> at)
    {
        return new(Block(0, 0), Block(3, 3), Block(3, 0));

        Vec3 Row(int i, int j) => new(at(i, j), at(i, j + 1), at(i, j + 2));
        Matrix3 Block(int i, int j) => new(Row(i, j), Row(i + 1, j), Row(i + 2, j));
    }

    /// <summary>Checks every setting, and gives independent errors of one standard deviation, in the inertial frame.</summary>
    internal State[] CheckedErrors(GravityField field)
    {
        Survey.Require(nameof(Mean), Mean, field);
        Survey.Require(nameof(Members), Members, new Bounds(1, MostMembers));
        return Errors((key, cause) => new InputException($"the {key} {cause}"));
    }

    /// <summary>A member at time 0.</summary>
    internal State Draw(int member, State[] errors)
    {
        var random = new SeededRandom((ulong)Seed, (ulong)member);
        (Vec3 position, Vec3 velocity) = Mean;
        foreach (State error in errors)
        {
            double size = random.Normal();
            (position, velocity) = (position + size * error.Position, velocity + size * error.Velocity);
        }

        return new(position, velocity);
    }

    private State[] Errors(Func<string, string, InputException> refuse)
    {
        Matrix3 axes = IsRtn ? new RicFrame(Mean).Axes : Matrix3.Identity;
        if (!axes.IsFinite) throw refuse("axes", "cannot be rtn for motion along a line through the centre");

        var errors = new State[Size];
        return Covariance.TryFactor(errors)
            ? [.. errors.Select(error => new State(axes.TransposeTimes(error.Position), axes.TransposeTimes(error.Velocity)))]
            : throw refuse("covariance", "is not positive semidefinite; check the order of the entries, and give more digits");
    }

    private static Covariance ReadCovariance(Section table)
    {
        bool hasSigmas = table.Has("position_sigma") | table.Has("velocity_sigma");
        if (table.Numbers("covariance", Bounds.Within(WidestPosition * WidestPosition)) is not { } lower)
        {
            return hasSigmas
                ? new(Variances(table, "position_sigma", WidestPosition), Variances(table, "velocity_sigma", WidestVelocity))
                : throw table.Missing("position_sigma", "velocity_sigma", "covariance");
        }

        if (hasSigmas) throw table.Refuse("covariance", "cannot be given with position_sigma or velocity_sigma");
        return lower.Length == Size * (Size + 1) / 2
            ? CovarianceOf((i, j) => Entry(lower, i, j))
            : throw table.Refuse("covariance", $"needs the 21 numbers of the lower triangle, row by row, not {lower.Length}");
    }

    private static double Entry(IReadOnlyList<double> lower, int i, int j) =>
        i < j ? lower[j * (j + 1) / 2 + i] : lower[i * (i + 1) / 2 + j];

    private static Matrix3 Variances(Section table, string key, double widest)
    {
        (double x, double y, double z) = table.Vector(key, widest) ?? Vec3.Zero;
        if (Math.Min(x, Math.Min(y, z)) < 0) throw table.Refuse(key, "must not be below 0");
        return new(new(x * x, 0, 0), new(0, y * y, 0), new(0, 0, z * z));
    }
}
