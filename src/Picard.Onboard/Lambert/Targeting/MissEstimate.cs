using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>What each approximation of a round adds to the miss, in km.</summary>
/// <param name="Iteration">The last Newton step and the last Picard pass fall short of converging.</param>
/// <param name="Staleness">The arc has moved from where the field was sampled.</param>
/// <param name="Mesh">The nodes and the samples do not resolve the shortest waves.</param>
/// <param name="Model">Degrees were left out, and some were summed in floats.</param>
/// <param name="Rounding">Doubles round too, which no more work can mend.</param>
internal readonly record struct MissEstimate(double Iteration, double Staleness, double Mesh, double Model, double Rounding)
{
    /// <summary>The last four have unrelated causes, so their squares add.</summary>
    public double Total => Iteration + Math.Sqrt(Staleness * Staleness + Mesh * Mesh + Model * Model + Rounding * Rounding);

    /// <summary>
    /// The estimate for an inspected mesh and the Newton step that followed. Errors on different segments are unrelated, so their
    /// squares add, but for the share that comes back turn after turn.
    /// </summary>
    /// <param name="arc">How errors grow.</param>
    /// <param name="segments">As the inspection left them.</param>
    /// <param name="truncation">The miss from the degrees left out, if every segment left out all that it may.</param>
    /// <param name="degree">The field's.</param>
    /// <param name="step">The last change of the velocity, in km/s.</param>
    public static MissEstimate Of(in ArcGains arc, ReadOnlySpan<MeshSegment> segments, double truncation, int degree, double step)
    {
        double lag = 0, stale = 0, recurring = 0, mesh = 0, steady = 0, noise = 0, truncatedTime = 0;
        foreach (ref readonly MeshSegment part in segments)
        {
            ref readonly SegmentGains gains = ref part.Gains;
            double rough = part.Roughness, harm = gains.Staleness * rough * (part.Displacement + 2 * step * arc.Lever);
            lag += gains.Lag * part.LastShift + gains.Kick * part.ForceLag;
            stale += harm * harm;
            recurring += harm * gains.Synchrony;
            mesh += Square(Margins.Unresolved * gains.Kick * part.Unresolved) + Square(rough * part.Aliasing);
            steady += gains.Kick * part.Aliased + rough * rough * part.Ripple;
            noise += rough * rough * part.SquaredNoise;
            truncatedTime += part.Sampling.Degree < degree ? rough * part.Plan.Duration : 0;
        }

        // The departure velocity is rounded once. Each segment also rounds the orbit's size, and so the time.
        double roundings = segments.Length + Square(Margins.Cancellation * arc.Cancellation);
        double rounding = Margins.Rounding * arc.Speed * Math.Sqrt(Square(arc.Gain) + Square(arc.FlightTime) * roundings);
        return new(
            lag, Math.Sqrt(stale) + recurring, Math.Sqrt(mesh + steady * steady),
            Math.Sqrt(noise + Square(truncation * truncatedTime / arc.FlightTime)), rounding);
    }

    /// <summary>With the errors of the field made larger by a factor.</summary>
    public MissEstimate Magnified(double factor) =>
        this with { Staleness = factor * Staleness, Mesh = factor * Mesh, Model = factor * Model };

    private static double Square(double x) => x * x;
}
