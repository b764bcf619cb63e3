using Picard.Onboard.Chebyshev;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>A function of the inertial state, read along one segment's series.</summary>
/// <param name="quantity">The function.</param>
/// <param name="series">The segment, in the equatorial frame.</param>
/// <param name="orientation">Turns inertial coordinates into equatorial ones.</param>
/// <param name="epoch">The force model's time at the segment's start.</param>
/// <param name="direction">Positive if time rises with tau.</param>
internal readonly ref struct QuantityOnSegment<T>(
    T quantity, SegmentSeries series, Matrix3 orientation, double epoch, double direction) : ISegmentQuantity
    where T : struct, IStateQuantity
{
    private readonly SegmentSeries series = series;

    public double At(double tau) => Read(tau).Value;

    public bool IsFalling(double tau) => direction * Read(tau).Rate < 0;

    public double TimeAt(double tau) => epoch + series.At(tau).Time;

    private (double Value, double Rate) Read(double tau)
    {
        KsState state = series.At(tau);
        (Vec3 position, Vec3 velocity) = state.Cartesian;
        return quantity.At(epoch + state.Time, new(orientation.TransposeTimes(position), orientation.TransposeTimes(velocity)));
    }
}
