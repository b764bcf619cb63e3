using Picard.Ground.Time;

namespace Picard.Ground.Ccsds;

/// <summary>The uncertainty of a state.</summary>
/// <param name="Epoch">When it holds.</param>
/// <param name="FrameName">COV_REF_FRAME; null where it is the states' own.</param>
/// <param name="LowerTriangle">The 21 entries, row by row, for x, y, z in km and then the velocity in km/s.</param>
public sealed record MessageCovariance(Epoch Epoch, string? FrameName, IReadOnlyList<double> LowerTriangle)
{
    internal const int Size = 6, Entries = Size * (Size + 1) / 2;

    /// <summary>The keyword and the unit of each entry of <see cref="LowerTriangle"/>.</summary>
    internal static readonly (string Keyword, string Unit)[] Keywords =
    [
        .. from row in Enumerable.Range(0, Size)
           from column in Enumerable.Range(0, row + 1)
           select ($"C{Component(row)}_{Component(column)}", column >= 3 ? "km**2/s**2" : row >= 3 ? "km**2/s" : "km**2"),
    ];

    private static string Component(int index) => "XYZ"[index % 3] + (index < 3 ? "" : "_DOT");
}
