namespace Picard.Onboard.Numerics;

/// <summary>The secant method in n unknowns (Broyden, 1965). It solves a linear system in at most 2n steps.</summary>
internal ref struct Secant
{
    private readonly Span<double> inverse, step, residualBefore, image, weights;
    private bool hasStepped;

    /// <summary>Starts from the identity as the Jacobian, so scale the residuals to be the errors of the unknowns.</summary>
    /// <param name="count">The unknowns.</param>
    /// <param name="memory"><see cref="Doubles"/> of them.</param>
    public Secant(int count, Span<double> memory)
    {
        step = memory[..count];
        residualBefore = memory.Slice(count, count);
        image = memory.Slice(2 * count, count);
        weights = memory.Slice(3 * count, count);
        inverse = memory.Slice(4 * count, count * count);
        inverse.Clear();
        for (int i = 0; i < count; i++) inverse[i * count + i] = 1;
    }

    public static int Doubles(int count) => count * (count + 4);

    /// <summary>Moves the unknowns, given the residuals where they stand, by at most <paramref name="longest"/>.</summary>
    public void Step(scoped Span<double> unknowns, scoped ReadOnlySpan<double> residuals, double longest)
    {
        if (hasStepped) Learn(residuals);
        hasStepped = true;
        residuals.CopyTo(residualBefore);
        for (int i = 0; i < step.Length; i++) step[i] = -Dot(Row(i), residuals);
        double share = Math.Min(1, longest / Math.Sqrt(Dot(step, step)));
        for (int i = 0; i < step.Length; i++) unknowns[i] += step[i] *= share;
    }

    // With s the last step and y the change that it made: H += (s - H y) s'H / (s'H y).
    private readonly void Learn(scoped ReadOnlySpan<double> residuals)
    {
        Span<double> y = residualBefore;
        for (int i = 0; i < y.Length; i++) y[i] = residuals[i] - y[i];
        weights.Clear();
        for (int i = 0; i < y.Length; i++)
        {
            image[i] = Dot(Row(i), y);
            AddMultiple(weights, step[i], Row(i));
        }

        double scale = 1 / Dot(step, image);
        for (int i = 0; i < y.Length && double.IsFinite(scale); i++) AddMultiple(Row(i), scale * (step[i] - image[i]), weights);
    }

    private readonly Span<double> Row(int i) => inverse.Slice(i * step.Length, step.Length);

    private static void AddMultiple(Span<double> sum, double factor, ReadOnlySpan<double> row)
    {
        for (int i = 0; i < sum.Length; i++) sum[i] += factor * row[i];
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }
}
