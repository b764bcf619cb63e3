using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Surveys;

/// <summary>The cheapest feasible transfer of a cell.</summary>
/// <param name="Transfer">The Lambert problem.</param>
/// <param name="V1">The velocity after the first burn, in km/s.</param>
/// <param name="V2">The velocity before the second.</param>
/// <param name="Burn1">In km/s.</param>
/// <param name="Burn2">In km/s.</param>
/// <param name="Altitude">The least height above the field's radius, in km.</param>
/// <param name="Miss">The solver's estimate, in km.</param>
internal sealed record Passage(Transfer Transfer, Vec3 V1, Vec3 V2, Vec3 Burn1, Vec3 Burn2, double Altitude, double Miss)
{
    public double DeltaV { get; } = Burn1.Length + Burn2.Length;
}

/// <summary>What came of one departure time and one flight time.</summary>
/// <param name="Best">Null if no transfer is known to be feasible.</param>
/// <param name="Solved">How many transfers were solved in the full field.</param>
/// <param name="Unsolved">How many of those did not converge, and might have been feasible and cheaper.</param>
internal readonly record struct PorkchopCell(Passage? Best, int Solved, int Unsolved)
{
    public bool IsUnknown => Best is null && Unsolved > 0;
}
