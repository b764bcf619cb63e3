using System.Runtime.InteropServices;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>A distance in km and a speed in km/s: the size of an error of a state.</summary>
internal readonly record struct StateSize(double Position, double Velocity);

/// <summary>How reports are screened and used.</summary>
/// <param name="Bypass">Whether a report that passes the gate replaces the estimate, as it comes from a filter already.</param>
/// <param name="Gate">In standard deviations.</param>
/// <param name="Harmless">A difference that is too small to matter, and so is never doubted.</param>
/// <param name="Acceleration">The most that the force model may leave out, in km/s^2.</param>
/// <param name="Persistence">How long reports must agree with one another to overrule a track, in s.</param>
/// <param name="ExhaustSpeed">In km/s.</param>
/// <param name="SizeError">The standard deviation of a pulse's size, as a share of it.</param>
/// <param name="PointingError">And of its direction, in rad.</param>
internal readonly record struct FilterSettings(
    bool Bypass, double Gate, StateSize Harmless, double Acceleration, double Persistence,
    double ExhaustSpeed, double SizeError, double PointingError);

/// <summary>Reports that the gate has turned away, and that agree with the first of them.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Rival
{
    /// <summary>The first report, propagated to the estimate's time.</summary>
    public State State;

    public double Since, Last;

    public int Reports;

    /// <summary>How far the last of them was from the track, in standard deviations.</summary>
    public double Distance;
}

/// <summary>What is known of one craft, and how well reports have borne it out.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Track
{
    // A new track's reports may scatter this much beyond their covariance, which a caller may have left at zero.
    private const double MostPositionScatter = 0.1, MostVelocityScatter = 0.001;

    // The scatter allowed is this multiple of a surprising innovation, and each report leaves this share of it.
    private const double ScatterMargin = 4, ScatterMemory = 0.85;

    // A track that has been borne out is overruled by no fewer reports than this.
    private const int ManyReports = 5;

    public State State;

    public bool Exists;

    /// <summary>The reports that passed the gate. With none, the state is the mission's, and is taken as exact.</summary>
    public int Reports;

    /// <summary>The times of the first and the last of them.</summary>
    public double Since, Last;

    public StateSize Scatter;

    /// <summary>The variance of position that averaging cannot remove, in km^2.</summary>
    public double LastingVariance;

    public Rival Rival;

    public static Track From(in State state, double time, int reports) => new()
    {
        State = state,
        Exists = true,
        Reports = reports,
        Since = time,
        Last = time,
        Scatter = new(MostPositionScatter, MostVelocityScatter),
    };

    /// <summary>Whether a report of this time has been judged already.</summary>
    public readonly bool HasJudged(double time) => (Reports > 0 && time <= Last) || (Rival.Reports > 0 && time <= Rival.Last);

    /// <summary>
    /// One or two stray reports are forgotten when they are stale. More that agree leave doubt until it is settled.
    /// </summary>
    public readonly bool IsInDoubt(double time, double maxAge) =>
        Rival.Reports > 2 || (Rival.Reports > 0 && time - Rival.Last <= maxAge);

    /// <summary>How far a sound report may be from a state that has coasted for a time, beyond what covariances say.</summary>
    public readonly StateSize Slack(double coasted, in FilterSettings settings)
    {
        // A steady acceleration along the track moves an orbit by up to 3/2 a t^2.
        double velocity = settings.Harmless.Velocity + Scatter.Velocity, gained = settings.Acceleration * coasted;
        return new(settings.Harmless.Position + Scatter.Position + (velocity + 1.5 * gained) * coasted, velocity + gained);
    }

    /// <summary>Takes note of a report that passed the gate.</summary>
    /// <param name="time">The report's.</param>
    /// <param name="surprise">Its innovation, if neither the covariances nor a pulse explain that; otherwise zero.</param>
    public void Confirm(double time, in State surprise)
    {
        Scatter = new(
            Math.Clamp(ScatterMargin * surprise.Position.Length, ScatterMemory * Scatter.Position, MostPositionScatter),
            Math.Clamp(ScatterMargin * surprise.Velocity.Length, ScatterMemory * Scatter.Velocity, MostVelocityScatter));
        if (Reports == 0) Since = time;
        Reports = Math.Min(Reports + 1, short.MaxValue);
        Last = time;
        Rival = default;
    }

    /// <summary>Takes note of a report that the gate turned away, and says whether its like now overrule the track.</summary>
    public bool Dispute(double time, in State report, in Covariance noise, double distance, in FilterSettings settings)
    {
        if (Rival.Reports == 0 || !AgreesWithRival(time, in report, noise.Sigmas, in settings))
            Rival = new() { State = report, Since = time };
        Rival.Reports = Math.Min(Rival.Reports + 1, short.MaxValue);
        Rival.Last = time;
        Rival.Distance = distance;

        // A young track may itself be the glitch, so it yields to reports that have lasted longer than it has.
        bool areMany = Rival.Reports >= Math.Min(ManyReports, Reports + 3);
        bool haveLasted = time - Rival.Since >= Math.Min(settings.Persistence, Last - Since);
        return areMany && haveLasted;
    }

    // A false offset does not move as an orbit does, so a large one soon fails this even though it is steady.
    private readonly bool AgreesWithRival(double time, in State report, StateSize sigmas, in FilterSettings settings)
    {
        double coasted = time - Rival.Since, noise = settings.Gate * Math.Sqrt(2);
        StateSize slack = Slack(coasted, in settings);
        State difference = report.Plus(-1, in Rival.State);
        return difference.Position.Length <= slack.Position + noise * (sigmas.Position + coasted * sigmas.Velocity)
            && difference.Velocity.Length <= slack.Velocity + noise * sigmas.Velocity;
    }
}
