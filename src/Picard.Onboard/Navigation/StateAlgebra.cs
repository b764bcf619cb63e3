using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>A state, or an error of one, as a vector of six numbers.</summary>
internal static class StateAlgebra
{
    public static State Plus(this in State a, double weight, in State b) =>
        new(a.Position + weight * b.Position, a.Velocity + weight * b.Velocity);

    public static State Times(this in State a, double weight) => new(weight * a.Position, weight * a.Velocity);

    public static State Read(ReadOnlySpan<double> x) => new(new(x[0], x[1], x[2]), new(x[3], x[4], x[5]));

    public static void WriteTo(this in State a, Span<double> x)
    {
        (x[0], x[1], x[2]) = a.Position;
        (x[3], x[4], x[5]) = a.Velocity;
    }
}
