using Picard.Onboard.Forces;

namespace Picard.Onboard.Propagation;

/// <summary>How much of the field one evaluation sums.</summary>
/// <param name="Degree">The highest degree.</param>
/// <param name="Single">Whether it sums in floats.</param>
internal readonly record struct Fidelity(int Degree, bool Single)
{
    /// <summary>
    /// A float holds a position to about this share of the radius, and the noise in a float evaluation is that times the
    /// gradient; the rounding of the sums is smaller.
    /// </summary>
    public const double SingleRounding = 6e-8;

    /// <summary>The work of evaluating so at some nodes.</summary>
    public Work WorkAt(int nodes) => new(0, 0, Degree > 0 ? nodes : 0, (long)nodes * HarmonicSeries.TermsTo(Degree));
}
