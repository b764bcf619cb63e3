using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Guidance;

/// <summary>The covariance of a state, in the inertial frame. It must be positive semidefinite.</summary>
/// <param name="Position">In km^2. Only the lower triangle is read.</param>
/// <param name="Velocity">In km^2/s^2. Only the lower triangle is read.</param>
/// <param name="VelocityByPosition">In km^2/s: a row for each velocity component, a column for each position component.</param>
public readonly record struct Covariance(
    [property: Field("km^2", C = "position_covariance", Symmetric = true)] Matrix3 Position,
    [property: Field("km^2/s^2", C = "velocity_covariance", Symmetric = true)] Matrix3 Velocity,
    [property: Field("km^2/s", C = "velocity_by_position_covariance")] Matrix3 VelocityByPosition = default)
{
    /// <summary>The size of a state.</summary>
    internal const int Size = 6;

    // Each variance is raised by this share, so that rounding cannot make a singular covariance indefinite.
    private const double Rounding = 1e-10;

    /// <summary>The root mean square of the standard deviations on the three axes.</summary>
    internal StateSize Sigmas => new(Math.Sqrt(Trace(Position) / 3), Math.Sqrt(Trace(Velocity) / 3));

    /// <summary>Independent errors of the same size on each axis.</summary>
    /// <param name="position">The standard deviation, in km.</param>
    /// <param name="velocity">The standard deviation, in km/s.</param>
    public static Covariance FromSigmas(double position, double velocity) => new(Diagonal(position), Diagonal(velocity));

    /// <summary>Cholesky's factor, whose six columns are independent errors of one standard deviation, in km and km/s.</summary>
    /// <returns>
    /// False if the covariance is not positive semidefinite, or <paramref name="columns"/> holds fewer than six.
    /// </returns>
    public bool TryFactor(Span<State> columns)
    {
        if (columns.Length < Size) return false;

        Span<double> factor = stackalloc double[Size * Size];
        factor.Clear();
        for (int j = 0; j < Size; j++)
        {
            Span<double> column = factor.Slice(j * Size, Size);
            for (int i = j; i < Size; i++)
            {
                column[i] = At(i, j);
                for (int k = 0; k < j; k++) column[i] -= factor[k * Size + i] * factor[k * Size + j];
                if (!double.IsFinite(column[i])) return false;
            }

            // What has no variance can have no covariance either.
            double pivot = column[j] + Rounding * At(j, j);
            for (int i = j; i < Size; i++)
            {
                if (!(pivot > 0 || column[i] == 0)) return false;
            }

            column[j] = pivot;
            for (int i = j; i < Size && pivot > 0; i++) column[i] /= Math.Sqrt(pivot);
            columns[j] = new(new(column[0], column[1], column[2]), new(column[3], column[4], column[5]));
        }

        return true;
    }

    private static double Trace(in Matrix3 m) => m.X.X + m.Y.Y + m.Z.Z;

    private static Matrix3 Diagonal(double sigma) =>
        new(new(sigma * sigma, 0, 0), new(0, sigma * sigma, 0), new(0, 0, sigma * sigma));

    /// <summary>An entry of the lower triangle.</summary>
    internal double At(int row, int column)
    {
        Matrix3 block = row < 3 ? Position : column < 3 ? VelocityByPosition : Velocity;
        Vec3 entries = (row % 3) switch { 0 => block.X, 1 => block.Y, _ => block.Z };
        return (column % 3) switch { 0 => entries.X, 1 => entries.Y, _ => entries.Z };
    }
}
