namespace Picard.Ground.Tables;

/// <summary>A column that a reader looks for.</summary>
/// <param name="Name">In lower case.</param>
/// <param name="Unit">What a header may add in brackets; null for a column of words, and empty for a pure number.</param>
/// <param name="IsRequired">Whether the header must have it, and each row a value in it.</param>
internal sealed record Column(string Name, string? Unit = null, bool IsRequired = false)
{
    /// <summary>The three columns of a vector: r1x, r1y and r1z for "r1".</summary>
    public static Column[] Vector(string stem, string unit, bool isRequired) =>
        [.. "xyz".Select(axis => new Column(stem + axis, unit, isRequired))];
}
