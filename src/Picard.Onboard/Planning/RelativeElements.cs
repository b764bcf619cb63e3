namespace Picard.Onboard.Guidance;

/// <summary>
/// One orbit beside another. Relative motion is nearly linear in these, at any distance along the track.
/// </summary>
/// <param name="A">The semi-major axis, as a share of the reference's.</param>
/// <param name="Lambda">The mean longitude, in rad.</param>
/// <param name="Ex">The eccentricity vector, towards the reference's periapsis.</param>
/// <param name="Ey">And a quarter of a turn ahead of that.</param>
/// <param name="Ix">The tilt of the plane about the line of nodes, in rad.</param>
/// <param name="Iy">And about the line across that.</param>
internal readonly record struct RelativeElements(double A, double Lambda, double Ex, double Ey, double Ix, double Iy)
{
    public const int Size = 6;

    /// <summary>With the longitude brought within half a turn.</summary>
    internal RelativeElements Wrapped => this with { Lambda = Lambda - Math.Tau * Math.Round(Lambda / Math.Tau) };

    public static RelativeElements operator +(in RelativeElements a, in RelativeElements b) =>
        new(a.A + b.A, a.Lambda + b.Lambda, a.Ex + b.Ex, a.Ey + b.Ey, a.Ix + b.Ix, a.Iy + b.Iy);

    public static RelativeElements operator -(in RelativeElements a, in RelativeElements b) => a + -1 * b;

    public static RelativeElements operator *(double k, in RelativeElements a) =>
        new(k * a.A, k * a.Lambda, k * a.Ex, k * a.Ey, k * a.Ix, k * a.Iy);

    public static RelativeElements Read(ReadOnlySpan<double> x) => new(x[0], x[1], x[2], x[3], x[4], x[5]);

    public double Dot(in RelativeElements b) => A * b.A + Lambda * b.Lambda + Ex * b.Ex + Ey * b.Ey + Ix * b.Ix + Iy * b.Iy;

    public void WriteTo(Span<double> x) => (x[0], x[1], x[2], x[3], x[4], x[5]) = (A, Lambda, Ex, Ey, Ix, Iy);
}
