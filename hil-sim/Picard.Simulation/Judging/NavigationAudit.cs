using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Simulation.Judging;

/// <summary>Holds each report against the truth, and keeps those that were far outside the errors that they admit to.</summary>
internal sealed class NavigationAudit(SensorErrors errors)
{
    // A report is bad when an error is this many times its root mean square, and over a floor besides, in km and km/s. The
    // floor keeps a small bias on a perfect sensor from counting.
    private const double Deviations = 5, LeastPosition = 0.1, LeastVelocity = 1e-4;

    private readonly Noise targetSigma = errors.TargetTotal;
    private readonly List<(double Time, Noise Error)> bad = [];

    /// <summary>Notes the report that a cycle was given.</summary>
    public void Add(double time, in Navigation report, in Navigation truth)
    {
        Add(time, report.State, truth.State, new(Spread(report.Covariance.Position), Spread(report.Covariance.Velocity)));
        if (report.Target is { } seen && truth.Target is { } target)
            Add(time, seen, target, new(Math.Sqrt(3) * targetSigma.Position, Math.Sqrt(3) * targetSigma.Velocity));
    }

    /// <summary>The largest errors of the bad reports between two times; null if there was none.</summary>
    public Noise? WorstBetween(double from, double to)
    {
        Noise[] found = [.. bad.Where(report => report.Time >= from && report.Time <= to).Select(report => report.Error)];
        return found is [] ? null : new(found.Max(error => error.Position), found.Max(error => error.Velocity));
    }

    private static double Spread(in Matrix3 covariance) => Math.Sqrt(covariance.X.X + covariance.Y.Y + covariance.Z.Z);

    private void Add(double time, in State seen, in State truth, Noise admitted)
    {
        var error = new Noise((seen.Position - truth.Position).Length, (seen.Velocity - truth.Velocity).Length);
        bool isBad = error.Position > Deviations * admitted.Position + LeastPosition
            || error.Velocity > Deviations * admitted.Velocity + LeastVelocity;
        if (isBad && seen.IsFinite) bad.Add((time, error));
    }
}
