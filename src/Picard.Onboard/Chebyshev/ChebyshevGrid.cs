using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Chebyshev;

/// <summary>
/// Chebyshev-Gauss-Lobatto nodes on [-1, 1], in rising order, and the operators on values at them. Built at start-up and
/// then read-only. A row of values has <see cref="Stride"/> entries; those past <see cref="Count"/> are written, never read.
/// </summary>
internal sealed class ChebyshevGrid
{
    public const int MostNodes = 256;

    private readonly double[] nodes, integration, fit;

    public ChebyshevGrid(int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 3);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MostNodes);
        Count = count;
        Stride = Lanes.Padded(count);
        nodes = new double[Stride];
        integration = new double[count * Stride];
        fit = new double[count * Stride];
        ChebyshevOperators.Fill(nodes, new(fit, count, Stride), new(integration, count, Stride));
    }

    public int Count { get; }

    public int Stride { get; }

    /// <summary>The nodes, as a padded row.</summary>
    public ReadOnlySpan<double> Nodes => nodes;

    /// <summary>Entry [j, i] is the weight of the value at node j in the integral from -1 to node i.</summary>
    public ReadOnlySpan2D<double> Integration => AsMatrix(integration);

    /// <summary>Entry [j, k] is the weight of the value at node j in the coefficient of T_k.</summary>
    public ReadOnlySpan2D<double> Fitting => AsMatrix(fit);

    /// <summary>Integrates each row of values from -1 to every node. The spans must not overlap.</summary>
    public void Integrate(ReadOnlySpan<double> rows, Span<double> integrals) =>
        RowProduct.Apply(Integration, rows, integrals, Stride);

    /// <summary>Turns each row of values into the coefficients of its interpolating series. The spans must not overlap.</summary>
    public void Fit(ReadOnlySpan<double> rows, Span<double> coefficients) =>
        RowProduct.Apply(Fitting, rows, coefficients, Stride);

    // The checked constructor would cost as much as a short product.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan2D<double> AsMatrix(double[] table) =>
        ReadOnlySpan2D<double>.DangerousCreate(in table[0], Count, Stride, 0);
}
