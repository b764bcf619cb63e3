using Picard.Ground.Sampling;
using Picard.Ground.Settings;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Surveys;

/// <summary>A cloud as its file poses it.</summary>
/// <param name="Title">For the plot.</param>
/// <param name="Mean">At time 0.</param>
/// <param name="Errors">Independent errors of one standard deviation, in the inertial frame.</param>
/// <param name="Members">How many are drawn.</param>
/// <param name="Seed">With a member's number, it fixes that member.</param>
/// <param name="Duration">In s, of either sign.</param>
/// <param name="Theta0">Where the prime meridian stands at time 0, in rad.</param>
internal sealed record CloudSettings(string Title, State Mean, State[] Errors, int Members, long Seed, double Duration, double Theta0)
{
    public const int MostMembers = 10_000_000;

    private const int Size = 6;

    // In km and km/s.
    private const double WidestPosition = 1e6, WidestVelocity = 100;

    private enum Axes
    {
        Inertial,
        Rtn,
    }

    public static CloudSettings Parse(string text, string file, GravityField field)
    {
        Section root = TomlTree.Parse(text, file);
        State mean = OrbitTable.Read(root.RequiredTable("mean"), field);
        var settings = new CloudSettings(
            SurveyFile.Title(root, "Cloud"),
            mean,
            ReadErrors(root.RequiredTable("dispersion"), mean),
            root.Count("members", 1, MostMembers) ?? throw root.Missing("members"),
            root.Whole("seed", 0, long.MaxValue) ?? 1,
            root.RequiredNumber("duration", Bounds.Within(SurveyFile.LongestTime)),
            SurveyFile.Theta0(root));
        root.RefuseUnread();
        return settings;
    }

    /// <summary>A member at time 0. It does not depend on how many there are.</summary>
    public State Draw(int member)
    {
        var random = new SeededRandom((ulong)Seed, (ulong)member);
        (Vec3 position, Vec3 velocity) = Mean;
        foreach (State error in Errors)
        {
            double size = random.Normal();
            (position, velocity) = (position + size * error.Position, velocity + size * error.Velocity);
        }

        return new(position, velocity);
    }

    private static State[] ReadErrors(Section table, in State mean)
    {
        Matrix3 axes = table.Choice<Axes>("axes") == Axes.Rtn ? LocalAxes.Of(mean) : Matrix3.Identity;
        if (!axes.IsFinite) throw table.Refuse("axes", "cannot be rtn for motion along a line through the centre");

        bool hasSigmas = table.Has("position_sigma") | table.Has("velocity_sigma");
        if (table.Has("covariance") == hasSigmas)
        {
            throw hasSigmas
                ? table.Refuse("covariance", "cannot be given with position_sigma or velocity_sigma")
                : table.Missing("position_sigma, velocity_sigma or covariance");
        }

        Covariance covariance = hasSigmas
            ? new(Variances(table, "position_sigma", WidestPosition), Variances(table, "velocity_sigma", WidestVelocity))
            : ReadCovariance(table);
        var errors = new State[Size];
        return covariance.TryFactor(errors)
            ? [.. errors.Select(error => new State(axes.TransposeTimes(error.Position), axes.TransposeTimes(error.Velocity)))]
            : throw table.Refuse("covariance", "is not positive semidefinite; check the order of the entries, and give more digits");
    }

    private static Matrix3 Variances(Section table, string key, double widest)
    {
        (double x, double y, double z) = table.Vector(key, widest) ?? Vec3.Zero;
        if (Math.Min(x, Math.Min(y, z)) < 0) throw table.Refuse(key, "must not be below 0");
        return new(new(x * x, 0, 0), new(0, y * y, 0), new(0, 0, z * z));
    }

    private static Covariance ReadCovariance(Section table)
    {
        double[] lower = table.Numbers("covariance", Bounds.Within(WidestPosition * WidestPosition))!;
        if (lower.Length != Size * (Size + 1) / 2)
            throw table.Refuse("covariance", $"needs the 21 numbers of the lower triangle, row by row, not {lower.Length}");
        return new(Block(0, 0), Block(3, 3), Block(3, 0));

        double At(int i, int j) => i < j ? At(j, i) : lower[i * (i + 1) / 2 + j];
        Vec3 Row(int i, int j) => new(At(i, j), At(i, j + 1), At(i, j + 2));
        Matrix3 Block(int i, int j) => new(Row(i, j), Row(i + 1, j), Row(i + 2, j));
    }
}
