using Picard.Onboard.Chebyshev;

namespace Picard.Onboard.Tests.Chebyshev;

public sealed class InterpolatorTests
{
    [Theory]
    [InlineData(16, 24)]
    [InlineData(16, 32)]
    [InlineData(24, 32)]
    public void A_polynomial_of_the_highest_degree_is_carried_over_exactly(int from, int to)
    {
        // Five rows take both paths of the product: four at a time, and one.
        const int Rows = 5, Pitch = SegmentGrid.Pitch;
        var interpolator = new Interpolator(new(from), new(to));
        double[] values = new double[Rows * Pitch], carried = new double[Rows * Pitch];
        for (int row = 0; row < Rows; row++)
        {
            for (int i = 0; i < from; i++) values[row * Pitch + i] = Polynomial(from - 1 - row, Node(i, from));
        }

        interpolator.Apply(values, carried);

        for (int row = 0; row < Rows; row++)
        {
            for (int i = 0; i < to; i++) Assert.Equal(Polynomial(from - 1 - row, Node(i, to)), carried[row * Pitch + i], 1e-12);
        }
    }

    private static double Node(int i, int count) => -Math.Cos(Math.PI * i / (count - 1));

    private static double Polynomial(int degree, double x) => Math.Cos(degree * Math.Acos(x)) + x;
}
