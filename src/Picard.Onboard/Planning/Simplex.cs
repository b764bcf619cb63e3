using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>One variable of the basis.</summary>
/// <param name="Time">Of an impulse.</param>
/// <param name="Direction">The impulse's unit vector; zero for a slack or an artificial variable.</param>
/// <param name="Cost">For each unit of it.</param>
/// <param name="Value">Its size.</param>
internal readonly record struct Basic(double Time, Vec3 Direction, double Cost, double Value);

/// <summary>
/// The revised simplex method, with columns that the caller makes as it goes. The first six rows are equations, and each of the
/// others says that a sum is at least its right-hand side.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Simplex
{
    public const int Equations = RelativeElements.Size, Rows = 2 * Equations;

    /// <summary>The operations counted for the duals and one pivot.</summary>
    public const long PivotCost = 10_000;

    // The cost of leaving a row unmet. The rows are scaled so that meeting one costs about 1.
    private const double Penalty = 1000;

    // A smaller pivot would be rounding.
    private const double LeastPivot = 1e-9;

    private Square inverse;
    private Basis basis;

    public Simplex(ReadOnlySpan<double> rightSide)
    {
        for (int i = 0; i < Rows; i++)
        {
            bool isSlack = i >= Equations && rightSide[i] <= 0;
            inverse[i * Rows + i] = rightSide[i] > 0 ? 1 : -1;
            basis[i] = new(0, default, isSlack ? 0 : Penalty, Math.Abs(rightSide[i]));
        }
    }

    /// <summary>The sum of what the rows still lack.</summary>
    public readonly double Unmet
    {
        get
        {
            double sum = 0;
            foreach (Basic basic in basis) sum += basic.Cost == Penalty ? basic.Value : 0;
            return sum;
        }
    }

    public readonly Basic this[int row] => basis[row];

    public readonly void Duals(Span<double> duals)
    {
        duals.Clear();
        for (int i = 0; i < Rows; i++)
        {
            for (int j = 0; j < Rows; j++) duals[j] += basis[i].Cost * inverse[i * Rows + j];
        }
    }

    /// <summary>Brings a column into the basis, as far as the others stay positive.</summary>
    public void Enter(ReadOnlySpan<double> column, in Basic entering)
    {
        Span<double> change = stackalloc double[Rows];
        (int leaving, double step) = (-1, double.MaxValue);
        for (int i = 0; i < Rows; i++)
        {
            for (int j = 0; j < Rows; j++) change[i] += inverse[i * Rows + j] * column[j];
            if (change[i] > LeastPivot && basis[i].Value < step * change[i]) (leaving, step) = (i, basis[i].Value / change[i]);
        }

        if (leaving < 0) return;

        for (int j = 0; j < Rows; j++) inverse[leaving * Rows + j] /= change[leaving];
        for (int i = 0; i < Rows; i++)
        {
            if (i == leaving) continue;

            basis[i] = basis[i] with { Value = Math.Max(0, basis[i].Value - step * change[i]) };
            for (int j = 0; j < Rows; j++) inverse[i * Rows + j] -= change[i] * inverse[leaving * Rows + j];
        }

        basis[leaving] = entering with { Value = step };
    }

    [InlineArray(Rows * Rows)]
    private struct Square
    {
        private double first;
    }

    [InlineArray(Rows)]
    private struct Basis
    {
        private Basic first;
    }
}
