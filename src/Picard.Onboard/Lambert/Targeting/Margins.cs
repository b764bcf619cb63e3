namespace Picard.Onboard.Lambert;

/// <summary>
/// The factors between the parts of a <see cref="MissEstimate"/> and their derived sizes. A derived size is a root mean square
/// over the whole sphere at the worst gain, so a factor covers both how much of that cancels and how far one arc can stand out.
/// </summary>
/// <remarks>
/// These are the estimate's only fitted numbers. Each is set so that at least 99 in 100 true misses are under 0.7 of an estimate
/// that its part leads. They were fitted on seeds that no test flies, and <c>benchmarks/run reach</c> fits them again. The noise
/// and the rounding are random, so a search for the worst case finds their far tails; they keep two or three times that fit.
/// </remarks>
internal static class Margins
{
    /// <summary>Of <see cref="MissEstimate.Iteration"/>.</summary>
    public const double Lag = 1.2;

    /// <summary>Of <see cref="MissEstimate.Staleness"/>.</summary>
    public const double Staleness = 0.65;

    /// <summary>Of <see cref="MissEstimate.Mesh"/>.</summary>
    public const double Aliasing = 0.3, Ripple = 0.5, Unresolved = 0.05;

    /// <summary>Of <see cref="MissEstimate.Model"/>.</summary>
    public const double Noise = 0.43, Bias = 4.2;

    /// <summary>Of <see cref="MissEstimate.Rounding"/>.</summary>
    public const double Rounding = 3e-16, Cancellation = 2.5;
}
