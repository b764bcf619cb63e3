using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>
/// What hydrostatic balance does to any gas between two heights. With m the gas's molecular mass and a its factor of thermal
/// diffusion, ln(n / n0) = (1 + a) Cooling - m Weight.
/// </summary>
/// <param name="Cooling">ln(T0 / T).</param>
/// <param name="Weight">The integral of g / (R T) over the height.</param>
internal readonly record struct AirColumn(Vector<double> Cooling, Vector<double> Weight)
{
    public static AirColumn operator +(in AirColumn a, in AirColumn b) => new(a.Cooling + b.Cooling, a.Weight + b.Weight);

    /// <summary>ln(n / n0).</summary>
    public Vector<double> Thinning(double mass, double diffusion = 0) => (1 + diffusion) * Cooling - mass * Weight;
}

/// <summary>The model's own gravity: an inverse square, with a strength and a radius that depend on the latitude.</summary>
internal readonly struct MsisGravity
{
    // In the model's units: gravity in cm/s^2, heights in km, and masses in g/mol.
    private const double GasConstant = 831.4;

    private readonly Vector<double> surface, radius;

    public MsisGravity(in Turn latitude)
    {
        Vector<double> cosTwice = (latitude + latitude).Cos;
        surface = 980.616 * (Vector<double>.One - 0.0026373 * cosTwice);
        radius = 2e-5 * surface / (All(3.085462e-6) + 2.27e-9 * cosTwice);
    }

    /// <summary>g / R at a height, in K/km for unit mass.</summary>
    public Vector<double> At(double height) => surface * Weakening(height, 0) / GasConstant;

    /// <summary>Gravity at a height over gravity at a floor.</summary>
    public Vector<double> Weakening(double height, double floor)
    {
        Vector<double> ratio = (radius + All(floor)) / (radius + All(height));
        return ratio * ratio;
    }

    /// <summary>The geopotential height above a floor, in km.</summary>
    public Vector<double> Above(Vector<double> height, double floor) =>
        (height - All(floor)) * (radius + All(floor)) / (radius + height);
}

/// <summary>A layer of NRLMSISE-00 below the thermosphere, in which 1 / T is a cubic spline of the geopotential height.</summary>
internal readonly ref struct MsisLayer
{
    private readonly ReadOnlySpan<double> heights;
    private readonly MsisGravity gravity;

    // At each knot, from the top down: the geopotential depth below the top, 1 / T, and its second derivative.
    private readonly Knots depth, inverse, bend;

    /// <param name="heights">Four or five knots, from the top down, in km.</param>
    /// <param name="temperatures">At each, in K.</param>
    /// <param name="topGradient">dT/dz at the first, in K/km.</param>
    /// <param name="bottomGradient">And at the last.</param>
    /// <param name="gravity">At this latitude.</param>
    public MsisLayer(
        ReadOnlySpan<double> heights, scoped ReadOnlySpan<Vector<double>> temperatures, Vector<double> topGradient,
        Vector<double> bottomGradient, scoped in MsisGravity gravity)
    {
        this.heights = heights;
        this.gravity = gravity;
        int last = heights.Length - 1;
        for (int k = 0; k <= last; k++)
            (depth[k], inverse[k]) = (-gravity.Above(All(heights[k]), heights[0]), Vector<double>.One / temperatures[k]);

        // Row k of the spline's equations is h0 M(k-1) + 2 (h0 + h1) M(k) + h1 M(k+1) = 6 (slope1 - slope0). Beyond each end lies
        // an interval of no width, with the slope that is given there.
        Knots ratio = default;
        Vector<double> width = default, slope = topGradient * inverse[0] * inverse[0];
        Vector<double> endSlope = bottomGradient * inverse[last] * inverse[last] / gravity.Weakening(heights[last], heights[0]);
        for (int k = 0; k <= last; k++)
        {
            int above = Math.Max(k - 1, 0);
            Vector<double> nextWidth = k < last ? depth[k + 1] - depth[k] : default;
            Vector<double> nextSlope = k < last ? (inverse[k + 1] - inverse[k]) / nextWidth : endSlope;
            Vector<double> pivot = 2 * (width + nextWidth) - width * ratio[above];
            (ratio[k], bend[k]) = (nextWidth / pivot, (6 * (nextSlope - slope) - width * bend[above]) / pivot);
            (width, slope) = (nextWidth, nextSlope);
        }

        for (int k = last - 1; k >= 0; k--) bend[k] -= ratio[k] * bend[k + 1];
    }

    /// <summary>From the layer's top down to a height. A height outside the layer counts as its nearest edge.</summary>
    public AirColumn DownTo(Vector<double> height)
    {
        Vector<double> reach = -gravity.Above(height, heights[0]), value = inverse[0], integral = default;
        for (int k = 0; k + 1 < heights.Length; k++)
        {
            Vector<double> width = depth[k + 1] - depth[k], x = Vector.Min(Vector.Max(reach - depth[k], default), width);
            Vector<double> linear = (inverse[k + 1] - inverse[k]) / width - width * (2 * bend[k] + bend[k + 1]) / 6;
            Vector<double> square = bend[k] / 2, cube = (bend[k + 1] - bend[k]) / (6 * width);
            value = Select(Positive(x), inverse[k] + x * (linear + x * (square + x * cube)), value);
            integral += x * (inverse[k] + x * (linear / 2 + x * (square / 3 + x * cube / 4)));
        }

        return new(Elementary.Log(value / inverse[0]), -gravity.At(heights[0]) * integral);
    }

    [InlineArray(5)]
    private struct Knots
    {
        private Vector<double> first;
    }
}
