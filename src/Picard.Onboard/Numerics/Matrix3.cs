using System.Runtime.CompilerServices;

namespace Picard.Onboard.Numerics;

/// <summary>A 3 x 3 matrix, held by rows.</summary>
/// <param name="X">The first row.</param>
/// <param name="Y">The second row.</param>
/// <param name="Z">The third row.</param>
public readonly record struct Matrix3(Vec3 X, Vec3 Y, Vec3 Z)
{
    /// <summary>The identity.</summary>
    public static Matrix3 Identity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));
    }

    /// <summary>Whether no entry is infinite or NaN.</summary>
    public bool IsFinite => X.IsFinite && Y.IsFinite && Z.IsFinite;

    /// <summary>The root sum of squares of the entries, which is at least the largest gain in any direction.</summary>
    public double Norm => Math.Sqrt(X.Dot(X) + Y.Dot(Y) + Z.Dot(Z));

    /// <summary>The determinant.</summary>
    public double Determinant => X.Dot(Y.Cross(Z));

    /// <summary>The matrix applied to a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(in Matrix3 m, Vec3 v) => new(m.X.Dot(v), m.Y.Dot(v), m.Z.Dot(v));

    /// <summary>The product, which applies <paramref name="b"/> first.</summary>
    public static Matrix3 operator *(in Matrix3 a, in Matrix3 b) =>
        new(b.TransposeTimes(a.X), b.TransposeTimes(a.Y), b.TransposeTimes(a.Z));

    /// <summary>The matrix with these columns.</summary>
    public static Matrix3 FromColumns(Vec3 x, Vec3 y, Vec3 z) => new(new(x.X, y.X, z.X), new(x.Y, y.Y, z.Y), new(x.Z, y.Z, z.Z));

    /// <summary>Whether every entry is equal. It never allocates.</summary>
    public bool Equals(Matrix3 other) => X == other.X && Y == other.Y && Z == other.Z;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(X, Y, Z);

    /// <summary>The transpose, which for a rotation is the inverse.</summary>
    public Matrix3 Transpose() => FromColumns(X, Y, Z);

    /// <summary>The transpose applied to a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 TransposeTimes(Vec3 v) => v.X * X + v.Y * Y + v.Z * Z;

    /// <summary>The inverse; not finite if the matrix is singular.</summary>
    public Matrix3 Inverse()
    {
        double scale = 1 / Determinant;
        return FromColumns(scale * Y.Cross(Z), scale * Z.Cross(X), scale * X.Cross(Y));
    }
}
