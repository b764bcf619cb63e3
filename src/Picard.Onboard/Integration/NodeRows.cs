using Picard.Onboard.Numerics;

namespace Picard.Onboard.Integration;

/// <summary>One node's values, in rows of equal length that each hold one component.</summary>
internal static class NodeRows
{
    public static void Read(ReadOnlySpan<double> rows, int node, Span<double> point)
    {
        int stride = rows.Length / point.Length;
        for (int k = 0; k < point.Length; k++) point[k] = rows[k * stride + node];
    }

    public static void Write(ReadOnlySpan<double> point, int node, Span<double> rows)
    {
        int stride = rows.Length / point.Length;
        for (int k = 0; k < point.Length; k++) rows[k * stride + node] = point[k];
    }

    /// <summary>From the first three rows.</summary>
    public static Vec3 Read(ReadOnlySpan<double> rows, int stride, int node) =>
        new(rows[node], rows[stride + node], rows[2 * stride + node]);

    /// <summary>Into the first three rows.</summary>
    public static void Write(Vec3 value, int stride, int node, Span<double> rows) =>
        (rows[node], rows[stride + node], rows[2 * stride + node]) = value;
}
