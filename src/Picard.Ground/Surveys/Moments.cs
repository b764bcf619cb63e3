namespace Picard.Ground.Surveys;

/// <summary>The running mean and sample covariance of some quantities, by Welford's update, which does not cancel.</summary>
internal sealed class Moments(int size)
{
    private readonly double[] means = new double[size];
    private readonly double[,] products = new double[size, size];

    public int Count { get; private set; }

    public void Add(params ReadOnlySpan<double> values)
    {
        Count++;
        for (int i = 0; i < size; i++)
        {
            double step = values[i] - means[i];
            means[i] += step / Count;
            for (int j = 0; j <= i; j++) products[i, j] += step * (values[j] - means[j]);
        }
    }

    /// <summary>Null with no sample.</summary>
    public double? Mean(int i) => Count > 0 ? means[i] : null;

    /// <summary>Null with fewer than two samples.</summary>
    public double? Covariance(int i, int j) => Count > 1 ? products[Math.Max(i, j), Math.Min(i, j)] / (Count - 1) : null;

    public double? Sigma(int i) => Covariance(i, i) is { } variance ? Math.Sqrt(variance) : null;
}
