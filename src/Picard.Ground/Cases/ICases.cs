using Picard.Ground.Tables;
using Picard.Onboard;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Cases;

/// <summary>A kind of problem that is posed one to a row.</summary>
internal interface ICases
{
    /// <summary>What is read, besides the id.</summary>
    IReadOnlyList<Column> Columns { get; }

    /// <summary>The names of the numbers in an <see cref="Answer"/>.</summary>
    IReadOnlyList<string> Results { get; }

    /// <summary>Solves a row, once for each lap of the timer. A row with a fault is answered without being solved.</summary>
    Answer Solve(Row row, Workspace workspace, ref LapTimer timer);
}

/// <summary>What came of one row.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Detail">For a person: why it failed.</param>
/// <param name="Numbers">Null, or too few, for empty cells.</param>
internal readonly record struct Answer(Status Status, string Detail, params double?[] Numbers)
{
    /// <summary>A doubt about the row's units, whatever its status.</summary>
    public string? Hint { get; init; }

    public static double?[] Of(State? state) =>
        [state?.Position.X, state?.Position.Y, state?.Position.Z, state?.Velocity.X, state?.Velocity.Y, state?.Velocity.Z];
}
