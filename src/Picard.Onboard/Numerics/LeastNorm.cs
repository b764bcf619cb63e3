namespace Picard.Onboard.Numerics;

/// <summary>Solves 3 x 3 systems that may have lost rank.</summary>
internal static class LeastNorm
{
    // Jacobi's method converges quadratically, and three columns are orthogonal to rounding after five sweeps.
    private const int Sweeps = 8;

    /// <summary>
    /// The shortest x that brings A x nearest to b, where a gain under <paramref name="rankShare"/> of A's norm counts as none.
    /// </summary>
    public static Vec3 Solve(in Matrix3 a, Vec3 b, double rankShare)
    {
        // Rotating pairs of columns until they are orthogonal gives A V = W, whose columns have the singular values as lengths.
        Matrix3 columns = a.Transpose();
        Span<Vec3> w = [columns.X, columns.Y, columns.Z], v = [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ];
        for (int turn = 0; turn < 3 * Sweeps; turn++)
        {
            (int p, int q) = (turn % 3, (turn + 1) % 3);
            double overlap = w[p].Dot(w[q]);
            if (overlap == 0) continue;

            double zeta = (w[q].Dot(w[q]) - w[p].Dot(w[p])) / (2 * overlap);
            double tan = Math.CopySign(1, zeta) / (Math.Abs(zeta) + Math.Sqrt(1 + zeta * zeta));
            double cos = 1 / Math.Sqrt(1 + tan * tan);
            (w[p], w[q]) = (cos * (w[p] - tan * w[q]), cos * (w[q] + tan * w[p]));
            (v[p], v[q]) = (cos * (v[p] - tan * v[q]), cos * (v[q] + tan * v[p]));
        }

        Vec3 x = Vec3.Zero;
        for (int k = 0; k < 3; k++)
        {
            if (w[k].Length > rankShare * a.Norm) x += w[k].Dot(b) / w[k].Dot(w[k]) * v[k];
        }

        return x;
    }
}
